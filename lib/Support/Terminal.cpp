//===- Terminal.cpp - Showing text that came from a file ------------------===//

#include "jabs/Support/Terminal.h"

#include "jabs/Support/Text.h"
#include "llvm/Support/Unicode.h"

using namespace jabs;

std::string jabs::printable(StringRef text) {
  std::string result;
  while (!text.empty()) {
    StringRef character = firstCodePoint(text);
    text = text.drop_front(character.size());
    bool isSafe = character == "\n" || character == "\t" ||
                  llvm::sys::unicode::columnWidthUTF8(character) >= 0;
    result += isSafe ? character : "\uFFFD";
  }
  return result;
}

std::string jabs::printSourceLine(raw_ostream &os, StringRef line,
                                  unsigned column) {
  constexpr unsigned reach = 100;
  std::string indent;
  unsigned current = 0;
  while (!line.empty() && ++current <= column + reach) {
    StringRef character = firstCodePoint(line);
    line = line.drop_front(character.size());
    if (current + reach < column)
      continue;
    int width = llvm::sys::unicode::columnWidthUTF8(character);
    bool isTab = character == "\t";
    // Control characters in the source must not reach the terminal.
    os << (width >= 0 || isTab ? character : "\uFFFD");
    if (current < column)
      indent.append(width < 0 ? 1 : width, isTab ? '\t' : ' ');
  }
  os << '\n';
  return indent;
}
