//===- Rewrites.h - What the rewrites of Flat GHC share ---------*- C++ -*-===//

#ifndef JABS_LIB_TRANSFORMS_GHC_REWRITES_H
#define JABS_LIB_TRANSFORMS_GHC_REWRITES_H

#include "jabs/Dialect/GHC/Facts.h"
#include "jabs/Dialect/GHC/GHCOps.h"
#include "jabs/Transforms/GHC/Transforms.h"

namespace jabs::ghc {

/// These leave the facts out of date.
void foldConstants(mlir::ModuleOp module, FoldCounts &counts);
void devirtualize(mlir::ModuleOp module, DevirtualizeCounts &counts);
/// Part of `foldConstants`. Returns how many clauses it has removed or cut.
unsigned removeDeadClauses(PredicateOp predicate);

/// A free name for a predicate that holds a part of `owner`. `count` is the
/// last suffix that was tried.
inline std::string nameForPartOf(PredicateOp owner, mlir::SymbolTable &symbols,
                                 unsigned &count) {
  std::string name;
  do
    name = (owner.getSymName() + "$" + Twine(++count)).str();
  while (symbols.lookup(name));
  return name;
}

} // namespace jabs::ghc

#endif // JABS_LIB_TRANSFORMS_GHC_REWRITES_H
