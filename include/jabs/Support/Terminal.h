//===- Terminal.h - Showing text that came from a file ----------*- C++ -*-===//

#ifndef JABS_SUPPORT_TERMINAL_H
#define JABS_SUPPORT_TERMINAL_H

#include "jabs/Support/LLVM.h"

#include <string>

namespace jabs {

/// `text` with a mark in place of each character that could drive a terminal.
std::string printable(StringRef text);

/// Prints `line`, or the part of it around `column`, safely for a terminal.
/// Returns the blanks that reach that column on the next line.
std::string printSourceLine(raw_ostream &os, StringRef line, unsigned column);

} // namespace jabs

#endif // JABS_SUPPORT_TERMINAL_H
