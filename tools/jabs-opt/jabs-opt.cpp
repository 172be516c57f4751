//===- jabs-opt.cpp - MLIR's opt tool, with the dialects of jabs ----------===//

#include "jabs/InitAll.h"
#include "jabs/Support/Problem.h"
#include "jabs/Support/Stack.h"
#include "mlir/InitAllDialects.h"
#include "mlir/InitAllExtensions.h"
#include "mlir/Tools/mlir-opt/MlirOptMain.h"
#include "mlir/Transforms/Passes.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/WithColor.h"

int main(int argc, char **argv) {
  jabs::enlargeMainStack();
  mlir::DialectRegistry registry;
  mlir::registerAllDialects(registry);
  mlir::registerAllExtensions(registry);
  mlir::registerTransformsPasses();
  jabs::registerAllDialects(registry);
  jabs::registerAllPasses();

  auto [input, output] = mlir::registerAndParseCLIOptions(
      argc, argv, "Infers and optimizes Julia and Flat GHC in MLIR\n",
      registry);
  // MlirOptMain has one status for every failure.
  if (input != "-")
    if (std::error_code code =
            llvm::sys::fs::access(input, llvm::sys::fs::AccessMode::Exist)) {
      llvm::WithColor::error(llvm::errs(), "jabs-opt")
          << "cannot read '" << input << "': " << code.message() << '\n';
      return static_cast<int>(jabs::Fault::Tool);
    }
  return mlir::asMainReturnCode(
      mlir::MlirOptMain(argc, argv, input, output, registry));
}
