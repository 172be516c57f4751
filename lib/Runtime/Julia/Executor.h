//===- Executor.h - The interpreter's machinery -----------------*- C++ -*-===//

#ifndef JABS_LIB_RUNTIME_JULIA_EXECUTOR_H
#define JABS_LIB_RUNTIME_JULIA_EXECUTOR_H

#include "Code.h"
#include "jabs/Runtime/Julia/Interpreter.h"
#include "mlir/IR/SymbolTable.h"

namespace jabs {

/// What a `jl.invoke` calls.
struct DirectTarget {
  /// Null for a method of the library.
  Code *code = nullptr;
  /// The method that the code specializes, or null.
  Method *method = nullptr;
  /// The called value, if its type has only one.
  Object *self = nullptr;
};

class Executor {
public:
  explicit Executor(Interpreter &interpreter);

  Object *call(ArrayRef<Object *> values);
  Object *call(const Dispatch &target, ArrayRef<Object *> values);
  Object *run(mlir::Operation *source);
  void forget(mlir::Operation *source) { codes.erase(source); }

  ExecutionObserver *observer = nullptr;

private:
  /// One call of a body.
  struct Activation {
    Code &code;
    Method *method;
    ArrayRef<Object *> staticParameters;
    /// The called value and the arguments.
    ArrayRef<Object *> values;
  };
  /// A recent dispatch, found by the types of the values.
  struct CachedCall {
    static constexpr unsigned maxValues = 6;

    std::array<const void *, maxValues> keys;
    const Dispatch *target;
    Code *code;
  };
  template <bool IsObserved> class Frame;

  // Calls.cpp
  Code &codeOf(mlir::Operation *source);
  Code *codeFor(const Dispatch &target, ArrayRef<Object *> values);
  Object *callUncached(ArrayRef<Object *> values, CachedCall *entry);
  Object *apply(Instruction &instruction, ArrayRef<Object *> operands);
  /// `values[0]` is set here if the operation leaves the called value out.
  Object *invoke(Instruction &instruction, MutableArrayRef<Object *> values);
  DirectTarget *resolveInvoke(mlir::Operation *op);

  // Frame.cpp
  Object *activate(const Activation &activation);
  Object *activateObserved(const Activation &activation, void *storage);
  void recordFrame(mlir::Operation *op, Method *method);

  // Operations.cpp
  Object *loadConstant(Instruction &instruction);
  Object *readGlobal(Instruction &instruction);
  Object *resolveGlobal(Instruction &instruction);
  Object *writeGlobal(Instruction &instruction, Object *value);
  Object *makeClosure(Instruction &instruction, ArrayRef<Object *> captures);
  Object *callBuiltin(Instruction &instruction, ArrayRef<Object *> arguments);
  Object *accessBox(Object *box);
  Object *raiseUnset(mlir::Operation *op);
  std::nullptr_t invalid(const Twine &message);

  Interpreter &interpreter;
  Program &program;
  DenseMap<mlir::Operation *, std::unique_ptr<Code>> codes;
  std::deque<DirectTarget> directTargets;
  mlir::SymbolTableCollection symbols;
  std::vector<CachedCall> recentCalls;
  /// The operation that runs in the innermost observed frame.
  mlir::Operation *observedSite = nullptr;
};

inline Object *Executor::readGlobal(Instruction &instruction) {
  Binding *binding = instruction.binding;
  if (binding && instruction.epoch == program.epoch() && binding->value &&
      (binding->isFrozen || !interpreter.sandbox()))
    return binding->value;
  return resolveGlobal(instruction);
}

} // namespace jabs

#endif // JABS_LIB_RUNTIME_JULIA_EXECUTOR_H
