//===- Calls.cpp - From a call to the code that it runs -------------------===//

#include "Executor.h"

#include "jabs/Dialect/JL/JLOps.h"
#include "jabs/Runtime/Julia/Builtin.h"
#include "jabs/Types/Relations.h"

using namespace jabs;

constexpr size_t recentCallCount = 1024;

Executor::Executor(Interpreter &interpreter)
    : interpreter(interpreter), program(interpreter.program()),
      recentCalls(recentCallCount) {}

Type *jabs::callTypeOf(ArrayRef<Object *> values) {
  SmallVector<Type *, 8> types;
  for (Object *value : values)
    types.push_back(dispatchTypeOf(value));
  return makeTuple(types);
}

Code &Executor::codeOf(mlir::Operation *source) {
  std::unique_ptr<Code> &code = codes[source];
  if (!code)
    code = std::make_unique<Code>(source);
  return *code;
}

Object *Executor::run(mlir::Operation *source) {
  return activate({codeOf(source), nullptr, {}, core().nothing});
}

//===----------------------------------------------------------------------===//
// Dynamic dispatch
//===----------------------------------------------------------------------===//

/// Stands for `dispatchTypeOf(value)`, without making a `Type{T}`.
static const void *dispatchKey(Object *value) {
  auto *type = dyn_cast<Type>(value);
  if (type && type->isProper())
    return reinterpret_cast<const char *>(type) + 1;
  return value->type;
}

static bool serves(const CachedCall &entry, ArrayRef<Object *> values,
                   World world) {
  if (entry.count != values.size())
    return false;
  for (size_t i = 0; i < values.size(); ++i)
    if (entry.keys[i] != dispatchKey(values[i]))
      return false;
  return entry.profile->target->holdsIn(world);
}

Object *Executor::call(ArrayRef<Object *> values) {
  CachedCall *none = nullptr;
  return call(values, none);
}

Object *Executor::call(ArrayRef<Object *> values, CachedCall *&recent) {
  World world = interpreter.world();
  if (recent && serves(*recent, values, world))
    return callSelected(*recent->profile, values);
  if (values.size() > CachedCall::maxValues)
    return callUncached(values, nullptr);

  uint64_t hash = 0;
  for (Object *value : values)
    hash = (hash ^ reinterpret_cast<uintptr_t>(dispatchKey(value))) *
           0x9E3779B97F4A7C15;
  // A call has two places, so that a pair that collides does not miss for ever.
  size_t place = (hash >> 40) % recentCallCount;
  CachedCall &first = recentCalls[place], &second = recentCalls[place ^ 1];
  recent = serves(first, values, world)    ? &first
           : serves(second, values, world) ? &second
                                           : nullptr;
  if (recent)
    return callSelected(*recent->profile, values);
  if (const Builtin *builtin = asBuiltin(values.front()))
    return interpreter.callBuiltin(*builtin, values.drop_front());
  if (first.profile)
    second = first;
  return callUncached(values, &first);
}

Code *Executor::codeFor(const Dispatch &target, ArrayRef<Object *> values) {
  Method &method = *target.method;
  mlir::Operation *body = program.host().bodyOf(
      method, method.isGenerated ? callTypeOf(values) : nullptr);
  return body ? &codeOf(body) : nullptr;
}

Object *Executor::callUncached(ArrayRef<Object *> values, CachedCall *entry) {
  if (const Builtin *builtin = asBuiltin(values.front()))
    return interpreter.callBuiltin(*builtin, values.drop_front());
  Type *call = callTypeOf(values);
  const Dispatch &target = program.dispatch(call, interpreter.world());
  if (!target.method)
    return interpreter.raiseMethodError(values);
  Profile *profile = profiles.lookup(&target);
  if (!profile) {
    Code *code = codeFor(target, values);
    if (!code)
      return nullptr;
    profile = &profileStorage.emplace_back(Profile{call, &target, code});
    profiles[&target] = profile;
  }
  if (entry) {
    *entry = {{}, values.size(), profile};
    llvm::transform(values, entry->keys.begin(), dispatchKey);
  }
  return callSelected(*profile, values);
}

Object *Executor::call(const Dispatch &target, ArrayRef<Object *> values) {
  Code *code = codeFor(target, values);
  return code
             ? activate({*code, target.method, target.staticParameters, values})
             : nullptr;
}

