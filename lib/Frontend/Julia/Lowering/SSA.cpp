//===- SSA.cpp - Replacing variables by values, and tidying up ------------===//

#include "Flow.h"

namespace jabs::syntax::lowering {

/// The value that stands for `inst`.
static Inst *resolve(Inst *inst) {
  Inst *result = inst;
  while (result->replacement)
    result = result->replacement;
  while (inst != result)
    inst = std::exchange(inst->replacement, result);
  return result;
}

/// A `@goto` can skip the computation of a value, such as a loop's iterator.
static LogicalResult checkDominance(Unit &unit, Body &body) {
  auto isAvailable = [](const Inst *operand, const Block *block) {
    if (operand->op == Op::Splat)
      operand = operand->operands[0];
    return operand->block->dominates(block);
  };
  for (Block *block : body.blocks) {
    MutableArrayRef<Inst *> last(block->terminator);
    for (const Inst *inst : llvm::concat<Inst *>(block->insts, last)) {
      if (llvm::all_of(inst->operands,
                       [&](Inst *v) { return isAvailable(v, block); }))
        continue;
      unit.fail(inst->loc,
                "a '@goto' into a 'for' loop or an expression is not supported",
                Fault::Tool);
      return failure();
    }
  }
  return success();
}

/// Turns an access to a variable into an operation, or into another value.
static void eliminateAccess(Unit &unit, Inst *inst) {
  switch (inst->op) {
  case Op::Declare:
    inst->op = Op::Unset;
    return;
  case Op::Write:
  case Op::Bind:
  case Op::Refine:
  case Op::AssertIfBoxed:
    inst->replacement = inst->operands[0];
    return;
  case Op::Check:
    if (inst->reaching->state & MayBeUnset) {
      inst->op = Op::RequireSet;
      inst->name = inst->variable->name;
      inst->operands = unit.copy(inst->reaching);
      return;
    }
    [[fallthrough]];
  case Op::Read:
  case Op::Peek:
  case Op::Capture:
  case Op::AssumeCaptured:
    inst->replacement = inst->reaching;
    return;
  case Op::Narrow:
    if (inst->hasState)
      inst->operands = unit.copy({inst->reaching, inst->operands[0]});
    return;
  case Op::Spill:
    inst->operands = unit.copy(inst->reaching);
    return;
  default:
    return;
  }
}

/// Replaces a literal by the last one like it, where that one is available.
static void shareLiterals(Body &body) {
  llvm::SmallDenseMap<std::pair<unsigned, uint64_t>, Inst *, 16> latest;
  for (Block *block : body.blocks) {
    for (Inst *inst : block->insts) {
      auto *literal = inst->op == Op::Constant
                          ? dyn_cast<Literal>(inst->constant)
                          : nullptr;
      if (!literal || literal->type == Literal::Type::String)
        continue;
      Inst *&earlier =
          latest[{static_cast<unsigned>(literal->type), literal->bits}];
      if (earlier && earlier->block->dominates(block))
        inst->replacement = earlier;
      else
        earlier = inst;
    }
  }
}

/// The one value other than itself that a phi merges, or null.
static Inst *soleInput(Inst *phi) {
  Inst *sole = nullptr;
  for (Inst *operand : phi->operands) {
    Inst *value = resolve(operand);
    if (value == phi || value == sole)
      continue;
    if (sole)
      return nullptr;
    sole = value;
  }
  return sole;
}

static void removeTrivialMerges(Body &body) {
  SmallVector<Inst *, 32> candidates;
  for (Block *block : body.blocks) {
    llvm::append_range(candidates, block->phis);
    for (Inst *inst : block->insts)
      if (inst->op == Op::Narrow && inst->hasState)
        candidates.push_back(inst);
  }
  for (size_t count = 0; count != candidates.size();) {
    count = candidates.size();
    llvm::erase_if(candidates, [](Inst *inst) {
      if (inst->op == Op::Phi)
        inst->replacement = soleInput(inst);
      else if (Inst *value = resolve(inst->operands[0]);
               value->op == Op::Constant || value->op == Op::Unset)
        inst->replacement = value;
      return inst->replacement;
    });
  }
}

static bool hasEffect(const Inst *inst) {
  switch (inst->op) {
  case Op::RequireSet:
  case Op::Mark:
  case Op::StoreBox:
  case Op::GetGlobal:
  case Op::SetGlobal:
  case Op::SetConstant:
  case Op::Call:
  case Op::Apply:
  case Op::Builtin:
  case Op::Define:
  case Op::Catch:
  case Op::EndCatch:
  case Op::EndTry:
    return !inst->isRemovable;
  default:
    return false;
  }
}

static void removeDeadValues(Body &body) {
  SmallVector<Inst *, 64> pending;
  DenseMap<Inst *, SmallVector<Inst *, 2>> mirrors;
  for (Block *block : body.blocks) {
    pending.push_back(block->terminator);
    for (Inst *inst : block->insts) {
      if (hasEffect(inst))
        pending.push_back(inst);
      else if (inst->op == Op::Mirror)
        mirrors[inst->operands[0]].push_back(inst);
    }
  }
  while (!pending.empty()) {
    Inst *inst = pending.pop_back_val();
    if (std::exchange(inst->isLive, true))
      continue;
    for (Inst *&operand : inst->operands)
      pending.push_back(operand = resolve(operand));
    if (inst->op == Op::Spill)
      llvm::append_range(pending, mirrors[inst]);
  }

  auto isDead = [](const Inst *inst) { return !inst->isLive; };
  for (Block *block : body.blocks) {
    llvm::erase_if(block->insts, isDead);
    llvm::erase_if(block->phis, isDead);
    for (auto [index, source] : llvm::enumerate(block->predecessors))
      for (Edge &edge : source->successors)
        if (edge.target == block && edge.arguments.empty())
          for (Inst *phi : block->phis)
            edge.arguments.push_back(phi->operands[index]);
  }
}

/// Joins each block to a successor that has no other predecessor.
static void mergeStraightLines(Body &body) {
  for (Block *block : body.blocks) {
    while (block->terminator && block->terminator->op == Op::Goto) {
      Block *next = block->successors[0].target;
      if (next->predecessors.size() != 1)
        break;
      llvm::append_range(block->insts, next->insts);
      block->terminator = std::exchange(next->terminator, nullptr);
      block->successors = std::move(next->successors);
      if (block != body.blocks.front())
        block->position = next->position;
    }
  }
  llvm::erase_if(body.blocks, [](Block *block) { return !block->terminator; });
}

/// Lets edges pass by blocks that only jump on.
static void skipEmptyBlocks(Body &body) {
  for (Block *block : llvm::reverse(body.blocks)) {
    if (block->terminator->op == Op::Try)
      continue;
    for (Edge &edge : block->successors) {
      const Block *empty = edge.target;
      if (!empty->insts.empty() || !empty->phis.empty() ||
          empty->terminator->op != Op::Goto)
        continue;
      // The two sides of a branch must stay apart.
      Edge onward = empty->successors[0];
      if (llvm::none_of(block->successors, [&](const Edge &other) {
            return other.target == onward.target;
          }))
        edge = std::move(onward);
    }
  }
  for (Block *block : body.blocks) {
    block->order = Block::unreachable;
    block->predecessors.clear();
  }
  orderBlocks(body);
}

void convertToSSA(Unit &unit, Body &body) {
  expandCaptures(unit, body);
  analyzeFlow(body);
  linkDefinitions(unit, body);
  if (body.hasLabels && failed(checkDominance(unit, body)))
    return;
  if (insertBoxesAndChecks(unit, body))
    linkDefinitions(unit, body);
  for (Block *block : body.blocks)
    for (Inst *inst : block->insts)
      eliminateAccess(unit, inst);
  shareLiterals(body);
  removeTrivialMerges(body);
  removeDeadValues(body);
  mergeStraightLines(body);
  if (body.blocks.size() > 1)
    skipEmptyBlocks(body);
}

} // namespace jabs::syntax::lowering
