//===- ArrayRules.cpp - Arrays in line ------------------------------------===//

#include "BuiltinRules.h"

#include "jabs/Types/Relations.h"

using namespace jabs;
using namespace jabs::jl;
using mlir::Value;

// `Array` only adds plain members to `Object`.
#pragma GCC diagnostic ignored "-Winvalid-offsetof"

namespace {
/// An array of a concrete type.
class KnownArray {
public:
  static std::optional<KnownArray> of(Emitter &code, Type *given, Value object);

  Value length() { return loadSize(offsetof(Array, length)); }
  Value capacity() { return loadSize(offsetof(Array, capacity)); }
  Value extent(unsigned axis) {
    if (axis >= rank)
      return code.word(1);
    return rank == 1 ? length()
                     : loadSize(sizeof(Array) + axis * sizeof(size_t));
  }
  void setLength(Value length) {
    code.store(length, header(offsetof(Array, length)));
    code.store(length, header(sizeof(Array)));
  }
  Value isUnshared();
  /// The index from 0 that the arguments from `first` on give, or null.
  Value checkedIndex(BuiltinCall &call, unsigned first);

  Lowered get(Value index);
  void set(Value index, const Lowered &value);
  void clear(Value index);

  Emitter &code;
  Value object;
  Type *element;
  DataType *inlineType;
  unsigned rank;

private:
  Place header(size_t offset) {
    return {code.offset(object, offset), "array header"};
  }
  Value loadSize(size_t offset) { return code.loadSize(header(offset)); }
  Place placeOf(Value index);
};
} // namespace

std::optional<KnownArray> KnownArray::of(Emitter &code, Type *given,
                                         Value object) {
  auto *type = dyn_cast_if_present<DataType>(given);
  if (!type || !type->isConcrete || type->name != core().array)
    return std::nullopt;
  auto *element = dyn_cast<Type>(type->parameters[0]);
  Object *rank = type->parameters[1];
  if (!element || rank->type != core().int64 ||
      rank->bits<uint64_t>() > std::numeric_limits<uint8_t>::max())
    return std::nullopt;
  auto *data = dyn_cast<DataType>(element);
  bool isInline = data && data->isConcrete && data->layout().isBits;
  return KnownArray{code, object, element, isInline ? data : nullptr,
                    rank->bits<uint8_t>()};
}

Value KnownArray::isUnshared() {
  mlir::Type byte = code.integerType(8);
  return code.compare(
      Compare::Eq, code.load(byte, header(offsetof(Array, sharing))),
      code.integer(byte, static_cast<int64_t>(Array::Sharing::None)));
}

Value KnownArray::checkedIndex(BuiltinCall &call, unsigned first) {
  unsigned count = call.arguments.size() - first;
  if ((count != 1 && count < rank) ||
      !llvm::all_of(llvm::seq(count),
                    [&](unsigned axis) { return call.integer(first + axis); }))
    return {};
  Value index = code.word(0), stride = code.word(1);
  for (unsigned axis : llvm::seq(count)) {
    Value size = count == 1 ? length() : extent(axis);
    Value step =
        code.binary(Binary::Sub, call.integer(first + axis), code.word(1));
    call.require(code.compare(Compare::Ult, step, size));
    index = axis == 0 ? step
                      : code.binary(Binary::Add, index,
                                    code.binary(Binary::Mul, step, stride));
    stride = axis == 0 ? size : code.binary(Binary::Mul, stride, size);
  }
  return index;
}

Place KnownArray::placeOf(Value index) {
  Value data = code.load(code.pointerType(), header(offsetof(Array, data)));
  // Arrays share storage only if they have one element type.
  if (inlineType)
    return {code.element(data, index, inlineType->layout().size),
            inlineType->name->name->str()};
  return {code.element(data, index, sizeof(Object *)), "array of objects"};
}

Lowered KnownArray::get(Value index) {
  if (inlineType)
    return code.loadInline(inlineType, placeOf(index));
  return code.boxed(element,
                    code.load(code.pointerType(), placeOf(index),
                              Emitter::reachableBytes(element)),
                    /*maybeUnset=*/true);
}

void KnownArray::set(Value index, const Lowered &value) {
  if (inlineType)
    return code.storeInline(inlineType, value, placeOf(index));
  Value stored = code.box(value);
  code.store(stored, placeOf(index));
}

