//===- Overlay.h - Text that is not saved yet -------------------*- C++ -*-===//

#ifndef JABS_SUPPORT_OVERLAY_H
#define JABS_SUPPORT_OVERLAY_H

#include "jabs/Support/LLVM.h"

#include <string>

namespace jabs {

/// Makes `readFile` give `bytes` for this file, under any of its names, for the
/// rest of the process. No other thread may be reading files.
void overlayFile(StringRef path, std::string bytes);

/// Whether two paths name one file, which need not exist.
bool isSameFile(StringRef first, StringRef second);

} // namespace jabs

#endif // JABS_SUPPORT_OVERLAY_H
