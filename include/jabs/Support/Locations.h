//===- Locations.h - MLIR's locations as source places ----------*- C++ -*-===//

#ifndef JABS_SUPPORT_LOCATIONS_H
#define JABS_SUPPORT_LOCATIONS_H

#include "jabs/Support/SourceManager.h"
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

/// The reverse. An empty place stands at `fallback`.
inline mlir::Location locationOf(const SourcePlace &place,
                                 mlir::Location fallback) {
  if (!place.line)
    return fallback;
  return mlir::FileLineColLoc::get(fallback.getContext(), place.file,
                                   place.line, place.column);
}

inline mlir::Location locationOf(SourceManager::Position position,
                                 mlir::MLIRContext *context) {
  return mlir::FileLineColLoc::get(context, position.file, position.line,
                                   position.column);
}

} // namespace jabs

#endif // JABS_SUPPORT_LOCATIONS_H
