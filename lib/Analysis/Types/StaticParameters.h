//===- StaticParameters.h - Bounds of where variables -----------*- C++ -*-===//

#ifndef JABS_LIB_ANALYSIS_TYPES_STATICPARAMETERS_H
#define JABS_LIB_ANALYSIS_TYPES_STATICPARAMETERS_H

#include "jabs/Analysis/Types/Specialization.h"

namespace jabs {

/// What is known of the `where` variable at `position` of `signature`, if the
/// tuple type `call` does not fix it.
Fact openStaticParameter(FactLattice &lattice, Type *signature, int position,
                         Type *call);

} // namespace jabs

#endif // JABS_LIB_ANALYSIS_TYPES_STATICPARAMETERS_H
