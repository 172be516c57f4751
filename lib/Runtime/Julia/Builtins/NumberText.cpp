//===- NumberText.cpp - Numbers to and from text --------------------------===//

#include "Declare.h"

#include "jabs/Support/Floats.h"
#include "jabs/Types/Relations.h"
#include "llvm/ADT/SmallString.h"
#include "llvm/ADT/StringExtras.h"

#include <charconv>
#include <cmath>

using namespace jabs;
using namespace jabs::builtins;

static String *integerToString(Interpreter &interpreter, AnyInteger number,
                               int64_t base, int64_t pad) {
  if (failed(requireBase(interpreter, base)))
    return nullptr;
  const char *alphabet =
      base <= 36
          ? "0123456789abcdefghijklmnopqrstuvwxyz"
          : "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
  llvm::SmallString<128> reversed;
  for (UInt128 rest = number.magnitude; rest != 0; rest /= base)
    reversed.push_back(alphabet[rest % base]);
  size_t width = std::max(pad, static_cast<int64_t>(reversed.size()));
  return newString(interpreter, number.isNegative + width, [&](char *bytes) {
    if (number.isNegative)
      *bytes++ = '-';
    llvm::copy(llvm::reverse(reversed),
               std::fill_n(bytes, width - reversed.size(), '0'));
  });
}

//===----------------------------------------------------------------------===//
// Printing floats
//===----------------------------------------------------------------------===//

static SizedFloat sized(AnyFloat number) {
  return {number.value, number.type->name->primitiveBits};
}

static Result<std::tuple<String *, int64_t>>
floatDigits(Interpreter &interpreter, AnyFloat number) {
  if (!std::isfinite(number.value))
    return interpreter.raiseArgumentError("the number is not finite");
  Decimal decimal = shortestDecimal(sized(number));
  return std::tuple(makeString(decimal.digits), int64_t{decimal.exponent});
}

static String *floatToString(AnyFloat number) {
  return makeString(spellFloat(sized(number)));
}

static std::optional<std::chars_format> formatFor(Char style) {
  switch (style.bits) {
  case 'f' << 24:
    return std::chars_format::fixed;
  case 'e' << 24:
    return std::chars_format::scientific;
  case 'g' << 24:
    return std::chars_format::general;
  case 'a' << 24:
    return std::chars_format::hex;
  default:
    return std::nullopt;
  }
}

static String *formatFloat(Interpreter &interpreter, double value, Char style,
                           int64_t precision) {
  constexpr int64_t maxPrecision = 1 << 20, maxOtherBytes = 400;
  std::optional<std::chars_format> format = formatFor(style);
  if (!format || precision > maxPrecision)
    return interpreter.raiseArgumentError("invalid float format");
  std::string text(maxOtherBytes + std::max<int64_t>(precision, 0), '\0');
  char *begin = text.data(), *limit = begin + text.size();
  char *end = (precision < 0 ? std::to_chars(begin, limit, value, *format)
                             : std::to_chars(begin, limit, value, *format,
                                             static_cast<int>(precision)))
                  .ptr;
  return newString(interpreter, StringRef(begin, end - begin));
}

//===----------------------------------------------------------------------===//
// Parsing floats
//===----------------------------------------------------------------------===//

template <typename T> static std::optional<double> parseAs(StringRef text) {
  text = text.trim();
  bool isNegative = text.consume_front("-");
  if (!isNegative)
    text.consume_front("+");
  bool isHex = text.consume_front_insensitive("0x");
  if (text.empty() || text[0] == '-' ||
      (isHex && text[0] != '.' && !llvm::isHexDigit(text[0])))
    return std::nullopt;
  T value = 0;
  auto [end, error] = std::from_chars(text.begin(), text.end(), value,
                                      isHex ? std::chars_format::hex
                                            : std::chars_format::general);
  if (error != std::errc() || end != text.end())
    return std::nullopt;
  return isNegative ? -value : value;
}

static Result<AnyFloat, Nothing> parseFloat(Interpreter &interpreter,
                                            DataType *type, String *text) {
  if (!Julia<AnyFloat>::isFloat(type))
    return interpreter.raiseTypeError(
        "float_parse", typesBelow(Julia<AnyFloat>::type()), type);
  std::optional<double> value = type == core().float64
                                    ? parseAs<double>(text->str())
                                    : parseAs<float>(text->str());
  if (!value)
    return Nothing();
  return AnyFloat{type, *value};
}

static void refineParse(TransferContext &context, ArrayRef<Fact> arguments,
                        Inferred &result) {
  if (Type *bound = typeBound(arguments[0]).upper)
    result.value = context.lattice.meet(result.value,
                                        makeUnion({bound, core().nothingType}));
  auto *type = arguments[0].constantOf<DataType>();
  if (!type || !Julia<AnyFloat>::isFloat(type))
    allowRejection(result);
}

static constexpr Builtin table[] = {
    typed<"int_to_string", integerToString, throws>(),
    typed<"float_to_string", floatToString>(),
    typed<"float_digits", floatDigits, throws>(),
    typed<"float_format", formatFloat, throws>(),
    typed<"float_parse", parseFloat, Effects::None, refineParse>(),
};

ArrayRef<Builtin> builtins::numberText() { return table; }
