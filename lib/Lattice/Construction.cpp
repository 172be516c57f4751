//===- Construction.cpp - Making facts in normal form ---------------------===//

#include "FactStorage.h"
#include "jabs/Types/Relations.h"
#include "llvm/ADT/SmallVectorExtras.h"

using namespace jabs;

FactLattice::FactLattice(WideningLimits limits)
    : wideningLimits(limits), storage(std::make_unique<Storage>()) {}

FactLattice::~FactLattice() = default;

//===----------------------------------------------------------------------===//
// Types and constants
//===----------------------------------------------------------------------===//

Fact FactLattice::ofType(Type *type) {
  auto describe = [](Type *simple) {
    if (simple->isBottom())
      return Fact();
    Object *only = nullptr;
    if (auto *data = dyn_cast<DataType>(simple))
      only = data->isConcrete ? data->instance() : typeOfArgument(data);
    return only ? Fact(Fact::Kind::Constant, only)
                : Fact(Fact::Kind::Type, simple);
  };
  if (type->isCanonical)
    return describe(type);
  auto [entry, isNew] = storage->simplified.try_emplace(type);
  if (isNew)
    entry->second = describe(simplify(type));
  return entry->second;
}

Fact FactLattice::constant(Object *value) {
  DataType *type = value->type;
  if (type == core().boolean)
    return boolean(value->bits<bool>());
  if (Object *only = type->instance())
    return Fact(Fact::Kind::Constant, only);
  if (isa<Type, Symbol>(value))
    return Fact(Fact::Kind::Constant, value);
  Object *interned = storage->constants.get(
      hashObject(value), [&](Object *other) { return egal(other, value); },
      [&] { return storage->roots.emplace_back(value); });
  return Fact(Fact::Kind::Constant, interned);
}

Fact FactLattice::boolean(bool value) {
  return Fact(Fact::Kind::Constant,
              value ? core().trueValue : core().falseValue);
}

Fact FactLattice::integer(int64_t value) { return constant(boxInt(value)); }

//===----------------------------------------------------------------------===//
// Structs and tuples
//===----------------------------------------------------------------------===//

Fact FactLattice::limitPartialDepth(Fact fact, unsigned depth) {
  const PartialStruct *partial = fact.partial();
  if (!partial || partial->depth <= depth)
    return fact;
  if (depth == 0)
    return ofType(partial->type);
  return structOf(partial->type,
                  llvm::map_to_vector<8>(partial->fields, [&](Fact field) {
                    return limitPartialDepth(field, depth - 1);
                  }));
}

Fact FactLattice::structOf(DataType *type, ArrayRef<Fact> fields) {
  if (llvm::any_of(fields, [](Fact field) { return field.isBottom(); }))
    return Fact();
  ArrayRef<Type *> declared = type->fieldTypes();
  if (type->name->form != TypeName::Form::Struct ||
      fields.size() != declared.size() ||
      (!declared.empty() && isa<Vararg>(declared.back())))
    return ofType(type);

  SmallVector<Fact, 8> known;
  unsigned depth = 1;
  bool saysMore = false, isConstant = true;
  for (auto [given, fieldType] : llvm::zip_equal(fields, declared)) {
    Fact field = meet(forgetRefinements(given.withUnset(false)), fieldType);
    if (field.isBottom())
      return Fact();
    field = limitPartialDepth(field, deepestPartial() - 1);
    if (Fact plain = ofType(fieldType); isSubset(plain, field))
      field = plain;
    else
      saysMore = true;
    if (const PartialStruct *partial = field.partial())
      depth = std::max(depth, partial->depth + 1);
    isConstant &= field.constant() != nullptr;
    known.push_back(field);
  }

  if (isConstant && (type->isConcrete || type->isTuple())) {
    auto values =
        llvm::map_to_vector<8>(known, [](Fact f) { return f.constant(); });
    return constant(type->isConcrete ? makeStruct(type, values)
                                     : makeTupleValue(values));
  }
  if (!saysMore)
    return ofType(type);
  PartialStruct *partial = storage->partials.get(
      llvm::hash_combine(type, llvm::hash_combine_range(known)),
      [&](PartialStruct *other) {
        return other->type == type && other->fields == ArrayRef(known);
      },
      [&] {
        return new (storage->arena)
            PartialStruct{type, ArrayRef(known).copy(storage->arena), depth};
      });
  return Fact(Fact::Kind::Partial, partial);
}

