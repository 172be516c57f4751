//===- Solving.h - From constraints on types to a solution ------*- C++ -*-===//

#ifndef JABS_LIB_ANALYSIS_SCOPES_SOLVING_H
#define JABS_LIB_ANALYSIS_SCOPES_SOLVING_H

#include "Partition.h"
#include "jabs/Analysis/Scopes/Faults.h"

namespace jabs::stage {

/// After this many faults, more would be noise.
constexpr size_t mostFaults = 20;

/// Unifies the terms, and leaves classifiers out of account.
std::vector<TypeFault> solveShapes(const ConstraintSystem &system,
                                   Partition &shapes);

/// Breaks the constraints down to those between classifiers. Functions and
/// effects that are equal, classifiers and all, become one class of `equals`.
void decorate(ConstraintSystem &system, Partition &shapes, Partition &equals);

/// Spells a term without classifiers, and with `_` for what is unknown.
std::string spellShape(const Partition &shapes, TermId term);

/// Spells a term of a solved system. What follows the first `limit` parts of it
/// is `...`, since a type can be exponentially longer than its program.
std::string spellSolution(const ConstraintSystem &system,
                          const Partition &shapes, const Partition &equals,
                          TermId term, unsigned limit);

} // namespace jabs::stage

#endif // JABS_LIB_ANALYSIS_SCOPES_SOLVING_H
