//===- ExecutionObserver.h - Watches the interpreter ------------*- C++ -*-===//

#ifndef JABS_RUNTIME_JULIA_EXECUTIONOBSERVER_H
#define JABS_RUNTIME_JULIA_EXECUTIONOBSERVER_H

#include "jabs/Runtime/Julia/Method.h"
#include "mlir/IR/Value.h"

namespace jabs {

/// Sees every value that running code computes, outside sandboxes. A function
/// that fails has halted the interpreter.
class ExecutionObserver {
public:
  virtual ~ExecutionObserver() = default;

  /// The region of `code` starts to run on `values`, the called value first.
  /// `method` is null unless dispatch selected it. `site` is the operation that
  /// is running in the frame before, if there is one.
  virtual void enter(mlir::Operation *code, Method *method,
                     ArrayRef<Object *> values, mlir::Operation *site) = 0;
  /// `object` is null for an unset variable.
  virtual LogicalResult computed(mlir::Value value, Object *object) = 0;
  /// `result` is null if the code failed.
  virtual LogicalResult leave(Object *result) = 0;
};

} // namespace jabs

#endif // JABS_RUNTIME_JULIA_EXECUTIONOBSERVER_H
