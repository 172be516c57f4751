//===- Staged.h - The staged language ---------------------------*- C++ -*-===//

#ifndef JABS_FRONTEND_STAGED_STAGED_H
#define JABS_FRONTEND_STAGED_STAGED_H

#include "jabs/Support/SourceManager.h"

namespace mlir {
class ModuleOp;
} // namespace mlir

namespace jabs {

/// Parses `file`, and appends a `stage.generator` for it to `module`. A misused
/// name is no syntax error: the checker reports it.
llvm::Error lowerStaged(SourceFile file, SourceManager &sources,
                        mlir::ModuleOp module);

} // namespace jabs

#endif // JABS_FRONTEND_STAGED_STAGED_H
