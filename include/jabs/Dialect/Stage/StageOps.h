//===- StageOps.h - The stage dialect ---------------------------*- C++ -*-===//

#ifndef JABS_DIALECT_STAGE_STAGEOPS_H
#define JABS_DIALECT_STAGE_STAGEOPS_H

#include "mlir/Bytecode/BytecodeOpInterface.h"
#include "mlir/IR/BuiltinOps.h"
#include "mlir/IR/Dialect.h"
#include "mlir/IR/OpImplementation.h"

#include "jabs/Dialect/Stage/StageDialect.h.inc"
#include "jabs/Dialect/Stage/StageEnums.h.inc"

#define GET_TYPEDEF_CLASSES
#include "jabs/Dialect/Stage/StageTypes.h.inc"

#define GET_OP_CLASSES
#include "jabs/Dialect/Stage/StageOps.h.inc"

namespace jabs::stage {

inline bool isArithmetic(Form form) { return form <= Form::Divide; }
/// Whether `form` is arithmetic or a comparison.
inline bool isOperator(Form form) { return form <= Form::Equal; }
/// How the language writes an operator.
llvm::StringRef spellOperator(Form form);
/// The number of operands that build `form`.
unsigned arityOf(Form form);

/// The name that a binder of generated code binds; null for another operation.
mlir::StringAttr getCodeVariable(mlir::Operation *op);

/// Erases `generator` from the inside out. `Operation::erase` takes time that
/// is quadratic in the depth of nesting.
void eraseGenerator(GeneratorOp generator);

} // namespace jabs::stage

#endif // JABS_DIALECT_STAGE_STAGEOPS_H
