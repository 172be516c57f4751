//===- FieldAccess.h - Which fields an access may select --------*- C++ -*-===//

#ifndef JABS_LIB_RUNTIME_JULIA_BUILTINS_FIELDACCESS_H
#define JABS_LIB_RUNTIME_JULIA_BUILTINS_FIELDACCESS_H

#include "Transfer.h"

namespace jabs::builtins {

/// A field of the values of some type.
struct FieldInfo {
  /// Holds the field's declared type, for every concrete type of the values.
  Type *type;
  /// Counts from 0. Unknown in the open end of a tuple.
  std::optional<unsigned> index;
  /// Null if it is unknown, or there is none.
  Symbol *name = nullptr;
  /// Whether `type` is the declared type itself.
  bool isExact = false;
  bool isMutable = false;
  bool maybeUnset = false;
};

/// The fields of the values of a type that is no union.
struct FieldList {
  /// Those that every value has.
  SmallVector<FieldInfo, 4> fixed;
  /// Stands for any number of further fields.
  std::optional<FieldInfo> rest;
  /// Whether a field whose `name` is null may have one.
  bool hasUnknownNames = false;
};
FieldList fieldsOf(Type *type);

struct FieldSelection {
  SmallVector<FieldInfo, 2> fields;
  /// Whether a value may have no field for the key.
  bool mayMiss = false;
};
/// The fields that a name or a position in `key` may select.
FieldSelection selectFields(Type *type, Fact key);

/// Whether Julia shows fields for values of `type` that jabs does not have.
bool hasHiddenFields(DataType *type);

/// `getfield` on anything but a known module.
Inferred inferField(FactLattice &lattice, Fact object, Fact key);

} // namespace jabs::builtins

#endif // JABS_LIB_RUNTIME_JULIA_BUILTINS_FIELDACCESS_H
