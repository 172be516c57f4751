//===- MethodDefinitions.cpp - Functions, methods and their bodies --------===//

#include "Parts.h"

#include "jabs/Types/Relations.h"

using namespace jabs;
using namespace jabs::syntax;

Object *Definer::newFunction(Module &module, Symbol *name) {
  DataType *type = declareFunctionType(name, module.path, core().function);
  if (name->str().starts_with("#") && parts.reader.isEvaluating())
    parts.constants.markTransient(type->name);
  parts.program.define(*parts.program.declare(module, name), type->instance());
  return type->instance();
}

/// The value that `name(...) = ...` in `module` adds a method to.
Object *Definer::functionToExtend(Module &module, Symbol *name) {
  Program &program = parts.program;
  Binding *binding = program.lookupOwn(module, name);
  if (!binding && parts.missingImports.binds(module, name))
    return parts.interpreter.unsupported("`" + name->str() + "`");
  if (!binding) {
    // Constructors extend a type that is merely visible.
    Binding *visible = program.lookup(module, name, /*peek=*/true);
    if (visible && isa_and_present<Type>(visible->value))
      return visible->value;
    return newFunction(module, name);
  }
  if (binding->owner != &module && !module.names[name].isImported &&
      !isa_and_present<Type>(binding->value))
    return parts.interpreter.raiseError(
        "invalid method definition in " + module.name->str() + ": function " +
        binding->owner->name->str() + "." + name->str() +
        " must be explicitly imported to be extended");
  if (binding->value && !binding->isConst)
    return parts.interpreter.raiseError(
        "cannot define function " + name->str() + "; it already has a value");
  if (binding->isConst)
    return parts.interpreter.getGlobal(module, name);
  return newFunction(*binding->owner, binding->name);
}

/// Reads the signature of `op` into `method`.
Type *Definer::readSignature(Module &module, jl::MethodOp op, Method &method) {
  TypeReader &types = parts.types;
  TypeReader::Scope scope{module};
  SmallVector<TypeVar *> vars;
  if (std::optional<StringRef> text = op.getWhereClause()) {
    Node *clause = types.parse(*text);
    Expr *list = asExpr(clause, Head::Braces);
    if (!clause || failed(types.declareVariables(
                       list ? ArrayRef<Node *>(list->args) : ArrayRef(clause),
                       scope, vars)))
      return nullptr;
  }

  SmallVector<Type *> elements;
  if (op.getSelfType())
    elements.push_back(types.read(op.getSelfType()->getSpelling(), scope));
  else if (Object *function =
               functionToExtend(module, Symbol::get(*op.getFunctionName())))
    elements.push_back(dispatchTypeOf(function));
  if (elements.empty() || !elements.front())
    return nullptr;
  if (elements.front()->kind == TypeKind::Data &&
      cast<DataType>(elements.front())->supertype() == core().builtin)
    return parts.interpreter.raiseError(
        "cannot add methods to a builtin function");

  for (mlir::Type declared :
       op.getArgumentTypes().getAsValueRange<mlir::TypeAttr>()) {
    if (isa<Vararg>(elements.back()))
      return parts.interpreter.raiseArgumentError(
          "Vararg on non-final argument in method definition");
    if (!elements.emplace_back(
            types.read(cast<jl::ValueType>(declared).getSpelling(), scope)))
      return nullptr;
  }
  method.isVariadic = isa<Vararg>(elements.back());
  method.signature = wrapInVariables(makeTuple(elements), vars);

  // Types drop variables that they do not use, so the body's numbering of them
  // may differ from the signature's.
  auto *remaining = dyn_cast<UnionAll>(method.signature);
  int position = 0;
  for (TypeVar *var : vars) {
    bool isKept = remaining && remaining->var->name == var->name;
    method.staticParameterPositions.push_back(isKept ? position++ : -1);
    if (isKept)
      remaining = dyn_cast<UnionAll>(remaining->body);
  }
  return method.signature;
}

/// The closure type that `op` is a method of, or null.
TypeName *Definer::closureOf(Module &module, jl::MethodOp op) {
  if (!op.getSelfType())
    return nullptr;
  StringRef self = op.getSelfType()->getSpelling();
  mlir::ArrayAttr arguments = op.getArgumentTypes();
  if (self.ends_with("kwcall)") && arguments.size() >= 2)
    self = cast<jl::ValueType>(cast<mlir::TypeAttr>(arguments[1]).getValue())
               .getSpelling();
  StringRef name = self.split("var\"").second.split('"').first;
  Binding *binding = module.names.lookup(Symbol::get(name)).binding;
  auto *type = binding ? dyn_cast_if_present<Type>(binding->value) : nullptr;
  DataType *named = type ? unwrapDataType(type) : nullptr;
  return named && closureTypes.contains(named->name) ? named->name : nullptr;
}

