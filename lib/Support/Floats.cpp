//===- Floats.cpp - Floats as Julia spells them ---------------------------===//

#include "jabs/Support/Floats.h"

#include "jabs/Support/LLVM.h"

#include <charconv>
#include <cmath>

using namespace jabs;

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

Decimal jabs::shortestDecimal(SizedFloat number) {
  double value = std::fabs(number.value);
  if (number.bits == 64)
    return toDecimal(value);
  return number.bits == 32 ? toDecimal(static_cast<float>(value))
                           : shortestHalf(value);
}

static std::string withPointAfter(std::string digits, int count) {
  if (count <= 0)
    return "0." + std::string(-count, '0') + digits;
  digits.resize(std::max<size_t>(digits.size(), count + 1), '0');
  return digits.insert(count, 1, '.');
}

std::string jabs::spellFloat(SizedFloat number) {
  if (std::isnan(number.value))
    return "NaN";
  std::string sign = std::signbit(number.value) ? "-" : "";
  if (std::isinf(number.value))
    return sign + "Inf";
  auto [digits, exponent] = shortestDecimal(number);
  int plainDigits = number.bits == 16 ? 3 : 6;
  if (-5 < exponent && exponent < plainDigits)
    return sign + withPointAfter(digits, exponent + 1);
  return sign + withPointAfter(digits, 1) + "e" + std::to_string(exponent);
}

std::string jabs::spellFloatLiteral(SizedFloat number) {
  std::string text = spellFloat(number);
  if (number.bits == 64)
    return text;
  if (!std::isfinite(number.value))
    return text + std::to_string(number.bits);
  if (number.bits == 16)
    return "Float16(" + text + ")";
  size_t marker = text.find('e');
  return marker == std::string::npos ? text + "f0"
                                     : text.replace(marker, 1, "f");
}
