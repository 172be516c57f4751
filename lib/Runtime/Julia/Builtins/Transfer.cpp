//===- Transfer.cpp - What transfer functions share -----------------------===//

#include "Transfer.h"

#include "jabs/Types/Relations.h"

using namespace jabs;
using namespace jabs::builtins;

void builtins::merge(FactLattice &lattice, Inferred &result,
                     const Inferred &other) {
  result.value = lattice.join(result.value, other.value);
  result.effects |= other.effects;
  result.mayReject |= other.mayReject;
}

bool builtins::mustBe(Fact fact, Type *type) {
  if (type == core().any)
    return true;
  if (Object *value = fact.constant())
    return isInstance(value, type);
  return fact.type() == type || isSubtype(fact.type(), type);
}

bool builtins::mayBe(Fact fact, Type *type) {
  if (Object *value = fact.constant())
    return isInstance(value, type);
  return !areDisjoint(fact.type(), type);
}

Fact builtins::require(FactLattice &lattice, Inferred &result, Fact fact,
                       Type *type) {
  fact = lattice.forgetRefinements(fact);
  if (mustBe(fact, type))
    return fact;
  allowRejection(result);
  return lattice.meet(fact, type);
}

Fact builtins::booleanOf(FactLattice &lattice, bool mayBeTrue,
                         bool mayBeFalse) {
  if (mayBeTrue && mayBeFalse)
    return lattice.ofType(core().boolean);
  return mayBeTrue || mayBeFalse ? lattice.boolean(mayBeTrue) : Fact();
}

/// The refinements that tell something, or nothing if one is empty.
static std::optional<SmallVector<Refinement, 2>>
refinementsOf(FactLattice &lattice, ArrayRef<Fact> arguments,
              ArrayRef<Fact> refined) {
  SmallVector<Refinement, 2> refinements;
  for (auto [position, fact] : llvm::enumerate(refined)) {
    if (fact.isBottom())
      return std::nullopt;
    Fact plain = lattice.forgetRefinements(fact);
    if (plain != lattice.forgetRefinements(arguments[position]))
      refinements.push_back({position, plain});
  }
  return refinements;
}

Fact builtins::testOf(FactLattice &lattice, ArrayRef<Fact> arguments,
                      ArrayRef<Fact> ifTrue, ArrayRef<Fact> ifFalse) {
  auto onTrue = refinementsOf(lattice, arguments, ifTrue);
  auto onFalse = refinementsOf(lattice, arguments, ifFalse);
  if (!onTrue || !onFalse)
    return booleanOf(lattice, onTrue.has_value(), onFalse.has_value());
  return lattice.conditional({true, *onTrue}, {true, *onFalse});
}

Type *builtins::asType(Object *value) {
  auto *type = dyn_cast<Type>(value);
  return type && type->isProper() ? type : nullptr;
}

Type *builtins::asClosedType(Object *value) {
  Type *type = asType(value);
  return type && !type->hasFreeVars ? type : nullptr;
}

Type *builtins::closeOver(Object *term, Type *wrapper) {
  auto *type = dyn_cast<Type>(term);
  while (auto *var = dyn_cast_if_present<TypeVar>(type))
    type = var->upper;
  if (type && type->hasFreeVars && type->isProper())
    type = rewrapUnionAll(type, wrapper);
  return type && asClosedType(type) ? type : core().any;
}

static TypeBound boundOfMember(Type *member) {
  DataType *data = unwrapDataType(member);
  if (data == core().typeofBottom)
    return {core().bottom, true, true};
  if (!data || data->name != core().type) {
    if (areDisjoint(member, anyType()))
      return {};
    return {core().any, false, !isKind(member)};
  }
  Object *parameter = data->parameters[0];
  if (Type *type = asClosedType(parameter))
    return {type, true, type->isBottom()};
  return {closeOver(parameter, member), false, !isa<DataType>(parameter)};
}

SmallVector<TypeBound, 2> builtins::typeBounds(Fact fact) {
  if (Object *value = fact.constant()) {
    if (Type *type = asClosedType(value))
      return {{type, true, type->isBottom()}};
    if (asType(value))
      return {{core().any, false, false}};
    return {};
  }
  SmallVector<TypeBound, 2> bounds;
  for (Type *member : unionMembers(fact.type()))
    if (TypeBound bound = boundOfMember(member); bound.upper)
      bounds.push_back(bound);
  return bounds;
}

TypeBound builtins::typeBound(Fact fact) {
  TypeBound all;
  for (const TypeBound &bound : typeBounds(fact))
    all = all.upper ? TypeBound{makeUnion({all.upper, bound.upper}), false,
                                all.mayBeBottom || bound.mayBeBottom}
                    : bound;
  return all;
}

Type *builtins::exactType(Fact fact) {
  if (Object *value = fact.constant())
    return asClosedType(value);
  TypeBound bound = typeBound(fact);
  return bound.isExact && mustBe(fact, anyType()) ? bound.upper : nullptr;
}
