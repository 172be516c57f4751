//===- Diagnostics.h - Between problems and MLIR's diagnostics --*- C++ -*-===//

#ifndef JABS_SUPPORT_DIAGNOSTICS_H
#define JABS_SUPPORT_DIAGNOSTICS_H

#include "jabs/Support/SourceManager.h"
#include "mlir/IR/BuiltinOps.h"
#include "mlir/IR/OwningOpRef.h"

namespace jabs {

/// Runs MLIR's verifier, or anything else that reports through diagnostics, and
/// gives the errors as problems of this fault.
llvm::Error collectDiagnostics(mlir::MLIRContext &context, Fault fault,
                               function_ref<LogicalResult()> action);

/// The reverse. A problem without a place stands at `fallback`. Always fails.
LogicalResult emitProblems(mlir::Location fallback, llvm::Error error);

/// Parses and verifies text or bytecode.
llvm::Expected<mlir::OwningOpRef<mlir::ModuleOp>>
parseIR(SourceFile file, mlir::MLIRContext &context);

} // namespace jabs

#endif // JABS_SUPPORT_DIAGNOSTICS_H
