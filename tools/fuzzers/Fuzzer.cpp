//===- Fuzzer.cpp - libFuzzer's entry points ------------------------------===//

#include "Fuzzer.h"
#include "mlir/IR/BuiltinOps.h"
#include "mlir/IR/Verifier.h"
#include "llvm/FuzzMutate/FuzzerCLI.h"

using namespace jabs;

void fuzzer::requireValid(mlir::ModuleOp module) {
  if (failed(mlir::verify(module)))
    llvm::report_fatal_error("jabs made invalid IR");
}

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer names it.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  SourceManager sources;
  SourceFile file =
      sources.add("input", llvm::toStringRef(ArrayRef(data, size)));
  // Printing an error reads the source too.
  if (llvm::Error error = fuzzer::tryInput(file, sources))
    sources.report(llvm::nulls(), std::move(error));
  return 0;
}

#ifndef JABS_USE_LIBFUZZER
int main(int argc, char **argv) {
  return llvm::runFuzzerOnInputs(argc, argv, LLVMFuzzerTestOneInput);
}
#endif
