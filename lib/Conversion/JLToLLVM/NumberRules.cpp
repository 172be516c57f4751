//===- NumberRules.cpp - Intrinsics as LLVM's instructions ----------------===//

#include "BuiltinRules.h"

#include "jabs/Conversion/JLToLLVM/JLToLLVM.h"

using namespace jabs;
using namespace jabs::jl;
using mlir::Value;

static unsigned widthOf(Value value) {
  return value.getType().getIntOrFloatBitWidth();
}

/// The bits of a scalar that is no float, with a `Bool` as a byte; else null.
static Value wordOf(Emitter &code, const Lowered &value) {
  if (value.kind() != Representation::Kind::Scalar)
    return {};
  Value leaf = value.leaves.front();
  if (!leaf.getType().isInteger())
    return {};
  return widthOf(leaf) == 1
             ? code.convert(Cast::ZExt, code.integerType(8), leaf)
             : leaf;
}

static Value realOf(Emitter &, const Lowered &value) {
  return value.kind() == Representation::Kind::Scalar &&
                 isa<mlir::FloatType>(value.leaves.front().getType())
             ? value.leaves.front()
             : Value();
}

static Value resize(Emitter &code, Value word, unsigned width,
                    Cast widening = Cast::ZExt) {
  return code.convert(width < widthOf(word) ? Cast::Trunc : widening,
                      code.integerType(width), word);
}

static Lowered fromWord(Emitter &code, Type *type, Value word) {
  const Representation &to = code.representationOf(type);
  mlir::Type leaf = to.leaves.front();
  word = resize(code, word, leaf.getIntOrFloatBitWidth());
  return {&to, {code.convert(Cast::Bitcast, leaf, word)}};
}

using Operands = SmallVector<Value, 3>;
using Read = Value (*)(Emitter &, const Lowered &);

/// Empty unless the arguments have one type, which `read` accepts.
static Operands operandsOf(BuiltinCall &call, Read read) {
  Operands operands;
  for (const Lowered &argument : call.arguments)
    if (argument.type() != call.arguments[0].type() ||
        !operands.emplace_back(read(call.code, argument)))
      return {};
  return operands;
}

/// A rule from a function of the operands, which gives null to decline. An `i1`
/// is a `Bool`; any other result has the type of the operands.
template <Read Reader, auto Compute> static Result rule(BuiltinCall &call) {
  Operands operands = operandsOf(call, Reader);
  Value value = operands.empty() ? Value() : Compute(call, operands);
  if (!value)
    return std::nullopt;
  if (widthOf(value) == 1)
    return call.code.scalar(core().boolean, value);
  if (value.getType().isInteger())
    return fromWord(call.code, call.arguments[0].type(), value);
  return Lowered{call.arguments[0].representation, {value}};
}

template <Binary Kind> static Value binary(BuiltinCall &call, Operands x) {
  return call.code.binary(Kind, x[0], x[1]);
}

template <Compare Kind> static Value compare(BuiltinCall &call, Operands x) {
  return call.code.compare(Kind, x[0], x[1]);
}

/// LLVM's name for the operation of a builtin.
static StringRef intrinsicFor(const Builtin &builtin) {
  StringRef name = builtin.name.split('_').first;
  return name == "abs" ? "fabs" : name;
}

static Value intrinsic(BuiltinCall &call, Operands x) {
  return call.code.intrinsic(intrinsicFor(call.builtin), x[0].getType(), x);
}

//===----------------------------------------------------------------------===//
// Integers
//===----------------------------------------------------------------------===//

static Value negate(BuiltinCall &call, Operands x) {
  return call.code.binary(Binary::Sub, call.code.integer(x[0].getType(), 0),
                          x[0]);
}

static Value invert(BuiltinCall &call, Operands x) {
  return call.code.binary(Binary::Xor, x[0],
                          call.code.integer(x[0].getType(), -1));
}

static Value flipSign(BuiltinCall &call, Operands x) {
  Emitter &code = call.code;
  return code.select(
      code.compare(Compare::Slt, x[1], code.integer(x[1].getType(), 0)),
      negate(call, x), x[0]);
}

static Value countZeros(BuiltinCall &call, Operands x) {
  x.push_back(call.code.boolean(false));
  return intrinsic(call, x);
}

static Value swapBytes(BuiltinCall &call, Operands x) {
  return widthOf(x[0]) == 8 ? x[0] : intrinsic(call, x);
}

template <Binary Kind> static Value divide(BuiltinCall &call, Operands x) {
  Emitter &code = call.code;
  mlir::Type type = x[0].getType();
  call.require(code.compare(Compare::Ne, x[1], code.integer(type, 0)));
  Value isUsual = code.compare(Compare::Ne, x[1], code.integer(type, -1));
  if (Kind == Binary::SDiv) {
    Value least =
        code.constant(type, llvm::APInt::getSignedMinValue(widthOf(x[0])));
    call.require(code.binary(Binary::Or, isUsual,
                             code.compare(Compare::Ne, x[0], least)));
  }
  if (Kind == Binary::SRem)
    x[1] = code.select(isUsual, x[1], code.integer(type, 1));
  return code.binary(Kind, x[0], x[1]);
}

