//===- Wording.cpp - What the findings of Flat GHC share ------------------===//

#include "Wording.h"

#include "jabs/Analysis/Modes/GraphPrinting.h"

using namespace jabs;
using namespace jabs::ghc;

StringRef ghc::sourcePredicateOf(mlir::Operation *op) {
  auto predicate = op->getParentOfType<PredicateOp>();
  StringRef name = predicate.getDisplayName();
  return predicate.isAuxiliary() ? name.rsplit('$').first : name;
}

std::string ghc::describePart(GraphInference &inference, mlir::Value variable,
                              ArrayRef<Step> path) {
  std::string name = quoted(spellValue(variable));
  if (path.empty())
    return name;
  return "the part " + GraphPrinter(inference.getStore(), {}).spellPath(path) +
         " of " + name;
}

std::vector<Finding::Frame> ghc::stackOf(const Specialization &specialization) {
  constexpr size_t mostFrames = 32;
  std::vector<Finding::Frame> stack;
  for (const Specialization *at = &specialization;
       at->firstCaller && stack.size() < mostFrames; at = at->firstCaller) {
    PredicateOp callee = at->getPredicate();
    if (CallOp call = at->firstCall; !callee.isAuxiliary())
      stack.push_back({placeOf(call.getLoc()), callee.getDisplayName().str()});
  }
  return stack;
}
