//===- Calls.cpp - Calling, throwing and evaluating -----------------------===//

#include "Declare.h"

#include "jabs/Types/Relations.h"

using namespace jabs;
using namespace jabs::builtins;

//===----------------------------------------------------------------------===//
// Exceptions
//===----------------------------------------------------------------------===//

static Object *throwValue(Interpreter &interpreter, Object *exception) {
  return interpreter.raise(exception);
}

static Object *evaluateRethrow(Interpreter &interpreter,
                               ArrayRef<Object *> arguments) {
  Object *caught = interpreter.caughtException();
  if (!caught)
    return interpreter.raiseError(
        "rethrow() not allowed outside a catch block");
  return interpreter.raise(arguments.empty() ? caught : arguments[0]);
}

static Inferred transferRethrow(TransferContext & /*context*/,
                                ArrayRef<Fact> /*arguments*/) {
  return {Fact(), Effects::Throws | Effects::Reads};
}

static Object *currentException(Interpreter &interpreter) {
  Object *caught = interpreter.caughtException();
  return caught ? caught : core().nothing;
}

static Object *unsupported(Interpreter &interpreter, String *feature) {
  return interpreter.unsupported(feature->str());
}

//===----------------------------------------------------------------------===//
// Calls
//===----------------------------------------------------------------------===//

static bool isTupleType(Type *type) {
  DataType *body = unwrapDataType(type);
  return body && body->isTuple() && !type->hasFreeVars &&
         llvm::all_of(body->parameters, llvm::IsaPred<Type>);
}

/// The tuple type `arguments` with `callee` in front.
static Type *withCallee(Type *callee, Type *arguments) {
  SmallVector<Type *, 8> types{callee};
  for (Object *element : cast<DataType>(unwrapUnionAll(arguments))->parameters)
    types.push_back(cast<Type>(element));
  return rewrapUnionAll(makeTuple(types), arguments);
}

static Object *invoke(Interpreter &interpreter, Object *callee, Type *types,
                      Rest<Object *> arguments) {
  if (!isTupleType(types))
    return interpreter.raiseTypeError("invoke", typesBelow(core().anyTuple),
                                      types);
  ValueList values{callee};
  llvm::append_range(values, arguments.values);
  Type *signature = withCallee(dispatchTypeOf(callee), types);
  Type *call = callTypeOf(values);
  if (!isSubtype(call, signature))
    return interpreter.raiseError("invoke: argument type error");
  if (asBuiltin(callee))
    return interpreter.call(values);

  Program &program = interpreter.program();
  Dispatch target = program.dispatchCovering(signature, interpreter.world());
  if (interpreter.isFailing())
    return nullptr;
  if (!target.method) {
    if (program.host().juliaHasOtherMethod(signature))
      return interpreter.unsupported("the method for " +
                                     program.spell(signature));
    return interpreter.raise(
        "MethodError",
        {callee, types, Julia<uint64_t>::box(interpreter.world())});
  }
  // The method's variables take their values from the arguments themselves.
  target.staticParameters.clear();
  isSubtype(call, target.method->signature, target.staticParameters);
  return interpreter.call(target, values);
}

static void refineInvoke(TransferContext &context, ArrayRef<Fact> arguments,
                         Inferred &result) {
  Type *callee = arguments[0].type();
  Type *types = exactType(arguments[1]);
  if (!types || !isTupleType(types) || !isDispatchLeaf(callee) ||
      isSubtype(callee, core().builtin))
    return;
  SmallVector<Fact, 4> values{arguments[0]};
  llvm::append_range(values, arguments.drop_front(2));
  auto given =
      llvm::to_vector<4>(llvm::map_range(values, std::mem_fn(&Fact::type)));
  Type *signature = withCallee(callee, types);
  if (areDisjoint(makeTuple(given), signature)) {
    result = rejected();
    return;
  }
  result = context.invoke(signature, values);
  result.value = context.lattice.forgetRefinements(result.value);
  if (!isSubtype(makeTuple(given), signature))
    allowRejection(result);
}

static Object *callLatest(Interpreter &interpreter, Object *callee,
                          Rest<Object *> arguments) {
  ValueList values{callee};
  llvm::append_range(values, arguments.values);
  return interpreter.callLatest(values);
}

static Object *callHost(Interpreter &interpreter, int64_t index,
                        Rest<Object *> arguments) {
  if (index < 0 || index >= std::ssize(interpreter.hostFunctions))
    return interpreter.raiseArgumentError("there is no such host function");
  return interpreter.hostFunctions[index](arguments.values);
}

//===----------------------------------------------------------------------===//
// Questions about methods
//===----------------------------------------------------------------------===//

static Result<bool> hasMethod(Interpreter &interpreter, Type *call,
                              World world) {
  Program &program = interpreter.program();
  Dispatch target = program.dispatchCovering(call, world);
  if (interpreter.isFailing())
    return nullptr;
  if (!target.method && program.host().juliaHasOtherMethod(call))
    return interpreter.unsupported("the method for " + program.spell(call));
  return target.method != nullptr;
}

static Result<bool> applicable(Interpreter &interpreter, Object *callee,
                               Rest<Object *> arguments) {
  if (asBuiltin(callee))
    return true;
  Type *call = withCallee(dispatchTypeOf(callee), callTypeOf(arguments.values));
  return hasMethod(interpreter, call, interpreter.world());
}

static void refineApplicable(TransferContext &context, ArrayRef<Fact> arguments,
                             Inferred &result) {
  if (mayBe(arguments[0], core().builtin))
    return;
  result.value = context.isApplicable(makeTuple(llvm::to_vector<4>(
      llvm::map_range(arguments, std::mem_fn(&Fact::type)))));
  if (result.value.constant())
    result.effects = Effects::None;
}

