//===- Tests.cpp - Tests of the type and the identity of values -----------===//

#include "Emitter.h"

#include "jabs/Types/Relations.h"

using namespace jabs;
using namespace jabs::jl;
using mlir::Value;
using Kind = Representation::Kind;

Value Emitter::typeOfObject(Value object) {
  return load(pointerType(), {object, immutableClass});
}

Value Emitter::isSet(const Lowered &value) {
  if (!value.representation->maybeUnset)
    return boolean(true);
  if (value.kind() == Kind::Boxed)
    return isNotNull(value.leaves.front());
  auto isCaseSet = [&](const Lowered &member) {
    return scalar(core().boolean, isSet(member));
  };
  return forEachCase(value, representationOf(core().boolean), isCaseSet)
      .leaves.front();
}

//===----------------------------------------------------------------------===//
// isa
//===----------------------------------------------------------------------===//

/// The concrete types whose values are those of `known` that are in `type`.
static std::optional<SmallVector<Type *, 4>> concreteCases(Type *known,
                                                           Type *type) {
  SmallVector<Type *, 4> cases = unionMembers(type);
  if (llvm::all_of(cases, isConcrete))
    return cases;
  cases = unionMembers(known);
  llvm::erase_if(cases, [&](Type *next) { return areDisjoint(next, type); });
  if (llvm::all_of(cases, [&](Type *next) {
        return isConcrete(next) && isSubtype(next, type);
      }))
    return cases;
  return std::nullopt;
}

Value Emitter::isObjectInstance(Value object, Type *known, Type *type) {
  std::optional<SmallVector<Type *, 4>> cases = concreteCases(known, type);
  if (!cases || cases->size() > mostComparisons)
    return compare(Compare::Ne, word(0),
                   callRuntime("jabs_isa", integerType(64),
                               {object, addressOf(type)}, Access::Reads));
  Value holds = boolean(false);
  for (Type *next : *cases) {
    Object *instance = cast<DataType>(next)->instance();
    holds = binary(
        Binary::Or, holds,
        instance ? compare(Compare::Eq, object, addressOf(instance))
                 : compare(Compare::Eq, typeOfObject(object), addressOf(next)));
  }
  return holds;
}

Value Emitter::isInstance(const Lowered &value, Type *type) {
  if (Object *known =
          value.constant ? value.constant : value.representation->instance)
    return boolean(jabs::isInstance(known, type));
  if (isSubtype(value.type(), type))
    return boolean(true);
  if (areDisjoint(value.type(), type))
    return boolean(false);
  if (value.kind() == Kind::Tagged) {
    auto testCase = [&](const Lowered &member) {
      return scalar(core().boolean, isInstance(member, type));
    };
    return forEachCase(value, representationOf(core().boolean), testCase)
        .leaves.front();
  }

  // An abstract tuple is tested without making it.
  const Representation &wanted = representationOf(type);
  if (value.kind() != Kind::Fields || wanted.kind != Kind::Fields ||
      wanted.members.size() != value.representation->members.size() ||
      !cast<DataType>(type)->isTuple())
    return isObjectInstance(box(value), value.type(), type);
  Value holds = boolean(true);
  for (auto [index, member] : llvm::enumerate(wanted.members))
    holds =
        binary(Binary::And, holds,
               isInstance(value.member(index), member.representation->type));
  return holds;
}

//===----------------------------------------------------------------------===//
// ===
//===----------------------------------------------------------------------===//

/// Whether a value of `type` is `===` only to the very same object.
static bool isUnique(Type *type) {
  return llvm::all_of(unionMembers(type), [](Type *member) {
    auto *data = unwrapDataType(member);
    if (!data)
      return false;
    if (auto *named = dyn_cast_if_present<DataType>(typeOfArgument(data)))
      return named->isConcrete || named->parameters.empty();
    return data->name->form == TypeName::Form::Mutable ||
           data->name == core().array || data == core().symbol ||
           data == core().module || data->instance();
  });
}

/// `unboxed` is a scalar, or the fields of a concrete type.
Value Emitter::isEgalToUnboxed(const Lowered &unboxed, const Lowered &other) {
  if (other.representation != unboxed.representation) {
    Merge merge(*this, representationOf(core().boolean));
    Block *differs = addBlock();
    continueIf(isInstance(other, unboxed.type()), differs, Expect::Either);
    merge.add(scalar(
        core().boolean,
        isEgalToUnboxed(unboxed, coerce(other, *unboxed.representation))));
    enter(differs);
    merge.add(scalar(core().boolean, boolean(false)));
    return merge.finish().leaves.front();
  }
  if (unboxed.kind() == Kind::Scalar) {
    Value a = unboxed.leaves.front(), b = other.leaves.front();
    mlir::Type bits = integerType(a.getType().getIntOrFloatBitWidth());
    return compare(Compare::Eq, convert(Cast::Bitcast, bits, a),
                   convert(Cast::Bitcast, bits, b));
  }
  Value holds = boolean(true);
  for (unsigned index : llvm::seq(unboxed.representation->members.size()))
    holds = binary(Binary::And, holds,
                   areEgal(unboxed.member(index), other.member(index)));
  return holds;
}

Value Emitter::areEgal(const Lowered &a, const Lowered &b) {
  if (areDisjoint(a.type(), b.type()))
    return boolean(false);
  for (auto [one, other] : {std::pair(&a, &b), std::pair(&b, &a)}) {
    if (one->kind() == Kind::Ghost && !typeOfArgument(one->type()))
      return isInstance(*other, one->type());
    if (one->kind() == Kind::Scalar ||
        (one->kind() == Kind::Fields && one->representation->concreteType()))
      return isEgalToUnboxed(*one, *other);
  }
  if (a.kind() == Kind::Tagged) {
    auto testCase = [&](const Lowered &member) {
      return scalar(core().boolean, areEgal(b, member));
    };
    return forEachCase(a, representationOf(core().boolean), testCase)
        .leaves.front();
  }
  if (b.kind() == Kind::Tagged)
    return areEgal(b, a);
  Value first = box(a), second = box(b);
  if (isUnique(a.type()) || isUnique(b.type()))
    return compare(Compare::Eq, first, second);
  return compare(Compare::Ne, word(0),
                 callRuntime("jabs_egal", integerType(64), {first, second},
                             Access::Reads));
}
