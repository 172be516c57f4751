//===- Floats.cpp - Intrinsics and libm on floats -------------------------===//
//
// Everything is computed in `double` and rounded to the operands' type. For the
// basic operations the two roundings give what one would.
//
//===----------------------------------------------------------------------===//

#include "Intrinsics.h"

#include "jabs/Runtime/Julia/RealFunctions.h"

#include <cmath>

using namespace jabs;
using namespace jabs::builtins;

static double widen(Object *value) {
  return Julia<AnyFloat>::unbox(value).value;
}

static Object *box(DataType *, bool value) { return boxBool(value); }
static Object *box(DataType *type, double value) {
  return Julia<AnyFloat>::box({type, value});
}

template <Name Spelling, typename Operation, size_t... Is>
static Object *evaluate(Interpreter &interpreter, ArrayRef<Object *> operands) {
  DataType *type = core().float64;
  if (((operands[Is]->type == type) && ...))
    return box(type, Operation()(operands[Is]->template bits<double>()...));
  if (!haveOneType(operands, isFloat))
    return raiseOperandError(interpreter, Spelling.str(), operands);
  return box(operands[0]->type, Operation()(widen(operands[Is])...));
}

template <Name Spelling, typename Operation>
static constexpr Builtin unary(Operation) {
  return {Spelling.str(), 1, 1, evaluate<Spelling, Operation, 0>,
          transferArithmetic<isFloat>};
}

template <Name Spelling, typename Operation>
static constexpr Builtin binary(Operation) {
  return {Spelling.str(), 2, 2, evaluate<Spelling, Operation, 0, 1>,
          transferArithmetic<isFloat>};
}

template <Name Spelling, typename Operation>
static constexpr Builtin comparison(Operation) {
  return {Spelling.str(), 2, 2, evaluate<Spelling, Operation, 0, 1>,
          transferComparison<isFloat>};
}

static Object *evaluateFma(Interpreter &interpreter,
                           ArrayRef<Object *> operands) {
  if (!haveOneType(operands, isFloat))
    return raiseOperandError(interpreter, "fma_float", operands);
  DataType *type = operands[0]->type;
  // Here a second rounding would show.
  if (type == core().float32)
    return box(type,
               std::fma(operands[0]->bits<float>(), operands[1]->bits<float>(),
                        operands[2]->bits<float>()));
  return box(type, std::fma(widen(operands[0]), widen(operands[1]),
                            widen(operands[2])));
}

static bool isSameFloat(double a, double b) {
  return std::isnan(a) ? std::isnan(b)
                       : a == b && std::signbit(a) == std::signbit(b);
}

static AnyFloat scale(AnyFloat x, int64_t exponent) {
  return {x.type, std::scalbln(x.value, exponent)};
}

static std::tuple<AnyFloat, int64_t> split(AnyFloat x) {
  int exponent = 0;
  double fraction = std::frexp(x.value, &exponent);
  return {{x.type, fraction}, std::isfinite(x.value) ? exponent : 0};
}

static void refineSplit(TransferContext &context, ArrayRef<Fact> arguments,
                        Inferred &result) {
  result.value =
      context.lattice.ofType(makeTuple({arguments[0].type(), core().int64}));
}

/// Only compiled code heeds it.
static Nothing markLoop() { return {}; }

