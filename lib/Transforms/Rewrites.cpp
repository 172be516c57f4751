//===- Rewrites.cpp - The --fold-constants and --devirtualize passes ------===//

#include "Statistics.h"
#include "jabs/Transforms/OptimizerInterface.h"
#include "jabs/Transforms/Passes.h"

namespace jabs {
#define GEN_PASS_DEF_DEVIRTUALIZEPASS
#define GEN_PASS_DEF_FOLDCONSTANTSPASS
#include "jabs/Transforms/Passes.h.inc"
} // namespace jabs

using namespace jabs;

/// Runs `rewrite` for each dialect that has code in `module`, once it has
/// facts.
static LogicalResult forEachOptimizer(
    mlir::ModuleOp module,
    function_ref<LogicalResult(const OptimizerInterface &)> rewrite) {
  llvm::SetVector<const OptimizerInterface *> optimizers;
  for (mlir::Operation &op : module.getOps())
    if (auto *optimizer =
            dyn_cast_if_present<OptimizerInterface>(op.getDialect()))
      optimizers.insert(optimizer);
  for (const OptimizerInterface *optimizer : optimizers)
    if (failed(optimizer->requireFacts(module)) || failed(rewrite(*optimizer)))
      return failure();
  return success();
}

namespace {

struct FoldConstants : impl::FoldConstantsPassBase<FoldConstants> {
  using Base::Base;

  void runOnOperation() override {
    FoldCounts counts;
    if (failed(forEachOptimizer(getOperation(), [&](const auto &optimizer) {
          return optimizer.foldConstants(getOperation(), counts);
        })))
      return signalPassFailure();
    reportCounts(*this, printsStatistics,
                 {{constants, "constants", counts.constants},
                  {branches, "branches", counts.branches}});
  }
};

struct Devirtualize : impl::DevirtualizePassBase<Devirtualize> {
  using Base::Base;

  void runOnOperation() override {
    DevirtualizeCounts counts;
    if (failed(forEachOptimizer(getOperation(), [&](const auto &optimizer) {
          return optimizer.devirtualize(getOperation(), mostCases, counts);
        })))
      return signalPassFailure();
    reportCounts(*this, printsStatistics,
                 {{direct, "direct", counts.direct},
                  {split, "split", counts.split},
                  {dynamic, "dynamic", counts.dynamic}});
  }
};

} // namespace
