//===- GotoFuzzer.cpp - The goto language's parser and lowering -----------===//

#include "Fuzzer.h"
#include "jabs/Frontend/Goto/Goto.h"
#include "mlir/IR/BuiltinOps.h"

using namespace jabs;

llvm::Error fuzzer::tryInput(SourceFile file, SourceManager &sources) {
  mlir::MLIRContext context(mlir::MLIRContext::Threading::DISABLED);
  mlir::OwningOpRef<mlir::ModuleOp> module =
      mlir::ModuleOp::create(mlir::UnknownLoc::get(&context));
  if (llvm::Error error = lowerGoto(file, sources, *module))
    return error;
  requireValid(*module);
  return llvm::Error::success();
}
