//===- Boundness.cpp - Terms that are surely bound ------------------------===//

#include "jabs/Analysis/Modes/Boundness.h"

#include "llvm/ADT/SetVector.h"

using namespace jabs;
using namespace jabs::ghc;
using mlir::Operation;
using mlir::Value;

/// The greatest fixed point: an argument is bound until a call shows otherwise.
Boundness::Boundness(mlir::ModuleOp module) {
  bool isClosed = findEntry(module) != nullptr;
  DenseMap<mlir::Attribute, PredicateOp> predicates;
  llvm::SetVector<mlir::Attribute> pending;
  for (PredicateOp predicate : module.getOps<PredicateOp>()) {
    mlir::Attribute name = predicate.getSymNameAttr();
    arguments[name].assign(predicate.getArity(), isClosed);
    predicates[name] = predicate;
    pending.insert(name);
  }
  while (!pending.empty()) {
    mlir::Attribute name = pending.pop_back_val();
    for (ClauseOp clause : predicates[name].getClauses())
      visit(clause, arguments[name],
            [&](mlir::Attribute callee) { pending.insert(callee); });
  }
}

/// Whether the results of `op` are bound once it has had its turn.
static bool bindsResults(Operation *op, bool hasBoundOperands) {
  std::optional<Builtin> builtin = builtinOf(op);
  if (!builtin)
    return isa<TermOp>(op);
  return infoOf(*builtin).family <= BuiltinInfo::Test &&
         (isa<GuardOp>(op) || hasBoundOperands);
}

void Boundness::visit(ClauseOp clause, ArrayRef<bool> boundArguments,
                      function_ref<void(mlir::Attribute)> calleeChanged) {
  llvm::SmallDenseSet<Value, 32> bound;
  for (auto [value, isBound] : llvm::zip(clause.getArguments(), boundArguments))
    if (isBound)
      bound.insert(value);

  for (Operation &op : *clause.getBody()) {
    unsigned numBound = 0;
    for (mlir::OpOperand &use : op.getOpOperands()) {
      numBound += bound.contains(use.get());
      if (bound.contains(use.get()))
        boundUses.insert(&use);
      else
        boundUses.erase(&use);
    }
    if (isa<MatchOp, GuardOp>(op))
      bound.insert_range(awaitedOperands(&op));
    else if (isa<UnifyOp, AssignOp>(op) && numBound)
      bound.insert_range(op.getOperands());
    if (bindsResults(&op, numBound == op.getNumOperands()))
      bound.insert_range(op.getResults());
  }

  // Calls start after everything else in the body.
  for (CallOp call : clause.getOps<CallOp>()) {
    mlir::Attribute callee = call.getCalleeAttr().getAttr();
    for (auto [value, isBound] :
         llvm::zip(call.getArguments(), arguments[callee]))
      if (!bound.contains(value) && std::exchange(isBound, false))
        calleeChanged(callee);
  }
}
