//===- NumberText.cpp - Numbers to and from text --------------------------===//

#include "Declare.h"

#include "jabs/Types/Relations.h"
#include "llvm/ADT/SmallString.h"
#include "llvm/ADT/StringExtras.h"

#include <charconv>
#include <cmath>

using namespace jabs;
using namespace jabs::builtins;

static String *integerToString(Interpreter &interpreter, AnyInteger number,
                               int64_t base, int64_t pad) {
  if (base < 2 || base > 62)
    return interpreter.raiseArgumentError("the base must be from 2 to 62");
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

namespace {
/// The number `d.ddd × 10^exponent`.
struct Decimal {
  std::string digits;
  int exponent;
};
} // namespace

/// `precision`, if given, is the number of digits after the first.
template <typename T, typename... Precision>
static Decimal toDecimal(T value, Precision... precision) {
  char buffer[32];
  char *end = std::to_chars(buffer, std::end(buffer), value,
                            std::chars_format::scientific, precision...)
                  .ptr;
  auto [mantissa, power] = StringRef(buffer, end - buffer).split('e');
  Decimal decimal{mantissa.str(), 0};
  llvm::erase(decimal.digits, '.');
  power.ltrim('+').getAsInteger(10, decimal.exponent);
  return decimal;
}

static bool readsBackAs(const Decimal &decimal, _Float16 value) {
  int power = decimal.exponent + 1 - static_cast<int>(decimal.digits.size());
  std::string text = decimal.digits + "e" + std::to_string(power);
  double read = 0;
  std::from_chars(text.data(), text.data() + text.size(), read);
  return static_cast<_Float16>(read) == value;
}

static Decimal shortestHalf(double value) {
  for (int precision = 0;; ++precision) {
    Decimal decimal = toDecimal(value, precision);
    if (readsBackAs(decimal, static_cast<_Float16>(value)))
      return decimal;
    // Above a power of two the floats lie further apart than below it.
    if (decimal.digits.back()++ != '9' &&
        readsBackAs(decimal, static_cast<_Float16>(value)))
      return decimal;
  }
}

/// For the magnitude of a finite number.
static Decimal shortest(AnyFloat number) {
  double value = std::fabs(number.value);
  if (number.type == core().float64)
    return toDecimal(value);
  return number.type == core().float32 ? toDecimal(static_cast<float>(value))
                                       : shortestHalf(value);
}

static Result<std::tuple<String *, int64_t>>
floatDigits(Interpreter &interpreter, AnyFloat number) {
  if (!std::isfinite(number.value))
    return interpreter.raiseArgumentError("the number is not finite");
  Decimal decimal = shortest(number);
  return std::tuple(makeString(decimal.digits), int64_t{decimal.exponent});
}

static std::string withPointAfter(std::string digits, int count) {
  if (count <= 0)
    return "0." + std::string(-count, '0') + digits;
  digits.resize(std::max<size_t>(digits.size(), count + 1), '0');
  return digits.insert(count, 1, '.');
}

static String *floatToString(AnyFloat number) {
  if (std::isnan(number.value))
    return makeString("NaN");
  std::string sign = std::signbit(number.value) ? "-" : "";
  if (std::isinf(number.value))
    return makeString(sign + "Inf");
  auto [digits, exponent] = shortest(number);
  int plainDigits = number.type == core().float16 ? 3 : 6;
  if (-5 < exponent && exponent < plainDigits)
    return makeString(sign + withPointAfter(digits, exponent + 1));
  return makeString(sign + withPointAfter(digits, 1) + "e" +
                    std::to_string(exponent));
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
    typed<"int_to_string", integerToString, Effects::Throws>(),
    typed<"float_to_string", floatToString>(),
    typed<"float_digits", floatDigits, Effects::Throws>(),
    typed<"float_format", formatFloat, Effects::Throws>(),
    typed<"float_parse", parseFloat, Effects::None, refineParse>(),
};

ArrayRef<Builtin> builtins::numberText() { return table; }
