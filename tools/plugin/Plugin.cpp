//===- Plugin.cpp - The dialects and passes, for the stock mlir-opt -------===//

#include "jabs/InitAll.h"
#include "mlir/Tools/Plugins/DialectPlugin.h"
#include "mlir/Tools/Plugins/PassPlugin.h"

extern "C" LLVM_ATTRIBUTE_WEAK mlir::DialectPluginLibraryInfo
mlirGetDialectPluginInfo() {
  return {MLIR_PLUGIN_API_VERSION, "jabs", JABS_VERSION,
          [](mlir::DialectRegistry *registry) {
            jabs::registerAllDialects(*registry);
          }};
}

extern "C" LLVM_ATTRIBUTE_WEAK mlir::PassPluginLibraryInfo
mlirGetPassPluginInfo() {
  return {MLIR_PLUGIN_API_VERSION, "jabs", JABS_VERSION,
          jabs::registerAllPasses};
}
