//===- Representation.h - How compiled code holds a value -------*- C++ -*-===//

#ifndef JABS_LIB_CONVERSION_JLTOLLVM_REPRESENTATION_H
#define JABS_LIB_CONVERSION_JLTOLLVM_REPRESENTATION_H

#include "jabs/Conversion/JLToLLVM/Linkage.h"
#include "mlir/IR/Value.h"

namespace jabs::jl {

inline bool isConcrete(Type *type) {
  return isa<DataType>(type) && cast<DataType>(type)->isConcrete;
}

/// How the values of a type are held in registers, its leaves.
struct Representation {
  enum class Kind : uint8_t {
    /// No leaf: the type has one value, or none.
    Ghost,
    /// One number.
    Scalar,
    /// The leaves of each field of a tuple or an immutable struct.
    Fields,
    /// An `i8` that says which member of a union it is, then the leaves of all.
    Tagged,
    /// A pointer to an object, which is null for an unset variable.
    Boxed,
  };
  struct Member {
    const Representation *representation;
    unsigned firstLeaf;
  };

  Kind kind;
  Type *type;
  bool maybeUnset = false;
  /// Whether the last leaf is the object that the fields were loaded from, or
  /// null. It saves making another.
  bool remembersBox = false;
  /// The value of a ghost.
  Object *instance = nullptr;
  SmallVector<Member, 2> members = {};
  SmallVector<mlir::Type, 2> leaves = {};

  bool isEmpty() const { return kind == Kind::Ghost && !instance; }
  /// The type if it is concrete, else null.
  DataType *concreteType() const {
    auto *data = dyn_cast<DataType>(type);
    return data && data->isConcrete ? data : nullptr;
  }
};

/// A Julia value in the LLVM dialect.
struct Lowered {
  const Representation *representation = nullptr;
  SmallVector<mlir::Value, 2> leaves = {};
  /// The value itself, if it is known.
  Object *constant = nullptr;

  Representation::Kind kind() const { return representation->kind; }
  Type *type() const { return representation->type; }
  /// A field, or one of the alternatives of a tagged value.
  Lowered member(unsigned index) const;
};

class Representations {
public:
  Representations(Linkage &linkage, mlir::Type pointer)
      : linkage(linkage), pointer(pointer) {}

  const Representation &of(Type *type, bool maybeUnset = false);
  const Representation &of(mlir::Type type);
  const Representation &boxed(Type *type, bool maybeUnset = false);

private:
  std::optional<Representation> unboxed(Type *type);
  std::optional<Representation> fields(DataType *type);
  std::optional<Representation> tagged(Type *type, bool maybeUnset);

  Linkage &linkage;
  mlir::Type pointer;
  std::deque<Representation> storage;
  using Table = DenseMap<std::pair<Type *, unsigned>, const Representation *>;
  Table chosen, boxes;
};

} // namespace jabs::jl

#endif // JABS_LIB_CONVERSION_JLTOLLVM_REPRESENTATION_H
