//===- InferTypes.cpp - The --infer-types pass ----------------------------===//

#include "Statistics.h"
#include "jabs/Transforms/JL/Transforms.h"
#include "jabs/Transforms/Passes.h"

namespace jabs {
#define GEN_PASS_DEF_INFERTYPESPASS
#include "jabs/Transforms/Passes.h.inc"
} // namespace jabs

using namespace jabs;

namespace {
struct InferTypes : impl::InferTypesPassBase<InferTypes> {
  using Base::Base;

  void runOnOperation() override {
    if (!unionLength || !tupleLength || !typeDepth) {
      getOperation().emitError("the limits on unions, tuples and depth must be "
                               "at least 1");
      return signalPassFailure();
    }
    InferenceOptions options;
    options.widening = {unionLength, tupleLength, typeDepth};
    options.unionSplit = unionSplit;
    options.libraryMethods = libraryMethods;
    options.constantDepth = constantDepth;
    options.evaluationSteps = evaluationSteps;
    jl::InferenceCounts counts;
    if (failed(jl::inferTypes(getOperation(), options, entries, counts)))
      return signalPassFailure();
    reportCounts(*this, printsStatistics,
                 {{specializations, "specializations", counts.specializations},
                  {values, "values", counts.values},
                  {concreteValues, "concrete-values", counts.concreteValues},
                  {constantValues, "constant-values", counts.constantValues}});
  }
};
} // namespace
