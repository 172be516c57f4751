//===- Stages.cpp - The --infer-scopes and --expand-stages passes ---------===//

#include "jabs/Analysis/Scopes/ScopeInference.h"
#include "jabs/Check/Staged/Check.h"
#include "jabs/Dialect/JL/JLDialect.h"
#include "jabs/Support/Diagnostics.h"
#include "jabs/Transforms/Passes.h"
#include "jabs/Transforms/Stage/Transforms.h"

namespace jabs {
#define GEN_PASS_DEF_EXPANDSTAGESPASS
#define GEN_PASS_DEF_INFERSCOPESPASS
#include "jabs/Transforms/Passes.h.inc"
} // namespace jabs

using namespace jabs;
using namespace jabs::stage;

/// Does `action` to each generator that is accepted, and reports the others.
static LogicalResult forEachAccepted(
    mlir::ModuleOp module, uint64_t mostCopies,
    function_ref<llvm::Error(GeneratorOp, const ScopeInference &)> action) {
  bool hasFailed = false;
  for (GeneratorOp generator :
       llvm::make_early_inc_range(module.getOps<GeneratorOp>())) {
    llvm::Expected<ScopeInference> inference =
        requireAccepted(generator, {mostCopies});
    mlir::Location location = generator.getLoc();
    if (llvm::Error error =
            inference ? action(generator, *inference) : inference.takeError())
      hasFailed = failed(emitProblems(location, std::move(error)));
  }
  return failure(hasFailed);
}

namespace {
struct InferScopes : impl::InferScopesPassBase<InferScopes> {
  using Base::Base;

  void runOnOperation() override {
    auto annotate = [](GeneratorOp generator,
                       const ScopeInference &inference) -> llvm::Error {
      annotateScopes(generator, inference);
      return llvm::Error::success();
    };
    if (failed(forEachAccepted(getOperation(), mostCopies, annotate)))
      signalPassFailure();
  }
};

struct ExpandStages : impl::ExpandStagesPassBase<ExpandStages> {
  using Base::Base;

  void runOnOperation() override {
    auto expand = [&](GeneratorOp generator, const ScopeInference &inference) {
      return expandStages(generator, inference, {steps, codeSize});
    };
    if (failed(forEachAccepted(getOperation(), mostCopies, expand)))
      signalPassFailure();
  }
};
} // namespace
