//===- KL1Fuzzer.cpp - KL1's reader, lowering and checks ------------------===//

#include "Fuzzer.h"
#include "jabs/Check/GHC/Checks.h"
#include "jabs/Frontend/GHC/Lowering.h"

using namespace jabs;

llvm::Error fuzzer::tryInput(SourceFile file, SourceManager &sources) {
  mlir::MLIRContext context(mlir::MLIRContext::Threading::DISABLED);
  mlir::OwningOpRef<mlir::ModuleOp> module =
      mlir::ModuleOp::create(mlir::UnknownLoc::get(&context));
  if (llvm::Error error = ghc::lowerProgram(*module, sources, file))
    return error;
  requireValid(*module);
  Findings findings;
  ghc::checkProgram(*module, findings);
  return llvm::Error::success();
}
