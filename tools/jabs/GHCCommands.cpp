//===- GHCCommands.cpp - The driver's commands on Flat GHC ----------------===//

#include "Language.h"
#include "Options.h"
#include "jabs/Analysis/Modes/ModeAnalysis.h"
#include "jabs/Check/GHC/Checks.h"
#include "jabs/Frontend/GHC/Lowering.h"
#include "jabs/Frontend/GHC/Programs.h"
#include "jabs/JIT/GHCJIT.h"
#include "jabs/Transforms/GHC/Transforms.h"
#include "llvm/Support/Path.h"

using namespace jabs;
using namespace jabs::driver;

/// Further files of the program may follow the first.
static llvm::Error lower(Invocation &invocation) {
  SmallVector<SourceFile> files = {invocation.file};
  for (StringRef argument : invocation.arguments) {
    if (!llvm::is_contained(kl1Language.extensions,
                            llvm::sys::path::extension(argument).lower()))
      return toolError(
          {}, "'" + argument +
                  "' is not a KL1 file; options stand before the files");
    llvm::Expected<SourceFile> file = invocation.sources.open(argument);
    if (!file)
      return file.takeError();
    files.push_back(*file);
  }
  return ghc::lowerProgram(invocation.module, invocation.sources, files,
                           options::goal);
}

bool driver::holdsGHC(mlir::ModuleOp module) {
  return ghc::hasPredicates(module);
}

llvm::Error driver::applyGoal(Invocation &invocation) {
  if (options::goal.empty())
    return llvm::Error::success();
  if (ghc::isSpecialized(invocation.module))
    return toolError(
        {},
        "this IR was optimised for its own entry, so it cannot take --goal");
  return ghc::lowerProgram(invocation.module, invocation.sources, {},
                           options::goal);
}

/// IR is compiled with modes only if it has been through `--infer-modes`.
template <bool IsSource>
static llvm::Expected<int> runGHC(Invocation &invocation) {
  if (!options::verifyTypes)
    ghc::deferBuiltins(invocation.module);
  GHCJIT jit(invocation.module,
             {.isEager = options::tier == Tier::JIT,
              .infersModes = IsSource,
              .trace = options::traceCompile ? &llvm::errs() : nullptr,
              .listing = options::printCompiled ? &llvm::errs() : nullptr});
  ghc::RunOptions run;
  if (options::tier != Tier::Interpret)
    run.compiler = &jit;
  if (options::seed.getNumOccurrences())
    run.seed = options::seed;
  run.memoryLimit = size_t{options::heapLimit} << 20;
  if (llvm::Error error = options::verifyTypes
                              ? ghc::runVerified(invocation.module, run)
                              : ghc::runProgram(invocation.module, run))
    return error;
  return 0;
}

llvm::Expected<int> driver::runGHCIR(Invocation &invocation) {
  return runGHC</*IsSource=*/false>(invocation);
}

llvm::Expected<int> driver::inferGHCIR(Invocation &invocation) {
  if (llvm::Error error = options::requireFormat({Format::Text, Format::Dot}))
    return error;
  ghc::ModeAnalysis analysis(invocation.module);
  if (options::format == Format::Dot)
    analysis.printDot(llvm::outs());
  else
    analysis.printText(llvm::outs());
  return 0;
}

void driver::checkGHCIR(mlir::ModuleOp module, Findings &findings) {
  ghc::checkProgram(module, findings);
}

static llvm::Error checkSources(CheckInvocation &invocation) {
  llvm::Error problems = llvm::Error::success();
  for (ArrayRef<SourceFile> files :
       ghc::groupIntoPrograms(invocation.sources, invocation.files)) {
    mlir::OwningOpRef<mlir::ModuleOp> module =
        mlir::ModuleOp::create(mlir::UnknownLoc::get(&invocation.context));
    if (llvm::Error error = ghc::lowerProgram(*module, invocation.sources,
                                              files, options::goal))
      problems = llvm::joinErrors(std::move(problems), std::move(error));
    else
      checkGHCIR(*module, invocation.findings);
  }
  return problems;
}

const Language driver::kl1Language = {
    .name = "kl1",
    .extensions = {".kl1", ".ghc"},
    .lower = lower,
    .run = onSource<lower, runGHC</*IsSource=*/true>>,
    .infer = onSource<lower, inferGHCIR>,
    .check = checkSources,
};
