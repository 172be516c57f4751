//===- JuliaTypes.h - C++ types that stand for Julia's ----------*- C++ -*-===//
//
// `Julia<T>` ties a C++ type to a Julia type: `type()` names it, `matches` and
// `unbox` serve for arguments, and `box` for results.
//
//===----------------------------------------------------------------------===//

#ifndef JABS_LIB_RUNTIME_JULIA_BUILTINS_JULIATYPES_H
#define JABS_LIB_RUNTIME_JULIA_BUILTINS_JULIATYPES_H

#include "Transfer.h"

#include "jabs/Runtime/Julia/Module.h"
#include "jabs/Values/Heap.h"

#include <tuple>

namespace jabs::builtins {

using Int128 = __int128;
using UInt128 = unsigned __int128;

template <typename T> struct Julia;

/// The union of the types for `Ts`.
template <typename... Ts> Type *unionOf() {
  static Type *const type = makeUnion({Julia<Ts>::type()...});
  return type;
}

//===----------------------------------------------------------------------===//
// Values of one concrete type
//===----------------------------------------------------------------------===//

template <DataType *CoreTypes::*Member> struct Concrete {
  static DataType *type() { return core().*Member; }
  static bool matches(Object *value) { return value->type == type(); }
};

template <typename T, DataType *CoreTypes::*Member>
struct Primitive : Concrete<Member> {
  static T unbox(Object *value) { return value->bits<T>(); }
  static Object *box(T value) { return boxBits(core().*Member, &value); }
};

template <typename T> struct Pointer {
  static T *unbox(Object *value) { return static_cast<T *>(value); }
  static Object *box(T *value) { return value; }
};

/// UTF-8 bytes from the top down.
struct Char {
  uint32_t bits;
};
struct Nothing {};

// clang-format off
template <> struct Julia<bool> : Primitive<bool, &CoreTypes::boolean> {};
template <> struct Julia<int64_t> : Primitive<int64_t, &CoreTypes::int64> {};
template <> struct Julia<uint8_t> : Primitive<uint8_t, &CoreTypes::uint8> {};
template <> struct Julia<uint32_t> : Primitive<uint32_t, &CoreTypes::uint32> {};
template <> struct Julia<uint64_t> : Primitive<uint64_t, &CoreTypes::uint64> {};
template <> struct Julia<UInt128> : Primitive<UInt128, &CoreTypes::uint128> {};
template <> struct Julia<double> : Primitive<double, &CoreTypes::float64> {};
template <> struct Julia<Char> : Primitive<Char, &CoreTypes::character> {};

template <> struct Julia<String *>
    : Concrete<&CoreTypes::string>, Pointer<String> {};
template <> struct Julia<Symbol *>
    : Concrete<&CoreTypes::symbol>, Pointer<Symbol> {};
template <> struct Julia<Module *>
    : Concrete<&CoreTypes::module>, Pointer<Module> {};
template <> struct Julia<DataType *>
    : Concrete<&CoreTypes::dataType>, Pointer<DataType> {};
template <> struct Julia<UnionAll *>
    : Concrete<&CoreTypes::unionAll>, Pointer<UnionAll> {};
template <> struct Julia<TypeVar *>
    : Concrete<&CoreTypes::typeVar>, Pointer<TypeVar> {};
template <> struct Julia<Vararg *>
    : Concrete<&CoreTypes::typeofVararg>, Pointer<Vararg> {};
template <> struct Julia<TypeName *>
    : Concrete<&CoreTypes::typeNameType>, Pointer<TypeName> {};
// clang-format on

template <> struct Julia<Nothing> : Concrete<&CoreTypes::nothingType> {
  static Object *box(Nothing /*value*/) { return core().nothing; }
};

template <typename... Ts> struct Julia<std::tuple<Ts...>> {
  static Type *type() { return makeTuple({Julia<Ts>::type()...}); }
  static Object *box(const std::tuple<Ts...> &values) {
    return std::apply(
        [](Ts... parts) { return makeTupleValue({Julia<Ts>::box(parts)...}); },
        values);
  }
};

//===----------------------------------------------------------------------===//
// Values of several types
//===----------------------------------------------------------------------===//

template <> struct Julia<Object *> : Pointer<Object> {
  static Type *type() { return core().any; }
  static bool matches(Object * /*value*/) { return true; }
};

template <> struct Julia<Type *> : Pointer<Type> {
  static Type *type() { return anyType(); }
  static bool matches(Object *value) { return asType(value); }
};

/// A value of any of the types for `Ts`.
template <typename... Ts> struct OneOf {
  Object *value;
};
template <typename... Ts> struct Julia<OneOf<Ts...>> {
  static Type *type() { return unionOf<Ts...>(); }
  static bool matches(Object *value) {
    return (Julia<Ts>::matches(value) || ...);
  }
  static OneOf<Ts...> unbox(Object *value) { return {value}; }
  static Object *box(OneOf<Ts...> one) { return one.value; }
};

/// A type or a variable.
using Term = OneOf<Type *, TypeVar *>;

/// A tuple of any length.
template <typename T> struct TupleOf {
  ValueList elements;
};
template <typename T> struct Julia<TupleOf<T>> {
  static Type *type() { return makeTuple({makeVararg(Julia<T>::type())}); }
  static Object *box(const TupleOf<T> &tuple) {
    return makeTupleValue(tuple.elements);
  }
};

/// A `Float16`, `Float32` or `Float64`, widened.
struct AnyFloat {
  DataType *type;
  double value;
};
template <> struct Julia<AnyFloat> {
  static Type *type();
  static bool isFloat(DataType *type) {
    const CoreTypes &types = core();
    return type == types.float64 || type == types.float32 ||
           type == types.float16;
  }
  static bool matches(Object *value) { return isFloat(value->type); }
  static AnyFloat unbox(Object *value);
  /// Rounds to the type.
  static Object *box(AnyFloat number);
};

/// A machine integer or a `Bool`.
struct AnyInteger {
  UInt128 magnitude;
  bool isNegative;
};
template <> struct Julia<AnyInteger> {
  static Type *type();
  static bool matches(Object *value);
  static AnyInteger unbox(Object *value);
};

/// The bytes of a string, a symbol, a character or a byte.
class Piece {
public:
  explicit Piece(Object *value);

