//===- ModeAnalysis.cpp - All that is known of Flat GHC -------------------===//

#include "jabs/Analysis/Modes/ModeAnalysis.h"

#include "jabs/Analysis/Modes/GraphPrinting.h"
#include "llvm/ADT/StringExtras.h"

using namespace jabs;
using namespace jabs::ghc;
using mlir::Operation;

ModeAnalysis::ModeAnalysis(mlir::ModuleOp module)
    : module(module), moding(module), boundness(module), graphs(module) {
  DenseMap<const Specialization *, ClauseOp> selected;
  for (const Specialization *specialization : graphs.getReached())
    selected[specialization] = summarize(*specialization);
  for (const Specialization *caller : graphs.getReached()) {
    for (auto [call, callee] : caller->getCallees()) {
      ClauseOp clause = selected.lookup(callee);
      ClauseOp &agreed = selections.try_emplace(call, clause).first->second;
      if (agreed != clause)
        agreed = nullptr;
    }
  }
}

void ModeAnalysis::noteSymbols(const Specialization &specialization,
                               mlir::ValueRange values) {
  GraphStore &store = graphs.getStore();
  for (mlir::Value value : values) {
    for (const Branch &branch :
         store.writtenBranches(specialization.writesTo(value).all(store))) {
      Functor &only = symbols.try_emplace(value, branch.functor).first->second;
      if (only == branch.functor)
        continue;
      bool areIntegers = store.classOf(only) == Functor::AnyInteger &&
                         store.classOf(branch.functor) == Functor::AnyInteger;
      only = areIntegers ? Functor::AnyInteger : Functor::AnyAtom;
    }
  }
}

static bool followsOtherwise(ClauseOp clause) {
  auto predicate = clause->getParentOfType<PredicateOp>();
  auto barriers = predicate.getOps<OtherwiseOp>();
  return !barriers.empty() &&
         (*barriers.begin())
             ->isBeforeInBlock(
                 predicate.getBody()->findAncestorOpInBlock(*clause));
}

void ModeAnalysis::noteOutcome(const Specialization &specialization,
                               const SolvedOp &outcome) {
  Operation *op = outcome.op;
  Facts &known = facts[op];
  known.isReached = true;
  known.canSucceed |= outcome.canSucceed;
  known.canFail |= outcome.canFail;
  if (isa<UnifyOp, AssignOp>(op))
    for (auto [mayBeBound, graph] :
         llvm::zip(known.mayBeBound, outcome.received))
      mayBeBound |= graphs.getStore().isWritten(graph);
  else if (!isa<TermOp>(op))
    noteSymbols(specialization, op->getResults());
}

ClauseOp ModeAnalysis::summarize(const Specialization &specialization) {
  SmallVector<ClauseOp> candidates;
  bool candidateCanFail = false;
  for (auto [clause, outcomes, canCommit] : specialization.getClauses()) {
    noteSymbols(specialization, clause.getArguments());
    for (const SolvedOp &outcome : outcomes) {
      noteOutcome(specialization, outcome);
      candidateCanFail |=
          canCommit && outcome.canFail && isa<MatchOp, GuardOp>(outcome.op);
    }
    if (canCommit)
      candidates.push_back(clause);
  }
  // Otherwise a clause that waits could still hold the goal back.
  if (candidates.size() != 1 || candidateCanFail ||
      followsOtherwise(candidates.front()))
    return nullptr;
  return candidates.front();
}

std::optional<Symbol> ModeAnalysis::constantOf(mlir::Value value) {
  Functor functor = symbols.lookup_or(value, Functor::AnyAtom);
  const Symbol &symbol = graphs.getStore().symbolOf(functor);
  if (!GraphStore::isExact(functor) || symbol.arity)
    return std::nullopt;
  return symbol;
}

bool ModeAnalysis::isInteger(mlir::Value value) {
  if (auto term = value.getDefiningOp<TermOp>())
    return term.getSymbol().isInteger();
  return graphs.getStore().classOf(
             symbols.lookup_or(value, Functor::AnyAtom)) == Functor::AnyInteger;
}

static StringRef spell(Polarity polarity) {
  return polarity == Polarity::In ? "in" : "out";
}

void ModeAnalysis::printText(raw_ostream &os) {
  auto nameOf = [&](Occurrence goal) { return graphs.nameOf(goal); };
  GraphPrinter printer(graphs.getStore(), nameOf);
  for (PredicateOp predicate : module.getOps<PredicateOp>()) {
    if (predicate.isAuxiliary() || !predicate.getArity())
      continue;
    StringRef name = predicate.getDisplayName();
    for (unsigned index = 0; index < predicate.getArity(); ++index)
      if (std::optional<Polarity> polarity =
              moding.polarityOf(predicate, index))
        os << name << ' ' << index + 1 << ' ' << spell(*polarity) << '\n';
    GraphPrinter::Grammar grammar =
        printer.grammarOf(graphs.modedTypesOf(predicate));
    if (!grammar.roots.empty())
      os << "  " << name.rsplit('/').first << '('
         << llvm::join(grammar.roots, ", ") << ")\n";
    else if (findEntry(module))
      os << "  " << name << " is never called\n";
    for (const std::string &rule : grammar.rules)
      os << "  " << rule << '\n';
  }
  if (!moding.getConflicts().empty())
    os << "% not well-moded; these modes leave out the constraints that "
          "conflict\n";
}

void ModeAnalysis::printDot(raw_ostream &os) {
  auto nameOf = [&](Occurrence goal) { return graphs.nameOf(goal); };
  GraphPrinter printer(graphs.getStore(), nameOf);
  os << "digraph modes {\n";
  for (auto [id, predicate] : llvm::enumerate(module.getOps<PredicateOp>())) {
    SmallVector<Graph> types = graphs.modedTypesOf(predicate);
    if (predicate.isAuxiliary() || types.empty())
      continue;
    SmallVector<std::string> labels;
    for (unsigned index = 0; index < types.size(); ++index) {
      labels.push_back(std::to_string(index + 1));
      if (std::optional<Polarity> polarity =
              moding.polarityOf(predicate, index))
        labels.back() += " " + spell(*polarity).str();
    }
    printer.printCluster(os, id, predicate.getDisplayName(), types, labels);
  }
  os << "}\n";
}
