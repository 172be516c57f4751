//===- Frame.cpp - The interpreter's loop ---------------------------------===//

#include "Executor.h"

#include "jabs/Runtime/Julia/ExecutionObserver.h"
#include "jabs/Support/Stack.h"
#include "mlir/IR/Operation.h"
#include "llvm/Support/SaveAndRestore.h"

#include <alloca.h>

using namespace jabs;

namespace {
/// An installed exception handler.
struct Handler {
  const Edge *edge;
  /// How many exceptions were being handled when it was installed.
  size_t caughtCount;
};
} // namespace

/// One running body. Its storage is on the C++ stack, where the collector finds
/// the values.
template <bool IsObserved> class Executor::Frame {
public:
  static size_t storageSize(const Code &code) {
    return (code.registerCount + code.widestUse + 1) * sizeof(Object *) +
           code.tryCount * sizeof(Handler);
  }

  Frame(Executor &executor, const Activation &activation, void *storage)
      : executor(executor), interpreter(executor.interpreter),
        activation(activation), code(activation.code),
        registers(static_cast<Object **>(storage)),
        scratch(registers + code.registerCount),
        handlers(reinterpret_cast<Handler *>(scratch + code.widestUse + 1)),
        next(code.instructions.data()) {}

  LLVM_ATTRIBUTE_ALWAYS_INLINE Object *run() {
    if (failed(bindArguments()))
      return nullptr;
    size_t caughtCount = interpreter.caughtTraces.size();
    while (true) {
      Instruction &instruction = *next++;
      if (instruction.opcode == Opcode::Return)
        return operand(instruction, 0);
      if (LLVM_LIKELY(succeeded(step(instruction))) &&
          succeeded(observeResult(instruction)))
        continue;
      if (!std::exchange(hasRecordedFrame, false))
        executor.recordFrame(
            {instruction.op->getLoc().getAsOpaquePointer(), activation.method});
      if (failed(unwind()))
        break;
    }
    executor.dropCaughtExceptions(caughtCount);
    return nullptr;
  }

private:
  Object *&operand(const Instruction &instruction, unsigned position) {
    return registers[code.operands[instruction.firstOperand + position]];
  }

  /// Copies the operands to the scratch space, after `skipped` free places.
  MutableArrayRef<Object *> gather(const Instruction &instruction,
                                   unsigned skipped = 0) {
    for (unsigned i = 0; i < instruction.operandCount; ++i)
      scratch[skipped + i] = operand(instruction, i);
    return {scratch, skipped + instruction.operandCount};
  }

  LogicalResult bindArguments() {
    ArrayRef<Object *> values = activation.values;
    bool isVariadic = activation.method && activation.method->isVariadic;
    size_t fixed = 1 + code.argumentCount - isVariadic;
    if (isVariadic ? values.size() < fixed : values.size() != fixed)
      return toFailure(executor.invalid("wrong number of arguments"));
    for (size_t i = 0; i < fixed; ++i)
      registers[i] = values[i];
    if (isVariadic)
      registers[fixed] = makeTupleValue(values.drop_front(fixed));
    if constexpr (IsObserved)
      return observeArguments(&code.source->getRegion(0).front(), 1);
    return success();
  }

  LLVM_ATTRIBUTE_ALWAYS_INLINE LogicalResult step(Instruction &instruction) {
    if constexpr (IsObserved)
      executor.observedSite = instruction.op;
    if (code.isToplevel)
      interpreter.currentWorld = executor.program.latestWorld();
    Object *&result = registers[instruction.result];
    auto produce = [&](Object *value) {
      result = value;
      return success(value != nullptr);
    };

    switch (instruction.opcode) {
    case Opcode::Constant:
      return produce(instruction.constant ? instruction.constant
                                          : executor.loadConstant(instruction));
    case Opcode::Copy:
      result = operand(instruction, 0);
      return success();
    case Opcode::Unset:
      result = nullptr;
      return success();
    case Opcode::StaticParameter:
      result = activation.method
                   ? activation.method->staticParameter(
                         instruction.index, activation.staticParameters)
                   : nullptr;
      return success();
    case Opcode::IsSet:
      return produce(boxBool(operand(instruction, 0) != nullptr));
    case Opcode::RequireSet:
      return produce(operand(instruction, 0)
                         ? operand(instruction, 0)
                         : executor.raiseUnset(instruction.op));
    case Opcode::RejectUnset:
      return operand(instruction, 0)
                 ? success()
                 : toFailure(executor.raiseUnset(instruction.op));
    case Opcode::Closure:
      return produce(executor.makeClosure(instruction, gather(instruction)));
    case Opcode::NewBox:
      return produce(makeStruct(
          core().box, gather(instruction).take_while(std::identity())));
    case Opcode::StoreBox:
      if (!executor.accessBox(operand(instruction, 0)))
        return failure();
      setField(operand(instruction, 0), 0, operand(instruction, 1));
      return success();
    case Opcode::LoadBox:
      if (!executor.accessBox(operand(instruction, 0)))
        return failure();
      result = getField(operand(instruction, 0), 0);
      return success();
    case Opcode::GetGlobal:
      return produce(executor.readGlobal(instruction));
    case Opcode::SetGlobal:
      return success(
          executor.writeGlobal(instruction, operand(instruction, 0)));
    case Opcode::CallGlobal:
      scratch[0] = executor.readGlobal(instruction);
      return produce(scratch[0] ? executor.call(gather(instruction, 1))
                                : nullptr);
    case Opcode::CallValue:
      return produce(executor.call(gather(instruction)));
    case Opcode::Apply:
      return produce(executor.apply(instruction, gather(instruction)));
    case Opcode::Invoke:
      return produce(executor.invoke(instruction, gather(instruction, 1)));
    case Opcode::Builtin:
      return produce(executor.callBuiltin(instruction, gather(instruction)));
    case Opcode::Define:
      return executor.program.host().define(instruction.op);
    case Opcode::Goto:
      return jump(code.edges[instruction.index]);
    case Opcode::If:
      return branch(instruction);
    case Opcode::Try:
      return installHandler(instruction);
    case Opcode::EndTry:
      handlerCount -= handlerCount > 0;
      return success();
    case Opcode::Catch:
      return produce(interpreter.caughtException()
                         ? interpreter.caughtException()
                         : executor.invalid("nothing was caught"));
    case Opcode::EndCatch:
      executor.endCatch();
      return success();
    case Opcode::Return:
    case Opcode::Unreachable:
      break;
    }
    return toFailure(executor.invalid("control reached 'jl.unreachable'"));
  }

  //===--------------------------------------------------------------------===//
  // Control
  //===--------------------------------------------------------------------===//

  LogicalResult jump(const Edge &edge) {
    // The values are assigned at once: one may be the next one's source.
    for (unsigned i = 0; i < edge.operandCount; ++i)
      scratch[i] = registers[code.operands[edge.firstOperand + i]];
    for (unsigned i = 0; i < edge.operandCount; ++i)
      registers[edge.firstArgument + i] = scratch[i];
    next = &code.instructions[edge.destination];
    if (edge.isBack && failed(interpreter.checkMemory()))
      return failure();
    if constexpr (IsObserved)
      return observeArguments(edge.block, edge.firstArgument);
    if (interpreter.sandbox())
      return interpreter.spend(1);
    if (!edge.loop || !executor.compiler ||
        !executor.isHot(*edge.loop, edge.isBack, activation.method))
      return success();
    FailureOr<Instruction *> resumed =
        executor.runLoop(activation, edge, registers);
    next = resumed.value_or(next);
    hasRecordedFrame = failed(resumed);
    return resumed;
  }

  LogicalResult branch(Instruction &instruction) {
    Object *condition = operand(instruction, 0);
    if (condition->type != core().boolean)
      return toFailure(
          interpreter.raiseTypeError("if", core().boolean, condition));
    return jump(code.edges[instruction.index + !condition->bits<uint8_t>()]);
  }

  LogicalResult installHandler(Instruction &instruction) {
    if (handlerCount == code.tryCount)
      return toFailure(executor.invalid("a handler is never removed"));
    handlers[handlerCount++] = {&code.edges[instruction.index + 1],
                                interpreter.caughtTraces.size()};
    return jump(code.edges[instruction.index]);
  }

  /// Passes the pending exception to the innermost handler, if there is one.
  LogicalResult unwind() {
    // The handler may be the header of a loop, which may fail in turn.
    while (handlerCount != 0) {
      const Handler &handler = handlers[--handlerCount];
      if (failed(executor.catchException(handler.caughtCount)))
        return failure();
      if (succeeded(jump(*handler.edge)))
        return success();
    }
    return failure();
  }

  //===--------------------------------------------------------------------===//
  // Observation
  //===--------------------------------------------------------------------===//

  LogicalResult observeArguments(mlir::Block *block, Register first) {
    for (mlir::BlockArgument argument : block->getArguments())
      if (failed(executor.observer->computed(
              argument, registers[first + argument.getArgNumber()])))
        return failure();
    return success();
  }

  LogicalResult observeResult(const Instruction &instruction) {
    if (!IsObserved || instruction.op->getNumResults() == 0 ||
        instruction.opcode == Opcode::RejectUnset)
      return success();
    return executor.observer->computed(instruction.op->getResult(0),
                                       registers[instruction.result]);
  }

  Executor &executor;
  Interpreter &interpreter;
  const Activation &activation;
  Code &code;
  Object **registers;
  /// Holds the operands of one instruction, and a place for the called value.
  Object **scratch;
  Handler *handlers;
  unsigned handlerCount = 0;
  /// Whether compiled code has put this frame in the trace of its failure.
  bool hasRecordedFrame = false;
  Instruction *next;
};