  StringRef str() const { return text ? text->str() : StringRef(bytes, size); }

private:
  TextObject *text = nullptr;
  char bytes[4] = {};
  unsigned size = 1;
};
template <>
struct Julia<Piece> : Julia<OneOf<String *, Symbol *, Char, uint8_t>> {
  static Piece unbox(Object *value) { return Piece(value); }
};

//===----------------------------------------------------------------------===//
// Arrays
//===----------------------------------------------------------------------===//

template <> struct Julia<Array *> : Pointer<Array> {
  static Type *type() { return core().array->wrapper; }
  static bool matches(Object *value) { return isa<Array>(value); }
};

/// A vector of any element type.
struct AnyVector {
  Array *operator->() const { return array; }
  Array *array;
};
template <> struct Julia<AnyVector> {
  static Type *type();
  static bool matches(Object *value) {
    return isa<Array>(value) && cast<Array>(value)->rank == 1;
  }
  static AnyVector unbox(Object *value) { return {cast<Array>(value)}; }
};

template <typename T> struct VectorOf {
  static VectorOf make(ArrayRef<Object *> values) {
    return {makeVector(Julia<T>::type(), values)};
  }

  Array *operator->() const { return array; }
  Array *array;
};
template <typename T> struct Julia<VectorOf<T>> {
  static DataType *type() {
    static DataType *const type = makeArrayType(Julia<T>::type());
    return type;
  }
  static bool matches(Object *value) { return value->type == type(); }
  static VectorOf<T> unbox(Object *value) { return {cast<Array>(value)}; }
  static Object *box(VectorOf<T> vector) { return vector.array; }
};

} // namespace jabs::builtins

#endif // JABS_LIB_RUNTIME_JULIA_BUILTINS_JULIATYPES_H
