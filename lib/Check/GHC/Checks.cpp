//===- Checks.cpp - The findings of Flat GHC ------------------------------===//

#include "jabs/Check/GHC/Checks.h"

#include "Kinds.h"
#include "jabs/Support/Locations.h"

using namespace jabs;
using namespace jabs::ghc;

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
