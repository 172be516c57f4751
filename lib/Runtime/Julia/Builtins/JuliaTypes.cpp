//===- JuliaTypes.cpp - C++ types that stand for Julia's ------------------===//

#include "JuliaTypes.h"

#include "llvm/ADT/bit.h"
#include "llvm/Support/Endian.h"

using namespace jabs;
using namespace jabs::builtins;

Type *Julia<AnyFloat>::type() {
  static Type *const type =
      makeUnion({core().float16, core().float32, core().float64});
  return type;
}

AnyFloat Julia<AnyFloat>::unbox(Object *value) {
  if (value->type == core().float64)
    return {value->type, value->bits<double>()};
  if (value->type == core().float32)
    return {value->type, value->bits<float>()};
  return {value->type, static_cast<double>(value->bits<_Float16>())};
}

template <typename T> static Object *boxRounded(AnyFloat number) {
  auto rounded = static_cast<T>(number.value);
  return boxBits(number.type, &rounded);
}

Object *Julia<AnyFloat>::box(AnyFloat number) {
  if (number.type == core().float64)
    return boxFloat(number.value);
  return number.type == core().float32 ? boxRounded<float>(number)
                                       : boxRounded<_Float16>(number);
}

Type *Julia<AnyInteger>::type() {
  const CoreTypes &types = core();
  static Type *const type =
      makeUnion({types.boolean, types.int8, types.int16, types.int32,
                 types.int64, types.int128, types.uint8, types.uint16,
                 types.uint32, types.uint64, types.uint128});
  return type;
}

bool Julia<AnyInteger>::matches(Object *value) {
  return llvm::is_contained(cast<UnionType>(type())->members, value->type);
}

AnyInteger Julia<AnyInteger>::unbox(Object *value) {
  size_t size = value->type->layout().size;
  bool isNegative = value->type->supertype() == core().signedInt &&
                    (value->payload()[size - 1] & 0x80);
  UInt128 bits = isNegative ? ~UInt128{0} : 0;
  std::memcpy(&bits, value->payload(), size);
  return {isNegative ? -bits : bits, isNegative};
}

Piece::Piece(Object *value) {
  if (value->type == core().character) {
    auto bits = value->bits<uint32_t>();
    llvm::support::endian::write32be(bytes, bits);
    size = std::max(1, 4 - llvm::countr_zero(bits) / 8);
  } else if (value->type == core().uint8) {
    bytes[0] = value->bits<char>();
  } else {
    text = static_cast<TextObject *>(value);
  }
}

Type *Julia<AnyVector>::type() {
  static Type *const type = [] {
    TypeVar *element = core().array->parameters[0];
    return makeUnionAll(element, makeArrayType(element));
  }();
  return type;
}
