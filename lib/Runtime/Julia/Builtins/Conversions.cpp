//===- Conversions.cpp - Intrinsics that change a primitive's type --------===//

#include "Intrinsics.h"

#include <cmath>

using namespace jabs;
using namespace jabs::builtins;

using Accepts = bool (*)(DataType *to, DataType *from);
using Convert = Object *(*)(DataType * to, Object *value);

template <Name Spelling, Accepts IsValid, Convert Apply>
static Object *evaluate(Interpreter &interpreter, ArrayRef<Object *> operands) {
  auto *to = dyn_cast<DataType>(operands[0]);
  if (!to || !IsValid(to, operands[1]->type))
    return raiseOperandError(interpreter, Spelling.str(), operands);
  return Apply(to, operands[1]);
}

static Inferred transferConversion(FactLattice &lattice,
                                   ArrayRef<Fact> operands, Accepts isValid) {
  Inferred result;
  Fact target = require(lattice, result, operands[0], anyType());
  SmallVector<Type *, 4> sources = unionMembers(operands[1].type());
  for (const TypeBound &bound : typeBounds(target)) {
    auto *to = dyn_cast<DataType>(bound.upper);
    for (Type *source : sources) {
      auto *from = dyn_cast<DataType>(source);
      if (!bound.isExact || !from || !from->isConcrete)
        merge(lattice, result,
              {lattice.ofType(bound.upper), Effects::Throws, true});
      else if (to && isValid(to, from))
        merge(lattice, result, {lattice.ofType(to)});
      else
        allowRejection(result);
    }
  }
  return result;
}

template <Name Spelling, Accepts IsValid, Convert Apply>
static constexpr Builtin conversion() {
  return {Spelling.str(), 2, 2, evaluate<Spelling, IsValid, Apply>,
          [](TransferContext &context, ArrayRef<Fact> operands) {
            return transferConversion(context.lattice, operands, IsValid);
          }};
}

template <Domain To, Domain From>
static bool between(DataType *to, DataType *from) {
  return To(to) && From(from);
}

/// `Compare` relates the size of the result to that of the operand.
template <Domain Both, typename Compare>
static bool resizes(DataType *to, DataType *from) {
  return Both(to) && Both(from) &&
         Compare()(to->layout().size, from->layout().size);
}

static bool isPrimitive(DataType *type) {
  return type->name->form == TypeName::Form::Primitive && type->isConcrete;
}

static Object *keepLowBytes(DataType *to, Object *value) {
  return boxBits(to, value->payload());
}

static Object *signExtend(DataType *to, Object *value) {
  Int128 bits = loadWord(value).asSigned();
  return boxBits(to, &bits);
}

static Object *zeroExtend(DataType *to, Object *value) {
  UInt128 bits = loadWord(value).bits;
  return boxBits(to, &bits);
}

template <typename T> static Object *roundInteger(DataType *to, T integer) {
  // By way of `double` a `Float32` would be rounded twice.
  if (to == core().float32)
    return Julia<AnyFloat>::box({to, static_cast<float>(integer)});
  return Julia<AnyFloat>::box({to, static_cast<double>(integer)});
}

static Object *signedToFloat(DataType *to, Object *value) {
  if (value->type == core().int64)
    return roundInteger(to, value->bits<int64_t>());
  return roundInteger(to, loadWord(value).asSigned());
}

static Object *unsignedToFloat(DataType *to, Object *value) {
  return roundInteger(to, loadWord(value).bits);
}

/// Julia leaves the result open for a float out of range. Ours is x86's.
static Object *floatToSigned(DataType *to, Object *value) {
  double x = Julia<AnyFloat>::unbox(value).value;
  UInt128 minimum = UInt128{1} << (std::max(to->layout().size, 4U) * 8 - 1);
  UInt128 bits = std::fabs(x) < static_cast<double>(minimum)
                     ? static_cast<Int128>(x)
                     : minimum;
  return boxBits(to, &bits);
}

static Object *floatToUnsigned(DataType *to, Object *value) {
  double x = Julia<AnyFloat>::unbox(value).value;
  if (x >= 0 && x < 0x1p128) {
    auto bits = static_cast<UInt128>(x);
    return boxBits(to, &bits);
  }
  return floatToSigned(to, value);
}

static Object *resizeFloat(DataType *to, Object *value) {
  return Julia<AnyFloat>::box({to, Julia<AnyFloat>::unbox(value).value});
}

using Same = std::equal_to<>;
using Wider = std::greater_equal<>;
using Narrower = std::less_equal<>;

static constexpr Builtin table[] = {
    conversion<"bitcast", resizes<isPrimitive, Same>, keepLowBytes>(),
    conversion<"sext_int", resizes<isWord, Wider>, signExtend>(),
    conversion<"zext_int", resizes<isWord, Wider>, zeroExtend>(),
    conversion<"trunc_int", resizes<isPrimitive, Narrower>, keepLowBytes>(),
    conversion<"sitofp", between<isFloat, isWord>, signedToFloat>(),
    conversion<"uitofp", between<isFloat, isWord>, unsignedToFloat>(),
    conversion<"fptosi", between<isWord, isFloat>, floatToSigned>(),
    conversion<"fptoui", between<isWord, isFloat>, floatToUnsigned>(),
    conversion<"fpext", resizes<isFloat, Wider>, resizeFloat>(),
    conversion<"fptrunc", resizes<isFloat, Narrower>, resizeFloat>(),
};

ArrayRef<Builtin> builtins::conversions() { return table; }
