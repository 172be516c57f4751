//===- Inliner.cpp - What MLIR's inliner may do to jl ---------------------===//

#include "jabs/Dialect/JL/JLOps.h"

#include "mlir/Transforms/InliningUtils.h"

using namespace mlir;
using namespace jabs::jl;

/// MLIR's inliner has no limits of its own, and a call graph can hold
/// exponentially many paths.
constexpr unsigned largestCallee = 100, largestCaller = 2000;

static bool hasAtMost(Region &body, unsigned count) {
  return llvm::hasNItemsOrLess(body.op_begin(), body.op_end(), count);
}

/// Whether `body` calls no function of the module, and so is on no cycle.
static bool isLeaf(Region &body) {
  return llvm::all_of(body.getOps<InvokeOp>(), [](InvokeOp call) {
    return cast<FuncOp>(call.resolveCallable()).isExternal();
  });
}

namespace {
struct JLInliner : DialectInlinerInterface {
  using DialectInlinerInterface::DialectInlinerInterface;

  /// A body that asks about its own call needs that call to stay, unless the
  /// answer is an operand.
  bool isLegalToInline(Operation *call, Operation *callable,
                       bool wouldBeCloned) const final {
    auto invoke = dyn_cast<InvokeOp>(call);
    Region &body = callable->getRegion(0);
    // On a cycle, the inliner verifies the empty function that a move leaves.
    if (!wouldBeCloned && !isLeaf(body))
      return false;
    return invoke && hasAtMost(body, largestCallee) &&
           hasAtMost(*call->getParentRegion(), largestCaller) &&
           llvm::none_of(body.getOps(), [&](Operation &op) {
             return isa<StaticParameterOp>(op) ||
                    (isa<SelfOp>(op) && !invoke.getHasSelf());
           });
  }
  bool isLegalToInline(Region *, Region *, bool, IRMapping &) const final {
    return true;
  }
  bool isLegalToInline(Operation *, Region *, bool, IRMapping &) const final {
    return true;
  }

  void processInlinedCallBlocks(
      Operation *call, iterator_range<Region::iterator> blocks) const final {
    for (Block &block : blocks)
      for (SelfOp self : llvm::make_early_inc_range(block.getOps<SelfOp>())) {
        self.replaceAllUsesWith(call->getOperand(0));
        self.erase();
      }
  }

  bool allowSingleBlockOptimization(
      iterator_range<Region::iterator> blocks) const final {
    return isa<ReturnOp>(blocks.begin()->getTerminator());
  }
  void handleTerminator(Operation *op, ValueRange results) const final {
    results.front().replaceAllUsesWith(cast<ReturnOp>(op).getValue());
  }
  void handleTerminator(Operation *op, Block *next) const final {
    if (!isa<ReturnOp>(op))
      return;
    OpBuilder builder(op);
    GotoOp::create(builder, op->getLoc(), op->getOperands(), next);
    op->erase();
  }

  /// Both types hold of the value, since facts are true.
  Operation *materializeCallConversion(OpBuilder &builder, Value input,
                                       Type type, Location loc) const final {
    return AssumeOp::create(builder, loc, type, input);
  }
};
} // namespace

void JLDialect::registerInliner() { addInterfaces<JLInliner>(); }