Object *Executor::activate(const Activation &activation) {
  size_t size = Frame<false>::storageSize(activation.code);
  if (!hasStackRoom(size)) {
    // How deep the stack goes is no fact about the program.
    if (interpreter.sandbox())
      return interpreter.halt({Halt::Kind::Sandbox, "it recurses too deeply"});
    return interpreter.raise("StackOverflowError", {});
  }
  if (failed(interpreter.sandbox() ? interpreter.spend(1)
                                   : interpreter.checkMemory()))
    return nullptr;
  void *storage = alloca(size);
  if (LLVM_UNLIKELY(observer))
    return activateObserved(activation, storage);
  return Frame<false>(*this, activation, storage).run();
}

LLVM_ATTRIBUTE_NOINLINE Object *
Executor::activateObserved(const Activation &activation, void *storage) {
  llvm::SaveAndRestore site(observedSite);
  observer->enter(activation.code.source, activation.method, activation.values,
                  observedSite);
  Object *result = Frame<true>(*this, activation, storage).run();
  return succeeded(observer->leave(result)) ? result : nullptr;
}

//===----------------------------------------------------------------------===//
// Exceptions
//===----------------------------------------------------------------------===//

void Executor::dropCaughtExceptions(size_t kept) {
  if (kept >= caughtCount())
    return;
  interpreter.caughtTraces.resize(kept);
  interpreter.exceptions.resize(kept + 1);
}

LogicalResult Executor::catchException(size_t outer) {
  if (interpreter.pendingHalt)
    return failure();
  dropCaughtExceptions(outer);
  Object *exception = std::exchange(interpreter.exceptions.front(), nullptr);
  interpreter.exceptions.push_back(exception);
  interpreter.caughtTraces.push_back(std::exchange(interpreter.trace, {}));
  return success();
}

void Executor::endCatch() {
  dropCaughtExceptions(std::max<size_t>(caughtCount(), 1) - 1);
}

void Executor::recordFrame(Interpreter::TraceEntry entry) {
  constexpr size_t longestTrace = 200;
  std::vector<Interpreter::TraceEntry> &trace = interpreter.trace;
  // However long the trace is, it must reach the user's own code.
  if (trace.size() < longestTrace)
    trace.push_back(entry);
  else if (trace.back().method && trace.back().method->isLibrary)
    trace.back() = entry;
}
