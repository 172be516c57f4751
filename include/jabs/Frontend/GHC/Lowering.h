//===- Lowering.h - From KL1 to the ghc dialect -----------------*- C++ -*-===//

#ifndef JABS_FRONTEND_GHC_LOWERING_H
#define JABS_FRONTEND_GHC_LOWERING_H

#include "jabs/Support/SourceManager.h"

namespace mlir {
class ModuleOp;
} // namespace mlir

namespace jabs::ghc {

/// Adds the predicates of `files` to `module`. The entry becomes `goal`, which
/// is KL1 text; if that is empty, `main:main` if there is one and the module
/// has no entry yet. On failure the module is left incomplete.
llvm::Error lowerProgram(mlir::ModuleOp module, SourceManager &sources,
                         ArrayRef<SourceFile> files, StringRef goal = {});

} // namespace jabs::ghc

#endif // JABS_FRONTEND_GHC_LOWERING_H
