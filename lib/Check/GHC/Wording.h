//===- Wording.h - What the findings of Flat GHC share ----------*- C++ -*-===//

#ifndef JABS_LIB_CHECK_GHC_WORDING_H
#define JABS_LIB_CHECK_GHC_WORDING_H

#include "jabs/Analysis/Modes/GraphInference.h"
#include "jabs/Support/Finding.h"
#include "jabs/Support/Locations.h"

namespace jabs::ghc {

inline std::string quoted(StringRef text) { return "'" + text.str() + "'"; }

inline bool isInEntryGoal(mlir::Operation *op) {
  return placeOf(op->getLoc()).file == goalFileName;
}

/// The predicate of the source that `op` stands in.
StringRef sourcePredicateOf(mlir::Operation *op);

/// A variable, or the part of it at `path`.
std::string describePart(GraphInference &inference, mlir::Value variable,
                         ArrayRef<Step> path);

/// The calls that lead from the entry to `specialization`.
std::vector<Finding::Frame> stackOf(const Specialization &specialization);

} // namespace jabs::ghc

#endif // JABS_LIB_CHECK_GHC_WORDING_H
