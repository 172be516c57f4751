//===- JLOps.h - The operations of the jl dialect ---------------*- C++ -*-===//

#ifndef JABS_DIALECT_JL_JLOPS_H
#define JABS_DIALECT_JL_JLOPS_H

#include "jabs/Dialect/JL/JLDialect.h"
#include "mlir/Bytecode/BytecodeOpInterface.h"
#include "mlir/IR/BuiltinOps.h"
#include "mlir/IR/OpImplementation.h"
#include "mlir/IR/SymbolTable.h"
#include "mlir/Interfaces/CallInterfaces.h"
#include "mlir/Interfaces/ControlFlowInterfaces.h"
#include "mlir/Interfaces/FunctionInterfaces.h"
#include "mlir/Interfaces/SideEffectInterfaces.h"

#define GET_OP_CLASSES
#include "jabs/Dialect/JL/JLOps.h.inc"

namespace jabs::jl {

/// The value that inference has proved the result of `op` to have, or null.
inline mlir::Attribute getKnownValue(mlir::Operation *op) {
  return op->getDiscardableAttr(JLDialect::knownAttrName);
}

/// Adds what `inferred` means to MLIR; without it, `op` may do anything.
void addMemoryEffects(
    mlir::Operation *op, std::optional<Effects> inferred,
    llvm::SmallVectorImpl<mlir::MemoryEffects::EffectInstance> &effects);

/// Whether `use` may be the value of an unset variable.
bool acceptsUnset(mlir::OpOperand &use);

} // namespace jabs::jl

#endif // JABS_DIALECT_JL_JLOPS_H
