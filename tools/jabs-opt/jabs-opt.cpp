//===- jabs-opt.cpp - MLIR's opt tool, with the dialects of jabs ----------===//

#include "jabs/InitAll.h"
#include "jabs/Support/Files.h"
#include "jabs/Support/IRText.h"
#include "jabs/Support/Stack.h"
#include "mlir/InitAllDialects.h"
#include "mlir/InitAllExtensions.h"
#include "mlir/Tools/mlir-opt/MlirOptMain.h"
#include "mlir/Transforms/Passes.h"
#include "llvm/Support/InitLLVM.h"

/// A test runs each line that starts with `$` in the folder of the examples.
constexpr llvm::StringLiteral examples = R"(
EXAMPLES:

  Write the inferred types into IR:
    $ jabs-opt --infer-types constants.mlir
  Optimise a Julia program, and run the result:
    $ jabs emit loop.jl | jabs-opt --fold-constants --devirtualize | jabs run -
  Infer the modes of Flat GHC, and keep them as bytecode:
    $ jabs emit primes.kl1 | jabs-opt --infer-modes --emit-bytecode -o p.mlirbc

Each pass asks for the analysis that it needs, so they work in any order. The
files above come with jabs, in examples/. `man jabs-opt` lists the passes of
jabs apart from those of MLIR.
)";

/// Stands in for the `MlirOptMain` that takes file names, which empties its
/// output before it has a result, and has one status for every failure.
static llvm::Expected<int> optimize(llvm::StringRef input,
                                    llvm::StringRef output,
                                    jabs::SourceManager &sources,
                                    mlir::DialectRegistry &registry) {
  auto config = mlir::MlirOptMainConfig::createFromCLOptions();
  bool needsInput = !config.shouldShowDialects() && !config.shouldListPasses();
  llvm::Expected<jabs::SourceFile> file =
      needsInput ? sources.open(input) : sources.add(input, "");
  if (!file)
    return file.takeError();
  auto buffer = jabs::prepareIR(*file);
  if (!buffer)
    return buffer.takeError();
  if (output == "-" || !needsInput)
    return mlir::asMainReturnCode(
        mlir::MlirOptMain(llvm::outs(), std::move(*buffer), registry, config));

  std::string result;
  llvm::raw_string_ostream os(result);
  if (failed(mlir::MlirOptMain(os, std::move(*buffer), registry, config)))
    return static_cast<int>(jabs::Fault::Input);
  if (llvm::Error error = jabs::writeFile(output, result))
    return error;
  return 0;
}

int main(int argc, char **argv) {
  jabs::enlargeMainStack();
  llvm::InitLLVM init(argc, argv, /*InstallPipeSignalExitHandler=*/false);
  jabs::reportResourceFailures("jabs-opt");
  mlir::DialectRegistry registry;
  mlir::registerAllDialects(registry);
  mlir::registerAllExtensions(registry);
  mlir::registerTransformsPasses();
  jabs::registerAllDialects(registry);
  jabs::registerAllPasses();

  llvm::cl::extrahelp help(examples);
  llvm::cl::AddExtraVersionPrinter(
      [](llvm::raw_ostream &os) { os << "jabs-opt " JABS_VERSION "\n"; });
  auto [input, output] = mlir::registerAndParseCLIOptions(
      argc, argv, "Infers and optimizes Julia and Flat GHC in MLIR\n",
      registry);
  jabs::SourceManager sources;
  llvm::Expected<int> result = optimize(input, output, sources, registry);
  return result ? *result : sources.report(llvm::errs(), result.takeError());
}
