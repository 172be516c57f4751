//===- StagedCommands.cpp - The driver's commands on generators -----------===//

#include "Language.h"
#include "Options.h"
#include "jabs/Analysis/Scopes/ScopeInference.h"
#include "jabs/Check/Staged/Check.h"
#include "jabs/Frontend/Staged/Staged.h"
#include "jabs/Transforms/Stage/Code.h"
#include "jabs/Transforms/Stage/Transforms.h"

using namespace jabs;
using namespace jabs::driver;
using stage::GeneratorOp;
using stage::ScopeInference;

static stage::ExpansionLimits limits() {
  return {options::mostSteps, options::mostNodes};
}

static llvm::Error lower(Invocation &invocation) {
  if (llvm::Error error = invocation.requireNoArguments())
    return error;
  return lowerStaged(invocation.file, invocation.sources, invocation.module);
}

bool driver::holdsStage(mlir::ModuleOp module) {
  return !module.getOps<GeneratorOp>().empty();
}

static llvm::Error forEachAccepted(
    mlir::ModuleOp module,
    function_ref<llvm::Error(GeneratorOp, const ScopeInference &)> action) {
  for (GeneratorOp generator :
       llvm::make_early_inc_range(module.getOps<GeneratorOp>())) {
    llvm::Expected<ScopeInference> inference =
        stage::requireAccepted(generator, {options::mostCopies});
    if (!inference)
      return inference.takeError();
    if (llvm::Error error = action(generator, *inference))
      return error;
  }
  return llvm::Error::success();
}

static llvm::Error printCode(GeneratorOp generator, const ScopeInference &) {
  llvm::BumpPtrAllocator arena;
  llvm::Expected<const stage::Code *> code =
      stage::generateCode(generator, arena, limits());
  if (!code)
    return code.takeError();
  stage::printCode(llvm::outs(), **code);
  llvm::outs() << '\n';
  return llvm::Error::success();
}

static llvm::Error expand(GeneratorOp generator,
                          const ScopeInference &inference) {
  return stage::expandStages(generator, inference, limits());
}

static llvm::Error printType(GeneratorOp generator,
                             const ScopeInference &inference) {
  llvm::outs() << inference.typeOf(generator) << '\n';
  return llvm::Error::success();
}

llvm::Expected<int> driver::runStageIR(Invocation &invocation) {
  if (llvm::Error error = forEachAccepted(
          invocation.module, options::showCode ? printCode : expand))
    return error;
  if (options::showCode)
    return 0;
  return runJuliaIR(invocation);
}

llvm::Expected<int> driver::inferStageIR(Invocation &invocation) {
  if (llvm::Error error = options::requireFormat({Format::Text}))
    return error;
  if (llvm::Error error = forEachAccepted(invocation.module, printType))
    return error;
  return 0;
}

llvm::Error driver::checkStageIR(mlir::ModuleOp module, Findings &findings) {
  return stage::checkGenerators(module, {options::mostCopies}, findings);
}

static llvm::Error checkSources(CheckInvocation &invocation) {
  return invocation.forEachFile([&](SourceFile file) -> llvm::Error {
    mlir::OwningOpRef<mlir::ModuleOp> module =
        mlir::ModuleOp::create(mlir::UnknownLoc::get(&invocation.context));
    if (llvm::Error error = lowerStaged(file, invocation.sources, *module))
      return error;
    llvm::Error error = checkStageIR(*module, invocation.findings);
    stage::eraseGenerator(*module->getOps<GeneratorOp>().begin());
    return error;
  });
}

const Language driver::stagedLanguage = {
    .name = "staged",
    .extensions = {".stg"},
    .lower = lower,
    .run = onSource<lower, runStageIR>,
    .infer = onSource<lower, inferStageIR>,
    .check = checkSources,
};
