//===- Locations.h - MLIR's locations as source places ----------*- C++ -*-===//

#ifndef JABS_SUPPORT_LOCATIONS_H
#define JABS_SUPPORT_LOCATIONS_H

#include "jabs/Support/Problem.h"
#include "mlir/IR/BuiltinAttributes.h"
#include "mlir/IR/Location.h"

namespace jabs {

/// The first place in a file that `location` names; empty if there is none.
inline SourcePlace placeOf(mlir::Location location) {
  if (auto found = location->findInstanceOf<mlir::FileLineColRange>())
    return {found.getFilename().str(), found.getStartLine(),
            found.getStartColumn()};
  return {};
}

} // namespace jabs

#endif // JABS_SUPPORT_LOCATIONS_H
