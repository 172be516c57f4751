//===- UnusedFunctions.h - Erases what nothing calls ------------*- C++ -*-===//

#ifndef JABS_LIB_TRANSFORMS_JL_UNUSEDFUNCTIONS_H
#define JABS_LIB_TRANSFORMS_JL_UNUSEDFUNCTIONS_H

#include "jabs/Dialect/JL/JLOps.h"

namespace jabs::jl {

/// Erases those of `candidates` that the rest of `module` does not reach.
void eraseUnusedFunctions(mlir::ModuleOp module,
                          llvm::ArrayRef<FuncOp> candidates);

} // namespace jabs::jl

#endif // JABS_LIB_TRANSFORMS_JL_UNUSEDFUNCTIONS_H
