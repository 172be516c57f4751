//===- Terms.h - Values, named by how they are computed ---------*- C++ -*-===//
//
// Two reads of `node.next` are different SSA values, and inference must allow
// that they differ. Whoever tests the first and uses the second knows that they
// do not. Here they are one term.
//
//===----------------------------------------------------------------------===//

#ifndef JABS_LIB_CHECK_JULIA_TERMS_H
#define JABS_LIB_CHECK_JULIA_TERMS_H

#include "Sites.h"

#include <map>

namespace jabs::jl {

/// A constant, an SSA value that is not looked into, or a function of terms.
/// Equal terms are one object.
struct Term {
  Object *constant = nullptr;
  mlir::Value leaf = {};
  /// A function's name, or `field`, `item`, `global`, `box` or `slot`.
  StringRef head = {};
  SmallVector<const Term *, 2> arguments = {};
  unsigned size = 1;

  bool mentions(const Term *part) const;
};

class Terms {
public:
  /// Terms are kept from growing much larger than this.
  static constexpr unsigned largest = 20;

  explicit Terms(TypeInference &inference) : inference(inference) {}

  const Term *of(const Specialization &code, mlir::Value value);
  const Term *constant(Object *value);
  /// Writes comparisons in terms of `==`, `<` and `!`, and simplifies.
  const Term *apply(StringRef head, ArrayRef<const Term *> arguments);

  using Replacement = std::pair<const Term *, const Term *>;
  const Term *replace(const Term *term, ArrayRef<Replacement> replacements);
  /// If `op` stores, the read that it affects and the value that it stores.
  std::optional<Replacement> storeBy(const Specialization &code,
                                     mlir::Operation *op);

private:
  const Term *build(const Specialization &code, mlir::Value value);
  const Term *variable(StringRef head, StringRef name);
  const Term *simplifyTest(StringRef head, ArrayRef<const Term *> arguments);
  const Term *simplifyItem(const Term *owner, int64_t index);
  const Term *firstOf(const Term *collection);
  const Term *intern(Term term);

  TypeInference &inference;
  std::map<SmallVector<const void *>, Term> interned;
  DenseMap<std::pair<const Specialization *, mlir::Value>, const Term *> known;
  llvm::DenseSet<const Specialization *> prepared;
};

} // namespace jabs::jl

#endif // JABS_LIB_CHECK_JULIA_TERMS_H
