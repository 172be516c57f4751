//===- Integers.cpp - Intrinsics on machine integers ----------------------===//
//
// Each operation is written once, over a `Word`. It is compiled for `Int64`,
// and once more for every other width.
//
//===----------------------------------------------------------------------===//

#include "Intrinsics.h"

#include "llvm/ADT/bit.h"

using namespace jabs;
using namespace jabs::builtins;

namespace {
template <typename T> struct Checked {
  T value;
  bool overflowed;
};
} // namespace

static Object *box(Interpreter &, DataType *, bool value) {
  return boxBool(value);
}
static Object *box(Interpreter &, DataType *, uint64_t bits) {
  return boxInt(static_cast<int64_t>(bits));
}
static Object *box(Interpreter &, DataType *type, UInt128 bits) {
  return boxBits(type, &bits);
}
/// No value stands for a failed division.
template <typename U>
static Object *box(Interpreter &interpreter, DataType *type,
                   std::optional<U> bits) {
  return bits ? box(interpreter, type, *bits)
              : interpreter.raise("DivideError", {});
}
template <typename T>
static Object *box(Interpreter &, DataType *type, Checked<T> result) {
  return makeTupleValue(
      {boxBits(type, &result.value), boxBool(result.overflowed)});
}

template <Name Spelling, typename Operation, size_t... Is>
static Object *evaluate(Interpreter &interpreter, ArrayRef<Object *> operands) {
  DataType *type = core().int64;
  if (((operands[Is]->type == type) && ...))
    return box(interpreter, type,
               Operation()(Word64::load(operands[Is], 64)...));
  if (!haveOneType(operands, isWord))
    return raiseOperandError(interpreter, Spelling.str(), operands);
  return box(interpreter, operands[0]->type,
             Operation()(loadWord(operands[Is])...));
}

using Transfer = Inferred (*)(TransferContext &, ArrayRef<Fact>);

template <Name Spelling, typename Operation>
static constexpr Builtin unary(Operation,
                               Transfer transfer = transferArithmetic<isWord>) {
  return {Spelling.str(), 1, 1, evaluate<Spelling, Operation, 0>, transfer};
}

template <Name Spelling, typename Operation>
static constexpr Builtin
binary(Operation, Transfer transfer = transferArithmetic<isWord>) {
  return {Spelling.str(), 2, 2, evaluate<Spelling, Operation, 0, 1>, transfer};
}

template <Name Spelling, typename Operation>
static constexpr Builtin comparison(Operation operation) {
  return binary<Spelling>(operation, transferComparison<isWord>);
}

//===----------------------------------------------------------------------===//
// Logic
//===----------------------------------------------------------------------===//

static bool areBooleans(ArrayRef<Fact> operands) {
  return llvm::all_of(operands,
                      [](Fact fact) { return fact.type() == core().boolean; });
}

static Inferred transferNot(TransferContext &context, ArrayRef<Fact> operands) {
  if (!areBooleans(operands))
    return transferArithmetic<isWord>(context, operands);
  FactLattice &lattice = context.lattice;
  return {testOf(lattice, operands,
                 lattice.meet(operands[0], lattice.boolean(false)),
                 lattice.meet(operands[0], lattice.boolean(true)))};
}

/// For an operation that gives `Unanimous` only if both operands are that.
template <bool Unanimous>
static Inferred transferLogic(TransferContext &context,
                              ArrayRef<Fact> operands) {
  if (!areBooleans(operands))
    return transferArithmetic<isWord>(context, operands);
  FactLattice &lattice = context.lattice;
  Fact agreeing[2], otherwise[2];
  for (unsigned i : {0, 1}) {
    agreeing[i] = lattice.meet(operands[i], lattice.boolean(Unanimous));
    otherwise[i] = operands[1 - i].constantBool() == Unanimous
                       ? lattice.meet(operands[i], lattice.boolean(!Unanimous))
                       : operands[i];
  }
  return {Unanimous ? testOf(lattice, operands, agreeing, otherwise)
                    : testOf(lattice, operands, otherwise, agreeing)};
}

//===----------------------------------------------------------------------===//
// Division and overflow
//===----------------------------------------------------------------------===//

template <typename W> using Quotient = std::optional<typename W::Unsigned>;

static constexpr auto signedDivide = []<typename W>(W a, W b) -> Quotient<W> {
  if (b.bits == 0 || (b.asSigned() == -1 && a.isMinimum()))
    return std::nullopt;
  return a.asSigned() / b.asSigned();
};

static constexpr auto signedRemainder = []<typename W>(W a,
                                                       W b) -> Quotient<W> {
  if (b.bits == 0)
    return std::nullopt;
  return b.asSigned() == -1 ? 0 : a.asSigned() % b.asSigned();
};

static Inferred transferDivision(TransferContext &context,
                                 ArrayRef<Fact> operands) {
  Inferred result = transferArithmetic<isWord>(context, operands);
  Object *divisor = operands[1].constant();
  if (!divisor || !isWord(divisor->type) || loadWord(divisor).bits == 0 ||
      loadWord(divisor).asSigned() == -1)
    result.effects |= Effects::Throws;
  return result;
}

static Inferred transferChecked(TransferContext &context,
                                ArrayRef<Fact> operands) {
  FactLattice &lattice = context.lattice;
  Inferred result = transferArithmetic<isWord>(context, operands);
  if (!result.value.isBottom())
    result.value =
        lattice.tupleOf({result.value, lattice.ofType(core().boolean)});
  return result;
}

