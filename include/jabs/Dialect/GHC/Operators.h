//===- Operators.h - KL1's operators ----------------------------*- C++ -*-===//

#ifndef JABS_DIALECT_GHC_OPERATORS_H
#define JABS_DIALECT_GHC_OPERATORS_H

#include "jabs/Support/LLVM.h"

#include <optional>

namespace jabs::ghc {

constexpr unsigned clausePriority = 1200, argumentPriority = 999;

/// An operator's priority, and the highest that its operands may have.
struct Operator {
  unsigned priority, left, right;
};

std::optional<Operator> infixOperator(StringRef name);
std::optional<Operator> prefixOperator(StringRef name);

} // namespace jabs::ghc

#endif // JABS_DIALECT_GHC_OPERATORS_H
