//===- PrintLiterals.cpp - Literals as Julia spells them ------------------===//

#include "PrintLiterals.h"

#include "Characters.h"
#include "jabs/Support/Floats.h"
#include "llvm/ADT/SmallString.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/Format.h"

using namespace jabs;
using namespace jabs::syntax;

/// Like `decode`, but Julia prints a surrogate as a code point too.
static CodePoint decodeWithSurrogates(StringRef text) {
  const uint8_t *bytes = text.bytes_begin();
  if (text.size() >= 3 && bytes[0] == 0xED && (bytes[1] & 0xE0) == 0xA0 &&
      (bytes[2] & 0xC0) == 0x80)
    return {0xD000U | (bytes[1] & 0x3FU) << 6 | (bytes[2] & 0x3FU), 3};
  return decode(text.begin(), text.end());
}

void syntax::printEscaped(raw_ostream &os, StringRef text, StringRef special) {
  constexpr StringLiteral controls = "\a\b\x1B\f\n\r\t\v\\";
  constexpr StringLiteral letters = "abefnrtv\\";
  while (!text.empty()) {
    auto [c, size] = decodeWithSurrogates(text);
    StringRef bytes = text.take_front(size);
    text = text.drop_front(size);
    // A short escape would swallow a digit that follows it.
    unsigned nextDigit = llvm::hexDigitValue(text.empty() ? ' ' : text[0]);
    if (size_t index = controls.find(bytes[0]); index != StringRef::npos)
      os << '\\' << letters[index];
    else if (c != CodePoint::invalid && isPrintable(c))
      os << (special.contains(bytes[0]) ? "\\" : "") << bytes;
    else if (c == 0 && nextDigit >= 8)
      os << "\\0";
    else if (size == 1)
      os << "\\x" << llvm::format_hex_no_prefix(bytes.bytes_begin()[0], 2);
    else if (c <= 0xFFFF)
      os << "\\u" << llvm::format_hex_no_prefix(c, nextDigit < 16 ? 4 : 0);
    else
      os << "\\U" << llvm::format_hex_no_prefix(c, nextDigit < 16 ? 8 : 0);
  }
}

void syntax::printRawString(raw_ostream &os, StringRef text) {
  os << '"';
  size_t backslashes = 0;
  for (char c : text) {
    if (c == '"')
      os << std::string(backslashes + 1, '\\');
    backslashes = c == '\\' ? backslashes + 1 : 0;
    os << c;
  }
  os << std::string(backslashes, '\\') << '"';
}

static void printCharacter(raw_ostream &os, uint32_t bits) {
  llvm::SmallString<4> bytes;
  do {
    bytes.push_back(static_cast<char>(bits >> 24));
    bits <<= 8;
  } while (bits);
  os << '\'';
  printEscaped(os, bytes, "'");
  os << '\'';
}

void syntax::printLiteral(raw_ostream &os, const Literal &literal) {
  uint64_t bits = literal.bits;
  auto printHex = [&](unsigned bytes) {
    os << llvm::format_hex(bits, 2 + 2 * bytes);
  };
  switch (literal.type) {
  case Literal::Type::Nothing:
    os << "nothing";
    return;
  case Literal::Type::Bool:
    os << (bits ? "true" : "false");
    return;
  case Literal::Type::Int64:
    os << static_cast<int64_t>(bits);
    return;
  case Literal::Type::UInt8:
    return printHex(1);
  case Literal::Type::UInt16:
    return printHex(2);
  case Literal::Type::UInt32:
    return printHex(4);
  case Literal::Type::UInt64:
    return printHex(8);
  case Literal::Type::Float32:
    os << spellFloatLiteral(
        {llvm::bit_cast<float>(static_cast<uint32_t>(bits)), 32});
    return;
  case Literal::Type::Float64:
    os << spellFloatLiteral({llvm::bit_cast<double>(bits), 64});
    return;
  case Literal::Type::Char:
    return printCharacter(os, bits);
  case Literal::Type::String:
    os << '"';
    printEscaped(os, literal.text);
    os << '"';
    return;
  }
}
