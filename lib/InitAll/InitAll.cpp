//===- InitAll.cpp - Registers everything of jabs with MLIR ---------------===//

#include "jabs/InitAll.h"

#include "jabs/Dialect/JL/JLDialect.h"
#include "jabs/Transforms/JL/Transforms.h"
#include "jabs/Transforms/Passes.h"

void jabs::registerAllDialects(mlir::DialectRegistry &registry) {
  registry.insert<jl::JLDialect>();
  jl::registerOptimizer(registry);
}

void jabs::registerAllPasses() { registerTransformsPasses(); }
