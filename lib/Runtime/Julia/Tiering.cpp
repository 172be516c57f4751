//===- Tiering.cpp - Finds hot code, and runs what is compiled for it -----===//
//
// Time is counted in ticks, one for each call and each iteration. The heat of a
// call or a loop includes that of its callees, so a caller is hot no later than
// the small functions that it would inline.
//
//===----------------------------------------------------------------------===//

#include "Executor.h"

#include "jabs/Support/Stack.h"
#include "mlir/IR/Operation.h"

using namespace jabs;

/// However long it takes, code that runs fewer times than this is not hot.
constexpr uint32_t fewestRuns = 32;
/// What a call from compiled code adds, since that is known to be hot.
constexpr uint32_t compiledCallerTicks = 12;

uint32_t Executor::thresholdFor(Method *method, uint32_t compileTicks) const {
  uint32_t least = method && method->isLibrary ? compiler->libraryThreshold
                                               : compiler->programThreshold;
  return least == 0 ? 0 : std::max(least, compileTicks);
}

void Executor::addHeat(Heat &heat, uint64_t since, uint32_t threshold) const {
  if (heat.ticks < threshold)
    heat.ticks += std::min<uint64_t>(ticks - since, threshold / fewestRuns + 1);
}

LogicalResult Executor::prepareNativeStack() {
  if (!hasStackRoom(0))
    return failure(!interpreter.raise("StackOverflowError", {}));
  compiler->stackLimit = detail::stackLimit;
  return success();
}

//===----------------------------------------------------------------------===//
// Calls
//===----------------------------------------------------------------------===//

void Executor::compile(Profile &profile) {
  profile.entry = nullptr;
  if (interpreter.world() == program.latestWorld())
    profile.entry = compiler->compileCall(profile.call, *profile.target->method,
                                          profile.code->source);
  profile.world = interpreter.world();
  if (!profile.entry)
    profile.heat.ticks = 0;
}

Object *Executor::callTiered(Profile &profile, ArrayRef<Object *> values) {
  if (LLVM_UNLIKELY(profile.heat.epoch != program.epoch())) {
    profile.heat = {0, program.epoch()};
    profile.entry = nullptr;
  }
  uint64_t start = ticks++;
  uint32_t threshold =
      thresholdFor(profile.target->method, profile.code->compileTicks);
  if (!profile.entry && profile.heat.ticks >= threshold)
    compile(profile);
  if (!profile.entry || interpreter.world() < profile.world) {
    Object *result = interpret(profile, values);
    addHeat(profile.heat, start, threshold);
    return result;
  }

  size_t caught = interpreter.caughtTraces.size();
  Object *result =
      succeeded(prepareNativeStack()) ? profile.entry(values.data()) : nullptr;
  if (!result)
    dropCaughtExceptions(caught);
  return result;
}

//===----------------------------------------------------------------------===//
// Loops
//===----------------------------------------------------------------------===//

bool Executor::isHot(Loop &loop, bool isBackEdge, Method *method) {
  if (LLVM_UNLIKELY(loop.heat.epoch != program.epoch()))
    loop.heat = {0, program.epoch()};
  uint32_t threshold = thresholdFor(method, loop.compileTicks);
  ++ticks;
  if (isBackEdge)
    addHeat(loop.heat, loop.iterationStart, threshold);
  loop.iterationStart = ticks;
  return loop.heat.ticks >= threshold;
}

FailureOr<Instruction *> Executor::runLoop(const Activation &activation,
                                           const Edge &edge,
                                           Object **registers) {
  Code &code = activation.code;
  auto valueOf = [&](mlir::Value value) -> Object *& {
    return registers[code.registers.lookup(value)];
  };
  if (failed(prepareNativeStack()))
    return failure();
  bool isWorthCompiling =
      edge.isBack || thresholdFor(activation.method, 0) == 0;
  FailureOr<mlir::Operation *> next = compiler->runLoop(
      {edge.block, activation.method, activation.staticParameters, registers[0],
       valueOf, isWorthCompiling});
  if (failed(next))
    return failure();
  if (!*next) {
    edge.loop->heat.ticks = 0;
    return &code.instructions[edge.destination];
  }
  Instruction *resumed =
      &code.instructions[code.starts.lookup((*next)->getBlock())];
  while (resumed->op != *next)
    ++resumed;
  return resumed;
}

//===----------------------------------------------------------------------===//
// InterpreterAccess
//===----------------------------------------------------------------------===//

InterpreterAccess::InterpreterAccess(Interpreter &interpreter)
    : executor(Executor::of(interpreter)) {}

void InterpreterAccess::setCompiler(Compiler *compiler) {
  executor.setCompiler(compiler);
}

void Executor::setCompiler(Compiler *next) {
  compiler = next;
  for (Profile &profile : profileStorage)
    profile.entry = nullptr;
}

Object *InterpreterAccess::call(ArrayRef<Object *> values, CachedCall *&cache) {
  if (cache && !cache->profile->entry &&
      cache->profile->heat.ticks < std::numeric_limits<int32_t>::max())
    cache->profile->heat.ticks += compiledCallerTicks;
  return executor.call(values, cache);
}

Object *InterpreterAccess::apply(ArrayRef<Object *> operands,
                                 ArrayRef<bool> isSplatted) {
  return executor.apply(operands, isSplatted);
}

void InterpreterAccess::recordFrame(Interpreter::TraceEntry frame) {
  executor.recordFrame(frame);
}

size_t InterpreterAccess::caughtCount() const { return executor.caughtCount(); }

LogicalResult InterpreterAccess::catchException(size_t outer) {
  return executor.catchException(outer);
}

void InterpreterAccess::endCatch() { executor.endCatch(); }
