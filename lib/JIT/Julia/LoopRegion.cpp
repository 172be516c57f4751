//===- LoopRegion.cpp - A running loop, as a function ---------------------===//
//
// The header dominates every block that is copied, so the copy is in SSA form
// as it stands. What follows the loop is left to the interpreter.
//
//===----------------------------------------------------------------------===//

#include "LoopRegion.h"

#include "mlir/Analysis/Liveness.h"
#include "mlir/IR/Dominance.h"
#include "mlir/IR/IRMapping.h"

using namespace jabs;
using namespace jabs::jl;
using mlir::Block;
using mlir::Operation;
using mlir::Value;

//===----------------------------------------------------------------------===//
// The region
//===----------------------------------------------------------------------===//

/// The blocks on the cycles that are entered only at `header`, or none.
static llvm::DenseSet<Block *> findNaturalLoop(Block *header) {
  mlir::DominanceInfo dominance;
  SmallVector<Block *> pending;
  for (Block *latch : header->getPredecessors())
    if (dominance.dominates(header, latch))
      pending.push_back(latch);
  llvm::DenseSet<Block *> loop;
  if (!pending.empty())
    loop.insert(header);
  while (!pending.empty())
    if (Block *block = pending.pop_back_val(); loop.insert(block).second)
      llvm::append_range(pending, block->getPredecessors());
  return loop;
}

static int depthChange(Operation &op) {
  return isa<TryOp>(op) - isa<EndTryOp, EndCatchOp>(op);
}

static void findInputs(LoopRegion &region) {
  region.inputs.insert_range(region.blocks.front().first->getArguments());
  for (auto [block, depth] : region.blocks)
    for (Operation &op : *block) {
      if (isa<SelfOp, StaticParameterOp>(op))
        region.inputs.insert(op.getResult(0));
      for (Value operand : op.getOperands())
        if (!region.defines(operand) && !operand.getDefiningOp<ConstantOp>())
          region.inputs.insert(operand);
    }
}

std::optional<LoopRegion> LoopRegion::find(Block *header) {
  llvm::DenseSet<Block *> loop = findNaturalLoop(header);
  if (loop.empty())
    return std::nullopt;
  LoopRegion region;
  region.blocks[header] = 0;
  for (size_t next = 0; next < region.blocks.size(); ++next) {
    auto [block, start] = region.blocks.begin()[next];
    int depth = static_cast<int>(start);
    for (Operation &op : *block) {
      depth += depthChange(op);
      if (depth < 0 || isa<DefineOp>(op) || (depth > 0 && isa<ReturnOp>(op)))
        return std::nullopt;
    }
    for (Block *successor : block->getSuccessors())
      if (depth > 0 || loop.contains(successor))
        region.blocks.try_emplace(successor, depth);
  }
  findInputs(region);
  return region;
}

//===----------------------------------------------------------------------===//
// The function
//===----------------------------------------------------------------------===//

namespace {
class Extractor {
public:
  Extractor(const LoopRegion &region,
            const llvm::DenseSet<Operation *> &definers,
            LoopFunction::FindCallee findCallee)
      : region(region), definers(definers), findCallee(findCallee),
        header(region.blocks.front().first),
        builder(header->getParent()->getContext()),
        loc(header->front().getLoc()),
        any(ValueType::getAny(builder.getContext())),
        liveness(header->getParentOp()) {}

  std::optional<LoopFunction> run(ArrayRef<bool> isUnset) {
    addEntry(isUnset);
    // A block comes after those that dominate it.
    for (auto [block, depth] : region.blocks) {
      builder.setInsertionPointToEnd(mapping.lookup(block));
      for (Operation &op : *block) {
        loc = op.getLoc();
        depth += depthChange(op);
        copy(&op);
        if (!definers.contains(&op))
          continue;
        isPossible &= depth == 0;
        watchWorld(op.getNextNode());
      }
    }
    if (!isPossible)
      return std::nullopt;
    return std::move(result);
  }

private:
  Block *addBlock() { return &result.function->getBody().emplaceBlock(); }

