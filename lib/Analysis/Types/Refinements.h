//===- Refinements.h - Arithmetic on what tests tell ------------*- C++ -*-===//

#ifndef JABS_LIB_ANALYSIS_TYPES_REFINEMENTS_H
#define JABS_LIB_ANALYSIS_TYPES_REFINEMENTS_H

#include "jabs/Lattice/FactLattice.h"

namespace jabs {

using RefinementList = SmallVectorImpl<Refinement>;

inline bool isBool(Fact fact) {
  return !fact.isBottom() && fact.type() == core().boolean;
}

/// Rebuilds a `Bool` fact. For each possible outcome, `rewrite` gets the old
/// refinements, adds the new ones, and returns whether it is still possible.
Fact rewriteRefinements(
    FactLattice &lattice, Fact fact,
    function_ref<bool(bool, ArrayRef<Refinement>, RefinementList &)> rewrite);

/// `fact`, which is a `Bool`, where `known` holds whatever its outcome.
Fact addRefinements(FactLattice &lattice, Fact fact,
                    ArrayRef<Refinement> known);

} // namespace jabs

#endif // JABS_LIB_ANALYSIS_TYPES_REFINEMENTS_H
