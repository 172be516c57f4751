//===- FactLattice.cpp - Order, join and meet of facts --------------------===//

#include "FactStorage.h"
#include "jabs/Types/Relations.h"

using namespace jabs;

static const Refinement *findRefinement(const Conditional::Outcome &outcome,
                                        uintptr_t subject) {
  const Refinement *found =
      llvm::partition_point(outcome.refinements, [&](const Refinement &entry) {
        return entry.subject < subject;
      });
  return found != outcome.refinements.end() && found->subject == subject
             ? found
             : nullptr;
}

//===----------------------------------------------------------------------===//
// Order
//===----------------------------------------------------------------------===//

bool FactLattice::isWithinConditional(Fact a, const Conditional &b) {
  if (a.type() != core().boolean)
    return false;
  Conditional known = outcomes(a);
  for (bool outcome : {true, false}) {
    if (!known.on(outcome).isPossible)
      continue;
    if (!b.on(outcome).isPossible)
      return false;
    for (const Refinement &wanted : b.on(outcome).refinements) {
      const Refinement *given =
          findRefinement(known.on(outcome), wanted.subject);
      if (!given || !isSubset(given->fact, wanted.fact))
        return false;
    }
  }
  return true;
}

bool FactLattice::isSubset(Fact a, Fact b) {
  if (a == b)
    return true;
  if (a.maybeUnset() && !b.maybeUnset())
    return false;
  if (a.isBottom() || b.isBottom())
    return a.isBottom();
  if (const Conditional *test = b.conditional())
    return isWithinConditional(a, *test);
  if (Object *value = forgetRefinements(a).constant())
    return b.contains(value);
  if (b.constant() || !isSubtype(a.type(), b.type()))
    return false;
  if (!b.partial())
    return true;
  // Even without facts of its own, a narrower tuple type says more of fields.
  auto *type = dyn_cast<DataType>(a.type());
  for (auto [index, field] : llvm::enumerate(b.partial()->fields)) {
    std::optional<Fact> known = knownField(a, index);
    if (!known && type && type->isTuple())
      known = ofType(type->fieldTypes()[index]);
    if (!known || !isSubset(*known, field))
      return false;
  }
  return true;
}

//===----------------------------------------------------------------------===//
// Upper bounds
//===----------------------------------------------------------------------===//

Fact FactLattice::join(Fact a, Fact b) {
  return combine(a, b, /*widening=*/false, deepestPartial());
}

Fact FactLattice::widen(Fact previous, Fact next) {
  return combine(previous, next, /*widening=*/true, deepestPartial());
}

/// `depth` is how many partial structs may nest in the result.
Fact FactLattice::combine(Fact a, Fact b, bool widening, unsigned depth) {
  if (a == b)
    return a;
  bool unset = a.maybeUnset() || b.maybeUnset();
  a = a.withUnset(false);
  b = b.withUnset(false);
  if (isSubset(b, a))
    return a.withUnset(unset);
  // Larger and larger facts can follow each other for ever.
  if (a.isBottom() || (!widening && isSubset(a, b)))
    return b.withUnset(unset);
  if (a.type() == core().boolean && b.type() == core().boolean)
    return combineConditionals(a, b, widening).withUnset(unset);
  Type *type = combineTypes(a.type(), b.type(), widening);
  if (std::optional<Fact> partial = combineFields(a, b, type, widening, depth))
    return partial->withUnset(unset);
  return ofType(type).withUnset(unset);
}

Type *FactLattice::combineTypes(Type *a, Type *b, bool widening) {
  if (a == b)
    return a;
  Type *&result = (widening ? storage->widenings : storage->joins)[{a, b}];
  if (!result)
    result = widening ? widenType(a, b, wideningLimits)
                      : limitUnionLength(makeUnion({a, b}),
                                         wideningLimits.unionLength);
  return result;
}

Fact FactLattice::combineConditionals(Fact a, Fact b, bool widening) {
  Conditional left = outcomes(a), right = outcomes(b);
  auto merge = [&](bool outcome, SmallVectorImpl<Refinement> &shared) {
    Conditional::Outcome x = left.on(outcome), y = right.on(outcome);
    if (!x.isPossible || !y.isPossible)
      return x.isPossible ? x : y;
    for (const auto &[subject, fact] : x.refinements)
      if (const Refinement *other = findRefinement(y, subject))
        shared.push_back(
            {subject, combine(fact, other->fact, widening, deepestPartial())});
    return Conditional::Outcome{true, shared};
  };
  SmallVector<Refinement, 4> onTrue, onFalse;
  return conditional(merge(true, onTrue), merge(false, onFalse));
}

