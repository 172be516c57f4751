//===- Check.h - The findings in a generator --------------------*- C++ -*-===//

#ifndef JABS_CHECK_STAGED_CHECK_H
#define JABS_CHECK_STAGED_CHECK_H

#include "jabs/Analysis/Scopes/ScopeInference.h"
#include "jabs/Support/Finding.h"
#include "mlir/IR/BuiltinOps.h"

namespace jabs::stage {

/// A `type-mismatch` for each type fault, or a `scope-extrusion` for each scope
/// fault. There is none exactly if the generator is accepted.
Findings check(const ScopeInference &inference);

/// Adds the findings of each generator in `module`.
llvm::Error checkGenerators(mlir::ModuleOp module, const ScopeOptions &options,
                            Findings &findings);

/// Runs inference, and gives the findings of a rejected generator as problems.
llvm::Expected<ScopeInference>
requireAccepted(GeneratorOp generator, const ScopeOptions &options = {});

} // namespace jabs::stage

#endif // JABS_CHECK_STAGED_CHECK_H
