//===- Arrays.cpp - The storage of arrays ---------------------------------===//
//
// The spare room on both sides of a vector is always zero. `data` points into
// its block, never just past it, so that the collector keeps the block.
//
//===----------------------------------------------------------------------===//

#include "Collector.h"

#include "llvm/Support/MathExtras.h"

using namespace jabs;
using namespace jabs::heap;

/// The most elements, and the most bytes, of an array.
static constexpr size_t sizeLimit = std::numeric_limits<int64_t>::max();

Object *Array::get(size_t index) const {
  return inlineType ? boxBits(inlineType, address(index))
                    : reinterpret_cast<Object **>(data)[index];
}

void Array::set(size_t index, Object *value) {
  if (!inlineType)
    reinterpret_cast<Object **>(data)[index] = value;
  else if (elementSize == sizeof(uint64_t))
    std::memcpy(address(index), value->payload(), sizeof(uint64_t));
  else
    std::memcpy(address(index), value->payload(), elementSize);
}

static char *allocateElements(const Array &array, size_t count) {
  size_t bytes = llvm::SaturatingMultiply<size_t>(count, array.elementSize);
  if (bytes > sizeLimit)
    return nullptr;
  return static_cast<char *>(
      allocate(bytes, array.inlineType ? Contents::Bits : Contents::Pointers));
}

/// Julia stores a union of bits types inline, so such an element is never
/// unset.
static void setNewElements(Array &array, size_t index, size_t count) {
  auto *either = dyn_cast<UnionType>(array.type->parameters[0]);
  if (!either || !llvm::all_of(either->members, asBitsType))
    return;
  auto *first = cast<DataType>(either->members.front());
  Object *zero = boxBits(first, std::string(first->layout().size, 0).data());
  std::fill_n(reinterpret_cast<Object **>(array.address(index)), count, zero);
}

static size_t *extentsOf(Array &array) {
  return reinterpret_cast<size_t *>(&array + 1);
}

/// The most bytes of elements that are kept in the array's own block, and the
/// room that an empty vector gets there.
static constexpr size_t mostOwnBytes = 112, emptyOwnBytes = 32;

/// An array that has no storage yet, unless it `mayHoldElements` and they fit.
static Array *makeHeader(DataType *type, ArrayRef<size_t> extents,
                         bool mayHoldElements = false) {
  size_t length = 1;
  for (size_t extent : extents)
    length = llvm::SaturatingMultiply(length, extent);
  if (length > sizeLimit ||
      extents.size() > std::numeric_limits<uint16_t>::max())
    return nullptr;
  DataType *inlineType = asBitsType(type->parameters[0]);
  size_t elementSize =
      inlineType ? inlineType->layout().size : sizeof(Object *);

  size_t ownBytes = length == 0 ? emptyOwnBytes
                                : llvm::SaturatingMultiply(length, elementSize);
  bool holdsElements =
      mayHoldElements && elementSize != 0 && ownBytes <= mostOwnBytes;
  size_t headerBytes = sizeof(Array) + extents.size() * sizeof(size_t);
  auto *array = static_cast<Array *>(allocateObject(
      type, headerBytes - sizeof(Object) + (holdsElements ? ownBytes : 0),
      Contents::Pointers));
  array->length = array->capacity = length;
  array->rank = extents.size();
  array->inlineType = inlineType;
  array->elementSize = elementSize;
  llvm::copy(extents, extentsOf(*array));
  if (holdsElements) {
    array->data = reinterpret_cast<char *>(array) + headerBytes;
    if (length == 0)
      array->capacity = ownBytes / elementSize;
  }
  return array;
}

Array *jabs::makeArray(DataType *type, ArrayRef<size_t> extents) {
  Array *array = makeHeader(type, extents, /*mayHoldElements=*/true);
  if (!array)
    return nullptr;
  if (!array->data && !(array->data = allocateElements(*array, array->length)))
    return nullptr;
  setNewElements(*array, 0, array->length);
  return array;
}

