//===- Lowering.h - Julia syntax to the jl dialect --------------*- C++ -*-===//

#ifndef JABS_FRONTEND_JULIA_LOWERING_H
#define JABS_FRONTEND_JULIA_LOWERING_H

#include "jabs/Frontend/Julia/LoweringContext.h"
#include "llvm/ADT/FunctionExtras.h"

namespace mlir {
class Operation;
} // namespace mlir

namespace jabs::syntax {

/// Fills in the body of a `jl.method`. The closure types that the body needs,
/// and their methods, are appended to the given block.
using DeferredBody = llvm::unique_function<llvm::Error(mlir::Block &)>;

/// Lowers one top-level statement whose macros are expanded, and appends the
/// definitions and `jl.toplevel` operations for it to `out`. The caller takes
/// `toplevel`, `module` and top-level `block` expressions apart. If the
/// statement's value is not that of a definition, the last operation is a
/// `jl.toplevel` that returns it.
llvm::Error lowerStatement(const LoweringContext &context, Node *statement,
                           mlir::Block &out);

/// Like `lowerStatement`, but leaves the top-level methods with an empty entry
/// block, and hands `defer` the means to finish each. Their bodies may still
/// hold macro calls.
llvm::Error
lowerStatementLazily(const LoweringContext &context, Node *statement,
                     mlir::Block &out,
                     function_ref<void(mlir::Operation *, DeferredBody)> defer);

/// Lowers `body`, which a `generated` method gave and whose macros are
/// expanded, as the body of a copy of that `jl.method`. The copy is appended to
/// `out`, after the closures that it needs.
llvm::Error lowerGeneratedBody(const LoweringContext &context,
                               mlir::Operation *method, Node *body,
                               mlir::Block &out);

} // namespace jabs::syntax

#endif // JABS_FRONTEND_JULIA_LOWERING_H
