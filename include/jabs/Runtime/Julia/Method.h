//===- Method.h - Methods and the families that hold them -------*- C++ -*-===//

#ifndef JABS_RUNTIME_JULIA_METHOD_H
#define JABS_RUNTIME_JULIA_METHOD_H

#include "jabs/Types/MethodTable.h"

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
};

/// The methods whose callee has one type name. Keyword methods are with those
/// of the function that they belong to.
struct MethodFamily {
  /// The name of the callee's type or, for constructors, of the type that is
  /// called. Methods that fit under no narrower name are under `Any`.
  TypeName *name;
  bool isConstructor;
  std::vector<MethodEntry *> methods;
  /// Whether the host has been asked for the library's methods: those that can
  /// apply to existing values, and all.
  bool isLoaded = false, isFullyLoaded = false;
};

/// The method that a call selects.
struct Dispatch {
  /// Null if there is none.
  Method *method = nullptr;
  bool isAmbiguous = false;
  /// Null where the call does not determine one.
  SmallVector<Object *, 2> staticParameters;
};

} // namespace jabs

#endif // JABS_RUNTIME_JULIA_METHOD_H
