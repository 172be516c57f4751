//===- Floats.h - Floats as Julia spells them -------------------*- C++ -*-===//

#ifndef JABS_SUPPORT_FLOATS_H
#define JABS_SUPPORT_FLOATS_H

#include <string>

namespace jabs {

/// A `Float16`, `Float32` or `Float64`, widened.
struct SizedFloat {
  double value;
  unsigned bits;
};

/// The number `d.ddd × 10^exponent`.
struct Decimal {
  std::string digits;
  int exponent;
};

/// The fewest digits that read back as the magnitude of a finite `number`.
Decimal shortestDecimal(SizedFloat number);

/// What Julia's `print` writes, which does not show the type: `1.5`, `Inf`.
std::string spellFloat(SizedFloat number);
/// What `show` writes, which reads back: `1.5f0`, `Inf32`, `Float16(1.5)`.
std::string spellFloatLiteral(SizedFloat number);

} // namespace jabs

#endif // JABS_SUPPORT_FLOATS_H
