//===- Operators.cpp - KL1's operators ------------------------------------===//

#include "jabs/Dialect/GHC/Operators.h"

#include "llvm/ADT/StringSwitch.h"

using namespace jabs;
using namespace jabs::ghc;

static Operator xfx(unsigned p) { return {p, p - 1, p - 1}; }
static Operator xfy(unsigned p) { return {p, p - 1, p}; }
static Operator yfx(unsigned p) { return {p, p, p - 1}; }
static Operator fx(unsigned p) { return {p, 0, p - 1}; }
static Operator fy(unsigned p) { return {p, 0, p}; }

std::optional<Operator> ghc::infixOperator(StringRef name) {
  return llvm::StringSwitch<std::optional<Operator>>(name)
      .Case(",", xfy(1000))
      .Cases({":-", "-->"}, xfx(1200))
      .Cases({";", "|"}, xfy(1100))
      .Case("->", xfy(1050))
      .Case(":", xfy(800))
      .Cases({"=", "\\=", ":=", "=..", "==", "\\==", "is"}, xfx(700))
      .Cases({"<", ">", "=<", ">=", "=:=", "=\\="}, xfx(700))
      .Cases({"@<", "@>", "@=<", "@>="}, xfx(700))
      .Cases({"<=", "=>", "<==", "+=", "-=", "*=", "/="}, xfx(700))
      .Cases({"$:=", "$<", "$>", "$=<", "$>=", "$=:=", "$=\\="}, xfx(700))
      .Case("@", xfy(700))
      .Cases({"+", "-", "/\\", "\\/", "xor"}, yfx(500))
      .Cases({"*", "/", "//", "<<", ">>"}, yfx(400))
      .Case("mod", xfx(300))
      .Case("^", xfy(200))
      .Case("#", xfx(100))
      .Default(std::nullopt);
}

std::optional<Operator> ghc::prefixOperator(StringRef name) {
  return llvm::StringSwitch<std::optional<Operator>>(name)
      .Cases({":-", "?-"}, fx(1200))
      .Case("public", fx(1150))
      .Cases({"+", "-"}, fx(500))
      .Cases({"~", "$~"}, fy(300))
      .Case("#", fx(100))
      .Case("module", fx(80))
      .Default(std::nullopt);
}
