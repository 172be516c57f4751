//===- jabs-mlir-lsp.cpp - MLIR's language server, with our dialects ------===//

#include "jabs/InitAll.h"
#include "jabs/Support/Stack.h"
#include "mlir/IR/DialectRegistry.h"
#include "mlir/InitAllDialects.h"
#include "mlir/InitAllExtensions.h"
#include "mlir/Tools/mlir-lsp-server/MlirLspServerMain.h"

int main(int argc, char **argv) {
  jabs::enlargeMainStack();
  mlir::DialectRegistry registry;
  mlir::registerAllDialects(registry);
  mlir::registerAllExtensions(registry);
  jabs::registerAllDialects(registry);
  return failed(mlir::MlirLspServerMain(argc, argv, registry));
}
