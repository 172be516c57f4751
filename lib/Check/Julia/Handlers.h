//===- Handlers.h - Which failures a program expects ------------*- C++ -*-===//

#ifndef JABS_LIB_CHECK_JULIA_HANDLERS_H
#define JABS_LIB_CHECK_JULIA_HANDLERS_H

#include "Sites.h"

namespace jabs::jl {

/// The `try` blocks of one specialization.
class Handlers {
public:
  Handlers(TypeInference &inference, const Specialization &code);

  /// The exceptions that some handler around `op` does not just throw again.
  Exceptions caughtAt(mlir::Operation *op) const { return caught.lookup(op); }

private:
  DenseMap<mlir::Operation *, Exceptions> caught;
};

} // namespace jabs::jl

#endif // JABS_LIB_CHECK_JULIA_HANDLERS_H
