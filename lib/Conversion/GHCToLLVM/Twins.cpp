//===- Twins.cpp - One body for two clauses -------------------------------===//
//
// Where an order of two integers chooses between bodies that differ only in
// their operands, as in a partition or a merge, the operands are selected
// instead. A branch on such an order is mispredicted half of the time.
//
//===----------------------------------------------------------------------===//

#include "PredicateWriter.h"

#include "llvm/Support/SaveAndRestore.h"

using namespace jabs;
using namespace jabs::ghc;
using mlir::Operation;
using mlir::Value;

constexpr unsigned mostSelections = 6;

/// The matched term that `term` only builds again, or else `term`.
static Value originalOf(Value term) {
  auto op = term.getDefiningOp<TermOp>();
  if (!op || op.getArguments().empty() || op.getSymbol().isVector())
    return term;
  auto match = op.getArguments().front().getDefiningOp<MatchOp>();
  return match && match.getHead() == op.getHead() &&
                 llvm::equal(match.getResults(), op.getArguments())
             ? match.getTerm()
             : term;
}

static SmallVector<Operation *> bodyAfter(Operation *test) {
  SmallVector<Operation *> body;
  for (Operation &op : test->getParentOfType<ClauseOp>().getGoals())
    if (!isa<TermOp>(op) || originalOf(op.getResult(0)) == op.getResult(0))
      body.push_back(&op);
  return body;
}

/// A test of order, as `low < high` or `low <= high`.
std::optional<PredicateWriter::Order> PredicateWriter::orderOf(Row row) {
  auto guard = dyn_cast<GuardOp>(row.next);
  if (!guard || !isa<CommitOp>(advance(row).next))
    return std::nullopt;
  Value first = peek(guard.getInputs().front());
  Value last = peek(guard.getInputs().back());
  if (!first || !last || !isInteger(first) || !isInteger(last))
    return std::nullopt;
  switch (Builtin builtin = guard.getBuiltin()) {
  case Builtin::Less:
  case Builtin::LessEqual:
    return Order{first, last, builtin == Builtin::Less};
  case Builtin::Greater:
  case Builtin::GreaterEqual:
    return Order{last, first, builtin == Builtin::Greater};
  default:
    return std::nullopt;
  }
}

Value PredicateWriter::Twin::counterpartOf(Value theirs) const {
  theirs = originalOf(theirs);
  return ownValues.lookup_or(theirs, theirs);
}

bool PredicateWriter::areSame(Value a, Value c) {
  return a == c || (peek(a) && peek(a) == peek(c));
}

bool PredicateWriter::pairBodies(Operation *own, Operation *other,
                                 Twin &pairs) {
  SmallVector<Operation *> ours = bodyAfter(own), theirs = bodyAfter(other);
  if (ours.size() != theirs.size())
    return false;
  unsigned selections = 0;
  for (auto [a, c] : llvm::zip(ours, theirs)) {
    auto call = dyn_cast<CallOp>(a);
    if (a->getName() != c->getName() ||
        a->getAttrDictionary() != c->getAttrDictionary() ||
        a->getNumOperands() != c->getNumOperands() ||
        (call && call.getPriority()))
      return false;
    for (auto [left, right] : llvm::zip(a->getOperands(), c->getOperands())) {
      if (areSame(originalOf(left), pairs.counterpartOf(right)))
        continue;
      // The code for these depends on more than the words of their operands.
      if (isa<BuiltinOp>(a) || groundTerms.contains(a) ||
          ++selections > mostSelections)
        return false;
    }
    pairs.operations[a] = c;
    for (auto [mine, its] : llvm::zip(a->getResults(), c->getResults()))
      pairs.ownValues[its] = mine;
  }
  return true;
}

bool PredicateWriter::writeTwins(Row first, Row second) {
  std::optional<Order> own = orderOf(first), other = orderOf(second);
  Twin pairs;
  if (!own || !other || *other != Order{own->high, own->low, !own->isStrict} ||
      !pairBodies(first.next, second.next, pairs))
    return false;
  pairs.isOwn = b.compare(own->isStrict ? Compare::Slt : Compare::Sle, own->low,
                          own->high);
  llvm::SaveAndRestore both(twin, std::move(pairs));
  withinLimits([&] { writeBody(first.next->getParentOfType<ClauseOp>()); });
  return true;
}

SmallVector<Value> PredicateWriter::operandsOf(Operation *op) {
  auto terms = llvm::map_to_vector(op->getOperands(), originalOf);
  Operation *other = twin.operations.lookup(op);
  if (!other)
    return terms;
  for (auto [term, operand] : llvm::zip(terms, other->getOperands())) {
    Value theirs = twin.counterpartOf(operand);
    if (areSame(term, theirs))
      continue;
    Value own = use(term), its = use(theirs);
    // The word stands for a term of its own.
    term = b.select(twin.isOwn, own, its);
    define(term, term);
    if (isBound(own) && isBound(its))
      learn(term, term, isInteger(own) && isInteger(its));
  }
  return terms;
}

Value PredicateWriter::siteOf(Operation *goal) {
  Value site = b.word(linkage.siteOf(goal));
  Operation *other = twin.operations.lookup(goal);
  return other ? b.select(twin.isOwn, site, b.word(linkage.siteOf(other)))
               : site;
}
