//===- Heap.h - Garbage-collected Julia values ------------------*- C++ -*-===//
//
// The collector is conservative. It scans stacks, registers and its own heap,
// but neither static data nor `malloc`ed memory: a C++ container that holds the
// only pointer to a value must be a `ValueList`.
//
//===----------------------------------------------------------------------===//

#ifndef JABS_VALUES_HEAP_H
#define JABS_VALUES_HEAP_H

#include "jabs/Types/CoreTypes.h"

#include <vector>

namespace jabs {

/// Starts the collector and registers the calling thread, as its first
/// allocation does. A thread that holds values must be registered.
void initializeHeap();

void collectGarbage();
/// The bytes allocated since the process began.
size_t allocatedBytes();

namespace heap {
/// Set when this thread's allocation of a small block has failed, and was met
/// from a reserve. Whoever can unwind should clear it and do so: a failure
/// while it is set ends the process.
inline thread_local constinit bool isShort = false;
} // namespace heap

/// Zeroed memory that the collector scans and never frees by itself.
void *allocateRoot(size_t bytes);
void freeRoot(void *memory);

template <typename T> struct RootAllocator {
  using value_type = T; // NOLINT(readability-identifier-naming)

  RootAllocator() = default;
  template <typename U> RootAllocator(const RootAllocator<U> & /*other*/) {}
  T *allocate(size_t n) {
    return static_cast<T *>(allocateRoot(n * sizeof(T)));
  }
  void deallocate(T *memory, size_t /*n*/) { freeRoot(memory); }
  bool operator==(const RootAllocator &) const = default;
};

/// A vector that keeps its values alive.
using ValueList = std::vector<Object *, RootAllocator<Object *>>;

//===----------------------------------------------------------------------===//
// Primitive values and strings
//===----------------------------------------------------------------------===//

/// A value of the bits type `type`, copied from `bytes`.
Object *boxBits(DataType *type, const void *bytes);
Object *boxInt(int64_t value);
Object *boxFloat(double value);
Object *boxBool(bool value);
/// `bits` holds the UTF-8 bytes from the top down.
Object *boxChar(uint32_t bits);

/// Null if memory does not suffice.
String *makeString(StringRef text);
/// A string of the `length` bytes that `fill` writes, or null.
String *makeString(size_t length, function_ref<void(char *)> fill);

//===----------------------------------------------------------------------===//
// Structs and tuples
//===----------------------------------------------------------------------===//

/// A value of the concrete `type` with its leading fields set; the values must
/// have the fields' types.
Object *makeStruct(DataType *type, ArrayRef<Object *> fields);
Object *makeTupleValue(ArrayRef<Object *> elements);

unsigned fieldCount(Object *object);
/// Null if the field is unset.
Object *getField(Object *object, unsigned index);
void setField(Object *object, unsigned index, Object *value);

/// Whether nothing that `object` reaches can change. Types, symbols, strings
/// and modules count as immutable.
bool isDeeplyImmutable(Object *object);

//===----------------------------------------------------------------------===//
// Arrays
//===----------------------------------------------------------------------===//

/// Julia's `Array`. Elements of a bits type are inline; others are pointers.
/// The extents follow this header.
struct Array : Object {
  /// Whether `reshapeArray` has given the storage to, or taken it from,
  /// another.
  enum class Sharing : uint8_t { None, Lent, Borrowed };

  char *data;
  size_t length;
  /// How many elements fit at `data`, and before it.
  size_t capacity;
  size_t frontCapacity;
  /// The element type if elements are inline, else null.
  DataType *inlineType;
  uint32_t elementSize;
  uint16_t rank;
  Sharing sharing;

  Type *elementType() const { return cast<Type>(type->parameters[0]); }
  ArrayRef<size_t> extents() const {
    return {reinterpret_cast<const size_t *>(this + 1), rank};
  }

  /// Null if the element is unset. Indices count from 0, and are not checked.
  Object *get(size_t index) const;
  void set(size_t index, Object *value);

  char *address(size_t index) const { return data + index * elementSize; }

  // These need a vector that has not lent its storage, and fail only if memory
  // does not suffice. At either end they take amortised constant time for each
  // element.

  /// Opens `count` unset or zeroed elements at `index`.
  LogicalResult insert(size_t index, size_t count);
  LogicalResult erase(size_t index, size_t count);
  /// Makes room for the vector to grow to `count` elements.
  LogicalResult reserve(size_t count);

  static bool classof(const Object *object) {
    return object->type->name == core().array;
  }
};

/// An array of unset or zeroed elements, or null if memory does not suffice.
Array *makeArray(DataType *type, ArrayRef<size_t> extents);
/// A `Vector{element}` of these values.
Array *makeVector(Type *element, ArrayRef<Object *> values);
/// An array with the storage of `array`, whose length and element type it must
/// have.
Array *reshapeArray(DataType *type, Array *array, ArrayRef<size_t> extents);
/// `Array{element, rank}`.
DataType *makeArrayType(Type *element, unsigned rank = 1);

} // namespace jabs

#endif // JABS_VALUES_HEAP_H