/// Raises unless `type` can be the type of a call.
static LogicalResult requireCallType(Interpreter &interpreter,
                                     StringRef builtin, Type *type) {
  if (isTupleType(type) && !tupleShape(type).fixed.empty())
    return success();
  return toFailure(
      interpreter.raiseTypeError(builtin, typesBelow(core().anyTuple), type));
}

static Result<bool> methodExists(Interpreter &interpreter, Type *call) {
  if (failed(requireCallType(interpreter, "method_exists", call)))
    return nullptr;
  if (isSubtype(tupleShape(call).fixed[0], core().builtin))
    return true;
  return hasMethod(interpreter, call, interpreter.program().latestWorld());
}

static void refineMethodExists(TransferContext &context,
                               ArrayRef<Fact> arguments, Inferred &result) {
  Type *call = exactType(arguments[0]);
  if (!call || !isTupleType(call) || tupleShape(call).fixed.empty() ||
      !areDisjoint(tupleShape(call).fixed[0], core().builtin))
    return;
  // Methods that cover an abstract call between them are not one method.
  Fact applies = context.isApplicable(call);
  if (isDispatchTuple(call) || applies.constantBool() == false)
    result.value = applies;
}

static Result<VectorOf<Object *>> methodSignatures(Interpreter &interpreter,
                                                   Type *call) {
  if (failed(requireCallType(interpreter, "method_signatures", call)))
    return nullptr;
  Program &program = interpreter.program();
  std::optional<MethodMatches> found =
      program.match(call, program.latestWorld());
  if (!found)
    return interpreter.unsupported("the methods of an unknown function");
  SmallVector<Object *> signatures;
  for (const MethodMatch &match : found->matches)
    signatures.push_back(match.method->signature);
  return VectorOf<Object *>::make(signatures);
}

static bool isWithin(Module *inner, Module *outer, bool recursively) {
  while (recursively && inner != outer && inner->parent != inner)
    inner = inner->parent;
  return inner == outer;
}

static bool areAmbiguous(Program &program, Type *a, Type *b) {
  if (areDisjoint(a, b) || isMoreSpecific(a, b) || isMoreSpecific(b, a))
    return false;
  return !program.dispatchCovering(intersect(a, b), program.latestWorld())
              .method;
}

/// The library's methods are left out, since they are not Julia's.
static VectorOf<Object *> methodAmbiguities(Interpreter &interpreter,
                                            Module *module, bool recursively) {
  Program &program = interpreter.program();
  DenseMap<TypeName *, SmallVector<const Method *>> earlier;
  SmallVector<Object *> found;
  for (size_t i = 0, count = program.allMethods().size(); i < count; ++i) {
    const Method &method = program.allMethods()[i];
    if (method.isLibrary || !method.isActiveIn(program.latestWorld()))
      continue;
    TypeName *family = program.familyName(method.signature);
    for (const Method *rival : earlier[family])
      if ((isWithin(method.module, module, recursively) ||
           isWithin(rival->module, module, recursively)) &&
          areAmbiguous(program, rival->signature, method.signature))
        found.append(
            {family->displayName(), rival->signature, method.signature});
    earlier[family].push_back(&method);
  }
  return VectorOf<Object *>::make(found);
}

static Type *returnType(Interpreter &interpreter, Type *call) {
  if (call->isBottom())
    return call;
  if (failed(requireCallType(interpreter, "return_type", call)))
    return nullptr;
  return interpreter.program().host().returnType(call);
}

static void refineReturnType(TransferContext &context, ArrayRef<Fact> arguments,
                             Inferred &result) {
  Type *call = exactType(arguments[0]);
  if (call && call->isBottom())
    result = {context.lattice.constant(call)};
  else if (call && isTupleType(call) && !tupleShape(call).fixed.empty())
    result = {context.returnType(call)};
}

//===----------------------------------------------------------------------===//
// Evaluation
//===----------------------------------------------------------------------===//

static Object *eval(Interpreter &interpreter, Module *module, Object *syntax) {
  return interpreter.program().host().eval(*module, syntax);
}

static Object *include(Interpreter &interpreter, Module *module, String *path) {
  return interpreter.program().host().include(*module, path->str());
}

static Object *parseSource(Interpreter &interpreter, String *text,
                           String *fileName) {
  return interpreter.program().host().parse(text->str(), fileName->str());
}

static Object *expandMacros(Interpreter &interpreter, Module *module,
                            Object *syntax, bool recursively) {
  return interpreter.program().host().macroExpand(*module, syntax, recursively);
}

static constexpr Builtin table[] = {
    typed<"throw", throwValue, throws, neverReturns>(),
    {"_rethrow", 0, 1, evaluateRethrow, transferRethrow},
    typed<"current_exception", currentException, Effects::Reads>(world),
    typed<"unsupported", unsupported, Effects::All>(),

    typed<"invoke", invoke, Effects::All, refineInvoke>(),
    typed<"_call_latest", callLatest, Effects::All>(),
    typed<"call_host", callHost, Effects::All>(world),

    typed<"applicable", applicable, Effects::Reads, refineApplicable>(world),
    typed<"method_exists", methodExists, reads, refineMethodExists>(world),
    typed<"method_signatures", methodSignatures, reads | Effects::Allocates>(
        world),
    typed<"method_ambiguities", methodAmbiguities, reads | Effects::Allocates>(
        world),
    typed<"return_type", returnType, reads, refineReturnType>(),

    typed<"eval", eval, Effects::All>(),
    typed<"include", include, Effects::All>(),
    typed<"parse_source", parseSource, makes>(),
    typed<"expand_macros", expandMacros, Effects::All>(),
};

ArrayRef<Builtin> builtins::calls() { return table; }