static Result checkOverflow(BuiltinCall &call) {
  Emitter &code = call.code;
  Operands x = operandsOf(call, wordOf);
  Type *type = call.arguments[0].type();
  if (x.empty() || widthOf(x[0]) > 64 || type == core().boolean)
    return std::nullopt;
  StringRef operation = call.builtin.name.split('_').second.split('_').first;
  Value both =
      code.intrinsic((operation + ".with.overflow").str(),
                     code.structType({x[0].getType(), code.integerType(1)}), x);
  return Lowered{&code.representationOf(makeTuple({type, core().boolean})),
                 {code.extract(both, 0), code.extract(both, 1)}};
}

template <Binary Kind> static Result shift(BuiltinCall &call) {
  Emitter &code = call.code;
  Value value = wordOf(code, call.arguments[0]);
  Value count = wordOf(code, call.arguments[1]);
  if (!value || !count)
    return std::nullopt;
  mlir::Type type = value.getType();
  unsigned width = widthOf(value);
  Value fits =
      code.compare(Compare::Ult, count, code.integer(count.getType(), width));
  Value beyond = Kind == Binary::AShr
                     ? code.binary(Kind, value, code.integer(type, width - 1))
                     : code.integer(type, 0);
  Value shifted = code.binary(Kind, value, resize(code, count, width));
  return fromWord(code, call.arguments[0].type(),
                  code.select(fits, shifted, beyond));
}

//===----------------------------------------------------------------------===//
// Floats
//===----------------------------------------------------------------------===//

static Value negateReal(BuiltinCall &call, Operands x) {
  return call.code.negate(x[0]);
}

static Value isSameReal(BuiltinCall &call, Operands x) {
  Emitter &code = call.code;
  mlir::Type bits = code.integerType(widthOf(x[0]));
  return code.select(code.compare(Compare::FNe, x[0], x[0]),
                     code.compare(Compare::FNe, x[1], x[1]),
                     code.compare(Compare::Eq,
                                  code.convert(Cast::Bitcast, bits, x[0]),
                                  code.convert(Cast::Bitcast, bits, x[1])));
}

static Value callRealFunction(BuiltinCall &call, Operands x) {
  Emitter &code = call.code;
  mlir::Type wide = code.representationOf(core().float64).leaves.front();
  Value result = code.callRuntime(("jabs_" + call.builtin.name).str(), wide,
                                  {code.convert(Cast::FPExt, wide, x.front()),
                                   code.convert(Cast::FPExt, wide, x.back())},
                                  Emitter::Access::None);
  return code.convert(Cast::FPTrunc, x[0].getType(), result);
}

static Result markLoop(BuiltinCall &call) {
  call.code.callRuntime(loopMarkerName, {}, {});
  return Lowered{
      &call.code.representationOf(core().nothingType), {}, core().nothing};
}

Result jl::lowerRealFunction(BuiltinCall &call) {
  return rule<realOf, callRealFunction>(call);
}

//===----------------------------------------------------------------------===//
// Conversions
//===----------------------------------------------------------------------===//

/// How the result of a conversion is held, if that is as a scalar.
static const Representation *targetOf(BuiltinCall &call) {
  Type *type = call.type(0);
  const Representation *to = type ? &call.code.representationOf(type) : nullptr;
  return to && to->kind == Representation::Kind::Scalar ? to : nullptr;
}

/// `Order` relates the size of the result to that of the operand.
template <typename Order, Cast Widening = Cast::ZExt>
static Result reinterpret(BuiltinCall &call) {
  Emitter &code = call.code;
  const Representation *to = targetOf(call);
  Value word = wordOf(code, call.arguments[1]);
  if (Value real = realOf(code, call.arguments[1]))
    word = code.convert(Cast::Bitcast, code.integerType(widthOf(real)), real);
  unsigned width = to ? to->concreteType()->name->primitiveBits : 0;
  if (!to || !word || !Order()(width, widthOf(word)))
    return std::nullopt;
  return fromWord(code, to->type, resize(code, word, width, Widening));
}

template <Cast Kind> static Result toReal(BuiltinCall &call) {
  const Representation *to = targetOf(call);
  bool isFromWord = Kind == Cast::SIToFP || Kind == Cast::UIToFP;
  Value value = (isFromWord ? wordOf : realOf)(call.code, call.arguments[1]);
  if (!to || !value || !isa<mlir::FloatType>(to->leaves[0]) ||
      widthOf(value) > 64)
    return std::nullopt;
  unsigned width = to->leaves[0].getIntOrFloatBitWidth();
  if ((Kind == Cast::FPExt && width < widthOf(value)) ||
      (Kind == Cast::FPTrunc && width > widthOf(value)))
    return std::nullopt;
  return Lowered{to, {call.code.convert(Kind, to->leaves[0], value)}};
}

