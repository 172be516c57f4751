//===- Facts.h - The rewrites that use inferred facts -----------*- C++ -*-===//

#ifndef JABS_LIB_TRANSFORMS_GHC_FACTS_H
#define JABS_LIB_TRANSFORMS_GHC_FACTS_H

#include "jabs/Dialect/GHC/Facts.h"
#include "jabs/Dialect/GHC/GHCOps.h"
#include "jabs/Transforms/GHC/Transforms.h"

namespace jabs::ghc {

/// These leave the facts out of date.
void foldConstants(mlir::ModuleOp module, FoldCounts &counts);
void devirtualize(mlir::ModuleOp module, DevirtualizeCounts &counts);
/// Part of `foldConstants`. Returns how many clauses it has removed or cut.
unsigned removeDeadClauses(PredicateOp predicate);

} // namespace jabs::ghc

#endif // JABS_LIB_TRANSFORMS_GHC_FACTS_H
