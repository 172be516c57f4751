//===- FoldConstants.cpp - Rewrites Julia code by proven constants --------===//
//
// No pattern here computes anything: values come from inference, which ran the
// interpreter for them. And none removes an operation that has a result; MLIR
// does that once the result is unused, if the inferred effects allow it.
//
//===----------------------------------------------------------------------===//

#include "UnusedFunctions.h"
#include "jabs/Transforms/JL/Transforms.h"
#include "mlir/IR/Matchers.h"
#include "mlir/IR/Threading.h"
#include "mlir/Transforms/GreedyPatternRewriteDriver.h"

using namespace mlir;
using namespace jabs::jl;
using jabs::FoldCounts;

namespace {

/// Replaces the uses of a result that is proved constant.
struct UseKnownValue : RewritePattern {
  UseKnownValue(MLIRContext *context, FoldCounts &counts)
      : RewritePattern(MatchAnyOpTypeTag(), /*benefit=*/2, context),
        counts(counts) {}

  LogicalResult matchAndRewrite(Operation *op,
                                PatternRewriter &rewriter) const override {
    Attribute known = getKnownValue(op);
    if (!known || op->use_empty() || isa<ConstantOp, NewSlotOp>(op))
      return rewriter.notifyMatchFailure(op, "no constant is used");
    Value result = op->getResult(0);
    rewriter.replaceAllUsesWith(
        result,
        ConstantOp::create(rewriter, op->getLoc(), result.getType(), known));
    ++counts.constants;
    return success();
  }

  FoldCounts &counts;
};

/// Ends a block after an operation that never gives a value.
struct EndAfterBottom : RewritePattern {
  explicit EndAfterBottom(MLIRContext *context)
      : RewritePattern(MatchAnyOpTypeTag(), /*benefit=*/1, context),
        bottom(ValueType::get(context, "Union{}")) {}

  LogicalResult matchAndRewrite(Operation *op,
                                PatternRewriter &rewriter) const override {
    if (op->getNumResults() != 1 || op->getResult(0).getType() != bottom ||
        isa<NewSlotOp, ConstantOp>(op) || isa<UnreachableOp>(op->getNextNode()))
      return rewriter.notifyMatchFailure(op, "control may go on");
    // What follows becomes a block that nothing reaches.
    rewriter.splitBlock(op->getBlock(), std::next(op->getIterator()));
    rewriter.setInsertionPointAfter(op);
    UnreachableOp::create(rewriter, op->getLoc());
    return success();
  }

  Type bottom;
};

struct TakeConstantBranch : OpRewritePattern<IfOp> {
  TakeConstantBranch(MLIRContext *context, FoldCounts &counts)
      : OpRewritePattern(context), counts(counts) {}

  LogicalResult matchAndRewrite(IfOp op,
                                PatternRewriter &rewriter) const override {
    BoolAttr condition;
    if (!matchPattern(op.getCondition(), m_Constant(&condition)))
      return rewriter.notifyMatchFailure(op, "the condition is not constant");
    bool holds = condition.getValue();
    rewriter.replaceOpWithNewOp<GotoOp>(
        op, holds ? op.getTrueOperands() : op.getFalseOperands(),
        holds ? op.getTrueDest() : op.getFalseDest());
    ++counts.branches;
    return success();
  }

  FoldCounts &counts;
};

/// Drops an operation that gives its operand again and adds nothing to its
/// type.
template <typename CopyOp> struct ForwardOperand : OpRewritePattern<CopyOp> {
  using OpRewritePattern<CopyOp>::OpRewritePattern;

  LogicalResult matchAndRewrite(CopyOp op,
                                PatternRewriter &rewriter) const override {
    if (op.getValue().getType() != op.getType() || !isMemoryEffectFree(op) ||
        getKnownValue(op))
      return rewriter.notifyMatchFailure(op, "it tells or does something");
    rewriter.replaceOp(op, op.getValue());
    return success();
  }
};

} // namespace

static LogicalResult joinBlocks(GotoOp op, PatternRewriter &rewriter) {
  Block *from = op->getBlock(), *to = op.getDest();
  if (from == to || !to->hasOneUse() ||
      from->hasNoPredecessors() != from->isEntryBlock())
    return rewriter.notifyMatchFailure(op, "the block has other predecessors");
  SmallVector<Value> passed = op.getDestOperands();
  rewriter.eraseOp(op);
  rewriter.mergeBlocks(to, from, passed);
  return success();
}

LogicalResult jabs::jl::foldConstants(ModuleOp module, FoldCounts &counts) {
  MLIRContext *context = module.getContext();
  RewritePatternSet patterns(context);
  patterns.add<UseKnownValue, TakeConstantBranch>(context, counts);
  patterns.add<EndAfterBottom, ForwardOperand<NarrowOp>,
               ForwardOperand<RequireSetOp>>(context);
  patterns.add(joinBlocks);
  FrozenRewritePatternSet frozen(std::move(patterns));

  GreedyRewriteConfig config;
  config.setUseTopDownTraversal().setRegionSimplificationLevel(
      GreedySimplifyRegionLevel::Normal);
  // Methods hold no facts.
  SmallVector<Operation *> bodies;
  SmallVector<FuncOp> declarations;
  for (Operation &code : module.getOps()) {
    if (auto function = dyn_cast<FuncOp>(code);
        function && function.isExternal())
      declarations.push_back(function);
    else if (isa<FuncOp, ToplevelOp>(code))
      bodies.push_back(&code);
  }
  // Code that stops short of a fixed point is still right.
  parallelForEach(context, bodies, [&](Operation *code) {
    (void)applyPatternsGreedily(code->getRegion(0), frozen, config);
  });
  eraseUnusedFunctions(module, declarations);
  return success();
}
