//===- MultipleWrite.cpp - The finding `multiple-write` -------------------===//

#include "CaseSplit.h"
#include "Kinds.h"
#include "Wording.h"
#include "llvm/ADT/SetVector.h"

using namespace jabs;
using namespace jabs::ghc;
using mlir::Operation;

namespace {
/// How well a meeting explains a finding. What matters most comes first.
struct Clarity {
  bool namesRivals, hasOtherRival, hasNamedVariable;

  auto operator<=>(const Clarity &) const = default;
};

/// A goal whose symbols meet those of another, and the best account of where.
struct Culprit {
  const Specialization *context = nullptr;
  mlir::Value variable;
  SmallVector<Step, 2> path;
  Writers rivals = Writers::None;
  std::optional<Clarity> clarity = std::nullopt;
  /// Whether it may just be hearing its own symbols, by way of a cycle.
  bool mayBeEcho = true;
};

class Checker {
public:
  explicit Checker(GraphInference &inference)
      : inference(inference), store(inference.getStore()) {
    findSingleGoals();
    for (const Specialization *context : inference.getReached())
      for (const SolvedClause &clause : context->getClauses())
        findCulprits(*context, clause);
    if (culprits.empty())
      return;
    for (const Specialization *context : inference.getReached()) {
      for (const SolvedClause &solved : context->getClauses()) {
        ClauseOp clause = solved.op;
        findMeetings(*context, clause.getArguments());
        for (Operation &op : *clause.getBody())
          findMeetings(*context, op.getResults());
      }
    }
  }

  bool report(Findings &findings) {
    bool hasClashes = !culprits.empty();
    culprits.remove_if([&](const auto &entry) {
      return entry.second.mayBeEcho && !hasLostNames;
    });
    for (const auto &[goal, culprit] : culprits)
      if (writesByItself(goal) || !hasRivalToBlame(culprit))
        findings.push_back(describe(goal, culprit));
    return hasClashes;
  }

  /// The clauses in which writes meet.
  ArrayRef<Operation *> getScenes() const { return scenes.getArrayRef(); }

private:
  /// Finds the predicates that have at most one goal in any run.
  void findSingleGoals() {
    DenseMap<Operation *, Operation *> onlyCalls;
    for (const Specialization *context : inference.getReached()) {
      for (auto [call, callee] : context->getCallees()) {
        Operation *&only =
            onlyCalls.try_emplace(callee->getPredicate(), call).first->second;
        if (only != call)
          only = nullptr;
      }
    }
    for (const Specialization *context : inference.getReached()) {
      Operation *predicate = context->getPredicate();
      Operation *call = onlyCalls.lookup(predicate);
      if (!onlyCalls.contains(predicate) ||
          (call && context->firstCaller &&
           singles.contains(call->getParentOfType<PredicateOp>())))
        singles.insert(predicate);
    }
  }

  /// Whether all that `op` hears could be the symbol that it writes itself.
  bool hearsOwnSymbol(Operation *op, Graph heard) {
    auto term = dyn_cast<TermOp>(op);
    return term && llvm::all_of(store.writtenBranches(heard),
                                [&](const Branch &branch) {
                                  return branch.functor ==
                                         store.functorOf(term.getSymbol());
                                });
  }

  void findCulprits(const Specialization &context, SolvedClause clause) {
    // How often each goal has each symbol.
    llvm::SmallDenseMap<std::pair<Occurrence, Functor>, unsigned> counts;
    auto keyOf = [&](TermOp term) {
      return std::pair(inference.occurrenceOf(term),
                       store.functorOf(term.getSymbol()));
    };
    bool isSingle = singles.contains(context.getPredicate());
    for (TermOp term : clause.op.getOps<TermOp>())
      if (isSingle)
        ++counts[keyOf(term)];
    for (const SolvedOp &outcome : clause.outcomes) {
      Operation *op = outcome.op;
      for (auto [own, others] : llvm::zip(outcome.written, outcome.received)) {
        if (store.findClashes(own, others).empty())
          continue;
        Culprit &culprit =
            culprits.insert({inference.occurrenceOf(op), {&context, {}, {}}})
                .first->second;
        culprit.mayBeEcho &= isSingle && hearsOwnSymbol(op, others) &&
                             counts[keyOf(cast<TermOp>(op))] == 1;
      }
    }
  }

