//===- DeadClauses.cpp - Removes clauses that cannot commit ---------------===//
//
// A clause that never commits may still wait, and so hold back an `otherwise`
// or a failure. It goes only if it never waits, or if a clause that stays waits
// whenever it does. Else its guard is kept, and ends in `ghc.fail`.
//
//===----------------------------------------------------------------------===//

#include "Rewrites.h"
#include "mlir/IR/Builders.h"
#include "llvm/ADT/StringSet.h"

using namespace jabs;
using namespace jabs::ghc;
using mlir::Operation;

/// The test that the guard of `clause` never passes, or null.
static Operation *findRefutation(ClauseOp clause) {
  for (Operation &op : clause.getGuard())
    if (op.hasAttr(fact::never))
      return &op;
  return dyn_cast<FailOp>(clause.getGuardEnd());
}

/// For each test of `clause` up to `last` that may wait, a text that is equal
/// for two tests only if they wait in the same cases.
static SmallVector<std::string> describeWaits(ClauseOp clause,
                                              Operation *last) {
  DenseMap<mlir::Value, std::string> names;
  for (mlir::BlockArgument argument : clause.getArguments())
    names[argument] = "argument" + std::to_string(argument.getArgNumber());
  SmallVector<std::string> waits;
  // The tests that must have passed before.
  std::string passed;
  constexpr size_t mostTests = 32;
  for (auto [index, op] : llvm::enumerate(clause.getGuard())) {
    std::string operands;
    for (mlir::Value operand : op.getOperands())
      operands += names.lookup(operand) + ",";
    for (mlir::OpResult result : op.getResults())
      names[result] =
          (Twine(index) + "." + Twine(result.getResultNumber())).str();
    std::optional<Builtin> builtin = builtinOf(&op);
    bool isShallow = !builtin || infoOf(*builtin).isShallow();
    if (index == mostTests || builtin == Builtin::Display) {
      // No other test has this text.
      llvm::raw_string_ostream(waits.emplace_back()) << &op;
      break;
    }
    if (isa<MatchOp, GuardOp>(op) && !op.hasAttr(fact::ready)) {
      // All shallow tests of one operand wait alike.
      StringRef manner = "w";
      if (!isShallow)
        manner = infoOf(*builtin).name;
      else if (op.getNumOperands() > 1)
        manner = infoOf(*builtin).inputs;
      waits.push_back(passed + manner.str() + "(" + operands + ")");
    }
    if (&op == last)
      break;
    llvm::raw_string_ostream(passed)
        << op.getName() << op.getPropertiesAsAttribute() << op.getNumResults()
        << '(' << operands << ");";
  }
  return waits;
}

/// Ends the clause of `refutation` after that test.
static void cutAfter(Operation *refutation) {
  mlir::Block *block = refutation->getBlock();
  while (&block->back() != refutation)
    block->back().erase();
  auto builder = mlir::OpBuilder::atBlockEnd(block);
  FailOp::create(builder, refutation->getLoc());
}

/// Removes separators that no longer stand between clauses, and empty switches.
static void tidy(PredicateOp predicate) {
  Operation *separator = nullptr;
  bool hasClause = false;
  for (Operation &op : llvm::make_early_inc_range(*predicate.getBody())) {
    auto group = dyn_cast<SwitchOp>(op);
    if (isa<ClauseOp>(op) || (group && !group.getBody()->empty())) {
      hasClause = true;
      separator = nullptr;
    } else if (group || !hasClause || isa_and_present<OtherwiseOp>(separator)) {
      op.erase();
    } else if (Operation *weaker = std::exchange(separator, &op)) {
      weaker->erase();
    }
  }
  if (separator)
    separator->erase();
}

/// Splits the clauses of `predicate` at each `otherwise`.
static SmallVector<SmallVector<ClauseOp>, 1> groupsOf(PredicateOp predicate) {
  SmallVector<SmallVector<ClauseOp>, 1> groups(1);
  for (Operation &op : *predicate.getBody()) {
    if (isa<OtherwiseOp>(op))
      groups.emplace_back();
    op.walk([&](ClauseOp clause) { groups.back().push_back(clause); });
  }
  return groups;
}

unsigned ghc::removeDeadClauses(PredicateOp predicate) {
  SmallVector<ClauseOp> clauses = predicate.getClauses();
  if (llvm::none_of(clauses, [](ClauseOp clause) {
        return clause->hasAttr(fact::unreached) || findRefutation(clause);
      }))
    return 0;

  size_t numLeft = clauses.size();
  unsigned count = 0;
  llvm::StringSet<> keptWaits;
  for (ArrayRef<ClauseOp> group : groupsOf(predicate)) {
    for (ClauseOp clause : group)
      if (!clause->hasAttr(fact::unreached) && !findRefutation(clause))
        keptWaits.insert_range(describeWaits(clause, nullptr));
    for (ClauseOp clause : group) {
      Operation *refutation = findRefutation(clause);
      bool isNeeded = !clause->hasAttr(fact::unreached);
      if (isNeeded && !refutation)
        continue;
      if (isNeeded) {
        size_t before = keptWaits.size();
        keptWaits.insert_range(describeWaits(clause, refutation));
        isNeeded = keptWaits.size() != before;
      }
      if (!isNeeded && numLeft > 1) {
        --numLeft;
        ++count;
        clause.erase();
      } else if (refutation && isa<CommitOp>(clause.getGuardEnd())) {
        ++count;
        cutAfter(refutation);
      }
    }
  }
  tidy(predicate);
  return count;
}