DataType *jabs::makeArrayType(Type *element, unsigned rank) {
  return makeDataType(core().array, {element, boxInt(rank)});
}

Array *jabs::makeVector(Type *element, ArrayRef<Object *> values) {
  Array *vector = makeArray(makeArrayType(element), values.size());
  if (!vector)
    reportExhaustion();
  for (auto [index, value] : llvm::enumerate(values))
    vector->set(index, value);
  return vector;
}

Array *jabs::reshapeArray(DataType *type, Array *array,
                          ArrayRef<size_t> extents) {
  Array *reshaped = makeHeader(type, extents);
  if (!reshaped)
    return nullptr;
  reshaped->data = array->data;
  reshaped->sharing = Array::Sharing::Borrowed;
  if (array->sharing == Array::Sharing::None)
    array->sharing = Array::Sharing::Lent;
  return reshaped;
}

//===----------------------------------------------------------------------===//
// Resizing
//===----------------------------------------------------------------------===//

/// Moves a vector to a block of its own, with this much room on either side.
static LogicalResult relocate(Array &vector, size_t front, size_t back) {
  size_t capacity = llvm::SaturatingAdd(vector.length, back);
  char *block = allocateElements(vector, llvm::SaturatingAdd(front, capacity));
  if (!block)
    return failure();
  char *data = block + front * vector.elementSize;
  std::memcpy(data, vector.data, vector.length * vector.elementSize);
  // The array's own block lives on, and must not keep the elements alive.
  if (vector.sharing == Array::Sharing::None &&
      vector.length * vector.elementSize <= mostOwnBytes)
    std::memset(vector.data, 0, vector.length * vector.elementSize);
  vector.data = data;
  vector.frontCapacity = front;
  vector.capacity = capacity;
  vector.sharing = Array::Sharing::None;
  return success();
}

static LogicalResult unshare(Array &vector) {
  return vector.sharing == Array::Sharing::None ? success()
                                                : relocate(vector, 0, 0);
}

static void moveElements(Array &vector, size_t to, size_t from, size_t count) {
  std::memmove(vector.address(to), vector.address(from),
               count * vector.elementSize);
}

static void clearElements(Array &vector, size_t index, size_t count) {
  std::memset(vector.address(index), 0, count * vector.elementSize);
}

/// Makes the first `count` spare elements before a vector part of it.
static void extendFront(Array &vector, size_t count) {
  vector.data -= count * vector.elementSize;
  vector.frontCapacity -= count;
  vector.capacity += count;
}

LogicalResult Array::insert(size_t index, size_t count) {
  if (count > sizeLimit - length || failed(unshare(*this)))
    return failure();
  size_t after = length - index;
  size_t growth = std::max({count, length, size_t{4}});
  if (index < after) {
    // Deleting near the end adds to the room there, which must not pile up.
    if (frontCapacity < count &&
        failed(relocate(*this, growth, std::min(capacity - length, growth))))
      return failure();
    extendFront(*this, count);
    moveElements(*this, 0, count, index);
  } else {
    if (capacity - length < count && failed(relocate(*this, 0, growth)))
      return failure();
    if (after != 0)
      moveElements(*this, index + count, index, after);
  }
  if (index != 0 && after != 0)
    clearElements(*this, index, count);
  setNewElements(*this, index, count);
  *extentsOf(*this) = length += count;
  return success();
}

LogicalResult Array::erase(size_t index, size_t count) {
  if (failed(unshare(*this)))
    return failure();
  size_t after = length - index - count;
  if (index < after) {
    moveElements(*this, count, 0, index);
    clearElements(*this, 0, count);
    data = address(count);
    frontCapacity += count;
    capacity -= count;
  } else {
    moveElements(*this, index, index + count, after);
    clearElements(*this, length - count, count);
  }
  *extentsOf(*this) = length -= count;
  return success();
}

LogicalResult Array::reserve(size_t count) {
  return count <= capacity ? success() : relocate(*this, 0, count - length);
}
