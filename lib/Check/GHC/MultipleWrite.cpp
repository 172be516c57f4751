//===- MultipleWrite.cpp - The finding `multiple-write` -------------------===//

#include "Wording.h"

using namespace jabs;
using namespace jabs::ghc;
using mlir::Operation;

namespace {
/// A goal whose symbols meet those of another, and the best account of where.
struct Culprit {
  const Specialization *context = nullptr;
  mlir::Value variable;
  SmallVector<Step, 2> path;
  Writers rivals = Writers::None;
  unsigned clarity = 0;
};

class Checker {
public:
  explicit Checker(GraphInference &inference)
      : inference(inference), store(inference.getStore()) {}

  void check(Findings &findings) {
    for (const Specialization *context : inference.getReached())
      for (ClauseOp clause : context->getClauses())
        findCulprits(*context, clause);
    if (culprits.empty())
      return;
    for (const Specialization *context : inference.getReached()) {
      for (ClauseOp clause : context->getClauses()) {
        findMeetings(*context, clause.getArguments());
        for (Operation &op : *clause.getBody())
          findMeetings(*context, op.getResults());
      }
    }
    for (const auto &[goal, culprit] : culprits)
      if (writesByItself(goal) || !hasRivalToBlame(culprit))
        findings.push_back(describe(goal, culprit));
  }

private:
  void findCulprits(const Specialization &context, ClauseOp clause) {
    context.replay(clause, [&](Operation *op, ArrayRef<Graph> received,
                               const Reaction &reaction) {
      for (auto [own, others] : llvm::zip(reaction.written, received))
        if (!store.findClashes(own, others).empty())
          culprits.insert({inference.occurrenceOf(op), {&context, {}, {}}});
    });
  }

  /// Looks for the variables at which a culprit's symbols meet the others.
  void findMeetings(const Specialization &context, mlir::ValueRange values) {
    for (mlir::Value value : values) {
      const Writes &writes = context.writesTo(value);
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
    unsigned clarity = 1 + 2 * namesRivals + !variableName(value).empty();
    for (Occurrence writer : store.members(clash.first)) {
      auto *found = culprits.find(writer);
      if (found != culprits.end() && found->second.clarity < clarity)
        found->second = {found->second.context, value, clash.path, clash.second,
                         clarity};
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
    std::string target =
        culprit.variable
            ? describePart(inference, culprit.variable, culprit.path)
            : "a variable";
    Finding finding("multiple-write", Severity::Warning, placeOf(op->getLoc()),
                    quoted(spellGoal(op)) + " writes " + target +
                        ", which another goal may write too");
    if (mlir::Value shared = culprit.variable)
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
};
} // namespace

void ghc::checkMultipleWrites(ModeAnalysis &analysis, Findings &findings) {
  // Widening may make a clash appear that the modes rule out.
  if (!analysis.moding.isWellModed())
    Checker(analysis.graphs).check(findings);
}
