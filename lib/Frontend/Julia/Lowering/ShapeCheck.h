//===- ShapeCheck.h - Refuses malformed syntax trees ------------*- C++ -*-===//

#ifndef JABS_LIB_FRONTEND_JULIA_LOWERING_SHAPECHECK_H
#define JABS_LIB_FRONTEND_JULIA_LOWERING_SHAPECHECK_H

#include "Code.h"

namespace jabs::syntax::lowering {

/// Checks that each expression of code in `node` has as many arguments as its
/// head allows, and that the tree is shallow enough to recurse over. All the
/// rest of lowering relies on both. `loc` stands in for missing locations.
LogicalResult checkShape(Unit &unit, Node *node, SMLoc loc);

} // namespace jabs::syntax::lowering

#endif // JABS_LIB_FRONTEND_JULIA_LOWERING_SHAPECHECK_H
