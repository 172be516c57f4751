//===- Method.h - Methods and the families that hold them -------*- C++ -*-===//

#ifndef JABS_RUNTIME_JULIA_METHOD_H
#define JABS_RUNTIME_JULIA_METHOD_H

#include "jabs/Types/MethodTable.h"
#include "llvm/ADT/DenseSet.h"

namespace mlir {
class Operation;
} // namespace mlir

namespace jabs {

struct Module;

struct Method : MethodEntry {
  Module *module = nullptr;
  /// Its `jl.method`, whose body `Host::bodyOf` may yet have to fill in.
  mlir::Operation *definition = nullptr;
  /// The number of its body's arguments; the callee is not one.
  unsigned argumentCount = 0;
  /// Whether the last of them is a tuple of the remaining values.
  bool isVariadic = false;
  bool isGenerated = false;
  bool isLibrary = false;
  /// Whether its body has yet to be lowered.
  bool isDeferred = false;
  /// For each variable of the `where` clause, its place among the signature's,
  /// or -1 if the signature does not use it.
  SmallVector<int, 2> staticParameterPositions;

  /// The value of the body's static parameter `index`, or null.
  Object *staticParameter(uint64_t index, ArrayRef<Object *> values) const {
    int position = index < staticParameterPositions.size()
                       ? staticParameterPositions[index]
                       : -1;
    return position >= 0 && position < std::ssize(values) ? values[position]
                                                          : nullptr;
  }
};

/// The methods whose callee has one type name. Keyword methods are with those
/// of the function that they belong to.
struct MethodFamily {
  /// The name of the callee's type or, for constructors, of the type that is
  /// called. Methods that fit under no narrower name are under `Any`.
  TypeName *name;
  bool isConstructor;
  std::vector<MethodEntry *> methods;
  /// The call types that have been answered from `methods`.
  llvm::DenseSet<Type *> queries;
};

/// The method that a call selects.
struct Dispatch {
  /// Null if there is none.
  Method *method = nullptr;
  bool isAmbiguous = false;
  /// Null where the call does not determine one.
  SmallVector<Object *, 2> staticParameters;
  /// The worlds in which this is the answer.
  World firstWorld = 0, lastWorld = std::numeric_limits<World>::max();

  bool holdsIn(World world) const {
    return firstWorld <= world && world <= lastWorld;
  }
};

/// The tuple type by which a call of these values is dispatched.
Type *callTypeOf(ArrayRef<Object *> values);

/// The name of `declared` if it is the type of a closure with so many captures.
TypeName *closureTypeName(Object *declared, size_t captureCount);
/// A closure whose type has a name for which that holds.
Object *makeClosureValue(TypeName *name, ArrayRef<Object *> captures);

} // namespace jabs

#endif // JABS_RUNTIME_JULIA_METHOD_H
