//===- ParseNumbers.cpp - The values of number literals -------------------===//

#include "ParserImpl.h"
#include "llvm/ADT/APFloat.h"
#include "llvm/ADT/SmallString.h"
#include "llvm/ADT/StringExtras.h"

#include <charconv>

using namespace jabs;
using namespace jabs::syntax;

Node *Parser::parseNumber(const char *start) {
  llvm::SmallString<32> digits;
  for (const char *position = start; position != token.end; ++position) {
    if (!llvm::isASCII(*position)) {
      // Only the minus sign, U+2212, gets here.
      digits.push_back('-');
      position += 2;
    } else if (*position != '_') {
      digits.push_back(*position);
    }
  }
  Token::Kind numberKind = token.kind;
  if (numberKind == Token::Float && digits[0] == '+')
    digits.erase(digits.begin());
  consume();
  if (numberKind == Token::Float)
    return lastNumber = makeFloat(start, digits);
  return lastNumber = numberKind == Token::BasedInteger
                          ? makeBased(start, digits)
                          : makeDecimal(start, digits);
}

Node *Parser::makeWideInteger(const char *start, StringRef macro,
                              StringRef digits) {
  return make(start, Head::MacroCall,
              {makeCoreMacro(start, macro), makeNothing(start),
               arena.string(locOf(start), digits)});
}

static bool fitsInt128(StringRef digits) {
  StringRef limit = digits.consume_front("-")
                        ? "170141183460469231731687303715884105728"
                        : "170141183460469231731687303715884105727";
  digits = digits.ltrim("+0");
  return digits.size() == limit.size() ? digits <= limit
                                       : digits.size() < limit.size();
}

Node *Parser::makeDecimal(const char *start, StringRef digits) {
  int64_t value = 0;
  if (std::from_chars(digits.ltrim('+').begin(), digits.end(), value).ec ==
      std::errc())
    return arena.literal(locOf(start), Literal::Type::Int64, value);
  return makeWideInteger(start, fitsInt128(digits) ? "@int128_str" : "@big_str",
                         digits);
}

Node *Parser::makeBased(const char *start, StringRef digits) {
  char letter = digits.ltrim('+')[1];
  unsigned digitBits = letter == 'x' ? 4 : letter == 'o' ? 3 : 1;
  StringRef magnitude = digits.ltrim('+').drop_front(2);
  // The type is wide enough for the digits as written, leading zeros included.
  size_t bits = (magnitude.size() - 1) * digitBits +
                std::max(llvm::bit_width(llvm::hexDigitValue(magnitude[0])), 1);
  if (bits > 64)
    return makeWideInteger(start, bits > 128 ? "@big_str" : "@uint128_str",
                           digits);
  uint64_t value = 0;
  std::from_chars(magnitude.begin(), magnitude.end(), value, 1 << digitBits);
  using enum Literal::Type;
  Literal::Type type = bits <= 8    ? UInt8
                       : bits <= 16 ? UInt16
                       : bits <= 32 ? UInt32
                                    : UInt64;
  return arena.literal(locOf(start), type, value);
}

Node *Parser::makeFloat(const char *start, MutableArrayRef<char> digits) {
  StringRef text(digits.data(), digits.size());
  size_t marker = text.contains('x') ? StringRef::npos : text.find('f');
  bool isSingle = marker != StringRef::npos;
  if (isSingle)
    digits[marker] = 'e';

  // `from_chars` is much faster, but does not tell underflow from overflow.
  double fast = 0;
  auto [end, status] = std::from_chars(text.begin(), text.end(), fast);
  if (!isSingle && status == std::errc() && end == text.end())
    return arena.literal(locOf(start), Literal::Type::Float64,
                         llvm::bit_cast<uint64_t>(fast));

  llvm::APFloat value(isSingle ? llvm::APFloat::IEEEsingle()
                               : llvm::APFloat::IEEEdouble());
  auto converted =
      value.convertFromString(text, llvm::APFloat::rmNearestTiesToEven);
  if (!converted)
    return fail(start,
                "invalid number: " + llvm::toString(converted.takeError()));
  if (value.isInfinity())
    return fail(start, Twine("this number is too large for a ") +
                           (isSingle ? "Float32" : "Float64"));
  return arena.literal(
      locOf(start), isSingle ? Literal::Type::Float32 : Literal::Type::Float64,
      value.bitcastToAPInt().getZExtValue());
}
