//===- StagedFuzzer.cpp - The staged language's parser and checks ---------===//

#include "Fuzzer.h"
#include "jabs/Check/Staged/Check.h"
#include "jabs/Frontend/Staged/Staged.h"

using namespace jabs;

llvm::Error fuzzer::tryInput(SourceFile file, SourceManager &sources) {
  mlir::MLIRContext context(mlir::MLIRContext::Threading::DISABLED);
  mlir::OwningOpRef<mlir::ModuleOp> module =
      mlir::ModuleOp::create(mlir::UnknownLoc::get(&context));
  if (llvm::Error error = lowerStaged(file, sources, *module))
    return error;
  requireValid(*module);
  Findings findings;
  return stage::checkGenerators(*module, {}, findings);
}
