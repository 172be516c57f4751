//===- CoreTypes.h - The types that C++ knows by name -----------*- C++ -*-===//

#ifndef JABS_TYPES_CORETYPES_H
#define JABS_TYPES_CORETYPES_H

#include "jabs/Types/Type.h"

namespace jabs {

/// The part of Julia's `Core` that is not declared in Julia source.
struct CoreTypes {
  Type *bottom;
  DataType *any, *nothingType, *function, *builtin;
  DataType *dataType, *unionType, *unionAll, *typeofBottom;
  DataType *typeVar, *typeofVararg, *typeNameType;
  DataType *number, *real, *integer, *signedInt, *unsignedInt, *abstractFloat;
  DataType *boolean, *int8, *int16, *int32, *int64, *int128;
  DataType *uint8, *uint16, *uint32, *uint64, *uint128;
  DataType *float16, *float32, *float64;
  DataType *abstractChar, *character, *abstractString, *string, *symbol;
  DataType *module;
  /// The cell of a captured variable: a mutable struct with one field,
  /// `contents`, that may be unset.
  DataType *box;
  /// `Tuple`, which is `Tuple{Vararg{Any}}`, and `Tuple{}`.
  DataType *anyTuple, *emptyTuple;
  /// The bare `Vararg`.
  Vararg *vararg;
  TypeName *type, *tuple, *namedTuple, *abstractArray, *denseArray, *array;
  TypeName *ref, *ptr;

  Object *nothing, *trueValue, *falseValue;

  /// Every name above that `Core` binds, with its value.
  ArrayRef<std::pair<Symbol *, Object *>> bindings;
};

namespace detail {
extern CoreTypes coreTypes;
extern std::atomic<bool> coreIsReady;
void initializeCore();
} // namespace detail

inline const CoreTypes &core() {
  if (LLVM_UNLIKELY(!detail::coreIsReady.load(std::memory_order_acquire)))
    detail::initializeCore();
  return detail::coreTypes;
}

} // namespace jabs

#endif // JABS_TYPES_CORETYPES_H
