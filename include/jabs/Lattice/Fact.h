//===- Fact.h - What is known of a Julia value ------------------*- C++ -*-===//

#ifndef JABS_LATTICE_FACT_H
#define JABS_LATTICE_FACT_H

#include "jabs/Types/CoreTypes.h"
#include "llvm/ADT/Hashing.h"

namespace jabs {

struct PartialStruct;
struct Conditional;

/// An element of the inference lattice: a set of values, in one word. The
/// layers are types, then partly known structs and conditions, then constants.
/// The default is the empty set, which also stands for "nothing known yet".
///
/// Facts are made by a `FactLattice`, which interns them and keeps them in
/// normal form, so `==` compares words.
class Fact {
public:
  Fact() = default;

  /// Whether no value is in the set. The variable may still be unset.
  bool isBottom() const { return !pointer(); }
  /// Whether the variable that holds the value may be unset.
  bool maybeUnset() const { return bits & unsetBit; }
  Fact withUnset(bool unset = true) const {
    return Fact(unset ? bits | unsetBit : bits & ~unsetBit);
  }

  /// The least type that holds the set; `Type{T}` for the constant `T`.
  Type *type() const;
  /// The only value in the set, or null. Singletons are constants.
  Object *constant() const { return as<Object>(Kind::Constant); }
  const PartialStruct *partial() const {
    return as<PartialStruct>(Kind::Partial);
  }
  const Conditional *conditional() const {
    return as<Conditional>(Kind::Conditional);
  }
  /// Whether the fact says no more than `type()`.
  bool isJustType() const;

  /// The value if it is a constant of this class, else null.
  template <typename T> T *constantOf() const {
    return dyn_cast_if_present<T>(constant());
  }
  std::optional<int64_t> constantInt() const;
  std::optional<bool> constantBool() const;

  /// Whether `value` is in the set; null stands for an unset variable.
  bool contains(Object *value) const;

  void print(raw_ostream &os) const;
  bool operator==(const Fact &) const = default;
  // NOLINTNEXTLINE(readability-identifier-naming)
  friend llvm::hash_code hash_value(Fact fact) {
    return llvm::hash_value(fact.bits);
  }

private:
  friend class FactLattice;
  enum class Kind : uint8_t { Type, Constant, Partial, Conditional };
  static constexpr uintptr_t kindMask = 3, unsetBit = 4;

  explicit Fact(uintptr_t bits) : bits(bits) {}
  Fact(Kind kind, const void *pointer)
      : bits(reinterpret_cast<uintptr_t>(pointer) |
             static_cast<uintptr_t>(kind)) {}

  Kind kind() const { return static_cast<Kind>(bits & kindMask); }
  void *pointer() const {
    // NOLINTNEXTLINE(performance-no-int-to-ptr)
    return reinterpret_cast<void *>(bits & ~(kindMask | unsetBit));
  }
  template <typename T> T *as(Kind wanted) const {
    return kind() == wanted ? static_cast<T *>(pointer()) : nullptr;
  }

  uintptr_t bits = 0;
};

/// An immutable struct or a tuple of fixed length, of which some field is
/// better known than its type says. All of its fields are set.
struct PartialStruct {
  DataType *type;
  /// None is a `Conditional`, or may be unset.
  ArrayRef<Fact> fields;
  /// How many partial structs nest here, this one included.
  unsigned depth;
};

/// What the outcome of a test tells about another value.
struct Refinement {
  /// An argument's position, in the result of a callee or a builtin. Inside a
  /// body, the analysis uses its own name for an SSA value.
  uintptr_t subject;
  Fact fact;

  bool operator==(const Refinement &) const = default;
};

/// A `Bool` that tells something about other values.
struct Conditional {
  struct Outcome {
    bool isPossible;
    /// Sorted by subject.
    ArrayRef<Refinement> refinements;
  };
  Outcome ifTrue, ifFalse;

  const Outcome &on(bool outcome) const { return outcome ? ifTrue : ifFalse; }
};

} // namespace jabs

#endif // JABS_LATTICE_FACT_H
