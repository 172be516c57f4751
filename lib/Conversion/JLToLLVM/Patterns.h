//===- Patterns.h - The conversion of each jl operation ---------*- C++ -*-===//

#ifndef JABS_LIB_CONVERSION_JLTOLLVM_PATTERNS_H
#define JABS_LIB_CONVERSION_JLTOLLVM_PATTERNS_H

#include "Emitter.h"
#include "mlir/Transforms/DialectConversion.h"

namespace jabs::jl {

/// Adds a pattern for each operation that a unit may have in its bodies.
void populateBodyPatterns(mlir::RewritePatternSet &patterns,
                          const mlir::TypeConverter &types, ModuleState &state);

} // namespace jabs::jl

#endif // JABS_LIB_CONVERSION_JLTOLLVM_PATTERNS_H