Object *Definer::defineMethod(Module &module, jl::MethodOp op) {
  TypeName *closure = closureOf(module, op);
  Method method;
  if (!readSignature(module, op, method)) {
    if (!closure)
      return nullptr;
    // Its signature may name a type that its own statement declares.
    (void)parts.interpreter.takeFailure();
    waitingClosureMethods[closure].push_back(op);
    waitingFor[op] = closure;
    if (parts.loader.listener && !parts.reader.isInLibrary())
      parts.loader.listener->codeHidden(op);
    return core().nothing;
  }
  method.module = &module;
  method.definition = op;
  method.argumentCount = op.getArgumentTypes().size();
  method.isDeferred = deferredBodies.contains(op);
  method.isGenerated = op.getGenerated();
  method.isLibrary = parts.reader.isInLibrary();
  if (!method.isLibrary)
    declareAssignedGlobals(op);
  // A method with an argument of type `Union{}` can never be called.
  if (method.signature->isBottom())
    return core().nothing;
  methods[op] = &parts.program.addMethod(method, /*timeless=*/closure ||
                                                     method.isLibrary);
  if (Loader::Listener *listener = parts.loader.listener;
      listener && !method.isLibrary) {
    if (parts.reader.isEvaluating() && !parts.rehearsal.isActive())
      listener->codeHidden(op);
    else
      listener->methodAdded(*methods[op]);
  }
  TypeName *family = parts.program.familyName(method.signature);
  return family->functionName ? cast<DataType>(family->wrapper)->instance()
                              : core().nothing;
}

Method *Definer::methodOf(mlir::Operation *op) {
  if (TypeName *closure = waitingFor.lookup(op))
    retryClosureMethods(closure);
  return methods.lookup(op);
}

void Definer::retryClosureMethods(TypeName *closure) {
  auto waiting = waitingClosureMethods.find(closure);
  if (waiting == waitingClosureMethods.end())
    return;
  SmallVector<jl::MethodOp, 1> ops = std::move(waiting->second);
  waitingClosureMethods.erase(waiting);
  for (jl::MethodOp op : ops)
    (void)parts.runForDefinition([&] { return define(op); });
}

//===----------------------------------------------------------------------===//
// Bodies
//===----------------------------------------------------------------------===//

mlir::Operation *Definer::bodyOf(Method &method, Type *call) {
  if (method.isDeferred) {
    auto deferred = deferredBodies.find(method.definition);
    if (deferred == deferredBodies.end())
      return parts.interpreter.unsupported(
          "the method `" + parts.program.spellCall(method.signature) + "`");
    DeferredBody body = std::move(deferred->second);
    deferredBodies.erase(deferred);
    if (failed(parts.reader.finishBody(method, std::move(body))))
      return nullptr;
    method.isDeferred = false;
  }
  if (!method.isGenerated)
    return method.definition;
  if (mlir::Operation *known = generatedBodies.lookup({&method, call}))
    return known;
  mlir::Operation *body = generateBody(method, call);
  if (!body && parts.rehearsal.isActive() && !method.isLibrary) {
    Interpreter::Failure failure = parts.interpreter.takeFailure();
    parts.interpreter.resume(failure);
    parts.failedAt(method.definition->getLoc());
    parts.rehearsal.tell(Loader::Setback::Stage::Generator);
    parts.interpreter.resume(std::move(failure));
  }
  return generatedBodies[{&method, call}] = body;
}

mlir::Operation *Definer::generateBody(Method &method, Type *call) {
  // The generator is the method's own body, called on the types.
  Method generator = method;
  generator.isGenerated = false;
  Dispatch target;
  target.method = &generators.emplace_back(generator);
  if (!isSubtype(call, method.signature, target.staticParameters))
    return parts.interpreter.raiseError("cannot call a generated function");
  Object *syntax = parts.runForDefinition([&] {
    return parts.interpreter.call(target, cast<DataType>(call)->parameters);
  });
  Node *body = syntax ? parts.expander.toSyntax(syntax, {}) : nullptr;
  return body ? parts.reader.lowerGenerated(method, body) : nullptr;
}
