//===- InferModes.cpp - The --infer-modes pass ----------------------------===//

#include "Statistics.h"
#include "jabs/Transforms/GHC/Transforms.h"
#include "jabs/Transforms/Passes.h"

namespace jabs {
#define GEN_PASS_DEF_INFERMODESPASS
#include "jabs/Transforms/Passes.h.inc"
} // namespace jabs

using namespace jabs;

namespace {
struct InferModes : impl::InferModesPassBase<InferModes> {
  using Base::Base;

  void runOnOperation() override {
    ghc::InferenceCounts counts = ghc::inferModes(getOperation());
    reportCounts(*this, printsStatistics,
                 {{specializations, "specializations", counts.specializations},
                  {arguments, "arguments", counts.arguments},
                  {modedArguments, "moded-arguments", counts.modedArguments}});
  }
};
} // namespace
