//===- IRFuzzer.cpp - The dialects' parsers and verifiers, and the passes -===//

#include "Fuzzer.h"
#include "jabs/InitAll.h"
#include "jabs/Support/IRText.h"
#include "jabs/Transforms/Passes.h"
#include "mlir/Parser/Parser.h"
#include "mlir/Pass/PassManager.h"

using namespace jabs;

llvm::Error fuzzer::tryInput(SourceFile file, SourceManager &sources) {
  auto buffer = prepareIR(file);
  if (!buffer)
    return buffer.takeError();
  llvm::SourceMgr buffers;
  buffers.AddNewSourceBuffer(std::move(*buffer), {});

  mlir::DialectRegistry registry;
  registerAllDialects(registry);
  mlir::MLIRContext context(registry, mlir::MLIRContext::Threading::DISABLED);
  context.getDiagEngine().registerHandler([](mlir::Diagnostic &) {});
  auto module = mlir::parseSourceFile<mlir::ModuleOp>(buffers, &context);
  if (!module)
    return llvm::Error::success();

  // A pass may refuse its input, but must not leave it invalid.
  mlir::PassManager passes(&context);
  passes.enableVerifier(false);
  passes.addPass(createInferTypesPass());
  passes.addPass(createInferModesPass());
  passes.addPass(createInferScopesPass());
  passes.addPass(createFoldConstantsPass());
  passes.addPass(createDevirtualizePass());
  if (succeeded(passes.run(*module)))
    requireValid(*module);
  return llvm::Error::success();
}
