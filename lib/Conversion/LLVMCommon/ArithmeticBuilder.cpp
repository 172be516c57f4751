//===- ArithmeticBuilder.cpp - Numbers in the LLVM dialect ----------------===//

#include "jabs/Conversion/LLVMCommon/ArithmeticBuilder.h"

#include "mlir/Dialect/LLVMIR/LLVMDialect.h"

using namespace mlir;
using jabs::ArithmeticBuilder;

void jabs::registerLLVMDialect(DialectRegistry &registry) {
  registry.insert<LLVM::LLVMDialect>();
}

Value ArithmeticBuilder::constant(mlir::Type type, const APInt &bits) {
  if (auto real = dyn_cast<FloatType>(type))
    return LLVM::ConstantOp::create(builder, loc, type,
                                    APFloat(real.getFloatSemantics(), bits));
  return LLVM::ConstantOp::create(builder, loc, type, bits);
}

Value ArithmeticBuilder::integer(mlir::Type type, int64_t value) {
  return constant(type, APInt(64, value, /*isSigned=*/true)
                            .sextOrTrunc(type.getIntOrFloatBitWidth()));
}

/// Makes the operation that stands at the position `kind` in `OpTs`.
template <typename... OpTs, typename Kind, typename... Arguments>
static Value createNth(Kind kind, OpBuilder &builder, Arguments... arguments) {
  using Create = Value (*)(OpBuilder &, Arguments...);
  static constexpr Create creators[] = {
      [](OpBuilder &into, Arguments... given) -> Value {
        return OpTs::create(into, given...);
      }...};
  return creators[static_cast<size_t>(kind)](builder, arguments...);
}

Value ArithmeticBuilder::binary(Binary kind, Value a, Value b) {
  using namespace LLVM;
  return createNth<AddOp, SubOp, MulOp, SDivOp, UDivOp, SRemOp, URemOp, AndOp,
                   OrOp, XOrOp, ShlOp, LShrOp, AShrOp, FAddOp, FSubOp, FMulOp,
                   FDivOp>(kind, builder, loc, a, b);
}

Value ArithmeticBuilder::convert(Cast kind, mlir::Type type, Value value) {
  using namespace LLVM;
  if (value.getType() == type)
    return value;
  return createNth<TruncOp, ZExtOp, SExtOp, BitcastOp, SIToFPOp, UIToFPOp,
                   FPToSIOp, FPExtOp, FPTruncOp, PtrToIntOp, IntToPtrOp>(
      kind, builder, loc, type, value);
}

Value ArithmeticBuilder::compare(Compare kind, Value a, Value b) {
  using Integer = LLVM::ICmpPredicate;
  using Real = LLVM::FCmpPredicate;
  constexpr std::array integers = {Integer::eq,  Integer::ne,  Integer::slt,
                                   Integer::sle, Integer::sgt, Integer::sge,
                                   Integer::ult, Integer::ule, Integer::ugt};
  constexpr std::array reals = {Real::oeq, Real::une, Real::olt, Real::ole};
  auto index = static_cast<size_t>(kind);
  if (index < integers.size())
    return LLVM::ICmpOp::create(builder, loc, integers[index], a, b);
  return LLVM::FCmpOp::create(builder, loc, reals[index - integers.size()], a,
                              b);
}

Value ArithmeticBuilder::negate(Value real) {
  return LLVM::FNegOp::create(builder, loc, real);
}

Value ArithmeticBuilder::select(Value condition, Value a, Value b) {
  return LLVM::SelectOp::create(builder, loc, condition, a, b);
}

Value ArithmeticBuilder::multiplyHigh(Value a, Value b) {
  unsigned bits = a.getType().getIntOrFloatBitWidth();
  mlir::Type wide = integerType(2 * bits);
  Value product = binary(Binary::Mul, convert(Cast::ZExt, wide, a),
                         convert(Cast::ZExt, wide, b));
  return convert(Cast::Trunc, a.getType(),
                 binary(Binary::LShr, product, integer(wide, bits)));
}
