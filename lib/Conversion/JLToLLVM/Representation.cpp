//===- Representation.cpp - How compiled code holds a value ---------------===//
//
// Units call one another, so the choice for a type depends on nothing else.
//
//===----------------------------------------------------------------------===//

#include "Representation.h"

#include "mlir/IR/Builders.h"

using namespace jabs;
using namespace jabs::jl;
using Kind = Representation::Kind;

/// Larger values are boxed.
constexpr size_t mostLeaves = 32, mostMembers = 4, deepestFields = 8;

Lowered Lowered::member(unsigned index) const {
  auto [part, first] = representation->members[index];
  return {part,
          SmallVector<mlir::Value, 2>(
              ArrayRef(leaves).slice(first, part->leaves.size())),
          part->instance};
}

static void addMember(Representation &whole, const Representation &member) {
  whole.members.push_back(
      {&member, static_cast<unsigned>(whole.leaves.size())});
  llvm::append_range(whole.leaves, member.leaves);
}

const Representation &Representations::of(mlir::Type type) {
  return of(linkage.typeOf(type), cast<ValueType>(type).getMaybeUnset());
}

const Representation &Representations::boxed(Type *type, bool maybeUnset) {
  const Representation *&known = boxes[{type, maybeUnset}];
  if (!known)
    known = &storage.emplace_back(Representation{.kind = Kind::Boxed,
                                                 .type = type,
                                                 .maybeUnset = maybeUnset,
                                                 .leaves = {pointer}});
  return *known;
}

const Representation &Representations::of(Type *type, bool maybeUnset) {
  if (const Representation *known = chosen.lookup({type, maybeUnset}))
    return *known;
  std::optional<Representation> choice = maybeUnset || isa<UnionType>(type)
                                             ? tagged(type, maybeUnset)
                                             : unboxed(type);
  const Representation &result = choice && choice->leaves.size() <= mostLeaves
                                     ? storage.emplace_back(std::move(*choice))
                                     : boxed(type, maybeUnset);
  chosen[{type, maybeUnset}] = &result;
  return result;
}

static mlir::Type scalarType(DataType *type, mlir::Builder builder) {
  if (type == core().float64)
    return builder.getF64Type();
  if (type == core().float32)
    return builder.getF32Type();
  return builder.getIntegerType(
      type == core().boolean ? 1 : type->name->primitiveBits);
}

std::optional<Representation> Representations::unboxed(Type *type) {
  if (type->isBottom())
    return Representation{Kind::Ghost, type};
  auto *data = dyn_cast<DataType>(type);
  if (!data)
    return std::nullopt;
  Object *instance = typeOfArgument(data);
  if (instance || (instance = data->instance()))
    return Representation{
        .kind = Kind::Ghost, .type = type, .instance = instance};
  if (data->name->form != TypeName::Form::Primitive)
    return fields(data);
  unsigned bits = data->name->primitiveBits;
  if (!data->isConcrete || bits > 128 || !llvm::isPowerOf2_32(bits))
    return std::nullopt;
  return Representation{
      .kind = Kind::Scalar,
      .type = type,
      .leaves = {scalarType(data, mlir::Builder(&linkage.context))}};
}

/// Whether values of `type` are no more than their fields, all of them set.
static bool isRecord(DataType *type) {
  if (type->isTuple())
    return type->parameters.size() <= mostLeaves &&
           llvm::all_of(type->parameters, [](Object *element) {
             return isa<Type>(element) && cast<Type>(element)->isProper();
           });
  if (!type->isConcrete || type->name->form != TypeName::Form::Struct)
    return false;
  if (type->layout().isBits || type->name == core().namedTuple)
    return true;
  // One with an abstract field is usually a node of a structure on the heap.
  return type->name->initializedFields == type->fieldTypes().size() &&
         llvm::all_of(type->fieldTypes(), [](Type *field) {
           return isDispatchLeaf(field) || isKind(field);
         });
}

/// Whether records nest at most `levels` deep in `type`, as they do not in a
/// recursive one. At most `budget` types are looked at.
static bool isShallow(Type *type, unsigned levels, unsigned &budget) {
  if (budget == 0)
    return false;
  --budget;
  if (auto *either = dyn_cast<UnionType>(type))
    return llvm::all_of(either->members, [&](Type *member) {
      return isShallow(member, levels, budget);
    });
  auto *data = dyn_cast<DataType>(type);
  if (!data || !isRecord(data))
    return true;
  return levels != 0 && llvm::all_of(data->fieldTypes(), [&](Type *field) {
           return isShallow(field, levels - 1, budget);
         });
}

std::optional<Representation> Representations::fields(DataType *type) {
  unsigned budget = 8 * mostLeaves;
  if (!isRecord(type) || !isShallow(type, deepestFields, budget))
    return std::nullopt;
  Representation record{Kind::Fields, type};
  for (Type *field : type->fieldTypes())
    addMember(record, of(field));
  record.remembersBox = !type->isConcrete || !type->layout().isBits;
  if (record.remembersBox)
    record.leaves.push_back(pointer);
  return record;
}

std::optional<Representation> Representations::tagged(Type *type,
                                                      bool maybeUnset) {
  Representation either{Kind::Tagged, type, maybeUnset};
  either.leaves.push_back(mlir::IntegerType::get(&linkage.context, 8));
  SmallVector<Type *> rest;
  for (Type *member : unionMembers(type)) {
    if (const Representation &part = of(member); part.kind != Kind::Boxed)
      addMember(either, part);
    else
      rest.push_back(member);
  }
  // A singleton is as good as unboxed.
  if (either.leaves.size() == 1 || either.members.size() > mostMembers)
    return std::nullopt;
  if (maybeUnset || !rest.empty())
    addMember(either, boxed(makeUnion(rest), maybeUnset));
  return either;
}