/// `type` is what the types of the two have been combined to.
std::optional<Fact> FactLattice::combineFields(Fact a, Fact b, Type *type,
                                               bool widening, unsigned depth) {
  auto *data = dyn_cast<DataType>(type);
  if (!data || data->name->form != TypeName::Form::Struct || depth == 0)
    return std::nullopt;
  auto fieldOf = [&](Fact fact, unsigned index) -> std::optional<Fact> {
    auto *tuple = dyn_cast<DataType>(fact.type());
    if (fact.isJustType() && tuple && tuple->isTuple())
      return ofType(tuple->fieldTypes()[index]);
    return knownField(fact, index);
  };
  ArrayRef<Type *> declared = data->fieldTypes();
  if ((!declared.empty() && isa<Vararg>(declared.back())) ||
      (a.kind() == Fact::Kind::Type && b.kind() == Fact::Kind::Type))
    return std::nullopt;
  SmallVector<Fact, 8> fields;
  for (auto [index, fieldType] : llvm::enumerate(declared)) {
    std::optional<Fact> x = fieldOf(a, index), y = fieldOf(b, index);
    if (!x || !y)
      return std::nullopt;
    Fact field = combine(*x, *y, widening, depth - 1),
         plain = ofType(fieldType);
    fields.push_back(isSubset(field, plain) ? field : plain);
  }
  return structOf(data, fields);
}

//===----------------------------------------------------------------------===//
// Lower bounds
//===----------------------------------------------------------------------===//

/// `type` is a tuple type, or a union of them, within that of `fact`.
Fact FactLattice::meetTuple(Fact fact, Type *type) {
  ArrayRef<Fact> fields = fact.partial()->fields;
  Fact result;
  for (Type *member : unionMembers(type)) {
    DataType *tuple = unwrapDataType(member);
    if (!tuple || !tuple->isTuple())
      return fact;
    TupleShape shape = tupleShape(member);
    if (shape.fixed.size() != fields.size())
      return fact;
    SmallVector<Fact, 8> elements;
    for (auto [field, element] : llvm::zip_equal(fields, shape.fixed))
      elements.push_back(meet(field, element));
    result = join(result, tupleOf(elements));
  }
  return result;
}

Fact FactLattice::meet(Fact fact, Type *type) {
  if (isSubtype(fact.type(), type))
    return fact;
  Fact result;
  if (Object *value = fact.constant()) {
    // A type with free variables is known more closely than its kind says.
    if (isInstance(value, type))
      return fact;
  } else if (Type *shared = intersect(fact.type(), type); !shared->isBottom()) {
    result = fact.partial() ? meetTuple(fact, shared) : ofType(shared);
    if (!isSubset(result, fact))
      return fact;
  }
  return result.withUnset(fact.maybeUnset());
}

Fact FactLattice::meetConditionals(Fact a, Fact b) {
  Conditional left = outcomes(a), right = outcomes(b);
  auto both = [&](bool outcome, SmallVectorImpl<Refinement> &all) {
    llvm::append_range(all, left.on(outcome).refinements);
    llvm::append_range(all, right.on(outcome).refinements);
    return Conditional::Outcome{
        left.on(outcome).isPossible && right.on(outcome).isPossible, all};
  };
  SmallVector<Refinement, 4> onTrue, onFalse;
  return conditional(both(true, onTrue), both(false, onFalse));
}

/// Requires two partial structs whose types overlap.
Fact FactLattice::meetFields(Fact a, Fact b) {
  SmallVector<Fact, 8> fields;
  for (auto [x, y] : llvm::zip_equal(a.partial()->fields, b.partial()->fields))
    fields.push_back(meet(x, y));
  DataType *type = a.partial()->type;
  return type->isTuple() ? tupleOf(fields) : structOf(type, fields);
}

Fact FactLattice::meet(Fact a, Fact b) {
  if (b.isJustType())
    return meet(a, b.type());
  Fact result;
  if (a.conditional() || b.conditional())
    result = meetConditionals(a, b);
  else if (a.constant())
    result = b.contains(a.constant()) ? a : Fact();
  else if (b.constant())
    result = a.contains(b.constant()) ? b : Fact();
  else if (!a.partial())
    result = meet(b, a.type());
  else if (!areDisjoint(a.type(), b.type()))
    result = meetFields(a, b);
  result = result.withUnset(a.maybeUnset());
  return isSubset(result, a) ? result : a;
}

Fact FactLattice::subtract(Fact fact, Type *type) {
  if (Object *value = fact.constant())
    return isInstance(value, type) ? Fact().withUnset(fact.maybeUnset()) : fact;
  Type *rest = jabs::subtract(fact.type(), type);
  return rest == fact.type() ? fact : meet(fact, rest);
}

Fact FactLattice::subtract(Fact a, Fact b) {
  if (b.isJustType())
    return subtract(a, b.type());
  if (isSubset(a.withUnset(false), b))
    return Fact().withUnset(a.maybeUnset());
  if (b.constant() && b.constantBool() && a.type() == core().boolean)
    return meet(a, boolean(!*b.constantBool()));
  return a;
}
