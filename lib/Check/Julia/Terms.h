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

/// Equal terms are one object.
struct Term {
  enum class Kind : uint8_t {
    Constant,
    /// An SSA value that is not looked into.
    Leaf,
    /// `function` applied to the arguments.
    Call,
    /// Of an owner and a constant name, or an integer.
    Field,
    Item,
    /// Of a constant name.
    Global,
    Box,
    /// Of the leaf that is the slot.
    Slot,
    /// What a body returns.
    Result,
  };

  Kind kind;
  Object *constant = nullptr;
  mlir::Value leaf = {};
  StringRef function = {};
  SmallVector<const Term *, 2> arguments = {};
  unsigned size = 1;

  bool is(Kind wanted) const { return kind == wanted; }
  bool calls(StringRef name, size_t count) const {
    return function == name && arguments.size() == count;
  }
  bool callsOneOf(ArrayRef<StringLiteral> names) const {
    return !arguments.empty() && llvm::is_contained(names, function);
  }
  /// Whether it is a field or an element of its first argument.
  bool isPart() const {
    return is(Kind::Field) || is(Kind::Item) || callsOneOf({"getindex"});
  }
  bool mentions(const Term *part) const;
  /// Whether `test` holds of it, or of any term in it.
  bool anyPart(function_ref<bool(const Term *)> test) const;
};

class Terms {
public:
  /// Terms are kept from growing much larger than this.
  static constexpr unsigned largest = 20;

  explicit Terms(TypeInference &inference) : inference(inference) {}

  const Term *of(const Specialization &code, mlir::Value value);
  const Term *constant(Object *value);
  /// A `Global` or a `Box`.
  const Term *variable(Term::Kind kind, StringRef name);
  /// Writes comparisons in terms of `==`, `<` and `!`, and simplifies.
  const Term *apply(StringRef function, ArrayRef<const Term *> arguments);
  const Term *result() { return intern({Term::Kind::Result}); }

  /// A test of emptiness, or of a count, that must hold if `test` has this
  /// outcome; or null. By these a guard shows that a loop runs.
  const Term *impliedBy(const Term *test, bool outcome);

  using Replacement = std::pair<const Term *, const Term *>;
  const Term *replace(const Term *term, ArrayRef<Replacement> replacements);
  /// If `op` stores, the read that it affects and the value that it stores.
  std::optional<Replacement> storeBy(const Specialization &code,
                                     mlir::Operation *op);

private:
  const Term *build(const Specialization &code, mlir::Value value);
  const Term *leaf(mlir::Value value) {
    return intern({Term::Kind::Leaf, nullptr, value});
  }
  const Term *read(Term::Kind kind, ArrayRef<const Term *> arguments);

  const Term *simplifyTest(StringRef function,
                           ArrayRef<const Term *> arguments);
  const Term *simplifyItem(const Term *owner, int64_t index);
  const Term *firstOf(const Term *collection);
  const Term *isEmpty(const Term *collection);
  const Term *isPositive(const Term *count);
  const Term *intern(Term term);

  TypeInference &inference;
  std::map<std::pair<Term::Kind, SmallVector<const void *>>, Term> interned;
  DenseMap<std::pair<const Specialization *, mlir::Value>, const Term *> known;
  llvm::DenseSet<const Specialization *> prepared;
};

} // namespace jabs::jl

#endif // JABS_LIB_CHECK_JULIA_TERMS_H
