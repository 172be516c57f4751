//===- FactLattice.h - Making and combining facts ---------------*- C++ -*-===//

#ifndef JABS_LATTICE_FACTLATTICE_H
#define JABS_LATTICE_FACTLATTICE_H

#include "jabs/Lattice/Fact.h"
#include "jabs/Lattice/Widening.h"

#include <memory>

namespace jabs {

/// Owns facts, keeps their constants alive, and has the lattice's operations.
class FactLattice {
public:
  explicit FactLattice(WideningLimits limits = {});
  ~FactLattice();

  const WideningLimits &limits() const { return wideningLimits; }

  Fact any() { return ofType(core().any); }
  /// All values of `type`, which has no free variables. A type with one value
  /// gives that constant.
  Fact ofType(Type *type);
  Fact constant(Object *value);
  Fact boolean(bool value);
  Fact integer(int64_t value);
  /// A value of the immutable `type` with all of these fields. It is a constant
  /// if they all are, and just the type if they tell nothing more.
  Fact structOf(DataType *type, ArrayRef<Fact> fields);
  /// A tuple of these elements and then, if it is not null, any number of
  /// `rest`.
  Fact tupleOf(ArrayRef<Fact> elements, Type *rest = nullptr);
  /// A `Bool` that is true only if the value at `subject` is in `ifTrue`, and
  /// false only if it is in `ifFalse`.
  Fact test(uintptr_t subject, Fact ifTrue, Fact ifFalse);
  Fact conditional(Conditional::Outcome ifTrue, Conditional::Outcome ifFalse);

  /// What `fact` tells about the outcomes of a `Bool`.
  Conditional outcomes(Fact fact);
  /// `fact` without what it tells about other values.
  Fact forgetRefinements(Fact fact);
  /// What a partial struct or an immutable constant tells of one field, if
  /// anything. The index counts from 0 and must be in range.
  std::optional<Fact> knownField(Fact fact, unsigned index);

  /// Whether every value in `a` is in `b`.
  bool isSubset(Fact a, Fact b);
  /// An upper bound that is as tight as the lattice can say, up to the limit on
  /// the length of unions.
  Fact join(Fact a, Fact b);
  /// An upper bound, such that repeated widening of a fact reaches a fixed
  /// point.
  Fact widen(Fact previous, Fact next);
  /// A fact that holds what is in both, and is within the first. Like
  /// `subtract`, it may be unset if the first may.
  Fact meet(Fact fact, Type *type);
  Fact meet(Fact a, Fact b);
  /// A fact that holds what is in `fact` and not in `type`.
  Fact subtract(Fact fact, Type *type);
  /// The same for a fact: `Bool` without `true` is `false`.
  Fact subtract(Fact a, Fact b);

private:
  struct Storage;

  unsigned deepestPartial() const { return wideningLimits.typeDepth + 2; }
  Fact limitPartialDepth(Fact fact, unsigned depth);
  bool isWithinConditional(Fact a, const Conditional &b);

  Fact combine(Fact a, Fact b, bool widening, unsigned depth);
  Type *combineTypes(Type *a, Type *b, bool widening);
  Fact combineConditionals(Fact a, Fact b, bool widening);
  std::optional<Fact> combineFields(Fact a, Fact b, Type *type, bool widening,
                                    unsigned depth);

  Fact meetTuple(Fact fact, Type *type);
  Fact meetConditionals(Fact a, Fact b);
  Fact meetFields(Fact a, Fact b);

  WideningLimits wideningLimits;
  std::unique_ptr<Storage> storage;
};

} // namespace jabs

#endif // JABS_LATTICE_FACTLATTICE_H
