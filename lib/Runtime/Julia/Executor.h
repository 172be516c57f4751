//===- Executor.h - The interpreter's machinery -----------------*- C++ -*-===//

#ifndef JABS_LIB_RUNTIME_JULIA_EXECUTOR_H
#define JABS_LIB_RUNTIME_JULIA_EXECUTOR_H

#include "Code.h"
#include "jabs/Runtime/Julia/Tiering.h"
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
  Heat heat = {};
};

/// What is known of the calls of one tuple type that select one method.
struct Profile {
  Type *call;
  const Dispatch *target;
  Code *code;
  Heat heat = {};
  /// Null until it is compiled, for `world` and those after it.
  NativeEntry entry = nullptr;
  World world = 0;
};

/// A recent dispatch, found by the types of the values.
struct CachedCall {
  static constexpr unsigned maxValues = 10;

  std::array<const void *, maxValues> keys;
  size_t count;
  Profile *profile;
};

class Executor {
public:
  explicit Executor(Interpreter &interpreter);

  static Executor &of(Interpreter &interpreter) {
    return *interpreter.executor;
  }

  Object *call(ArrayRef<Object *> values);
  /// Tries `recent` first, and leaves in it the entry that served.
  Object *call(ArrayRef<Object *> values, CachedCall *&recent);
  Object *call(const Dispatch &target, ArrayRef<Object *> values);
  Object *run(mlir::Operation *source);
  void forget(mlir::Operation *source) { codes.erase(source); }

  // See `InterpreterAccess`.
  void setCompiler(Compiler *next);
  Object *apply(ArrayRef<Object *> operands, ArrayRef<bool> splats);
  void recordFrame(Interpreter::TraceEntry entry);
  size_t caughtCount() const { return interpreter.caughtTraces.size(); }
  LogicalResult catchException(size_t outer);
  void endCatch();

  ExecutionObserver *observer = nullptr;
  Compiler *compiler = nullptr;

private:
  /// One call of a body.
  struct Activation {
    Code &code;
    Method *method;
    ArrayRef<Object *> staticParameters;
    /// The called value and the arguments.
    ArrayRef<Object *> values;
  };
  template <bool IsObserved> class Frame;

  // Calls.cpp
  Code &codeOf(mlir::Operation *source);
  Code *codeFor(const Dispatch &target, ArrayRef<Object *> values);
  Object *callUncached(ArrayRef<Object *> values, CachedCall *entry);
  Object *callSelected(Profile &profile, ArrayRef<Object *> values) {
    return mayCompile() ? callTiered(profile, values)
                        : interpret(profile, values);
  }
  Object *interpret(Profile &profile, ArrayRef<Object *> values) {
    return activate({*profile.code, profile.target->method,
                     profile.target->staticParameters, values});
  }
  Object *apply(Instruction &instruction, ArrayRef<Object *> operands);
  /// `values[0]` is set here if the operation leaves the called value out.
  Object *invoke(Instruction &instruction, MutableArrayRef<Object *> values);
  Object *invoke(DirectTarget &target, ArrayRef<Object *> values);
  DirectTarget *resolveInvoke(mlir::Operation *op);

  // Frame.cpp
  Object *activate(const Activation &activation);
  Object *activateObserved(const Activation &activation, void *storage);
  void dropCaughtExceptions(size_t kept);

  // Tiering.cpp
  bool mayCompile() const { return compiler && !observer; }
  uint32_t thresholdFor(Method *method, uint32_t compileTicks) const;
  void addHeat(Heat &heat, uint64_t since, uint32_t threshold) const;
  LogicalResult prepareNativeStack();
  void compile(Profile &profile);
  Object *callTiered(Profile &profile, ArrayRef<Object *> values);
  bool isHot(Loop &loop, bool isBackEdge, Method *method);
  /// Gives the instruction at which the frame goes on.
  FailureOr<Instruction *> runLoop(const Activation &activation,
                                   const Edge &edge, Object **registers);

  // Operations.cpp
  Object *loadConstant(Instruction &instruction);
  Object *readGlobal(Instruction &instruction);
  Object *resolveGlobal(Instruction &instruction);
  Object *writeGlobal(Instruction &instruction, Object *value);
  Object *makeClosure(Instruction &instruction, ArrayRef<Object *> captures);
  Object *callBuiltin(Instruction &instruction, ArrayRef<Object *> arguments);
  Object *accessBox(Object *box);
  std::nullptr_t raiseUnset(mlir::Operation *op);
  std::nullptr_t invalid(const Twine &message);

  Interpreter &interpreter;
  Program &program;
  DenseMap<mlir::Operation *, std::unique_ptr<Code>> codes;
  std::deque<DirectTarget> directTargets;
  mlir::SymbolTableCollection symbols;
  std::vector<CachedCall> recentCalls;
  std::deque<Profile> profileStorage;
  DenseMap<const Dispatch *, Profile *> profiles;
  uint64_t ticks = 0;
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