static constexpr Builtin table[] = {
    binary<"add_float">(std::plus<>()),
    binary<"sub_float">(std::minus<>()),
    binary<"mul_float">(std::multiplies<>()),
    binary<"div_float">(std::divides<>()),
    unary<"neg_float">(std::negate<>()),
    unary<"abs_float">([](double x) { return std::fabs(x); }),
    binary<"copysign_float">(
        [](double x, double y) { return std::copysign(x, y); }),
    {"fma_float", 3, 3, evaluateFma, transferArithmetic<isFloat>},
    unary<"floor_llvm">([](double x) { return std::floor(x); }),
    unary<"ceil_llvm">([](double x) { return std::ceil(x); }),
    unary<"trunc_llvm">([](double x) { return std::trunc(x); }),
    unary<"rint_llvm">([](double x) { return std::rint(x); }),
    unary<"sqrt_llvm">([](double x) { return std::sqrt(x); }),

    comparison<"eq_float">(std::equal_to<>()),
    comparison<"ne_float">(std::not_equal_to<>()),
    comparison<"lt_float">(std::less<>()),
    comparison<"le_float">(std::less_equal<>()),
    comparison<"fpiseq">([](double x, double y) { return isSameFloat(x, y); }),

    typed<"libm_ldexp", scale, Effects::None, givesTypeOfFirst>(),
    typed<"libm_frexp", split, Effects::None, refineSplit>(),
    typed<"simd_loop", markLoop, Effects::Writes>(),
};

/// `std::fmod` takes a step for each bit of the quotient. One that is rounded
/// is at most one too large, and leaves an exact rest.
static double truncatedRemainder(double x, double y) {
  double dividend = std::fabs(x), divisor = std::fabs(y);
  double quotient = std::trunc(dividend / divisor);
  if (!(quotient < 0x1p53) || std::isinf(y))
    return std::fmod(x, y);
  double rest = std::fma(-quotient, divisor, dividend);
  return std::copysign(rest < 0 ? rest + divisor : rest, x);
}

namespace {
/// A builtin that compiled code calls without boxing.
struct RealBuiltin {
  Builtin builtin;
  RealFunction compute;
};
} // namespace

template <Name Spelling, typename Operation>
static constexpr RealBuiltin real(Operation operation) {
  if constexpr (std::is_invocable_v<Operation, double>)
    return {unary<Spelling>(operation),
            [](double x, double) { return Operation()(x); }};
  else
    return {binary<Spelling>(operation), operation};
}

static constexpr RealBuiltin realBuiltins[] = {
#define JABS_LIBM(name) real<"libm_" #name>([](double x) { return ::name(x); })
    // clang-format off
    JABS_LIBM(sin), JABS_LIBM(cos), JABS_LIBM(tan),
    JABS_LIBM(asin), JABS_LIBM(acos), JABS_LIBM(atan),
    JABS_LIBM(sinh), JABS_LIBM(cosh), JABS_LIBM(tanh),
    JABS_LIBM(asinh), JABS_LIBM(acosh), JABS_LIBM(atanh),
    JABS_LIBM(exp), JABS_LIBM(exp2), JABS_LIBM(exp10), JABS_LIBM(expm1),
    JABS_LIBM(log), JABS_LIBM(log2), JABS_LIBM(log1p),
// clang-format on
#undef JABS_LIBM
    // In `double`, glibc's is often off by one bit where Julia's is not.
    real<"libm_log10">(
        [](double x) { return static_cast<double>(::log10l(x)); }),
    // In `double`, glibc misses even the roots of perfect cubes.
    real<"libm_cbrt">([](double x) { return static_cast<double>(::cbrtl(x)); }),
    real<"libm_pow">([](double x, double y) { return std::pow(x, y); }),
    real<"libm_atan2">([](double x, double y) { return std::atan2(x, y); }),
    real<"libm_hypot">([](double x, double y) { return std::hypot(x, y); }),
    real<"libm_fmod">(
        [](double x, double y) { return truncatedRemainder(x, y); }),
    real<"libm_remainder">(
        [](double x, double y) { return std::remainder(x, y); }),
};

RealFunction jabs::findRealFunction(StringRef name) {
  for (const RealBuiltin &candidate : realBuiltins)
    if (candidate.builtin.name == name)
      return candidate.compute;
  return nullptr;
}

ArrayRef<Builtin> builtins::floats() {
  static const std::vector<Builtin> all = [] {
    std::vector<Builtin> joined(std::begin(table), std::end(table));
    for (const RealBuiltin &next : realBuiltins)
      joined.push_back(next.builtin);
    return joined;
  }();
  return all;
}
