//===- Checks.h - The findings of Flat GHC ----------------------*- C++ -*-===//

#ifndef JABS_CHECK_GHC_CHECKS_H
#define JABS_CHECK_GHC_CHECKS_H

#include "jabs/Runtime/GHC/Interpreter.h"
#include "jabs/Support/Finding.h"

namespace jabs::ghc {

/// Adds the findings `ill-moded`, `multiple-write` and `no-writer`.
void checkProgram(mlir::ModuleOp module, Findings &findings);

/// Runs `module`, and fails with the tool at fault as soon as the run
/// contradicts what is inferred.
llvm::Error runVerified(mlir::ModuleOp module, RunOptions options);

} // namespace jabs::ghc

#endif // JABS_CHECK_GHC_CHECKS_H
