//===- Arithmetic.cpp - Calculates with tagged integers -------------------===//

#include "PredicateWriter.h"

using namespace jabs;
using namespace jabs::ghc;
using mlir::Operation;
using mlir::Value;

void PredicateWriter::addReciprocals() {
  reciprocals.resize(predicate.getArity());
  for (unsigned index : loopArguments.divisors.set_bits()) {
    reciprocals[index] = {b.addLocal(), b.addLocal()};
    b.store(b.word(0), reciprocals[index].limit);
  }
}

Value PredicateWriter::withoutTag(Value integer) {
  return b.binary(Binary::Sub, integer, integerTag);
}

Value PredicateWriter::numberOf(Value integer) {
  return b.binary(Binary::AShr, integer, integerShift);
}

Value PredicateWriter::integerFrom(Value number) {
  return b.binary(Binary::Or, b.binary(Binary::Shl, number, integerShift),
                  integerTag);
}

Value PredicateWriter::divideInFull(Builtin builtin, Value left, Value right,
                                    Block *undefined) {
  b.jumpIf(b.equals(right, makeInteger(0)), undefined, Odds::Rarely);
  return integerFrom(
      b.binary(builtin == Builtin::Divide ? Binary::SDiv : Binary::SRem,
               numberOf(left), numberOf(right)));
}

/// A loop divides by an argument that does not change only once, and then
/// multiplies. The quotient by a reciprocal is at most one too small (Barrett).
Value PredicateWriter::divide(Operation *op, Value left, Value right,
                              Block *undefined) {
  Builtin builtin = *builtinOf(op);
  auto argument = dyn_cast<mlir::BlockArgument>(op->getOperand(1));
  if (!argument || !loopArguments.divisors[argument.getArgNumber()])
    return divideInFull(builtin, left, right, undefined);

  auto [reciprocal, limit] = reciprocals[argument.getArgNumber()];
  Block *slow = b.addBlock(), *done = b.addBlock(1);
  Value number = withoutTag(left), divisor = withoutTag(right);
  b.jumpUnless(b.compare(Compare::Ult, number, b.load(limit)), slow);
  Value quotient = b.multiplyHigh(number, b.load(reciprocal));
  Value rest =
      b.binary(Binary::Sub, left, b.binary(Binary::Mul, quotient, divisor));
  Value isExact = b.compare(Compare::Ult, rest, divisor);
  b.jump(done,
         builtin == Builtin::Divide
             ? integerFrom(b.select(isExact, quotient,
                                    b.binary(Binary::Add, quotient, 1)))
             : b.select(isExact, rest, b.binary(Binary::Sub, rest, divisor)));

  b.enter(slow);
  Value result = divideInFull(builtin, left, right, undefined);
  b.jumpIf(
      b.compare(Compare::Slt, b.binary(Binary::Or, number, divisor), b.word(0)),
      done, Odds::Seldom, result);
  b.store(b.binary(Binary::UDiv, b.word(~Word{0}), divisor), reciprocal);
  b.store(b.word(Word{1} << 63), limit);
  b.jump(done, result);
  b.enter(done);
  return done->getArgument(0);
}

Value PredicateWriter::shift(Builtin builtin, Value number, Value distance) {
  Value most = b.word(integerBits);
  distance = b.select(b.compare(Compare::Ugt, distance, most), most, distance);
  return b.binary(builtin == Builtin::ShiftLeft ? Binary::Shl : Binary::AShr,
                  number, distance);
}

/// An integer fills the high bits of its word, so it wraps as it should, and
/// most operations need not shift it.
Value PredicateWriter::calculate(Operation *op, Value left, Value right,
                                 Block *undefined) {
  Builtin builtin = *builtinOf(op);
  switch (builtin) {
  case Builtin::Add:
    return b.binary(Binary::Add, left, withoutTag(right));
  case Builtin::Subtract:
    return b.binary(Binary::Sub, left, withoutTag(right));
  case Builtin::Multiply:
    return b.binary(Binary::Add,
                    b.binary(Binary::Mul, withoutTag(left), numberOf(right)),
                    integerTag);
  case Builtin::Divide:
  case Builtin::Modulo:
    return divide(op, left, right, undefined);
  case Builtin::And:
    return b.binary(Binary::And, left, right);
  case Builtin::Or:
    return b.binary(Binary::Or, left, right);
  case Builtin::Xor:
    return b.binary(Binary::Xor, left, withoutTag(right));
  case Builtin::ShiftLeft:
  case Builtin::ShiftRight:
    return integerFrom(shift(builtin, numberOf(left), numberOf(right)));
  case Builtin::Minus:
    return b.binary(Binary::Sub, b.word(integerTag), withoutTag(left));
  case Builtin::Complement:
    return b.binary(Binary::Xor, left, ~integerMask);
  default:
    return left;
  }
}
