//===- Checks.cpp - What the findings of Flat GHC share -------------------===//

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

void ghc::checkProgram(mlir::ModuleOp module, Findings &findings) {
  if (!hasPredicates(module))
    return;
  ModeAnalysis analysis(module);
  checkModes(analysis, findings);
  checkMultipleWrites(analysis, findings);
  checkWriters(analysis.graphs, findings);
  if (findEntry(module) || analysis.moding.isWellModed())
    return;
  findings
      .emplace_back("no-entry", Severity::Note,
                    placeOf((*module.getOps<PredicateOp>().begin()).getLoc()),
                    "without main:main/0, only the modes are checked")
      .help = "give --goal to look for multiple writes";
}
