//===- Kinds.h - The kinds of finding in Flat GHC ---------------*- C++ -*-===//

#ifndef JABS_LIB_CHECK_GHC_KINDS_H
#define JABS_LIB_CHECK_GHC_KINDS_H

#include "jabs/Analysis/Modes/ModeAnalysis.h"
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

} // namespace jabs::ghc

#endif // JABS_LIB_CHECK_GHC_KINDS_H