/// `Operation` is like `__builtin_add_overflow`.
template <Name Spelling, bool IsSigned, typename Operation>
static constexpr Builtin checked(Operation) {
  auto compute = [](auto a, auto b) {
    auto read = [](auto word) {
      if constexpr (IsSigned)
        return word.asSigned();
      else
        return word.bits;
    };
    decltype(read(a)) value = 0;
    bool overflowed = Operation()(read(a), read(b), &value);
    return Checked<decltype(value)>{value, overflowed || !a.holds(value)};
  };
  return binary<Spelling>(compute, transferChecked);
}

static constexpr auto addWords = [](auto a, auto b, auto *result) {
  return __builtin_add_overflow(a, b, result);
};
static constexpr auto subtractWords = [](auto a, auto b, auto *result) {
  return __builtin_sub_overflow(a, b, result);
};
static constexpr auto multiplyWords = [](auto a, auto b, auto *result) {
  return __builtin_mul_overflow(a, b, result);
};

//===----------------------------------------------------------------------===//
// Shifts and counts
//===----------------------------------------------------------------------===//

template <Name Spelling, typename Operation>
static Object *evaluateShift(Interpreter &interpreter,
                             ArrayRef<Object *> operands) {
  Object *value = operands[0];
  if (!isWord(value->type) || !isWord(operands[1]->type))
    return raiseOperandError(interpreter, Spelling.str(), operands);
  auto count =
      static_cast<unsigned>(std::min<UInt128>(loadWord(operands[1]).bits, 128));
  return box(interpreter, value->type, Operation()(loadWord(value), count));
}

static Inferred transferShift(TransferContext &context,
                              ArrayRef<Fact> operands) {
  Inferred count = transferOperands(context.lattice, operands[1], isWord);
  if (count.value.isBottom())
    return count;
  Inferred result = transferOperands(context.lattice, operands[0], isWord);
  if (count.mayReject)
    allowRejection(result);
  return result;
}

template <Name Spelling, typename Operation>
static constexpr Builtin shift(Operation) {
  return {Spelling.str(), 2, 2, evaluateShift<Spelling, Operation>,
          transferShift};
}

static constexpr auto countOnes = []<typename W>(W a) -> W::Unsigned {
  return __builtin_popcountg(a.bits);
};
static constexpr auto leadingZeros = []<typename W>(W a) -> W::Unsigned {
  return a.bits ? __builtin_clzg(a.bits) - a.spare() : a.width;
};
static constexpr auto trailingZeros = []<typename W>(W a) -> W::Unsigned {
  return a.bits ? __builtin_ctzg(a.bits) : a.width;
};
static constexpr auto swapBytes = []<typename W>(W a) {
  typename W::Unsigned swapped = 0;
  for (unsigned position = 0; position < a.width; position += 8)
    swapped = swapped << 8 | (a.bits >> position & 0xff);
  return swapped;
};

static constexpr Builtin table[] = {
    binary<"add_int">([](auto a, auto b) { return a.bits + b.bits; }),
    binary<"sub_int">([](auto a, auto b) { return a.bits - b.bits; }),
    binary<"mul_int">([](auto a, auto b) { return a.bits * b.bits; }),
    unary<"neg_int">([](auto a) { return -a.bits; }),
    binary<"flipsign_int">(
        [](auto a, auto b) { return b.isNegative() ? -a.bits : a.bits; }),

    binary<"checked_sdiv_int">(signedDivide, transferDivision),
    binary<"checked_srem_int">(signedRemainder, transferDivision),
    binary<"checked_udiv_int">(
        []<typename W>(W a, W b) {
          return b.bits ? Quotient<W>(a.bits / b.bits) : std::nullopt;
        },
        transferDivision),
    binary<"checked_urem_int">(
        []<typename W>(W a, W b) {
          return b.bits ? Quotient<W>(a.bits % b.bits) : std::nullopt;
        },
        transferDivision),

    checked<"checked_sadd_int", true>(addWords),
    checked<"checked_uadd_int", false>(addWords),
    checked<"checked_ssub_int", true>(subtractWords),
    checked<"checked_usub_int", false>(subtractWords),
    checked<"checked_smul_int", true>(multiplyWords),
    checked<"checked_umul_int", false>(multiplyWords),

    binary<"and_int">([](auto a, auto b) { return a.bits & b.bits; },
                      transferLogic<true>),
    binary<"or_int">([](auto a, auto b) { return a.bits | b.bits; },
                     transferLogic<false>),
    binary<"xor_int">([](auto a, auto b) { return a.bits ^ b.bits; }),
    unary<"not_int">([](auto a) { return ~a.bits; }, transferNot),
    shift<"shl_int">(
        [](AnyWord a, unsigned n) { return n < a.width ? a.bits << n : 0; }),
    shift<"lshr_int">(
        [](AnyWord a, unsigned n) { return n < a.width ? a.bits >> n : 0; }),
    shift<"ashr_int">([](AnyWord a, unsigned n) -> UInt128 {
      return a.asSigned() >> std::min(n, a.width - 1);
    }),
    unary<"ctpop_int">(countOnes),
    unary<"ctlz_int">(leadingZeros),
    unary<"cttz_int">(trailingZeros),
    unary<"bswap_int">(swapBytes),

    comparison<"eq_int">([](auto a, auto b) { return a.bits == b.bits; }),
    comparison<"ne_int">([](auto a, auto b) { return a.bits != b.bits; }),
    comparison<"ult_int">([](auto a, auto b) { return a.bits < b.bits; }),
    comparison<"ule_int">([](auto a, auto b) { return a.bits <= b.bits; }),
    comparison<"slt_int">(
        [](auto a, auto b) { return a.asSigned() < b.asSigned(); }),
    comparison<"sle_int">(
        [](auto a, auto b) { return a.asSigned() <= b.asSigned(); }),
};

ArrayRef<Builtin> builtins::integers() { return table; }
