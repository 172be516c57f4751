//===- Values.cpp - Primitive values, strings, structs and tuples ---------===//

#include "Collector.h"

#include "llvm/ADT/SmallPtrSet.h"

#include <array>

using namespace jabs;
using namespace jabs::heap;

//===----------------------------------------------------------------------===//
// Primitive values and strings
//===----------------------------------------------------------------------===//

namespace {
/// The integers that are boxed once and for all.
class SmallIntegers {
public:
  SmallIntegers() {
    for (auto [index, cell] : llvm::enumerate(cells))
      cell = {{core().int64}, static_cast<int64_t>(index) + least};
  }

  static bool holds(int64_t value) { return least <= value && value < limit; }
  Object *operator[](int64_t value) { return &cells[value - least].header; }

private:
  static constexpr int64_t least = -128, limit = 1024;
  struct Cell {
    Object header;
    int64_t value;
  };
  std::array<Cell, limit - least> cells;
};
} // namespace

template <typename T> static Object *boxPrimitive(DataType *type, T value) {
  Object *object = allocateObject(type, sizeof(T), Contents::Bits);
  std::memcpy(object->payload(), &value, sizeof(T));
  return object;
}

Object *jabs::boxInt(int64_t value) {
  if (!SmallIntegers::holds(value))
    return boxPrimitive(core().int64, value);
  static SmallIntegers smallIntegers;
  return smallIntegers[value];
}

Object *jabs::boxFloat(double value) {
  return boxPrimitive(core().float64, value);
}

Object *jabs::boxBool(bool value) {
  return value ? core().trueValue : core().falseValue;
}

Object *jabs::boxChar(uint32_t bits) {
  return boxPrimitive(core().character, bits);
}

template <typename T> static T load(const void *bytes) {
  T value;
  std::memcpy(&value, bytes, sizeof(T));
  return value;
}

Object *jabs::boxBits(DataType *type, const void *bytes) {
  const CoreTypes &types = core();
  if (type == types.int64)
    return boxInt(load<int64_t>(bytes));
  if (type == types.float64)
    return boxPrimitive(type, load<double>(bytes));
  if (type == types.boolean)
    return boxBool(load<uint8_t>(bytes) & 1);
  size_t size = type->layout().size;
  if (size == 0)
    return type->instance();
  Object *object = allocateObject(type, size, Contents::Bits);
  std::memcpy(object->payload(), bytes, size);
  return object;
}

String *jabs::makeString(size_t length, function_ref<void(char *)> fill) {
  if (length > std::numeric_limits<size_t>::max() / 2)
    return nullptr;
  auto *string = static_cast<String *>(
      allocate(sizeof(String) + length + 1, Contents::Bits));
  if (!string)
    return nullptr;
  string->type = core().string;
  string->length = length;
  fill(reinterpret_cast<char *>(string + 1));
  return string;
}

String *jabs::makeString(StringRef text) {
  return makeString(text.size(), [&](char *bytes) { llvm::copy(text, bytes); });
}

//===----------------------------------------------------------------------===//
// Structs and tuples
//===----------------------------------------------------------------------===//

static void store(Object *object, const Layout::Field &field, Object *value) {
  char *address = object->payload() + field.offset;
  if (!field.inlineType) {
    *reinterpret_cast<Object **>(address) = value;
    return;
  }
  // A copy of constant size is a single instruction.
  size_t size = field.inlineType->layout().size;
  if (size == sizeof(uint64_t))
    std::memcpy(address, value->payload(), sizeof(uint64_t));
  else
    std::memcpy(address, value->payload(), size);
}

Object *jabs::makeStruct(DataType *type, ArrayRef<Object *> fields) {
  const Layout &layout = type->layout();
  if (layout.size == 0)
    if (Object *instance = type->instance())
      return instance;
  Object *object =
      allocateObject(type, layout.size,
                     layout.hasPointers ? Contents::Pointers : Contents::Bits);
  for (auto [index, value] : llvm::enumerate(fields))
    if (value)
      store(object, layout.fields[index], value);
  return object;
}

static DataType *tupleTypeOf(ArrayRef<Object *> elements) {
  // Programs make the same few tuples again and again, and interning is slower
  // than comparing with a recent type.
  constexpr unsigned cacheBits = 8;
  static constinit thread_local DataType *recent[1U << cacheBits] = {};

  uint64_t hash = 0;
  for (Object *element : elements)
    hash = (hash + element->type->hash) * 0x9e3779b97f4a7c15;
  DataType *&type = recent[hash >> (64 - cacheBits)];
  auto isTypeOf = [](Object *parameter, Object *element) {
    return parameter == element->type;
  };
  if (type && llvm::equal(type->parameters, elements, isTypeOf))
    return type;

  SmallVector<Type *, 8> types;
  for (Object *element : elements)
    types.push_back(element->type);
  return type = cast<DataType>(makeTuple(types));
}

Object *jabs::makeTupleValue(ArrayRef<Object *> elements) {
  return makeStruct(tupleTypeOf(elements), elements);
}

unsigned jabs::fieldCount(Object *object) {
  return object->type->name->hasFields() ? object->type->layout().fields.size()
                                         : 0;
}

Object *jabs::getField(Object *object, unsigned index) {
  const Layout::Field &field = object->type->layout().fields[index];
  char *address = object->payload() + field.offset;
  return field.inlineType ? boxBits(field.inlineType, address)
                          : *reinterpret_cast<Object **>(address);
}

void jabs::setField(Object *object, unsigned index, Object *value) {
  store(object, object->type->layout().fields[index], value);
}

bool jabs::isDeeplyImmutable(Object *object) {
  SmallVector<Object *, 8> pending{object};
  llvm::SmallPtrSet<Object *, 8> seen;
  while (!pending.empty()) {
    Object *next = pending.pop_back_val();
    if (isa<Array>(next) || next->type->name->form == TypeName::Form::Mutable)
      return false;
    if (!next->type->name->hasFields() || !next->type->layout().hasPointers)
      continue;
    for (auto [index, field] : llvm::enumerate(next->type->layout().fields))
      if (Object *value = field.inlineType ? nullptr : getField(next, index))
        if (seen.insert(value).second)
          pending.push_back(value);
  }
  return true;
}
