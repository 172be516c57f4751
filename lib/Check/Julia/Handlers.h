//===- Handlers.h - Which failures a program expects ------------*- C++ -*-===//

#ifndef JABS_LIB_CHECK_JULIA_HANDLERS_H
#define JABS_LIB_CHECK_JULIA_HANDLERS_H

#include "Sites.h"

namespace jabs::jl {

/// Sets of the exceptions that faults raise, as bits.
enum Exceptions : uint8_t {
  MethodErrors = 1 << 0,
  UndefVarErrors = 1 << 1,
  TypeErrors = 1 << 2,
  /// What else builtins throw, as for a field that is not there.
  BuiltinErrors = 1 << 3,
};

/// The `try` blocks of one specialization.
class Handlers {
public:
  Handlers(TypeInference &inference, const Specialization &code);

  /// The exceptions that some handler around `op` does not just throw again.
  unsigned caughtAt(mlir::Operation *op) const { return caught.lookup(op); }

private:
  DenseMap<mlir::Operation *, unsigned> caught;
};

} // namespace jabs::jl

#endif // JABS_LIB_CHECK_JULIA_HANDLERS_H
