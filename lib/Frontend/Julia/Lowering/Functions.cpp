//===- Functions.cpp - Global, local and anonymous functions --------------===//

#include "Builder.h"

namespace jabs::syntax::lowering {

/// The generator, if `code` is the body of a method that has nothing else.
static Node *findGenerator(Node *code) {
  Expr *statements = asExpr(code, Head::Block);
  for (Node *statement : statements ? statements->args : ArrayRef(code)) {
    Expr *choice = asExpr(statement, Head::If);
    if (!choice || !asExpr(choice->args[0], Head::Generated))
      continue;
    bool isRequired = choice->args.size() == 2;
    if (!isRequired)
      walk(choice->args[2], [&](Node *node) {
        Expr *meta = asExpr(node, Head::Meta);
        isRequired |= meta && !meta->args.empty() &&
                      isNamed(meta->args[0], "generated_only");
        return asExpr(node, Head::Block) != nullptr;
      });
    if (isRequired)
      return choice->args[1];
  }
  return nullptr;
}

Value Builder::lowerFunction(Expr *expr, Use use) {
  if (expr->args.size() == 1)
    return lowerEmptyFunction(expr->args[0], use);
  FailureOr<Signature> signature = parseSignature(unit, expr, loc);
  if (failed(signature))
    return nothing();
  auto *function = unit.make<Function>(std::move(*signature), expr->args[1]);
  if (Node *generator = findGenerator(function->code)) {
    function->code = generator;
    function->isGenerated = true;
  }

  Node *callee = function->signature.callee;
  if (!callee)
    return lowerAnonymous(function);
  // A definition is where it starts, and not at its `=`.
  auto located = at(expr->head == Head::Assign ? callee : expr);
  if (auto *name = dyn_cast<Name>(callee); name && scope->lookup(name->symbol))
    return lowerLocalFunction(name, function);
  return lowerGlobalFunction(expr, function, use);
}

Value Builder::lowerMacro(Expr *expr, Use use) {
  if (scope->parent)
    return fail("a macro cannot be defined in a local scope");
  auto macroName = [&](Node *node) -> Node * {
    Symbol *name = unqualifiedName(node);
    return name ? arena.name(node->loc, ("@" + name->str()).str()) : nullptr;
  };
  Expr *signature = asExpr(expr->args[0], Head::Call);
  Node *name = macroName(signature ? signature->args[0] : expr->args[0]);
  if (!name || expr->args.size() != (signature ? 2 : 1))
    return fail("invalid macro definition");
  if (!signature)
    return lowerEmptyFunction(name, use);
  ArrayRef<Node *> written = signature->args.drop_front();
  if (parametersOf(written))
    return fail(written[0], "a macro cannot take keyword arguments");

  auto implicit = [&](StringRef argument, StringRef type) {
    return arena.expr({}, Head::TypeAssert,
                      {arena.name({}, argument), coreName(type)});
  };
  SmallVector<Node *, 8> args{name, implicit("__source__", "LineNumberNode"),
                              implicit("__module__", "Module")};
  llvm::append_range(args, written);
  Node *call = arena.expr(signature->loc, Head::Call, args);
  return lowerFunction(
      arena.expr(expr->loc, Head::Function, {call, expr->args[1]}), use);
}

Value Builder::lowerEmptyFunction(Node *name, Use use) {
  if (findLocal(name))
    return lowerLocalFunction(cast<Name>(name), nullptr);
  if (!body->isToplevel)
    return fail("a global function must be defined at the top level");
  auto *ref = dyn_cast<GlobalRef>(name);
  if (isa<Name>(name) || (ref && ref->module == module))
    define(FunctionDeclaration{unqualifiedName(name)});
  else if (!ref && !asExpr(name, Head::Dot))
    return fail(name, "invalid name for a function");
  return use == Use::Ignored ? nothing() : lower(name);
}

void Builder::makeSignaturePortable(Function *function, TypeContext &context) {
  Signature &signature = function->signature;
  for (TypeParameter &parameter : signature.typeParameters)
    makePortable(parameter, context);
  for (Parameter &parameter :
       llvm::concat<Parameter>(signature.positional, signature.keywords))
    parameter.type = portable(parameter.type, context);
}

//===----------------------------------------------------------------------===//
// Local functions
//===----------------------------------------------------------------------===//

Closure *Builder::newClosure(Symbol *typeName) {
  auto *closure = unit.make<Closure>(loc, typeName);
  if (typeName)
    unit.closures.push_back(closure);
  return closure;
}

/// The captures are filled in later, since more methods may add to them.
Value Builder::makeClosure(Closure *closure) {
  closure->region = region;
  closure->loopDepth = loopDepth;
  closure->isMade = body->makesClosures = true;
  Value value = emit(Op::Closure);
  value->closure = closure;
  return value;
}

void Builder::defineClosureMethods(Function *function, Closure *closure) {
  TypeContext context;
  context.closure = function->closure = closure;
  makeSignaturePortable(function, context);
  function->label = closure->typeName->str();
  function->self.type = arena.name({}, closure->typeName);
  if (context.usesCaptures) {
    SmallVector<Node *, 4> parts{function->self.type};
    SmallVector<TypeParameter, 2> parameters;
    Node *val = baseName("Val");
    for (size_t i = 0; i < closure->signatureVariables.size(); ++i) {
      Symbol *name =
          parameters.emplace_back(TypeParameter{signatureVariableName(i)}).name;
      Node *wrapped = arena.expr({}, Head::Curly, {val, arena.name({}, name)});
      parts.push_back(arena.expr({}, Head::Curly, {coreName("Type"), wrapped}));
    }
    function->self.type = arena.expr({}, Head::Curly, parts);
    auto &all = function->signature.typeParameters;
    all.insert(all.begin(), parameters.begin(), parameters.end());
  }
  defineMethods(function);
}

Value Builder::lowerAnonymous(Function *function) {
  unsigned number = unit.context.host.nextUniqueNumber();
  Closure *closure = newClosure(unit.hiddenName(Twine(number)));
  defineClosureMethods(function, closure);
  return makeClosure(closure);
}

/// All the definitions under one name add to one type, and only the first
/// assigns the variable. `function` is null for `function name end`.
Value Builder::lowerLocalFunction(Name *name, Function *function) {
  Variable *variable = findLocal(name);
  if (variable->kind == Variable::Kind::Argument && !variable->outer)
    return fail("cannot add a method to the argument '" + name->symbol->str() +
                "'");
  if (!variable->function)
    variable->function = newClosure(unit.hiddenName(name->symbol->str()));
  Closure *closure = variable->function;
  if (function)
    defineClosureMethods(function, closure);
  if (!closure->isMade)
    assignName(name, makeClosure(closure));
  return read(variable);
}

//===----------------------------------------------------------------------===//
// Global functions
//===----------------------------------------------------------------------===//

/// Gives the type of the called value, as it was written.
Node *Builder::resolveGlobalCallee(Function *function) {
  Node *callee = function->signature.callee;
  auto *ref = dyn_cast<GlobalRef>(callee);
  auto *expr = dyn_cast<Expr>(callee);
  Symbol *label = unqualifiedName(callee);
  Node *type = nullptr;
  if (isa<Name>(callee) || (ref && ref->module == module)) {
    function->globalName = label;
  } else if (expr && expr->head == Head::TypeAssert) {
    if (expr->args.size() == 2 &&
        !(function->self.name = asSymbol(expr->args[0])))
      fail(callee, "invalid name for the called value");
    type = expr->args.back();
  } else if (expr && (expr->head == Head::Curly || expr->head == Head::Where)) {
    label = unqualifiedName(expr->args[0]);
    type = arena.expr({}, Head::Curly, {coreName("Type"), callee});
  } else if (expr && expr->head == Head::Dot && !isBroadcast(expr)) {
    label = asQuotedSymbol(expr->args.back());
  } else if (!ref && !isa<Spliced>(callee)) {
    fail(callee, "invalid name for a function");
  }
  if (label &&
      (withoutDot(label) || isPlaceholder(label) || isForeignCall(label)))
    fail(callee, "'" + label->str() + "' is not a valid name for a function");
  function->label = label ? label->str() : "call";
  return type ? type : arena.expr({}, Head::Call, {coreName("Typeof"), callee});
}

void Builder::publish(Function *function) {
  if (!function->closure->captures.empty())
    makeClosure(function->closure);
  for (Definition *method : function->methods)
    define(method);
}

Value Builder::lowerGlobalFunction(Expr *expr, Function *function, Use use) {
  if (!body->isToplevel)
    return fail(
        "a global method must be defined at the top level, or by 'eval'");
  Node *callee = function->signature.callee;
  Node *selfType = resolveGlobalCallee(function);
  size_t earlierStores = hiddenStores.size();
  size_t earlierClosures = unit.closures.size();
  TypeContext context;
  makeSignaturePortable(function, context);
  function->self.type = portable(selfType, context);
  function->closure = newClosure(nullptr);
  {
    NestedScope nested(*this);
    Expr *curly = asExpr(callee, Head::Curly);
    if (scope->constructed && curly &&
        unqualifiedName(curly->args[0]) == scope->constructed->name) {
      auto *constructed = unit.make<Constructed>(*scope->constructed);
      constructed->impliedParameters = curly->args.drop_front();
      scope->constructed = constructed;
    }
    defineMethods(function);
  }
  // `new` means nothing to `eval`.
  bool needsStruct = scope->constructed && function->closure->captures.empty();
  if (loopDepth == 0 || hiddenStores.size() == earlierStores || needsStruct) {
    publish(function);
  } else {
    // Each round of the loop adds a method, and they cannot share globals.
    for (Value store : llvm::drop_begin(hiddenStores, earlierStores))
      store->isRemovable = true;
    unit.closures.truncate(earlierClosures);
    defineMethodLate(expr, function);
  }
  return use != Use::Ignored && function->globalName ? lower(callee)
                                                     : nothing();
}

} // namespace jabs::syntax::lowering
