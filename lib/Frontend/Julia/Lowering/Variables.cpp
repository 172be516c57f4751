//===- Variables.cpp - Declaring, reading and assigning names -------------===//

#include "Builder.h"

namespace jabs::syntax::lowering {

Variable *Builder::newVariable(Symbol *name, Variable::Kind kind, Body *owner) {
  auto *variable =
      unit.make<Variable>(name, kind, owner, unsigned(owner->variables.size()));
  owner->variables.push_back(variable);
  return variable;
}

Variable *Builder::newTemporary() {
  static Symbol *const name = Symbol::get("#temporary");
  Variable *variable = newVariable(name, Variable::Kind::Temporary, body);
  variable->regionDepth = region ? region->depth : 0;
  variable->loopDepth = loopDepth;
  return variable;
}

Variable *Builder::declareVariable(Symbol *name, Variable::Kind kind) {
  Variable *variable = newTemporary();
  variable->name = name;
  variable->kind = kind;
  access(Op::Declare, variable);
  return scope->names[name] = variable;
}

Variable *Builder::bindHidden(Value value) {
  Variable *variable = newTemporary();
  access(Op::Declare, variable);
  write(variable, value);
  return variable;
}

//===----------------------------------------------------------------------===//
// Scopes
//===----------------------------------------------------------------------===//

void Builder::declareExplicitly(const Declaration &declaration) {
  Symbol *name = declaration.name->symbol;
  auto reject = [&](const Twine &why) {
    fail(declaration.name, "'" + name->str() + "' " + why);
  };
  bool isGlobal = declaration.kind == Declaration::Kind::Global;
  auto earlier = scope->names.find(name);
  if (earlier == scope->names.end()) {
    if (isGlobal)
      scope->names[name] = nullptr;
    else
      declareVariable(name, Variable::Kind::Local);
    return;
  }
  Variable *variable = earlier->second;
  if (variable && variable->kind == Variable::Kind::Argument)
    reject("is already an argument of this function");
  else if (variable && variable->kind == Variable::Kind::StaticParameter)
    reject("is already a static parameter of this function");
  else if (isGlobal != !variable)
    reject("is declared both local and global");
}

void Builder::declareType(const Declaration &declaration) {
  Symbol *name = declaration.name->symbol;
  Variable *variable = scope->lookup(name);
  if (!variable || variable->declaredType == declaration.type)
    return;
  if (variable->body != body)
    fail(declaration.name, "the type of '" + name->str() +
                               "' must be declared where the variable is");
  else if (variable->declaredType)
    fail(declaration.name,
         "the type of '" + name->str() + "' is declared more than once");
  variable->declaredType = declaration.type;
  variable->typeScope = scope;
}

void Builder::declareNamesIn(ArrayRef<Node *> code) {
  Declarations declarations;
  for (Node *node : code)
    findDeclarations(node, declarations);
  for (const Declaration &declaration : declarations)
    if (declaration.kind != Declaration::Kind::Assigned)
      declareExplicitly(declaration);

  for (const Declaration &declaration : declarations) {
    if (declaration.kind != Declaration::Kind::Assigned || !scope->parent)
      continue;
    // An assignment reaches an enclosing local, or a name that a local scope
    // declares `global`. In a file it never reaches other globals.
    Symbol *name = declaration.name->symbol;
    Scope *owner = scope->find(name);
    Variable *variable = owner ? owner->names.lookup(name) : nullptr;
    if (variable ? variable->kind == Variable::Kind::StaticParameter &&
                       variable->body != body
                 : !owner || !owner->parent)
      declareExplicitly(declaration);
  }

  for (const Declaration &declaration : declarations)
    if (declaration.type)
      declareType(declaration);
}

void Builder::declareTargets(Node *pattern) {
  Declarations declarations;
  findTargets(pattern, Declaration::Kind::Local, declarations);
  for (const Declaration &declaration : declarations) {
    declareVariable(declaration.name->symbol, Variable::Kind::Local);
    if (declaration.type)
      declareType(declaration);
  }
}

Variable *Builder::findLocal(Node *node) {
  Symbol *name = asSymbol(node);
  Variable *variable = name ? scope->lookup(name) : nullptr;
  return variable ? capture(variable, body) : nullptr;
}

Variable *Builder::capture(Variable *variable, Body *into) {
  if (variable->body == into)
    return variable;
  Variable *outer = capture(variable, into->parent);
  Variable *&inner = into->captured[outer];
  if (inner)
    return inner;
  inner = newVariable(variable->name, variable->kind, into);
  inner->outer = outer;
  inner->root = variable;
  variable->isCaptured = true;

  Closure *closure = into->closure;
  Symbol *&field = closure->captures[outer];
  if (!field && closure->isGlobal()) {
    field = unit.hiddenName(variable->name->str());
  } else if (!field) {
    field = variable->name;
    if (unsigned uses = closure->usesOfFieldName[field]++)
      field = Symbol::get((field->str() + "#" + Twine(uses)).str());
  }
  inner->field = field;
  return inner;
}

//===----------------------------------------------------------------------===//
// Reading and writing
//===----------------------------------------------------------------------===//

Value Builder::access(Op op, Variable *variable, ArrayRef<Value> operands) {
  Value inst = emit(op, operands);
  inst->variable = variable;
  return inst;
}

void Builder::write(Variable *variable, Value value) {
  value = place(value);
  access(Op::Write, variable, value);
  ++variable->writeCount;
  variable->sources.push_back(value);
  if (variable->kind != Variable::Kind::Temporary)
    value->assignedTo = variable;
  if (variable->outer)
    variable->root->isAssignedInClosure = true;
  else
    mirrorForHandlers(variable, value);
}

/// Offers the value to each handler that can see the variable. The slots that
/// turn out not to be read are never emitted.
void Builder::mirrorForHandlers(Variable *variable, Value value) {
  for (Region *tried = region; tried && tried->depth > variable->regionDepth;
       tried = tried->parent) {
    if (tried->kind == Region::Kind::Catch)
      continue;
    Inst *&spill = tried->spills[variable];
    if (!spill) {
      SMLoc tryLoc = tried->before->terminator->loc;
      spill = unit.append(tried->before, Op::Spill, tryLoc);
      spill->variable = variable;
      unit.append(tried->handler, Op::Reload, tryLoc, spill)->variable =
          variable;
    }
    access(Op::Mirror, variable, {spill, value});
  }
}

/// The declared type is evaluated anew for each use.
Value Builder::declaredTypeOf(Variable *variable) {
  Variable *root = variable->root;
  if (!root->declaredType || root->isTypeInProgress)
    return nullptr;
  llvm::SaveAndRestore inProgress(root->isTypeInProgress, true);
  llvm::SaveAndRestore declaringScope(scope, root->typeScope);
  return lower(root->declaredType);
}

Value Builder::convert(Value type, Value value) {
  Variable *result = newTemporary();
  write(result, value);
  Block *converting = newBlock(), *done = newBlock();
  branch(builtin("isa", {read(result), type}), done, converting, result);
  startBlock(converting);
  Value converted = call(base("convert"), {type, read(result)});
  write(result, builtin("typeassert", {converted, type}));
  fallInto(done);
  return read(result);
}

Value Builder::lowerName(Name *name) {
  StringRef text = name->symbol->str();
  if (indexing.array && (text == "end" || text == "begin"))
    return lowerBound(text == "end" ? "lastindex" : "firstindex");
  if (Variable *variable = findLocal(name)) {
    Value value = read(variable);
    Value type =
        variable->root->isCaptured ? declaredTypeOf(variable) : nullptr;
    return type ? access(Op::AssertIfBoxed, variable, {value, type}) : value;
  }
  if (isPlaceholder(name->symbol))
    return fail("a name of only underscores can be assigned, but not read");
  if (Node *op = undotted(name))
    return call(broadcast("BroadcastFunction"), lower(op));
  return place(global(module, name->symbol));
}

void Builder::assignName(Node *name, Value value, bool isConst) {
  Symbol *symbol = unqualifiedName(name);
  if (isPlaceholder(symbol))
    return;
  if (withoutDot(symbol) || isForeignCall(symbol)) {
    fail(name, "cannot assign to '" + symbol->str() + "'");
    return;
  }
  if (Variable *variable = findLocal(name)) {
    if (isConst)
      fail(name, "a local variable cannot be 'const'");
    if (variable->kind == Variable::Kind::StaticParameter)
      fail(name, "cannot assign to a static parameter");
    if (Value type = declaredTypeOf(variable))
      value = convert(type, value);
    if (value->op == Op::Closure && !value->closure->variable)
      value->closure->variable = variable;
    if (unit.context.host.marksAssignments()) {
      Value mark = emit(Op::Mark, value = place(value));
      mark->name = symbol;
      mark->loc = name->loc;
    }
    return write(variable, value);
  }
  if (isConst && !body->isToplevel)
    fail(name, "a global cannot be declared 'const' inside a function");
  Value store = emit(isConst ? Op::SetConstant : Op::SetGlobal, value);
  auto *ref = dyn_cast<GlobalRef>(name);
  store->module = ref ? ref->module : module;
  store->name = symbol;
  if (unit.context.host.marksAssignments())
    store->loc = name->loc;
}

/// `Base.@locals` passes `(:x, x)` for each variable that is set, else `()`.
Value Builder::lowerLocals() {
  SmallVector<Symbol *> names;
  for (Scope *outer = scope; outer; outer = outer->parent)
    for (auto [name, variable] : outer->names)
      if (variable && scope->find(name) == outer && !name->str().contains('#'))
        names.push_back(name);
  llvm::sort(names, [](Symbol *a, Symbol *b) { return a->str() < b->str(); });
  SmallVector<Node *> operands = {baseName("locals_dictionary")};
  for (Symbol *name : names) {
    Node *variable = arena.name({}, name);
    operands.push_back(arena.expr(
        {}, Head::If,
        {arena.expr({}, Head::IsDefined, variable),
         arena.expr({}, Head::Tuple, {arena.quoteNode({}, variable), variable}),
         arena.expr({}, Head::Tuple, {})}));
  }
  return lower(arena.expr({}, Head::Call, operands));
}

Value Builder::lowerIsDefined(Expr *expr) {
  Node *name = expr->args[0];
  if (!unqualifiedName(name))
    return fail("'isdefined' needs the name of a variable");
  if (Variable *variable = findLocal(name))
    return emit(Op::IsSet, access(Op::Peek, variable));
  auto *ref = dyn_cast<GlobalRef>(name);
  return builtin("isdefined", {moduleValue(ref ? ref->module : module),
                               symbol(unqualifiedName(name))});
}

} // namespace jabs::syntax::lowering