  void addEntry(ArrayRef<bool> isUnset) {
    SmallVector<mlir::Type> types(region.inputs.size() + 1, any);
    result.function = FuncOp::create(
        builder, loc, "loop", builder.getFunctionType(types, any),
        /*sym_visibility=*/nullptr, /*selfType=*/nullptr, /*takesSelf=*/false,
        /*method=*/nullptr, /*argumentNames=*/nullptr, /*arg_attrs=*/nullptr,
        /*res_attrs=*/nullptr);
    entry = result.function->addEntryBlock();
    builder.setInsertionPointToEnd(entry);
    for (auto [index, input] : llvm::enumerate(region.inputs))
      mapping.map(input, isUnset[index]
                             ? UnsetOp::create(builder, loc, any).getResult()
                             : Value(entry->getArgument(index)));
    SmallVector<Value> initial = copiesOf(header->getArguments());
    for (auto [block, depth] : region.blocks) {
      Block *copied = addBlock();
      mapping.map(block, copied);
      for (Value argument : block->getArguments())
        mapping.map(argument, copied->addArgument(any, loc));
    }
    GotoOp::create(builder, loc, initial, mapping.lookup(header));
  }

  SmallVector<Value> copiesOf(mlir::ValueRange values) {
    return llvm::map_to_vector(values, [&](Value value) {
      // Only a constant from outside has no copy yet.
      if (!mapping.contains(value))
        mlir::OpBuilder::atBlockBegin(entry).clone(*value.getDefiningOp(),
                                                   mapping);
      return mapping.lookup(value);
    });
  }

  void copy(Operation *op) {
    if (isa<SelfOp, StaticParameterOp>(op))
      return;
    if (isa<ReturnOp>(op))
      return leave(op, {});
    SmallVector<Value> operands = copiesOf(op->getOperands());
    if (isa<StoreSlotOp>(op) && !region.defines(op->getOperand(0))) {
      StoreBoxOp::create(builder, loc, operands[0], operands[1], "#slot");
    } else if (isa<LoadSlotOp>(op) && !region.defines(op->getOperand(0))) {
      mapping.map(op->getResult(0),
                  LoadBoxOp::create(builder, loc, any, operands[0], "#slot"));
    } else if (auto direct = dyn_cast<InvokeOp>(op)) {
      copyAsDispatch(direct, operands);
    } else {
      Operation *copied = result.copies[op] = builder.clone(*op, mapping);
      redirectExits(op, copied);
    }
  }

  /// A function that stands for a method is what dispatch would select.
  void copyAsDispatch(InvokeOp op, SmallVector<Value> inputs) {
    auto callee =
        symbols.lookupNearestSymbolFrom<FuncOp>(op, op.getCalleeAttr());
    isPossible &= callee.isExternal() || callee.getMethod();
    if (!op.getHasSelf()) {
      mlir::Attribute self = findCallee(callee);
      isPossible &= self != nullptr;
      inputs.insert(inputs.begin(),
                    ConstantOp::create(builder, loc,
                                       self ? self : builder.getUnitAttr()));
    }
    auto method = callee.getMethod()
                      ? symbols.lookupNearestSymbolFrom<MethodOp>(
                            op, callee.getMethodAttr())
                      : MethodOp();
    Operation *call = result.copies[op] =
        method && method.hasVarargs()
            ? applyToVarargs(inputs)
            : CallOp::create(builder, loc, any, /*global=*/nullptr, inputs,
                             /*targets=*/nullptr, /*inferredEffects=*/nullptr);
    mapping.map(op.getResult(), call->getResult(0));
  }

