//===- NoWriter.cpp - The finding `no-writer` -----------------------------===//

#include "Kinds.h"
#include "Wording.h"

#include "llvm/ADT/SetVector.h"

using namespace jabs;
using namespace jabs::ghc;
using mlir::Operation;
using mlir::Value;

namespace {
/// `goal` waits at `test` for a part of `variable` that nothing writes.
struct Starvation {
  Operation *goal = nullptr, *test = nullptr;
  Value variable;
  SmallVector<Step, 2> path;
};

class Checker {
public:
  explicit Checker(GraphInference &inference)
      : inference(inference), store(inference.getStore()) {}

  void check(Findings &findings) {
    for (const Specialization *context : inference.getReached())
      waits[context] = findWait(*context);

    // One goal that starves leaves the readers of its output starving too. So
    // report only one goal of a body, and none if a callee has one.
    SmallVector<std::pair<const Specialization *, Starvation>> found;
    DenseMap<const Specialization *, SmallVector<const Specialization *, 2>>
        callers;
    llvm::SetVector<const Specialization *> starving;
    for (const Specialization *context : inference.getReached()) {
      for (auto [call, callee] : context->getCallees())
        callers[callee].push_back(context);
      for (const SolvedClause &clause : context->getClauses()) {
        if (Starvation first = findInBody(*context, clause); first.goal) {
          found.emplace_back(context, first);
          starving.insert(context);
        }
      }
    }
    for (size_t next = 0; next < starving.size(); ++next)
      starving.insert_range(callers[starving[next]]);
    for (const auto &[context, starvation] : found) {
      bool isConsequence = llvm::any_of(context->getCallees(), [&](auto call) {
        return call.first->getBlock() == starvation.goal->getBlock() &&
               !call.second->isRecursive() && starving.contains(call.second);
      });
      if (!isConsequence)
        findings.push_back(describe(*context, starvation));
    }
  }

private:
  /// The operand for which `op` waits in vain, if any.
  Value findUnwritten(Operation *op, ArrayRef<Graph> received) const {
    SmallVector<Value, 2> awaited = awaitedOperands(op);
    for (auto [operand, graph] : llvm::zip(op->getOperands(), received))
      if (llvm::is_contained(awaited, operand) && !store.isWritten(graph))
        return operand;
    return nullptr;
  }

  /// Why goals of `context` wait, if they can never commit.
  Starvation findWait(const Specialization &context) {
    Starvation wait;
    for (const SolvedClause &clause : context.getClauses()) {
      if (clause.canCommit)
        return {};
      for (const SolvedOp &outcome : clause.outcomes)
        if (!wait.test &&
            (wait.variable = findUnwritten(outcome.op, outcome.received)))
          wait.test = outcome.op;
    }
    while (auto match =
               wait.test ? wait.variable.getDefiningOp<MatchOp>() : nullptr) {
      unsigned index = cast<mlir::OpResult>(wait.variable).getResultNumber();
      wait.path.insert(wait.path.begin(),
                       store.stepInto(match.getSymbol(), index));
      wait.variable = match.getTerm();
    }
    return wait;
  }

  Starvation findAtGoal(const Specialization &context, Operation *op,
                        ArrayRef<Graph> received) {
    auto call = dyn_cast<CallOp>(op);
    if (!call) {
      Value input = isa<BuiltinOp>(op) ? findUnwritten(op, received) : nullptr;
      return {input ? op : nullptr, nullptr, input, {}};
    }
    Starvation wait = waits.lookup(context.getCallees().lookup(op));
    if (!wait.test)
      return {};
    wait.goal = op;
    if (auto argument = dyn_cast<mlir::BlockArgument>(wait.variable))
      wait.variable = call.getArguments()[argument.getArgNumber()];
    return wait;
  }

  /// Prefers a goal whose variable no other starving goal could have written.
  Starvation findInBody(const Specialization &context,
                        const SolvedClause &clause) {
    SmallVector<Starvation, 0> all;
    llvm::SmallPtrSet<Operation *, 4> goals;
    for (const SolvedOp &outcome : clause.outcomes) {
      if (Starvation next = findAtGoal(context, outcome.op, outcome.received);
          next.goal) {
        all.push_back(next);
        goals.insert(outcome.op);
      }
    }
    for (const Starvation &each : all) {
      auto isOtherStarving = [&](Operation *user) {
        bool awaitsBuiltin =
            isa<UnifyOp>(user) &&
            goals.contains(user->getOperand(1).getDefiningOp());
        return awaitsBuiltin || (user != each.goal && goals.contains(user));
      };
      if (llvm::none_of(each.variable.getUsers(), isOtherStarving))
        return each;
    }
    return all.empty() ? Starvation() : all.front();
  }

  Finding describe(const Specialization &context,
                   const Starvation &starvation) {
    auto call = dyn_cast<CallOp>(starvation.goal);
    bool isConditional =
        call && context.getCallees().lookup(call)->getPredicate().isAuxiliary();
    Finding finding(
        "no-writer", Severity::Warning, placeOf(starvation.goal->getLoc()),
        (isConditional ? "this goal" : quoted(spellGoal(starvation.goal))) +
            " waits for " +
            describePart(inference, starvation.variable, starvation.path) +
            ", which nothing writes");
    if (starvation.test)
      finding.notes.push_back(
          {placeOf(starvation.test->getLoc()), "it is needed here"});
    finding.stack = stackOf(context);
    return finding;
  }

  GraphInference &inference;
  GraphStore &store;
  DenseMap<const Specialization *, Starvation> waits;
};
} // namespace

void ghc::checkWriters(GraphInference &inference, Findings &findings) {
  Checker(inference).check(findings);
}
