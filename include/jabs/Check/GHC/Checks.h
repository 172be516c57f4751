//===- Checks.h - The findings of Flat GHC ----------------------*- C++ -*-===//

#ifndef JABS_CHECK_GHC_CHECKS_H
#define JABS_CHECK_GHC_CHECKS_H

#include "jabs/Analysis/Modes/ModeAnalysis.h"
#include "jabs/Runtime/GHC/Interpreter.h"
#include "jabs/Support/Finding.h"

namespace jabs::ghc {

/// `multiple-write`: each unification whose function symbols may land where
/// another goal writes one too. It misses none that a run can show. Returns
/// whether any symbol may meet another, or itself, which is no finding.
bool checkMultipleWrites(ModeAnalysis &analysis, Findings &findings);
/// `ill-moded`: each minimal set of mode constraints that has no solution.
void checkModes(ModeAnalysis &analysis, Findings &findings);
/// `no-writer`: goals that wait for something that no goal writes.
void checkWriters(GraphInference &inference, Findings &findings);

/// All of the above.
void checkProgram(mlir::ModuleOp module, Findings &findings);

/// Runs `module`, and fails with the tool at fault as soon as the run
/// contradicts what is inferred.
llvm::Error runVerified(mlir::ModuleOp module, RunOptions options);

} // namespace jabs::ghc

#endif // JABS_CHECK_GHC_CHECKS_H
