//===- Tiering.h - Where interpreted and compiled code meet -----*- C++ -*-===//

#ifndef JABS_RUNTIME_JULIA_TIERING_H
#define JABS_RUNTIME_JULIA_TIERING_H

#include "jabs/Runtime/Julia/Interpreter.h"
#include "mlir/IR/Value.h"

namespace jabs {

struct CachedCall;

/// Compiled code for a call, the called value first. Null if it failed.
using NativeEntry = Object *(*)(Object *const *values);

/// An interpreted frame that stands at the header of a loop.
struct LoopFrame {
  mlir::Block *header;
  /// Null at the top level.
  Method *method;
  ArrayRef<Object *> staticParameters;
  Object *self;
  function_ref<Object *&(mlir::Value)> valueOf;
  /// False if the loop's heat may be due to other types than this frame's.
  bool isWorthCompiling;
};

/// What the interpreter asks for hot code. It does so only outside sandboxes.
/// Code is compiled for the latest world; it holds there and in later ones,
/// until `Program::epoch` changes.
class Compiler {
public:
  virtual ~Compiler() = default;

  /// Null if the call is to stay interpreted.
  virtual NativeEntry compileCall(Type *call, Method &method,
                                  mlir::Operation *code) = 0;
  /// Runs the loop, and gives the operation at which the frame goes on, whose
  /// values it has assigned; or null if the loop is to stay interpreted.
  virtual FailureOr<mlir::Operation *> runLoop(const LoopFrame &frame) = 0;

  /// How many interpreted calls and iterations make a call or a loop hot, in
  /// the program's own code and in the library. Long code needs more, unless
  /// this is 0.
  uint32_t programThreshold = 0, libraryThreshold = 0;
  /// The lowest address that compiled code may let the stack reach.
  uintptr_t stackLimit = 0;
};

/// The parts of an interpreter that only compiled code needs.
class InterpreterAccess {
public:
  explicit InterpreterAccess(Interpreter &interpreter);

  /// `compiler` may be null.
  void setCompiler(Compiler *compiler);

  /// `Interpreter::call` for a call site, which keeps `cache` between calls.
  Object *call(ArrayRef<Object *> values, CachedCall *&cache);
  Object *apply(ArrayRef<Object *> operands, ArrayRef<bool> isSplatted);

  /// Adds a frame that the pending failure leaves.
  void recordFrame(Interpreter::TraceEntry frame);
  /// How many exceptions are being handled.
  size_t caughtCount() const;
  /// Starts to handle the pending exception, after `outer` others. Fails if
  /// there is a halt instead.
  LogicalResult catchException(size_t outer);
  void endCatch();

private:
  Executor &executor;
};

} // namespace jabs

#endif // JABS_RUNTIME_JULIA_TIERING_H
