//===- Object.h - What every Julia value looks like -------------*- C++ -*-===//
//
// Types are values and values are type parameters, so the two share a header.
// This library allocates only immortal objects: symbols, types, singletons and
// copies of the values that stand in type parameters. All of them are shared by
// the whole process.
//
//===----------------------------------------------------------------------===//

#ifndef JABS_TYPES_OBJECT_H
#define JABS_TYPES_OBJECT_H

#include "jabs/Support/LLVM.h"

#include <cstring>

namespace jabs {

struct DataType;

namespace detail {
// These have fixed addresses, so that `isa` is one comparison.
extern DataType symbolType, stringType, moduleType;
} // namespace detail

/// A Julia value: its concrete type, then a payload that the type describes.
struct Object {
  DataType *type;

  char *payload() { return reinterpret_cast<char *>(this + 1); }
  const char *payload() const {
    return reinterpret_cast<const char *>(this + 1);
  }

  /// The payload of a primitive value.
  template <typename T> T bits() const {
    T value;
    std::memcpy(&value, payload(), sizeof(T));
    return value;
  }
};

/// Bytes stored after their length and followed by a NUL.
struct TextObject : Object {
  size_t length;

  StringRef str() const {
    return {reinterpret_cast<const char *>(this + 1), length};
  }
};

/// An interned name: equal symbols are the same pointer.
struct Symbol : TextObject {
  static Symbol *get(StringRef name);
  static bool classof(const Object *object) {
    return object->type == &detail::symbolType;
  }
};

struct String : TextObject {
  static bool classof(const Object *object) {
    return object->type == &detail::stringType;
  }
};

/// What the type system knows of a module, which may be a type parameter.
struct ModuleObject : Object {
  Symbol *name;
  /// Such as `Main.Geometry`.
  Symbol *path;

  static bool classof(const Object *object) {
    return object->type == &detail::moduleType;
  }
};

/// Julia's `===`.
bool egal(const Object *a, const Object *b);

/// Whether `value` may stand in the braces of a type: it is a term, a symbol, a
/// module, a bits value, or a tuple of symbols and bits values.
bool isValidParameter(const Object *value);

/// The one immortal copy of a value for which `isValidParameter` holds.
Object *internValue(Object *value);
/// The one immortal value of the bits type `type` with these bytes.
Object *internBits(DataType *type, const void *bytes);
Object *internInt(int64_t value);

/// A hash that agrees with `egal`. It is the same in every run, except for
/// mutable objects, which hash by address.
uint64_t hashObject(const Object *object);

} // namespace jabs

#endif // JABS_TYPES_OBJECT_H
