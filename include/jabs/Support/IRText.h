//===- IRText.h - What MLIR's parser must be spared -------------*- C++ -*-===//

#ifndef JABS_SUPPORT_IRTEXT_H
#define JABS_SUPPORT_IRTEXT_H

#include "jabs/Support/SourceManager.h"

namespace jabs {

/// Copies `file` for MLIR's parser, without its `#!` line. Refuses brackets so
/// deep that the parser would overflow the stack.
llvm::Expected<std::unique_ptr<llvm::MemoryBuffer>> prepareIR(SourceFile file);

} // namespace jabs

#endif // JABS_SUPPORT_IRTEXT_H
