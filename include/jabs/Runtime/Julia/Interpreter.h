//===- Interpreter.h - Runs the jl dialect ----------------------*- C++ -*-===//

#ifndef JABS_RUNTIME_JULIA_INTERPRETER_H
#define JABS_RUNTIME_JULIA_INTERPRETER_H

#include "jabs/Runtime/Julia/Program.h"
#include "jabs/Support/Problem.h"

namespace jabs {

struct Builtin;
class Executor;
class ExecutionObserver;

/// Why running code stopped for good. Julia code cannot catch it.
struct Halt {
  enum class Kind : uint8_t {
    /// The program called `exit`.
    Exit,
    /// The source or the IR is malformed.
    Invalid,
    /// A value is not in the fact that was inferred for it.
    Unsound,
    /// The program needs a feature that jabs lacks.
    Unsupported,
    /// The code left its sandbox, or used up its steps.
    Sandbox,
  };

  Kind kind;
  std::string message;
  int status = 0;
  /// If it is empty, the place is the innermost frame of the user's code.
  SourcePlace place = {};
};

/// Bounds on code that runs during analysis. Such code cannot touch the outside
/// world, a global variable, or mutable memory that it did not allocate.
struct Sandbox {
  uint64_t steps;
  /// Whether it may define methods, types and constants.
  bool mayDefine = false;
  /// Whether it may also use the program's variables, although they need not
  /// hold what they would in a run. What it prints is dropped.
  bool isRehearsal = false;
};

/// Turns what `raise` and `halt` return into a `LogicalResult`.
inline LogicalResult toFailure(std::nullptr_t) { return failure(); }

/// Runs Julia code. A function that returns null has failed, and has left an
/// exception or a halt here.
class Interpreter {
public:
  explicit Interpreter(Program &program);
  ~Interpreter();

  Program &program() { return theProgram; }

  //===--------------------------------------------------------------------===//
  // Running
  //===--------------------------------------------------------------------===//

  /// Calls `values[0]` on the other values.
  Object *call(ArrayRef<Object *> values);
  /// Like `call`, for a method that has been selected.
  Object *call(const Dispatch &target, ArrayRef<Object *> values);
  /// Like `call`, in the latest world.
  Object *callLatest(ArrayRef<Object *> values);
  Object *callBuiltin(const Builtin &builtin, ArrayRef<Object *> arguments);
  /// Runs a `jl.toplevel`, or a `jl.func` without arguments.
  Object *run(mlir::Operation *code);
  /// Drops what is cached about `code`, before it is changed or erased.
  void forget(mlir::Operation *code);

  /// The world of the running code.
  World world() const { return currentWorld; }

  Object *getGlobal(Module &module, Symbol *name);
  /// Converts the value to the global's declared type, and returns `value`.
  Object *setGlobal(Module &module, Symbol *name, Object *value,
                    bool isConst = false);

  /// Runs `body` in `sandbox`, or outside any if that is null. An exception or
  /// a halt is left for the caller to take.
  Object *runIn(Sandbox *sandbox, function_ref<Object *()> body);
  Sandbox *sandbox() const { return currentSandbox; }
  /// Charges work to the sandbox, if there is one; a builtin does so before it
  /// works on many elements. Fails if the steps are used up.
  LogicalResult spend(uint64_t steps);

  /// Raises an `OutOfMemoryError` if the heap has had to use its reserve.
  LogicalResult checkMemory() {
    // The library must not be left half loaded.
    if (LLVM_LIKELY(!heap::isShort) || isNested)
      return success();
    return toFailure(raiseOutOfMemory());
  }

  /// Tells `observer`, which may be null, of every value computed.
  void setObserver(ExecutionObserver *observer);

  /// The value of `ARGS`.
  std::vector<std::string> arguments;
  /// The functions of an embedding program, for the builtin `call_host`.
  std::deque<std::function<Object *(ArrayRef<Object *>)>> hostFunctions;

  //===--------------------------------------------------------------------===//
  // Failing
  //===--------------------------------------------------------------------===//

  std::nullptr_t raise(Object *exception);
  /// Raises a value of the struct `typeName` of `Core` or `Base`, made from
  /// these fields without a constructor.
  std::nullptr_t raise(StringRef typeName, ArrayRef<Object *> fields);
  /// An `ErrorException`.
  std::nullptr_t raiseError(const Twine &message);
  std::nullptr_t raiseArgumentError(const Twine &message);
  std::nullptr_t raiseTypeError(StringRef function, Object *expected,
                                Object *got, StringRef context = "");
  std::nullptr_t raiseBoundsError(Object *container, Object *index);
  /// In a sandbox it is a halt, as memory is no fact about the program.
  std::nullptr_t raiseOutOfMemory();
  /// For a call of `values[0]`; it is a halt if real Julia has a method.
  std::nullptr_t raiseMethodError(ArrayRef<Object *> values);
  /// The exception that stands for an `ApplyTypeError`.
  std::nullptr_t raiseApplyTypeError(llvm::Error error);
  std::nullptr_t halt(Halt reason);
  std::nullptr_t unsupported(const Twine &feature);

  /// The exception of the innermost running `catch` block, or null.
  Object *caughtException() const;

  /// One frame of the stack at the time of a failure.
  struct TraceEntry {
    /// An `mlir::Location`, as an opaque pointer.
    const void *location;
    /// Null at the top level.
    Method *method;
  };
  /// A failure that nothing handled.
  struct Failure {
    /// Null for a halt.
    Object *exception = nullptr;
    std::optional<Halt> halt;
    /// Innermost first.
    std::vector<TraceEntry> trace;
  };
  bool isFailing() const;
  /// Clears the failure, so that more code can run.
  Failure takeFailure();
  /// Makes a failure that was taken current again.
  std::nullptr_t resume(Failure failure);

private:
  friend class Executor;

  Program &theProgram;
  std::optional<Halt> pendingHalt;
  /// The pending exception or null, then those of the running `catch` blocks.
  ValueList exceptions = {nullptr};
  std::vector<TraceEntry> trace;
  /// Where each of the exceptions being handled came from.
  std::vector<std::vector<TraceEntry>> caughtTraces;
  /// How many of them belong to code outside the innermost `runIn`.
  size_t hiddenExceptions = 0;
  World currentWorld;
  Sandbox *currentSandbox = nullptr;
  /// Whether `runIn` is running.
  bool isNested = false;
  std::unique_ptr<Executor> executor;
};

} // namespace jabs

#endif // JABS_RUNTIME_JULIA_INTERPRETER_H
