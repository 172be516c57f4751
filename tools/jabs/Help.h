//===- Help.h - What `--help` says after the options ------------*- C++ -*-===//

#ifndef JABS_TOOLS_JABS_HELP_H
#define JABS_TOOLS_JABS_HELP_H

#include "llvm/ADT/StringRef.h"

namespace jabs::driver {

/// Examples of `command`, or of jabs as a whole if that names no command.
llvm::StringRef helpFor(llvm::StringRef command);

} // namespace jabs::driver

#endif // JABS_TOOLS_JABS_HELP_H
