//===- Performance.cpp - Notes on what makes code slow --------------------===//

#include "Defect.h"

#include "jabs/Support/Locations.h"

using namespace jabs;
using namespace jabs::jl;

/// Whether the method is chosen only at run time. A small union is split.
static bool isDynamic(const ResolvedCall &call) {
  if (call.targets.size() == 1 && call.targets.front().builtin)
    return false;
  TupleShape shape = tupleShape(call.signature);
  return llvm::any_of(shape.fixed, [](Type *type) {
    return !llvm::all_of(unionMembers(type), isDispatchLeaf);
  });
}

void jl::notePerformance(const Wording &wording, const Specialization &code,
                         Findings &findings) {
  // Top-level code runs once, and a method is compiled for concrete types.
  if (!code.method)
    return;
  for (mlir::Operation &op : operationsOf(code)) {
    if (!isReached(code, &op) || !code.isWritten(&op))
      continue;
    if (auto box = dyn_cast<NewBoxOp>(op)) {
      findings
          .emplace_back("boxed-variable", Severity::Note, placeOf(op.getLoc()),
                        "'" + box.getVariable().rsplit('#').first +
                            "' is boxed, since a closure captures it and it is "
                            "assigned again")
          .help = "capture a copy with 'let', or keep the value in a 'Ref'";
    } else if (const ResolvedCall *call = callAt(code, &op);
               call && isDispatchTuple(code.signature) && isDynamic(*call)) {
      findings.emplace_back(
          "dynamic-dispatch", Severity::Note, placeOf(op.getLoc()),
          wording.spellCall(call->signature) + " is dispatched at run time");
    }
  }
}
