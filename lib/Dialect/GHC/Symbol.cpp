//===- Symbol.cpp - Function symbols of Flat GHC --------------------------===//

#include "jabs/Dialect/GHC/Symbol.h"

#include "llvm/ADT/StringExtras.h"

using namespace jabs;
using namespace jabs::ghc;

bool ghc::isSymbolCharacter(char c) {
  return StringRef("~+-*/\\^<>=`:.?@#$&").contains(c);
}

static std::string quote(StringRef text, char mark) {
  std::string result(1, mark);
  for (char c : text) {
    auto byte = static_cast<unsigned char>(c);
    if (c == mark || c == '\\')
      result += {'\\', c};
    else if (c == '\n' || c == '\t')
      result += c == '\n' ? "\\n" : "\\t";
    else if (byte < ' ' || byte == 0x7F)
      result += {'\\', llvm::hexdigit(byte >> 6), llvm::hexdigit(byte >> 3 & 7),
                 llvm::hexdigit(byte & 7)};
    else
      result += c;
  }
  return result + mark;
}

std::string ghc::quoteAtom(StringRef name) {
  auto isWordCharacter = [](char c) { return llvm::isAlnum(c) || c == '_'; };
  bool isPlain =
      !name.empty() &&
      ((llvm::isLower(name[0]) && llvm::all_of(name, isWordCharacter)) ||
       (llvm::all_of(name, isSymbolCharacter) && name != ".") || name == "[]" ||
       name == "!" || name == ";");
  return isPlain ? name.str() : quote(name, '\'');
}

std::string ghc::quoteString(StringRef bytes) { return quote(bytes, '"'); }

std::string ghc::spellTerm(const Symbol &symbol,
                           ArrayRef<std::string> arguments) {
  switch (symbol.kind) {
  case Symbol::Kind::Integer:
    return std::to_string(symbol.value);
  case Symbol::Kind::String:
    return quoteString(symbol.name);
  case Symbol::Kind::Vector:
    return "{" + llvm::join(arguments, ",") + "}";
  case Symbol::Kind::Functor:
    break;
  }
  if (symbol.isCons()) {
    StringRef tail = arguments[1];
    if (tail == "[]")
      return "[" + arguments[0] + "]";
    if (tail.consume_front("["))
      return "[" + arguments[0] + "," + tail.str();
    return "[" + arguments[0] + "|" + arguments[1] + "]";
  }
  if (arguments.empty())
    return quoteAtom(symbol.name);
  return quoteAtom(symbol.name) + "(" + llvm::join(arguments, ",") + ")";
}
