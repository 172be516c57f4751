//===- Values.cpp - Changing the representation of a value ----------------===//

#include "Emitter.h"

#include "jabs/Runtime/Julia/Builtin.h"
#include "jabs/Types/Relations.h"

using namespace jabs;
using namespace jabs::jl;
using mlir::Value;
using Kind = Representation::Kind;

//===----------------------------------------------------------------------===//
// Making values
//===----------------------------------------------------------------------===//

Value Emitter::addressOf(Object *object) {
  return global(
      state.linkage.nameOf(object),
      std::max<unsigned>(reachableBytes(object->type), sizeof(Object)));
}

Lowered Emitter::lowerConstant(Object *value) {
  auto *type = dyn_cast<Type>(value);
  const Representation &to = representationOf(
      type && type->hasFreeVars ? value->type : dispatchTypeOf(value));
  Lowered result{&to};
  if (to.kind == Kind::Boxed) {
    result.leaves = {addressOf(value)};
  } else if (to.kind == Kind::Scalar) {
    std::array<uint64_t, 2> words = {};
    unsigned size = value->type->layout().size;
    std::memcpy(words.data(), value->payload(), size);
    mlir::Type leaf = to.leaves.front();
    result.leaves = {constant(
        leaf,
        llvm::APInt(size * 8, words).trunc(leaf.getIntOrFloatBitWidth()))};
  } else if (to.kind == Kind::Fields) {
    SmallVector<Lowered> fields;
    for (unsigned index : llvm::seq(fieldCount(value)))
      fields.push_back(lowerConstant(getField(value, index)));
    result = record(to, fields, to.remembersBox ? addressOf(value) : Value());
  }
  result.constant = value;
  return result;
}

Lowered Emitter::undefined(const Representation &representation) {
  Lowered result{&representation};
  for (mlir::Type leaf : representation.leaves)
    result.leaves.push_back(poison(leaf));
  return result;
}

Lowered Emitter::record(const Representation &representation,
                        ArrayRef<Lowered> fields, Value box) {
  Lowered result{&representation};
  for (auto [field, member] : llvm::zip_equal(fields, representation.members))
    llvm::append_range(result.leaves,
                       coerce(field, *member.representation).leaves);
  if (representation.remembersBox)
    result.leaves.push_back(box ? box : null());
  return result;
}

Lowered Emitter::tag(const Lowered &value, const Representation &to,
                     unsigned index) {
  Lowered member = coerce(value, *to.members[index].representation);
  Lowered result = undefined(to);
  result.leaves.front() = integer(to.leaves.front(), index);
  llvm::copy(member.leaves,
             result.leaves.begin() + to.members[index].firstLeaf);
  return result;
}

//===----------------------------------------------------------------------===//
// Unions
//===----------------------------------------------------------------------===//

static bool mayOverlap(const Representation &a, const Representation &b) {
  return (a.maybeUnset && b.maybeUnset) || !areDisjoint(a.type, b.type);
}

Lowered
Emitter::forEachCase(const Lowered &tagged, const Representation &result,
                     function_ref<Lowered(const Lowered &)> body,
                     function_ref<bool(const Representation &)> isPossible) {
  SmallVector<unsigned> cases;
  for (auto [index, member] : llvm::enumerate(tagged.representation->members))
    if (!isPossible || isPossible(*member.representation))
      cases.push_back(index);
  if (cases.empty())
    return undefined(result);
  if (cases.size() == 1)
    return coerce(body(tagged.member(cases.front())), result);

  Merge merge(*this, result);
  Value which = tagged.leaves.front();
  for (unsigned index : ArrayRef(cases).drop_back()) {
    Block *otherwise = addBlock();
    continueIf(compare(Compare::Eq, which, integer(which.getType(), index)),
               otherwise, Expect::Either);
    merge.add(body(tagged.member(index)));
    enter(otherwise);
  }
  merge.add(body(tagged.member(cases.back())));
  return merge.finish();
}

