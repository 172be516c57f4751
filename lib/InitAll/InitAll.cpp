//===- InitAll.cpp - Registers everything of jabs with MLIR ---------------===//

#include "jabs/InitAll.h"

#include "jabs/Conversion/Passes.h"
#include "jabs/Dialect/GHC/GHCOps.h"
#include "jabs/Dialect/JL/JLDialect.h"
#include "jabs/Dialect/Stage/StageOps.h"
#include "jabs/Transforms/GHC/Transforms.h"
#include "jabs/Transforms/JL/Transforms.h"
#include "jabs/Transforms/Passes.h"

void jabs::registerAllDialects(mlir::DialectRegistry &registry) {
  registry.insert<ghc::GHCDialect, jl::JLDialect, stage::StageDialect>();
  ghc::registerOptimizer(registry);
  jl::registerOptimizer(registry);
}

void jabs::registerAllPasses() {
  registerTransformsPasses();
  registerConversionPasses();
  registerConversionPipelines();
}
