//===- Constants.h - Values as attributes, and back -------------*- C++ -*-===//

#ifndef JABS_LIB_LOADER_CONSTANTS_H
#define JABS_LIB_LOADER_CONSTANTS_H

#include "jabs/Loader/Loader.h"
#include "mlir/IR/Attributes.h"

namespace jabs {

/// Converts between the attributes of `jl.constant` and Julia values. Those
/// that have no attribute are kept in a pool, which only this process can read.
class Constants {
public:
  explicit Constants(Loader::Parts &parts) : parts(parts) {}

  Object *valueOf(mlir::Attribute constant);
  /// Null if another process could not read it.
  mlir::Attribute portable(Object *value);
  /// A portable attribute if there is one, else an index into the pool.
  mlir::Attribute attributeFor(Object *value);
  bool isPortable(Object *term);

  /// Notes a type that loading the program's IR would not declare again under
  /// this name.
  void markTransient(TypeName *name) { transient.insert(name); }

private:
  Object *makeValue(mlir::Attribute constant);
  Object *makeInstance(Type *type, ArrayRef<Object *> fields);
  LogicalResult valuesOf(ArrayRef<mlir::Attribute> constants,
                         ValueList &values);
  mlir::Attribute portableFields(Object *value);
  mlir::Attribute portablePrimitive(Object *value);
  bool isPortableName(TypeName *name);

  Loader::Parts &parts;
  ValueList pool;
  unsigned depth = 0;
  llvm::DenseSet<TypeName *> transient;
};

} // namespace jabs

#endif // JABS_LIB_LOADER_CONSTANTS_H