  /// Looks for the variables at which a culprit's symbols meet the others.
  void findMeetings(const Specialization &context, mlir::ValueRange values) {
    for (mlir::Value value : values) {
      const Writes &writes = context.writesTo(value);
      hasLostNames |= writes.isCrowded();
      writes.forEachSender([&](Writes::Port port, Graph sent) {
        for (const GraphStore::Clash &clash :
             store.findClashes(sent, writes.receive(store, port)))
          noteMeeting(value, clash);
      });
    }
  }

  void noteMeeting(mlir::Value value, const GraphStore::Clash &clash) {
    ArrayRef<Occurrence> rivals = store.members(clash.second);
    bool namesRivals = !rivals.empty() && rivals.front() >= firstGoal;
    scenes.insert(value.getParentBlock()->getParentOp());
    hasLostNames |= clash.first == Writers::Many;
    for (Occurrence writer : store.members(clash.first)) {
      auto *found = culprits.find(writer);
      if (found == culprits.end())
        continue;
      // Two writers both have their names in the clause where their calls part.
      Culprit &culprit = found->second;
      culprit.mayBeEcho &=
          clash.second != Writers::Many &&
          llvm::all_of(rivals, [&](Occurrence rival) {
            return rival == writer || rival == callerOccurrence;
          });
      bool isRivalToItself = llvm::is_contained(rivals, writer);
      Clarity clarity = {namesRivals, !isRivalToItself,
                         !variableName(value).empty()};
      if (culprit.clarity < clarity)
        culprit = {culprit.context, value,   clash.path,
                   clash.second,    clarity, culprit.mayBeEcho};
    }
  }

  /// A call or a guard only supplies symbols, for a unification to put in
  /// place.
  bool writesByItself(Occurrence goal) const {
    return isa<UnifyOp, AssignOp, BuiltinOp>(inference.goalOf(goal));
  }

  bool hasRivalToBlame(const Culprit &culprit) const {
    return llvm::any_of(store.members(culprit.rivals), [&](Occurrence rival) {
      return culprits.contains(rival) && writesByItself(rival);
    });
  }

  Finding describe(Occurrence goal, const Culprit &culprit) {
    Operation *op = inference.goalOf(goal);
    mlir::Value shared = culprit.variable;
    bool isNamed = shared && !variableName(shared).empty();
    std::string target =
        isNamed ? describePart(inference, shared, culprit.path) : "a term";
    Finding finding("multiple-write", Severity::Warning, placeOf(op->getLoc()),
                    quoted(spellGoal(op)) + " writes " + target +
                        ", which another goal may write too");
    if (isNamed)
      finding.notes.push_back(
          {placeOf(shared.getLoc()),
           "the writers share " + quoted(spellValue(shared)) + " of " +
               sourcePredicateOf(&shared.getParentBlock()->front()).str()});
    for (Occurrence rival : store.members(culprit.rivals))
      if (rival >= firstGoal)
        finding.notes.push_back(
            {placeOf(inference.goalOf(rival)->getLoc()),
             rival == goal ? "several instances of this goal may run"
                           : quoted(spellGoal(inference.goalOf(rival))) +
                                 " may write there too"});
    finding.stack = stackOf(*culprit.context);
    return finding;
  }

  GraphInference &inference;
  GraphStore &store;
  llvm::MapVector<Occurrence, Culprit> culprits;
  llvm::SetVector<Operation *> scenes;
  llvm::DenseSet<Operation *> singles;
  /// Whether some meeting has too many writers to list.
  bool hasLostNames = false;
};
} // namespace

bool ghc::checkMultipleWrites(ModeAnalysis &analysis, Findings &findings) {
  // Widening may make a clash appear that the modes rule out.
  if (analysis.moding.isWellModed())
    return false;
  Checker checker(analysis.graphs);
  CaseSplit split(analysis.module, analysis.graphs, checker.getScenes());
  if (!split.getModule())
    return checker.report(findings);
  GraphInference finer(split.getModule(), split.getAssumptions());
  return Checker(finer).report(findings);
}