  Operation *applyToVarargs(ArrayRef<Value> inputs) {
    SmallVector<bool> isSplatted(inputs.size() - 1);
    isSplatted.back() = true;
    return ApplyOp::create(builder, loc, any, inputs.front(),
                           inputs.drop_front(), isSplatted, /*lengths=*/nullptr,
                           /*targets=*/nullptr, /*inferredEffects=*/nullptr);
  }

  void redirectExits(Operation *op, Operation *copied) {
    for (auto [index, target] : llvm::enumerate(op->getSuccessors())) {
      if (region.blocks.contains(target))
        continue;
      Block *exit = addBlock();
      for (size_t count = target->getNumArguments(); count != 0; --count)
        exit->addArgument(any, loc);
      copied->setSuccessor(exit, index);
      builder.setInsertionPointToEnd(exit);
      leave(&target->front(), exit->getArguments());
    }
  }

  void watchWorld(Operation *next) {
    Value held = LoadBoxOp::create(builder, loc, any,
                                   entry->getArguments().back(), "#world");
    Block *unchanged = addBlock(), *changed = addBlock();
    IfOp::create(builder, loc, IsSetOp::create(builder, loc, any, held),
                 mlir::ValueRange(), mlir::ValueRange(), unchanged, changed);
    builder.setInsertionPointToEnd(changed);
    leave(next, {});
    builder.setInsertionPointToEnd(unchanged);
  }

  bool isLiveBefore(Value value, Operation *next) {
    Block *block = next->getBlock();
    const mlir::LivenessBlockInfo *info = liveness.getLiveness(block);
    Operation *definition = value.getDefiningOp();
    if (value.getParentBlock() != block
            ? !info->isLiveIn(value)
            : definition && !definition->isBeforeInBlock(next))
      return false;
    return info->isLiveOut(value) ||
           llvm::any_of(value.getUsers(), [&](Operation *user) {
             return user->getBlock() == block && !user->isBeforeInBlock(next);
           });
  }

  /// Returns to the interpreter before `next`. If that is outside the loop,
  /// `passed` has the arguments of its block.
  void leave(Operation *next, mlir::ValueRange passed) {
    LoopFunction::Exit exit{next, {}};
    SmallVector<Value> values(passed);
    if (!passed.empty())
      llvm::append_range(exit.outputs, next->getBlock()->getArguments());
    auto addIfLive = [&](Value value) {
      if (!isLiveBefore(value, next))
        return;
      isPossible &= !value.getDefiningOp<NewSlotOp>();
      exit.outputs.push_back(value);
      values.push_back(mapping.lookup(value));
    };
    for (auto [block, depth] : region.blocks) {
      llvm::for_each(block->getArguments(), addIfLive);
      for (Operation &op : *block)
        llvm::for_each(op.getResults(), addIfLive);
    }

    SmallVector<Value> elements = {ConstantOp::create(
        builder, loc, builder.getI64IntegerAttr(std::ssize(result.exits)))};
    for (Value value : values)
      elements.push_back(NewBoxOp::create(builder, loc, any, value, "#output"));
    ReturnOp::create(builder, loc,
                     BuiltinOp::create(builder, loc, any, "tuple", elements,
                                       /*inferredEffects=*/nullptr));
    result.exits.push_back(std::move(exit));
  }

  const LoopRegion &region;
  const llvm::DenseSet<Operation *> &definers;
  LoopFunction::FindCallee findCallee;
  mlir::SymbolTableCollection symbols;
  Block *header, *entry = nullptr;
  mlir::OpBuilder builder;
  mlir::Location loc;
  mlir::Type any;
  mlir::Liveness liveness;
  mlir::IRMapping mapping;
  LoopFunction result;
  bool isPossible = true;
};
} // namespace

std::optional<LoopFunction>
LoopFunction::extract(const LoopRegion &region, ArrayRef<bool> isUnset,
                      const llvm::DenseSet<Operation *> &definers,
                      FindCallee findCallee) {
  return Extractor(region, definers, findCallee).run(isUnset);
}
