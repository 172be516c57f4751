//===- ArithmeticBuilder.h - Numbers in the LLVM dialect --------*- C++ -*-===//
//
// The header of the LLVM dialect triples the time to compile a file. So only
// the implementations of this class and of its subclasses include it.
//
//===----------------------------------------------------------------------===//

#ifndef JABS_CONVERSION_LLVMCOMMON_ARITHMETICBUILDER_H
#define JABS_CONVERSION_LLVMCOMMON_ARITHMETICBUILDER_H

#include "jabs/Support/LLVM.h"
#include "mlir/IR/Builders.h"

namespace jabs {

void registerLLVMDialect(mlir::DialectRegistry &registry);

/// Makes the operations that neither touch memory nor branch.
class ArithmeticBuilder {
public:
  using Value = mlir::Value;
  using ValueRange = mlir::ValueRange;
  using Block = mlir::Block;

  // clang-format off
  enum class Binary : uint8_t {
    Add, Sub, Mul, SDiv, UDiv, SRem, URem, And, Or, Xor, Shl, LShr, AShr,
    FAdd, FSub, FMul, FDiv,
  };
  enum class Compare : uint8_t {
    Eq, Ne, Slt, Sle, Sgt, Sge, Ult, Ule, Ugt, FEq, FNe, FLt, FLe,
  };
  enum class Cast : uint8_t {
    Trunc, ZExt, SExt, Bitcast, SIToFP, UIToFP, FPToSI, FPExt, FPTrunc,
    PtrToInt, IntToPtr,
  };
  // clang-format on

  ArithmeticBuilder(mlir::OpBuilder &builder, mlir::Location loc)
      : builder(builder), loc(loc) {}

  mlir::Type integerType(unsigned bits) { return builder.getIntegerType(bits); }

  Value constant(mlir::Type type, const llvm::APInt &bits);
  Value integer(mlir::Type type, int64_t value);

  Value binary(Binary kind, Value a, Value b);
  Value compare(Compare kind, Value a, Value b);
  /// Gives `value` itself if it has the type.
  Value convert(Cast kind, mlir::Type type, Value value);
  Value negate(Value real);
  Value select(Value condition, Value a, Value b);
  /// The upper half of the product of two unsigned integers.
  Value multiplyHigh(Value a, Value b);

protected:
  mlir::OpBuilder &builder;
  mlir::Location loc;
};

} // namespace jabs

#endif // JABS_CONVERSION_LLVMCOMMON_ARITHMETICBUILDER_H
