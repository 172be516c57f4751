//===- Programs.h - Which KL1 files belong together -------------*- C++ -*-===//

#ifndef JABS_FRONTEND_GHC_PROGRAMS_H
#define JABS_FRONTEND_GHC_PROGRAMS_H

#include "jabs/Support/SourceManager.h"

namespace jabs::ghc {

/// Files that define the same predicate cannot be of one program. So each such
/// file starts a program, and all the other files are part of every program.
SmallVector<SmallVector<SourceFile>, 1>
groupIntoPrograms(SourceManager &sources, ArrayRef<SourceFile> files);

} // namespace jabs::ghc

#endif // JABS_FRONTEND_GHC_PROGRAMS_H
