//===- Suppression.h - Findings that people have accepted -------*- C++ -*-===//

#ifndef JABS_SUPPORT_SUPPRESSION_H
#define JABS_SUPPORT_SUPPRESSION_H

#include "jabs/Support/Finding.h"

namespace jabs {

/// Removes each finding whose line has the comment `# jabs: ignore KIND, ...`,
/// and adds a note for each such kind in `files` that removes nothing.
void applyIgnoreComments(Findings &findings, ArrayRef<SourceFile> files,
                         SourceManager &sources);

/// A baseline lists errors and warnings by file, kind and the text of the line,
/// so that it outlasts edits elsewhere. Its paths start from its own folder.
llvm::Error writeBaseline(StringRef path, ArrayRef<Finding> findings,
                          SourceManager &sources);
/// Removes one finding for each entry of the baseline.
llvm::Error applyBaseline(StringRef path, Findings &findings,
                          SourceManager &sources);

} // namespace jabs

#endif // JABS_SUPPORT_SUPPRESSION_H