Object *Executor::apply(Instruction &instruction, ArrayRef<Object *> operands) {
  return apply(operands, cast<jl::ApplyOp>(instruction.op).getIsSplatted());
}

Object *Executor::apply(ArrayRef<Object *> operands, ArrayRef<bool> splats) {
  ValueList values = {operands.front()};
  for (auto [operand, isSplatted] :
       llvm::zip_equal(operands.drop_front(), splats)) {
    auto *array = dyn_cast<Array>(operand);
    if (!isSplatted) {
      values.push_back(operand);
    } else if (array) {
      for (size_t i = 0; i < array->length; ++i)
        if (!values.emplace_back(array->get(i)))
          return interpreter.raise("UndefRefError", {});
    } else if (operand->type->isTuple()) {
      for (unsigned i = 0, count = fieldCount(operand); i < count; ++i)
        values.push_back(getField(operand, i));
    } else {
      return interpreter.raiseTypeError(
          "apply", makeUnion({core().anyTuple, core().array->wrapper}),
          operand);
    }
  }
  return succeeded(interpreter.spend(values.size())) ? call(values) : nullptr;
}

//===----------------------------------------------------------------------===//
// Direct calls
//===----------------------------------------------------------------------===//

DirectTarget *Executor::resolveInvoke(mlir::Operation *op) {
  auto callee = symbols.lookupNearestSymbolFrom<jl::FuncOp>(
      op, cast<jl::InvokeOp>(op).getCalleeAttr());
  DirectTarget target;
  target.self = core().nothing;
  if (callee.getSelfType() && !cast<jl::InvokeOp>(op).getHasSelf()) {
    auto *self = dyn_cast_if_present<Type>(
        program.host().valueOf(callee.getSelfTypeAttr()));
    auto *concrete = dyn_cast_if_present<DataType>(self);
    target.self = concrete ? typeOfArgument(concrete) : nullptr;
    if (!target.self && concrete && concrete->isConcrete)
      target.self = concrete->instance();
    if (!target.self)
      return interpreter.isFailing()
                 ? nullptr
                 : invalid("this 'jl.invoke' needs the called value");
  }
  if (callee.getMethod()) {
    target.method = program.host().methodOf(
        symbols.lookupNearestSymbolFrom(op, callee.getMethodAttr()));
    if (!target.method)
      return invalid("the method of this function is not defined yet");
  }
  if (!callee.isExternal())
    target.code = &codeOf(callee);
  return &directTargets.emplace_back(target);
}

Object *Executor::invoke(Instruction &instruction,
                         MutableArrayRef<Object *> values) {
  if (!instruction.target &&
      !(instruction.target = resolveInvoke(instruction.op)))
    return nullptr;
  DirectTarget &target = *instruction.target;
  if (cast<jl::InvokeOp>(instruction.op).getHasSelf())
    values = values.drop_front();
  else
    values.front() = target.self;
  // Finding a method of the library again is as quick as any other cache.
  if (!target.code)
    return call(values);
  if (!target.method || !target.method->isVariadic)
    return invoke(target, values);
  Object *varargs = values.back();
  if (!varargs->type->isTuple())
    return invalid("the varargs of this 'jl.invoke' must be a tuple");
  ValueList unpacked(values.begin(), values.end() - 1);
  for (unsigned index : llvm::seq(fieldCount(varargs)))
    unpacked.push_back(getField(varargs, index));
  return invoke(target, unpacked);
}

Object *Executor::invoke(DirectTarget &target, ArrayRef<Object *> values) {
  // What is compiled for a hot specialization is the method that it stands for.
  bool isTiered = target.method && mayCompile();
  uint32_t threshold = isTiered ? thresholdFor(target.method, 0) : 0;
  if (isTiered && target.heat.ticks >= threshold)
    return call(values);

  SmallVector<Object *, 4> staticParameters;
  if (target.method && target.code->usesStaticParameters &&
      !isSubtype(callTypeOf(values), target.method->signature,
                 staticParameters))
    return invalid("the arguments do not fit the method that is invoked");
  uint64_t start = ticks++;
  Object *result =
      activate({*target.code, target.method, staticParameters, values});
  if (isTiered)
    addHeat(target.heat, start, threshold);
  return result;
}
