//===- FoldConstants.cpp - --fold-constants on the ghc dialect ------------===//

#include "Rewrites.h"
#include "mlir/IR/Builders.h"

using namespace jabs;
using namespace jabs::ghc;
using mlir::Operation;

/// The atom or integer that `value` plainly is, or null.
static TermOp asConstant(mlir::Value value) {
  auto term = value.getDefiningOp<TermOp>();
  return term && term.getArguments().empty() ? term : TermOp();
}

static unsigned replaceKnownOperands(Operation *op) {
  auto known = op->getAttrOfType<mlir::ArrayAttr>(fact::known);
  if (!known)
    return 0;
  unsigned count = 0;
  mlir::OpBuilder builder(op);
  for (auto [use, constant] : llvm::zip(op->getOpOperands(), known)) {
    if (!isSymbol(constant))
      continue;
    use.set(TermOp::create(builder, op->getLoc(), use.get().getType(), constant,
                           {}));
    ++count;
  }
  return count;
}

/// Removes the unification of a constant with itself or with a new variable.
static void foldUnification(Operation *op) {
  for (unsigned side : {0, 1}) {
    TermOp constant = asConstant(op->getOperand(side));
    mlir::Value other = op->getOperand(1 - side);
    if (!constant)
      continue;
    if (auto variable = other.getDefiningOp<VarOp>()) {
      if (variable->isBeforeInBlock(constant))
        constant->moveBefore(variable);
      variable.replaceAllUsesWith(constant.getResult());
      return op->erase();
    }
    if (asConstant(other) && asConstant(other).getHead() == constant.getHead())
      return op->erase();
  }
}

static bool isRemovable(Operation *op, ClauseOp clause) {
  if (!op->use_empty())
    return false;
  if (isa<TermOp, VarOp>(op))
    return true;
  bool selectsInSwitch =
      isa<SwitchOp>(clause->getParentOp()) && clause.getLeadingMatch() == op;
  return op->hasAttr(fact::safe) && op->hasAttr(fact::ready) &&
         !selectsInSwitch;
}

static void fold(ClauseOp clause, FoldCounts &counts) {
  for (Operation &op : *clause.getBody())
    counts.constants += replaceKnownOperands(&op);
  for (Operation &op : llvm::make_early_inc_range(*clause.getBody()))
    if (isa<UnifyOp, AssignOp>(op))
      foldUnification(&op);
  for (Operation &op :
       llvm::make_early_inc_range(llvm::reverse(*clause.getBody()))) {
    if (!isRemovable(&op, clause))
      continue;
    counts.branches += isa<MatchOp, GuardOp>(op);
    op.erase();
  }
}

void ghc::foldConstants(mlir::ModuleOp module, FoldCounts &counts) {
  for (PredicateOp predicate :
       llvm::make_early_inc_range(module.getOps<PredicateOp>())) {
    SmallVector<ClauseOp> clauses = predicate.getClauses();
    if (clauses.front()->hasAttr(fact::unreached)) {
      counts.branches += clauses.size();
      predicate.erase();
      continue;
    }
    counts.branches += removeDeadClauses(predicate);
    for (ClauseOp clause : predicate.getClauses())
      fold(clause, counts);
  }
}