/// The type of a tuple names the kind of an element that is a type.
static Type *asElementType(Type *type) {
  if (auto *members = dyn_cast<UnionType>(type)) {
    auto kinds = llvm::map_to_vector<4>(members->members, asElementType);
    return ArrayRef(kinds) == members->members ? type : makeUnion(kinds);
  }
  DataType *body = unwrapDataType(type);
  if (!body || body->name != core().type)
    return type;
  Type *argument = typeOfArgument(type);
  return argument ? argument->type : core().type->wrapper;
}

Fact FactLattice::tupleOf(ArrayRef<Fact> elements, Type *rest) {
  SmallVector<Type *, 8> types;
  bool isJustTypes = true;
  for (Fact element : elements) {
    types.push_back(asElementType(element.type()));
    isJustTypes &= element.isJustType() && types.back() == element.type();
  }
  if (rest && !rest->isBottom())
    types.push_back(makeVararg(asElementType(ofType(rest).type())));
  Type *type = makeTuple(types);
  return isJustTypes || type->isBottom()
             ? ofType(type)
             : structOf(cast<DataType>(type), elements);
}

std::optional<Fact> FactLattice::knownField(Fact fact, unsigned index) {
  if (const PartialStruct *partial = fact.partial())
    return partial->fields[index];
  Object *value = fact.constant();
  if (!value || value->type->name->form != TypeName::Form::Struct)
    return std::nullopt;
  if (Object *field = getField(value, index))
    return constant(field);
  return std::nullopt;
}

//===----------------------------------------------------------------------===//
// Conditions
//===----------------------------------------------------------------------===//

Fact FactLattice::test(uintptr_t subject, Fact ifTrue, Fact ifFalse) {
  Refinement onTrue = {subject, ifTrue}, onFalse = {subject, ifFalse};
  return conditional({true, onTrue}, {true, onFalse});
}

/// Gives each subject one refinement, in order. An outcome that leaves nothing
/// of a subject is impossible.
static Conditional::Outcome normalize(FactLattice &lattice,
                                      Conditional::Outcome outcome,
                                      SmallVectorImpl<Refinement> &sorted) {
  if (!outcome.isPossible)
    return {false, {}};
  for (auto [subject, given] : outcome.refinements) {
    Fact fact = lattice.forgetRefinements(given);
    Refinement *place =
        llvm::partition_point(sorted, [&](const Refinement &other) {
          return other.subject < subject;
        });
    if (place != sorted.end() && place->subject == subject)
      place->fact =
          lattice.meet(place->fact, fact)
              .withUnset(place->fact.maybeUnset() && fact.maybeUnset());
    else
      place = sorted.insert(place, {subject, fact});
    if (place->fact == Fact())
      return {false, {}};
  }
  return {true, sorted};
}

Fact FactLattice::conditional(Conditional::Outcome ifTrue,
                              Conditional::Outcome ifFalse) {
  SmallVector<Refinement, 4> onTrue, onFalse;
  ifTrue = normalize(*this, ifTrue, onTrue);
  ifFalse = normalize(*this, ifFalse, onFalse);
  if (ifTrue.refinements.empty() && ifFalse.refinements.empty()) {
    if (ifTrue.isPossible != ifFalse.isPossible)
      return boolean(ifTrue.isPossible);
    return ifTrue.isPossible ? ofType(core().boolean) : Fact();
  }

  llvm::hash_code hash = ifTrue.refinements.size();
  for (ArrayRef<Refinement> list : {ifTrue.refinements, ifFalse.refinements})
    for (const Refinement &refinement : list)
      hash = llvm::hash_combine(hash, refinement.subject, refinement.fact);
  auto isSame = [](Conditional::Outcome a, Conditional::Outcome b) {
    return a.isPossible == b.isPossible && a.refinements == b.refinements;
  };
  Conditional *result = storage->conditionals.get(
      hash,
      [&](Conditional *other) {
        return isSame(other->ifTrue, ifTrue) && isSame(other->ifFalse, ifFalse);
      },
      [&] {
        ifTrue.refinements = ifTrue.refinements.copy(storage->arena);
        ifFalse.refinements = ifFalse.refinements.copy(storage->arena);
        return new (storage->arena) Conditional{ifTrue, ifFalse};
      });
  return Fact(Fact::Kind::Conditional, result);
}

Conditional FactLattice::outcomes(Fact fact) {
  if (const Conditional *known = fact.conditional())
    return *known;
  return {{fact.contains(core().trueValue), {}},
          {fact.contains(core().falseValue), {}}};
}

Fact FactLattice::forgetRefinements(Fact fact) {
  if (!fact.conditional())
    return fact;
  std::optional<bool> only = fact.constantBool();
  return (only ? boolean(*only) : ofType(core().boolean))
      .withUnset(fact.maybeUnset());
}
