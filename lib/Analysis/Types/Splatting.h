//===- Splatting.h - The calls that a splat can make ------------*- C++ -*-===//

#ifndef JABS_LIB_ANALYSIS_TYPES_SPLATTING_H
#define JABS_LIB_ANALYSIS_TYPES_SPLATTING_H

#include "jabs/Analysis/Types/Specialization.h"

namespace jabs {

struct Splatting {
  /// One for each combination of the shapes that the operands may have.
  SmallVector<CallFacts, 1> calls;
  /// How many values each splatted operand gives, if that is certain.
  std::optional<SmallVector<int64_t, 1>> lengths;
  /// Those of reading the elements.
  Effects effects = Effects::None;
};

/// `operands` has the called value first, and `isSplatted` a flag for each of
/// the others. Shapes are merged rather than make more than `limit` calls.
Splatting splat(FactLattice &lattice, ArrayRef<Fact> operands,
                ArrayRef<bool> isSplatted, unsigned limit);

} // namespace jabs

#endif // JABS_LIB_ANALYSIS_TYPES_SPLATTING_H
