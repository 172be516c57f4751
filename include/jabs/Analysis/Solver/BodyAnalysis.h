//===- BodyAnalysis.h - A sparse analysis that can wait ---------*- C++ -*-===//

#ifndef JABS_ANALYSIS_SOLVER_BODYANALYSIS_H
#define JABS_ANALYSIS_SOLVER_BODYANALYSIS_H

#include "jabs/Support/LLVM.h"
#include "mlir/Analysis/DataFlow/SparseAnalysis.h"

namespace jabs {

/// The sparse forward analysis of one body, for one `Summary`. It differs from
/// its base class in two ways.
///
/// It owns liveness, down to single operations: an operation is visited only
/// once control can pass those before it, so a call that never returns ends its
/// block. `visitOperation` also sees terminators and operations without
/// results, and makes successors live through `reach`.
///
/// It can be resumed. Each run of the solver after the first visits only what
/// was passed to `revisit`, and what that changes.
template <typename StateT>
class BodyAnalysis
    : public mlir::dataflow::SparseForwardDataFlowAnalysis<StateT> {
public:
  using mlir::dataflow::SparseForwardDataFlowAnalysis<
      StateT>::SparseForwardDataFlowAnalysis;

  void revisit(mlir::Operation *op) { toRevisit.push_back(op); }

  /// Whether control can come to `op`.
  bool isReached(mlir::Operation *op) const {
    auto found = frontier.find(op->getBlock());
    return found != frontier.end() &&
           (!found->second || !found->second->isBeforeInBlock(op));
  }
  bool isLive(mlir::Block *block) const { return frontier.contains(block); }

  LogicalResult initialize(mlir::Operation *top) override {
    if (frontier.empty()) {
      mlir::Block &entry = top->getRegion(0).front();
      for (mlir::Value argument : entry.getArguments())
        this->setToEntryState(this->getLatticeElement(argument));
      reach(&entry);
    }
    for (mlir::Operation *op : std::exchange(toRevisit, {}))
      if (failed(visitReached(op)))
        return failure();
    return visitNewBlocks();
  }

  LogicalResult visit(mlir::ProgramPoint *point) override {
    mlir::Operation *op = point->getPrevOp();
    if (!isReached(op))
      return success();
    return failure(failed(visitReached(op)) || failed(visitNewBlocks()));
  }

protected:
  /// Whether control can go on after `op`, which has just been visited.
  virtual bool canComplete(mlir::Operation *op, ArrayRef<StateT *> results) = 0;

  /// Makes a block live. Its arguments should have their first states.
  void reach(mlir::Block *block) {
    if (frontier.try_emplace(block, &block->front()).second)
      newBlocks.push_back(block);
  }

  /// The state of `value`, for a transfer function that reads it. The value's
  /// users are visited when it changes from now on; earlier changes cost
  /// nothing, which spares straight-line code the worklist.
  StateT *readState(mlir::Value value) {
    StateT *state = this->getLatticeElement(value);
    state->useDefSubscribe(this);
    return state;
  }

private:
  /// Visits `op` and, if control now passes it for the first time, the rest of
  /// its block.
  LogicalResult visitReached(mlir::Operation *op) {
    mlir::Block *block = op->getBlock();
    bool isFrontier = frontier.lookup(block) == op;
    SmallVector<const StateT *> operands;
    SmallVector<StateT *, 1> results;
    do {
      operands.clear();
      results.clear();
      for (mlir::Value operand : op->getOperands())
        operands.push_back(readState(operand));
      for (mlir::Value result : op->getResults())
        results.push_back(this->getLatticeElement(result));
      if (failed(this->visitOperation(op, operands, results)))
        return failure();
    } while (isFrontier && canComplete(op, results) &&
             (op = op->getNextNode()));
    if (isFrontier)
      frontier[block] = op;
    return success();
  }

  LogicalResult visitNewBlocks() {
    // Visiting a block appends its successors.
    size_t next = 0;
    while (next < newBlocks.size())
      if (mlir::Operation *first = frontier.lookup(newBlocks[next++]))
        if (failed(visitReached(first)))
          return failure();
    newBlocks.clear();
    return success();
  }

  /// For each live block, the operation that control has not passed, or null.
  llvm::SmallDenseMap<mlir::Block *, mlir::Operation *> frontier;
  SmallVector<mlir::Block *> newBlocks;
  SmallVector<mlir::Operation *> toRevisit;
};

} // namespace jabs

#endif // JABS_ANALYSIS_SOLVER_BODYANALYSIS_H
