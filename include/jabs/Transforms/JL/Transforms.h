//===- Transforms.h - Inference and rewrites of Julia code ------*- C++ -*-===//

#ifndef JABS_TRANSFORMS_JL_TRANSFORMS_H
#define JABS_TRANSFORMS_JL_TRANSFORMS_H

#include "jabs/Analysis/Types/InferenceOptions.h"
#include "jabs/Transforms/OptimizerInterface.h"

namespace jabs::jl {

struct InferenceCounts {
  unsigned specializations = 0;
  unsigned values = 0, concreteValues = 0, constantValues = 0;
};

/// Writes inferred facts into `module`. `entries` are calls like `f(::Int64)`.
LogicalResult inferTypes(mlir::ModuleOp module, InferenceOptions options,
                         ArrayRef<std::string> entries,
                         InferenceCounts &counts);

/// These rewrite code by the facts in it.
LogicalResult foldConstants(mlir::ModuleOp module, FoldCounts &counts);
LogicalResult devirtualize(mlir::ModuleOp module, unsigned mostCases,
                           DevirtualizeCounts &counts);

/// Gives the jl dialect its `OptimizerInterface`, and all that needs.
void registerOptimizer(mlir::DialectRegistry &registry);

} // namespace jabs::jl

#endif // JABS_TRANSFORMS_JL_TRANSFORMS_H
