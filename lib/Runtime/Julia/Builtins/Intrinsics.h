//===- Intrinsics.h - What operations on primitive values share -*- C++ -*-===//

#ifndef JABS_LIB_RUNTIME_JULIA_BUILTINS_INTRINSICS_H
#define JABS_LIB_RUNTIME_JULIA_BUILTINS_INTRINSICS_H

#include "Declare.h"

namespace jabs::builtins {

/// The operand types that an intrinsic accepts.
using Domain = bool (*)(DataType *type);

/// Whether values of `type` are plain bits, at most 128 of them.
inline bool isWord(DataType *type) {
  return type->name->form == TypeName::Form::Primitive && type->isConcrete &&
         type->layout().size <= sizeof(UInt128);
}

inline bool isFloat(DataType *type) { return Julia<AnyFloat>::isFloat(type); }

/// An integer operand, held with zeros above its width in the unsigned `U`.
template <typename U, typename S> struct Word {
  using Unsigned = U;

  static Word load(Object *value, unsigned width) {
    U bits = 0;
    std::memcpy(&bits, value->payload(), width / 8);
    return {bits, width};
  }

  /// How many bits of `U` lie above the operand.
  unsigned spare() const { return sizeof(U) * 8 - width; }
  S asSigned() const { return static_cast<S>(bits << spare()) >> spare(); }
  bool isNegative() const { return asSigned() < 0; }
  bool isMinimum() const { return bits == U{1} << (width - 1); }
  bool holds(U value) const { return value << spare() >> spare() == value; }
  bool holds(S value) const {
    return Word{static_cast<U>(value), width}.asSigned() == value;
  }

  U bits;
  unsigned width;
};
using Word64 = Word<uint64_t, int64_t>;
using AnyWord = Word<UInt128, Int128>;

inline AnyWord loadWord(Object *value) {
  // A load of constant size is a single instruction.
  unsigned width = value->type->layout().size * 8;
  return width == 64 ? AnyWord::load(value, 64) : AnyWord::load(value, width);
}

/// Raises the error for operands that the intrinsic `name` does not accept.
std::nullptr_t raiseOperandError(Interpreter &interpreter, StringRef name,
                                 ArrayRef<Object *> operands);

/// Whether the operands have one type, which is in `domain`.
inline bool haveOneType(ArrayRef<Object *> operands, Domain domain) {
  return llvm::all_of(
             operands.drop_front(),
             [&](Object *x) { return x->type == operands[0]->type; }) &&
         domain(operands[0]->type);
}

/// The value is of the one type in `domain` that the operands must have.
Inferred transferOperands(FactLattice &lattice, ArrayRef<Fact> operands,
                          Domain domain);

/// For an intrinsic that gives its operands' type.
template <Domain Accepts>
Inferred transferArithmetic(TransferContext &context, ArrayRef<Fact> operands) {
  return transferOperands(context.lattice, operands, Accepts);
}

template <Domain Accepts>
Inferred transferComparison(TransferContext &context, ArrayRef<Fact> operands) {
  Inferred result = transferOperands(context.lattice, operands, Accepts);
  if (!result.value.isBottom())
    result.value = context.lattice.ofType(core().boolean);
  return result;
}

} // namespace jabs::builtins

#endif // JABS_LIB_RUNTIME_JULIA_BUILTINS_INTRINSICS_H