void KnownArray::clear(Value index) {
  Place place = placeOf(index);
  if (!inlineType)
    return code.store(code.null(), place);
  code.intrinsic("memset", {},
                 {place.address, code.integer(code.integerType(8), 0),
                  code.word(inlineType->layout().size), code.boolean(false)});
}

template <Result (*Lower)(BuiltinCall &, KnownArray &)>
static Result onArray(BuiltinCall &call) {
  const Lowered &first = call.arguments[0];
  if (first.kind() != Representation::Kind::Boxed)
    return std::nullopt;
  auto array = KnownArray::of(call.code, first.type(), first.leaves.front());
  return array ? Lower(call, *array) : std::nullopt;
}

//===----------------------------------------------------------------------===//
// Making arrays
//===----------------------------------------------------------------------===//

/// Gives `array` a new object of its `type`, of rank 1 or 2.
static Lowered allocateArray(BuiltinCall &call, KnownArray &array, Type *type,
                             Value rows, Value columns) {
  Emitter &code = call.code;
  array.object = code.callRuntime(
      array.rank == 1 ? "jabs_new_vector" : "jabs_new_matrix",
      code.pointerType(), {code.addressOf(type), rows, columns},
      Emitter::Access::Any, Emitter::reachableBytes(type));
  call.expect(code.isNotNull(array.object));
  return code.boxed(type, array.object);
}

static Result newArray(BuiltinCall &call) {
  Emitter &code = call.code;
  auto array = KnownArray::of(code, call.type(0), {});
  if (!array || array->rank + 1 != call.arguments.size() ||
      (array->rank != 1 && array->rank != 2) || !call.integer(1) ||
      !call.integer(array->rank))
    return std::nullopt;
  Value rows = call.integer(1), columns = call.integer(array->rank);
  call.require(code.compare(Compare::Sle, code.word(0),
                            code.binary(Binary::Or, rows, columns)));
  return allocateArray(call, *array, call.type(0), rows, columns);
}

static Result vectorOf(BuiltinCall &call) {
  Type *element = call.type(0);
  ArrayRef<Lowered> values = call.arguments.drop_front();
  if (!element || !llvm::all_of(values, [&](const Lowered &value) {
        return isSubtype(value.type(), element);
      }))
    return std::nullopt;
  Type *type = makeArrayType(element);
  KnownArray array = *KnownArray::of(call.code, type, {});
  Value length = call.code.word(std::ssize(values));
  Lowered vector = allocateArray(call, array, type, length, length);
  for (auto [index, value] : llvm::enumerate(values))
    array.set(call.code.word(index), value);
  return vector;
}

//===----------------------------------------------------------------------===//
// Sizes
//===----------------------------------------------------------------------===//

static Result lengthOf(BuiltinCall &call, KnownArray &array) {
  return call.code.scalar(core().int64, array.length());
}

static Result extentOf(BuiltinCall &call, KnownArray &array) {
  Emitter &code = call.code;
  Value axis = call.integer(1);
  if (!axis)
    return std::nullopt;
  call.require(code.compare(Compare::Slt, code.word(0), axis));
  Value extent = code.word(1);
  for (unsigned next : llvm::seq(array.rank))
    extent = code.select(code.compare(Compare::Eq, axis, code.word(next + 1)),
                         array.extent(next), extent);
  return code.scalar(core().int64, extent);
}

static Result extentsOf(BuiltinCall &call, KnownArray &array) {
  SmallVector<Lowered> extents;
  for (unsigned axis : llvm::seq(array.rank))
    extents.push_back(call.code.scalar(core().int64, array.extent(axis)));
  Type *type = makeTuple(SmallVector<Type *>(array.rank, core().int64));
  return call.code.construct(cast<DataType>(type), extents);
}

//===----------------------------------------------------------------------===//
// Elements
//===----------------------------------------------------------------------===//

static Result getElement(BuiltinCall &call, KnownArray &array) {
  Value index = array.checkedIndex(call, 1);
  if (!index)
    return std::nullopt;
  Lowered value = array.get(index);
  if (array.inlineType)
    return value;
  call.require(call.code.isSet(value));
  return call.code.boxed(array.element, value.leaves.front());
}

static void requireElement(BuiltinCall &call, KnownArray &array) {
  if (!isSubtype(call.arguments[1].type(), array.element))
    call.require(call.code.isInstance(call.arguments[1], array.element));
}

