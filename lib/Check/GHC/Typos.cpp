//===- Typos.cpp - Misspellings that would explain a conflict -------------===//

#include "Typos.h"

#include "Wording.h"
#include "llvm/ADT/SetVector.h"

using namespace jabs;
using namespace jabs::ghc;
using mlir::Operation;
using mlir::Value;

TypoFinder::TypoFinder(mlir::ModuleOp module, const Moding &moding)
    : module(module), numConflicts(moding.getConflicts().size()) {
  constexpr size_t operationsInAllTrials = 200000;
  size_t size = 0;
  module.walk([&](Operation *) { size += std::max<size_t>(numConflicts, 1); });
  trialsPerConflict = std::clamp<size_t>(operationsInAllTrials / size, 1, 48);
}

/// The guard that a second occurrence in the head stands for, if `value` is
/// one.
static Operation *repetitionOf(Value value) {
  bool isRepeat = value.hasOneUse() &&
                  builtinOf(*value.user_begin()) == Builtin::Same &&
                  value.use_begin()->getOperandNumber() == 1;
  return isRepeat ? *value.user_begin() : nullptr;
}

static bool occursOnce(Value value) {
  if (value.getDefiningOp<VarOp>())
    return value.hasOneUse();
  // An arm of a conditional has arguments that its source does not mention.
  auto predicate = value.getParentRegion()->getParentOfType<PredicateOp>();
  return value.use_empty() &&
         !(isa<mlir::BlockArgument>(value) && predicate.isAuxiliary());
}

static void addCandidates(Value lonely, Value other,
                          SmallVectorImpl<Typo> &typos) {
  bool isInBody = lonely.getDefiningOp<VarOp>() != nullptr;
  if (Operation *repetition = repetitionOf(other)) {
    if (isInBody)
      typos.push_back(
          {other, lonely, lonely, {&*lonely.use_begin(), other, repetition}});
    return;
  }
  if (isInBody)
    typos.push_back({lonely, other, lonely, {&*lonely.use_begin(), other}});
  for (mlir::OpOperand &use : other.getUses())
    if (!isa<MatchOp, GuardOp>(use.getOwner()))
      typos.push_back({other, lonely, lonely, {&use, lonely}});
}

static bool mayBeConfused(Value lonely, Value other) {
  StringRef a = variableName(lonely), b = variableName(other);
  size_t length = std::max(a.size(), b.size());
  return a != b &&
         (occursOnce(other) || length == 1 || 2 * a.edit_distance(b) <= length);
}

static void addCandidates(ClauseOp clause, SmallVectorImpl<Typo> &typos) {
  constexpr size_t mostVariables = 64;
  SmallVector<Value> variables(clause.getArguments());
  for (Operation &op : *clause.getBody())
    llvm::append_range(variables, op.getResults());
  llvm::erase_if(variables,
                 [](Value value) { return variableName(value).empty(); });
  variables.truncate(std::min(variables.size(), mostVariables));
  for (Value lonely : variables)
    if (occursOnce(lonely) && !variableName(lonely).starts_with("_"))
      for (Value other : variables)
        if (mayBeConfused(lonely, other))
          addCandidates(lonely, other, typos);
}

/// Lower is likelier.
static unsigned costOf(const Typo &typo) {
  StringRef written = variableName(typo.written),
            meant = variableName(typo.meant);
  unsigned numLonely = occursOnce(typo.written) + occursOnce(typo.meant);
  // Leaving a letter out is commoner than adding one.
  return 4 * written.edit_distance(meant) + 8 * (2 - numLonely) +
         (written.size() > meant.size());
}

std::optional<Typo> TypoFinder::find(ArrayRef<ModeReason> conflict) {
  llvm::SmallSetVector<Operation *, 4> clauses;
  for (const ModeReason &reason : conflict)
    clauses.insert(isa<ClauseOp>(reason.op) ? reason.op
                                            : reason.op->getParentOp());
  SmallVector<Typo> typos;
  for (Operation *clause : clauses)
    if (!isInEntryGoal(clause))
      addCandidates(cast<ClauseOp>(clause), typos);

  SmallVector<std::pair<unsigned, size_t>> order;
  for (auto [index, typo] : llvm::enumerate(typos))
    order.emplace_back(costOf(typo), index);
  llvm::sort(order);
  std::optional<Typo> best;
  size_t fewest = numConflicts;
  for (auto [cost, index] : ArrayRef(order).take_front(trialsPerConflict)) {
    size_t left = Moding(module, typos[index].repair).getConflicts().size();
    if (left < fewest)
      std::tie(best, fewest) = std::pair(typos[index], left);
    if (!fewest)
      break;
  }
  return best;
}
