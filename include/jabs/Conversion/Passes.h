//===- Passes.h - The passes toward native code -----------------*- C++ -*-===//

#ifndef JABS_CONVERSION_PASSES_H
#define JABS_CONVERSION_PASSES_H

#include "mlir/IR/BuiltinOps.h"
#include "mlir/Pass/Pass.h"

namespace jabs {

#define GEN_PASS_DECL
#define GEN_PASS_REGISTRATION
#include "jabs/Conversion/Passes.h.inc"

/// Registers `--lower-julia`, which is these passes in order.
void registerConversionPipelines();

} // namespace jabs

#endif // JABS_CONVERSION_PASSES_H
