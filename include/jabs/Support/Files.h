//===- Files.h - Reading input and writing output ---------------*- C++ -*-===//

#ifndef JABS_SUPPORT_FILES_H
#define JABS_SUPPORT_FILES_H

#include "jabs/Support/Problem.h"
#include "llvm/Support/MemoryBuffer.h"

namespace jabs {

/// Reads a file and applies `decodeText`; `-` is standard input.
llvm::Expected<std::unique_ptr<llvm::MemoryBuffer>> readFile(StringRef path);

/// Replaces a file, or leaves it as it was. Devices and pipes are written in
/// place; `-` is standard output.
llvm::Error writeFile(StringRef path, StringRef content);

/// Makes `readFile` give `bytes` for this file, under any of its names, for the
/// rest of the process. No other thread may be reading files.
void overlayFile(StringRef path, std::string bytes);

/// Whether two paths name one file, which need not exist.
bool isSameFile(StringRef first, StringRef second);

/// Makes the process end with a message and the status of `Fault::Tool` if it
/// runs out of memory, or if its standard output could not be written.
void reportResourceFailures(const char *toolName);

} // namespace jabs

#endif // JABS_SUPPORT_FILES_H
