//===- Memory.cpp - Objects and their fields ------------------------------===//

#include "Emitter.h"

#include "jabs/Conversion/JLToLLVM/JLToLLVM.h"
#include "jabs/Values/FreeLists.h"

using namespace jabs;
using namespace jabs::jl;
using mlir::Value;
using Kind = Representation::Kind;

unsigned Emitter::reachableBytes(Type *type) {
  auto *data = dyn_cast<DataType>(type);
  if (!data || !data->isConcrete)
    return 0;
  if (data == core().string)
    return sizeof(String);
  if (data->name == core().array) {
    Object *rank = data->parameters[1];
    return sizeof(Array) + (rank->type == core().int64
                                ? rank->bits<uint8_t>() * sizeof(size_t)
                                : 0);
  }
  return sizeof(Object) + data->layout().size;
}

void Emitter::defineAllocator() {
  SmallVector<mlir::Type> types = {integerType(64), pointerType(),
                                   integerType(64)};
  mlir::FunctionOpInterface function =
      createFunction(allocatorName, pointerType(), types);
  markInline(function);
  ValueRange request =
      rewriter
          .createBlock(&function.getFunctionBody(), {}, types,
                       SmallVector<mlir::Location>(types.size(), loc))
          ->getArguments();
  Place head = {request[1], "free list"};
  Block *empty = addBlock();
  Value first = load(pointerType(), head);
  continueIf(isNotNull(first), empty);
  store(load(pointerType(), {first, immutableClass}), head);
  leave(first);
  enter(empty);
  leave(callRuntime("jabs_refill", pointerType(),
                    {runtime(), request[0], request[1], request[2]}));
  abandonRest();
}

Value Emitter::loadSize(Place place) {
  return binary(Binary::And, load(integerType(64), place),
                word(std::numeric_limits<int64_t>::max()));
}

Value Emitter::allocate(DataType *type) {
  using namespace heap;
  const Layout &layout = type->layout();
  size_t granules =
      llvm::divideCeil(sizeof(Object) + layout.size, granuleBytes);
  if (granules > smallGranules)
    return callRuntime("jabs_allocate_large", pointerType(), addressOf(type));

  auto contents = static_cast<int64_t>(layout.hasPointers ? Contents::Pointers
                                                          : Contents::Bits);
  Value head =
      offset(global("jabs_free_lists", sizeof(FreeLists)),
             (contents * (smallGranules + 1) + granules) * sizeof(void *));
  SmallVector<Value> request = {word(granules * granuleBytes), head,
                                word(contents)};
  Value object;
  if (isCold) {
    object = callRuntime("jabs_take_block", pointerType(), request,
                         Access::Arguments);
  } else {
    state.usesAllocator = true;
    object = call(allocatorName, pointerType(), request);
    continueIf(isNotNull(object), failureTarget());
  }
  store(addressOf(type), {object, immutableClass});
  return object;
}

//===----------------------------------------------------------------------===//
// Values of bits types
//===----------------------------------------------------------------------===//

Lowered Emitter::loadInline(DataType *type, Place place) {
  const Representation &to = representationOf(type);
  if (to.kind == Kind::Ghost)
    return {&to, {}, to.instance};
  if (to.kind == Kind::Boxed)
    return {&to,
            {callRuntime("jabs_box_bits", pointerType(),
                         {addressOf(type), place.address})}};
  if (type == core().boolean)
    return {
        &to,
        {convert(Cast::Trunc, integerType(1), load(integerType(8), place))}};
  if (to.kind == Kind::Scalar)
    return {&to, {load(to.leaves.front(), place)}};
  SmallVector<Lowered> fields;
  for (const Layout::Field &field : type->layout().fields)
    fields.push_back(
        loadInline(field.inlineType,
                   {offset(place.address, field.offset), place.aliasClass}));
  return record(to, fields);
}

void Emitter::storeInline(DataType *type, const Lowered &value, Place place) {
  Lowered stored = coerce(value, representationOf(type));
  if (stored.kind() == Kind::Boxed)
    intrinsic("memcpy", {},
              {place.address, payloadOf(stored.leaves.front()),
               word(type->layout().size), boolean(false)});
  else if (type == core().boolean)
    store(convert(Cast::ZExt, integerType(8), stored.leaves.front()), place);
  else if (stored.kind() == Kind::Scalar)
    store(stored.leaves.front(), place);
  else if (stored.kind() == Kind::Fields)
    for (auto [index, field] : llvm::enumerate(type->layout().fields))
      storeInline(field.inlineType, stored.member(index),
                  {offset(place.address, field.offset), place.aliasClass});
}

//===----------------------------------------------------------------------===//
// Fields
//===----------------------------------------------------------------------===//

static std::string aliasClassOf(DataType *type, unsigned index) {
  if (!type->isMutable())
    return immutableClass.str();
  return (type->name->name->str() + "." + Twine(index)).str();
}

Lowered Emitter::loadField(DataType *type, Value object, unsigned index) {
  const Layout::Field &field = type->layout().fields[index];
  std::string aliasClass = aliasClassOf(type, index);
  Place place = {offset(object, sizeof(Object) + field.offset), aliasClass};
  if (field.inlineType)
    return loadInline(field.inlineType, place);
  Type *declared = type->fieldTypes()[index];
  bool maybeUnset = !type->isTuple() && type->name != core().namedTuple &&
                    index >= type->name->initializedFields;
  return boxed(declared,
               load(pointerType(), place, reachableBytes(declared), maybeUnset),
               maybeUnset);
}

void Emitter::storeField(DataType *type, Value object, unsigned index,
                         const Lowered &value) {
  const Layout::Field &field = type->layout().fields[index];
  std::string aliasClass = aliasClassOf(type, index);
  Place place = {offset(object, sizeof(Object) + field.offset), aliasClass};
  if (field.inlineType)
    storeInline(field.inlineType, value, place);
  else
    store(box(value), place);
}

Lowered Emitter::construct(DataType *type, ArrayRef<Lowered> fields) {
  const Representation &to = representationOf(type);
  if (to.kind == Kind::Ghost)
    return {&to, {}, to.instance};
  if (to.kind == Kind::Fields && fields.size() == to.members.size())
    return record(to, fields);
  Value object = allocate(type);
  for (auto [index, field] : llvm::enumerate(fields))
    storeField(type, object, index, field);
  return boxed(type, object);
}