/// Finds the alternative of `to` that a value which is not tagged belongs to.
Lowered Emitter::classify(const Lowered &value, const Representation &to) {
  const Representation &from = *value.representation;
  SmallVector<unsigned> cases;
  for (auto [index, member] : llvm::enumerate(to.members)) {
    if (!(from.maybeUnset && to.maybeUnset) &&
        isSubtype(from.type, member.representation->type))
      return tag(value, to, index);
    if (mayOverlap(from, *member.representation))
      cases.push_back(index);
  }
  if (cases.size() <= 1)
    return cases.empty() ? undefined(to) : tag(value, to, cases.front());

  Merge merge(*this, to);
  Lowered set = value;
  if (from.maybeUnset) {
    set = boxed(from.type, value.leaves.front());
    if (to.maybeUnset) {
      Block *isSet = addBlock();
      continueIf(compare(Compare::Eq, value.leaves.front(), null()), isSet,
                 Expect::Either);
      merge.add(tag(value, to, cases.back()));
      enter(isSet);
    }
  }
  for (unsigned index : ArrayRef(cases).drop_back()) {
    Block *otherwise = addBlock();
    continueIf(isInstance(set, to.members[index].representation->type),
               otherwise, Expect::Either);
    merge.add(tag(set, to, index));
    enter(otherwise);
  }
  merge.add(tag(set, to, cases.back()));
  return merge.finish();
}

//===----------------------------------------------------------------------===//
// Boxing
//===----------------------------------------------------------------------===//

Value Emitter::boxFields(const Lowered &value) {
  SmallVector<Lowered> fields;
  for (unsigned index : llvm::seq(value.representation->members.size()))
    fields.push_back(value.member(index));
  DataType *type = value.representation->concreteType();
  if (!type)
    return callSite({Site::Kind::Builtin, findBuiltin("tuple")}, fields);
  Value object = allocate(type);
  for (auto [index, field] : llvm::enumerate(fields))
    storeField(type, object, index, field);
  return object;
}

Value Emitter::box(const Lowered &value) {
  const Representation &from = *value.representation;
  if (Object *known = value.constant ? value.constant : from.instance)
    return addressOf(known);
  if (from.kind == Kind::Boxed)
    return value.leaves.front();
  if (from.isEmpty())
    return poison(pointerType());
  if (from.type == core().boolean && from.kind == Kind::Scalar)
    return select(value.leaves.front(), addressOf(core().trueValue),
                  addressOf(core().falseValue));
  if (from.kind == Kind::Scalar) {
    Value object = allocate(from.concreteType());
    store(value.leaves.front(), {payloadOf(object), immutableClass});
    return object;
  }

  const Representation &to =
      state.representations.boxed(from.type, from.maybeUnset);
  if (from.kind == Kind::Tagged)
    return coerce(value, to).leaves.front();
  if (!from.remembersBox)
    return boxFields(value);
  Merge merge(*this, to);
  Block *unboxed = addBlock();
  continueIf(isNotNull(value.leaves.back()), unboxed, Expect::Either);
  merge.add({&to, {value.leaves.back()}});
  enter(unboxed);
  merge.add({&to, {boxFields(value)}});
  return merge.finish().leaves.front();
}

Lowered Emitter::unbox(const Lowered &value, const Representation &to) {
  Value object = box(value);
  DataType *type = to.concreteType();
  if (to.kind == Kind::Scalar)
    return loadInline(type, {payloadOf(object), immutableClass});
  SmallVector<Lowered> fields;
  for (unsigned index : llvm::seq(to.members.size()))
    fields.push_back(
        type ? loadField(type, object, index)
             : boxed(core().any,
                     callRuntime("jabs_field", pointerType(),
                                 {object, word(index)}, Access::Reads)));
  return record(to, fields, object);
}

Lowered Emitter::coerce(const Lowered &value, const Representation &to) {
  const Representation &from = *value.representation;
  if (&from == &to)
    return value;
  if (to.kind == Kind::Ghost)
    return {&to, {}, to.instance};
  if (from.kind == Kind::Tagged)
    return forEachCase(
        value, to, [](const Lowered &member) { return member; },
        [&](const Representation &member) { return mayOverlap(member, to); });
  if (to.kind == Kind::Boxed)
    return {&to, {box(value)}, value.constant};
  if (!mayOverlap(from, to))
    return undefined(to);
  if (to.kind == Kind::Tagged)
    return classify(value, to);
  if (from.kind != Kind::Fields || to.kind != Kind::Fields ||
      from.members.size() != to.members.size())
    return unbox(value, to);

  SmallVector<Lowered> fields;
  for (unsigned index : llvm::seq(from.members.size()))
    fields.push_back(value.member(index));
  return record(to, fields, from.remembersBox ? value.leaves.back() : Value());
}
