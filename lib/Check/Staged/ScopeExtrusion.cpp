//===- ScopeExtrusion.cpp - The scope-extrusion finding -------------------===//

#include "Kinds.h"
#include "jabs/Dialect/Stage/StageOps.h"
#include "jabs/Support/Locations.h"

using namespace jabs;
using namespace jabs::stage;
using mlir::Operation;

/// The first binder that the body of a `shift0` builds; null if it has none.
static Operation *findInsertedBinder(Operation *shift) {
  Operation *binder = nullptr;
  shift->walk<mlir::WalkOrder::PreOrder>([&](Operation *op) {
    if (!getCodeVariable(op))
      return mlir::WalkResult::advance();
    binder = op;
    return mlir::WalkResult::interrupt();
  });
  return binder;
}

static StringRef keywordOf(Operation *binder) {
  return isa<CodeFunOp>(binder)   ? "%fun"
         : isa<CodeForOp>(binder) ? "%for"
                                  : "%let";
}

static std::string lineOf(Operation *op) {
  unsigned line = placeOf(op->getLoc()).line;
  return line ? " on line " + std::to_string(line) : "";
}

Finding stage::describe(const ScopeFault &fault) {
  bool isInserted = isa<ResetOp>(fault.binder);
  Operation *binder = !isInserted      ? fault.binder
                      : fault.inserter ? findInsertedBinder(fault.inserter)
                                       : nullptr;
  std::string variable =
      binder ? "'" + getCodeVariable(binder).str() + "'"
             : "a variable inserted at the reset0" + lineOf(fault.binder);
  std::string message = variable + " may escape ";
  message += binder ? "the " + keywordOf(binder).str() + lineOf(binder) +
                          " that binds it"
                    : "its binder";
  if (auto shift = dyn_cast_if_present<ShiftOp>(fault.mover))
    message += ": 'shift0 " + shift.getVariable().str() + "'" + lineOf(shift) +
               " moves it out";

  Operation *site = fault.inserter ? fault.inserter : fault.site;
  Finding finding("scope-extrusion", Severity::Error, placeOf(site->getLoc()),
                  message);
  auto note = [&](Operation *op, std::string text) {
    finding.notes.push_back({placeOf(op->getLoc()), std::move(text)});
  };
  if (binder)
    note(binder, variable + " is bound here");
  if (isInserted)
    note(fault.binder, "the binder is inserted at this reset0");
  if (fault.mover) {
    note(fault.mover, "this shift0 moves code that uses it outside the binder");
    finding.help = "move the code only as far as a reset0 inside the binder";
  } else {
    note(fault.exit,
         "code that uses it reaches a type that is fixed outside the binder");
    finding.help = "a parameter, and a recursive function in its own body, "
                   "have one classifier; "
                   "a function that 'let' names has its own at each use";
  }
  return finding;
}
