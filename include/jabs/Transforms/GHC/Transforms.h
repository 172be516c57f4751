//===- Transforms.h - The passes on the ghc dialect -------------*- C++ -*-===//

#ifndef JABS_TRANSFORMS_GHC_TRANSFORMS_H
#define JABS_TRANSFORMS_GHC_TRANSFORMS_H

#include "jabs/Transforms/OptimizerInterface.h"

namespace jabs::ghc {

struct InferenceCounts {
  unsigned specializations = 0, arguments = 0, modedArguments = 0;
};

/// Writes what is inferred of the predicates in `module` into the IR.
InferenceCounts inferModes(mlir::ModuleOp module);

/// Makes a goal of each builtin that needs what a call of its own body gives,
/// and puts it after that call. There it seldom has to suspend.
void deferBuiltins(mlir::ModuleOp module);

/// Whether a rewrite has relied on the module's entry, which must then stay.
bool isSpecialized(mlir::ModuleOp module);

/// Gives the dialect its part in `--fold-constants` and `--devirtualize`.
void registerOptimizer(mlir::DialectRegistry &registry);

} // namespace jabs::ghc

#endif // JABS_TRANSFORMS_GHC_TRANSFORMS_H
