//===- Fuzzer.h - What the fuzz targets share -------------------*- C++ -*-===//

#ifndef JABS_TOOLS_FUZZERS_FUZZER_H
#define JABS_TOOLS_FUZZERS_FUZZER_H

#include "jabs/Support/SourceManager.h"

namespace mlir {
class ModuleOp;
} // namespace mlir

namespace jabs::fuzzer {

/// Each target defines this. An error is a proper answer to bad input; only a
/// crash is a failure.
llvm::Error tryInput(SourceFile file, SourceManager &sources);

/// Aborts unless `module`, which jabs made from input that it accepted, is
/// valid.
void requireValid(mlir::ModuleOp module);

} // namespace jabs::fuzzer

#endif // JABS_TOOLS_FUZZERS_FUZZER_H