template <bool IsSigned> static Result toInteger(BuiltinCall &call) {
  Emitter &code = call.code;
  const Representation *to = targetOf(call);
  Value real = realOf(code, call.arguments[1]);
  unsigned width = to ? to->concreteType()->name->primitiveBits : 0;
  if (!to || !real || width > 64)
    return std::nullopt;
  width = IsSigned ? std::max(width, 32U) : 64;
  mlir::Type type = real.getType(), wide = code.integerType(width);
  Value least = code.constant(wide, llvm::APInt::getSignedMinValue(width));
  Value fits = code.compare(Compare::FLt, code.intrinsic("fabs", type, real),
                            code.convert(Cast::UIToFP, type, least));
  if (!IsSigned)
    call.expect(
        code.binary(Binary::And, fits,
                    code.compare(Compare::FLe, code.integer(type, 0), real)));
  return fromWord(
      code, to->type,
      code.select(fits, code.convert(Cast::FPToSI, wide, real), least));
}

static constexpr BuiltinRule rules[] = {
    {"add_int", rule<wordOf, binary<Binary::Add>>},
    {"sub_int", rule<wordOf, binary<Binary::Sub>>},
    {"mul_int", rule<wordOf, binary<Binary::Mul>>},
    {"and_int", rule<wordOf, binary<Binary::And>>},
    {"or_int", rule<wordOf, binary<Binary::Or>>},
    {"xor_int", rule<wordOf, binary<Binary::Xor>>},
    {"neg_int", rule<wordOf, negate>},
    {"not_int", rule<wordOf, invert>},
    {"flipsign_int", rule<wordOf, flipSign>},
    {"ctpop_int", rule<wordOf, intrinsic>},
    {"ctlz_int", rule<wordOf, countZeros>},
    {"cttz_int", rule<wordOf, countZeros>},
    {"bswap_int", rule<wordOf, swapBytes>},
    {"checked_sdiv_int", rule<wordOf, divide<Binary::SDiv>>},
    {"checked_udiv_int", rule<wordOf, divide<Binary::UDiv>>},
    {"checked_srem_int", rule<wordOf, divide<Binary::SRem>>},
    {"checked_urem_int", rule<wordOf, divide<Binary::URem>>},
    {"checked_sadd_int", checkOverflow},
    {"checked_uadd_int", checkOverflow},
    {"checked_ssub_int", checkOverflow},
    {"checked_usub_int", checkOverflow},
    {"checked_smul_int", checkOverflow},
    {"checked_umul_int", checkOverflow},
    {"shl_int", shift<Binary::Shl>},
    {"lshr_int", shift<Binary::LShr>},
    {"ashr_int", shift<Binary::AShr>},
    {"eq_int", rule<wordOf, compare<Compare::Eq>>},
    {"ne_int", rule<wordOf, compare<Compare::Ne>>},
    {"slt_int", rule<wordOf, compare<Compare::Slt>>},
    {"sle_int", rule<wordOf, compare<Compare::Sle>>},
    {"ult_int", rule<wordOf, compare<Compare::Ult>>},
    {"ule_int", rule<wordOf, compare<Compare::Ule>>},

    {"add_float", rule<realOf, binary<Binary::FAdd>>},
    {"sub_float", rule<realOf, binary<Binary::FSub>>},
    {"mul_float", rule<realOf, binary<Binary::FMul>>},
    {"div_float", rule<realOf, binary<Binary::FDiv>>},
    {"neg_float", rule<realOf, negateReal>},
    {"abs_float", rule<realOf, intrinsic>},
    {"copysign_float", rule<realOf, intrinsic>},
    {"fma_float", rule<realOf, intrinsic>},
    {"floor_llvm", rule<realOf, intrinsic>},
    {"ceil_llvm", rule<realOf, intrinsic>},
    {"trunc_llvm", rule<realOf, intrinsic>},
    {"rint_llvm", rule<realOf, intrinsic>},
    {"sqrt_llvm", rule<realOf, intrinsic>},
    {"eq_float", rule<realOf, compare<Compare::FEq>>},
    {"ne_float", rule<realOf, compare<Compare::FNe>>},
    {"lt_float", rule<realOf, compare<Compare::FLt>>},
    {"le_float", rule<realOf, compare<Compare::FLe>>},
    {"fpiseq", rule<realOf, isSameReal>},

    {"bitcast", reinterpret<std::equal_to<>>},
    {"zext_int", reinterpret<std::greater_equal<>>},
    {"sext_int", reinterpret<std::greater_equal<>, Cast::SExt>},
    {"trunc_int", reinterpret<std::less_equal<>>},
    {"sitofp", toReal<Cast::SIToFP>},
    {"uitofp", toReal<Cast::UIToFP>},
    {"fpext", toReal<Cast::FPExt>},
    {"fptrunc", toReal<Cast::FPTrunc>},
    {"fptosi", toInteger<true>},
    {"fptoui", toInteger<false>},
    {"simd_loop", markLoop},
};

ArrayRef<BuiltinRule> jl::numberRules() { return rules; }