static Result setElement(BuiltinCall &call, KnownArray &array) {
  Value index = array.checkedIndex(call, 2);
  if (!index)
    return std::nullopt;
  requireElement(call, array);
  array.set(index, call.arguments[1]);
  return call.arguments[0];
}

static Result isAssigned(BuiltinCall &call, KnownArray &array) {
  Emitter &code = call.code;
  if (!call.integer(1))
    return std::nullopt;
  Value index = code.binary(Binary::Sub, call.integer(1), code.word(1));
  call.expect(code.compare(Compare::Ult, index, array.length()));
  return code.scalar(core().boolean, array.inlineType
                                         ? code.boolean(true)
                                         : code.isSet(array.get(index)));
}

static Result unsetElement(BuiltinCall &call, KnownArray &array) {
  Value index = array.checkedIndex(call, 1);
  if (!index)
    return std::nullopt;
  if (!array.inlineType)
    array.clear(index);
  return call.arguments[0];
}

//===----------------------------------------------------------------------===//
// Resizing
//===----------------------------------------------------------------------===//

/// Takes `count` of the spare elements, and gives the index of the first.
static Value useSpareRoom(BuiltinCall &call, KnownArray &array, Value count) {
  Emitter &code = call.code;
  Value length = array.length();
  Value spare = code.binary(Binary::Sub, array.capacity(), length);
  call.expect(code.binary(Binary::And, array.isUnshared(),
                          code.compare(Compare::Ule, count, spare)));
  array.setLength(code.binary(Binary::Add, length, count));
  return length;
}

static Result push(BuiltinCall &call, KnownArray &array) {
  if (array.rank != 1)
    return std::nullopt;
  requireElement(call, array);
  array.set(useSpareRoom(call, array, call.code.word(1)), call.arguments[1]);
  return call.arguments[0];
}

static Result growBack(BuiltinCall &call, KnownArray &array) {
  // New elements of a union of bits types are not left unset.
  if (array.rank != 1 || !call.integer(1) || isa<UnionType>(array.element))
    return std::nullopt;
  useSpareRoom(call, array, call.integer(1));
  return call.arguments[0];
}

/// For a piece of one byte.
static Result appendByte(BuiltinCall &call, KnownArray &array) {
  Emitter &code = call.code;
  Lowered piece = call.arguments[1];
  if (array.rank != 1 || array.element != core().uint8 ||
      (piece.type() != core().uint8 && piece.type() != core().character))
    return std::nullopt;
  if (piece.type() == core().character) {
    Value bits = piece.leaves.front();
    mlir::Type type = bits.getType();
    call.expect(code.compare(
        Compare::Eq,
        code.binary(Binary::And, bits, code.integer(type, 0xffffff)),
        code.integer(type, 0)));
    bits = code.binary(Binary::LShr, bits, code.integer(type, 24));
    piece = code.scalar(core().uint8,
                        code.convert(Cast::Trunc, code.integerType(8), bits));
  }
  array.set(useSpareRoom(call, array, code.word(1)), piece);
  return code.scalar(core().int64, code.word(1));
}

static Result deleteBack(BuiltinCall &call, KnownArray &array) {
  Emitter &code = call.code;
  Object *count = call.arguments[1].constant;
  if (array.rank != 1 || !count || !egal(count, boxInt(1)))
    return std::nullopt;
  Value length = array.length();
  call.expect(code.binary(Binary::And, array.isUnshared(),
                          code.compare(Compare::Ne, length, code.word(0))));
  Value last = code.binary(Binary::Sub, length, code.word(1));
  array.clear(last);
  array.setLength(last);
  return call.arguments[0];
}

static constexpr BuiltinRule rules[] = {
    {"array_new", newArray},
    {"array_of", vectorOf},
    {"array_length", onArray<lengthOf>},
    {"array_size", onArray<extentOf>},
    {"array_dims", onArray<extentsOf>},
    {"array_get", onArray<getElement>},
    {"array_set!", onArray<setElement>},
    {"array_isassigned", onArray<isAssigned>},
    {"array_unset!", onArray<unsetElement>},
    {"array_push!", onArray<push>},
    {"array_grow_end!", onArray<growBack>},
    {"array_delete_end!", onArray<deleteBack>},
    {"bytes_append!", onArray<appendByte>},
};

ArrayRef<BuiltinRule> jl::arrayRules() { return rules; }
