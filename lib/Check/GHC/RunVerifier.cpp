//===- RunVerifier.cpp - Checks inference against a run -------------------===//

#include "Kinds.h"
#include "Wording.h"
#include "jabs/Check/GHC/Checks.h"

#include "llvm/ADT/TypeSwitch.h"

using namespace jabs;
using namespace jabs::ghc;
using mlir::Operation;

namespace {
class Verifier {
public:
  explicit Verifier(mlir::ModuleOp module)
      : analysis(module), store(analysis.graphs.getStore()) {
    Findings findings;
    expectsMultipleWrite = checkMultipleWrites(analysis, findings);
  }

  llvm::Error observe(Operation *op, ArrayRef<TermView> terms) {
    std::string surprise;
    if (!analysis.factsOf(op).isReached)
      surprise = "this was inferred never to be reached";
    else if (isa<CommitOp>(op))
      surprise = checkArguments(op->getParentOfType<PredicateOp>(), terms);
    else
      surprise = checkOperands(op, terms);
    if (surprise.empty() && isa<UnifyOp, AssignOp>(op))
      surprise = checkUnification(op, terms);
    if (surprise.empty())
      return llvm::Error::success();
    return toolError(placeOf(op->getLoc()),
                     "the run contradicts what is known: " + surprise);
  }

private:
  /// Whether what is bound of `term` is written in `graph`. It looks at no more
  /// than `effort` symbols.
  bool conforms(TermView term, Graph graph, unsigned &effort) {
    if (!term.isBound() || !effort || graph == Graph::Unknown)
      return true;
    --effort;
    Symbol symbol = term.symbol();
    auto branches = store.writtenBranches(graph);
    auto branch = llvm::find_if(branches, [&](const Branch &candidate) {
      const Symbol &member = store.symbolOf(candidate.functor);
      if (store.isExact(candidate.functor))
        return member == symbol;
      return member.kind == symbol.kind && member.isAtom() == symbol.isAtom();
    });
    if (branch == branches.end())
      return false;
    for (unsigned index = 0; index < symbol.arity && effort; ++index)
      if (!conforms(
              term.argument(index),
              branch->arguments[branch->functor == Functor::Vector ? 0 : index],
              effort))
        return false;
    return true;
  }

  std::string checkArguments(PredicateOp predicate, ArrayRef<TermView> terms) {
    for (auto [index, term] : llvm::enumerate(terms)) {
      auto about = [&](StringRef claim) {
        return ("argument " + Twine(index + 1) + " is " + term.spell() +
                ", but " + claim)
            .str();
      };
      if (!term.isBound() && analysis.boundness.isBound(predicate, index))
        return about("should be bound");
      if (term.isBound() && analysis.moding.isWellModed() &&
          analysis.moding.polarityOf(predicate, index) == Polarity::Out)
        return about("has the mode 'out'");
    }
    auto covers = [&](const Specialization *specialization) {
      return llvm::all_of(
          llvm::zip(terms, specialization->getPattern()), [&](auto pair) {
            unsigned effort = 16;
            return conforms(std::get<0>(pair), std::get<1>(pair), effort);
          });
    };
    const Specialization *&last = lastPatterns[predicate];
    if (last && covers(last))
      return {};
    ArrayRef<const Specialization *> all =
        analysis.graphs.getReached(predicate);
    const auto *found = llvm::find_if(all, covers);
    if (found == all.end())
      return "no inferred call pattern has these arguments";
    last = *found;
    return {};
  }

  std::string checkOperands(Operation *op, ArrayRef<TermView> terms) {
    bool isNowait = llvm::TypeSwitch<Operation *, bool>(op)
                        .Case<MatchOp, GuardOp, BuiltinOp>(
                            [](auto test) { return test.getNowait(); })
                        .Default(false);
    for (auto [use, term] : llvm::zip(op->getOpOperands(), terms)) {
      if (!term.isBound() && (isNowait || analysis.boundness.isBound(use)))
        return quoted(spellValue(use.get())) + " should be bound";
      std::optional<Symbol> constant = analysis.constantOf(use.get());
      if (constant && term.isBound() && term.symbol() != *constant)
        return term.spell() + " should be " + spellTerm(*constant, {});
    }
    return {};
  }

  std::string checkUnification(Operation *op, ArrayRef<TermView> sides) {
    std::array<bool, 2> mayBeBound = analysis.factsOf(op).mayBeBound;
    mayBeBound[0] &= !isa<AssignOp>(op);
    for (auto [side, isExpected] : llvm::zip(sides, mayBeBound))
      if (side.isBound() && !isExpected)
        return "this should be the first write, but finds " + side.spell();
    if (sides[0].isBound() && sides[1].isBound() && !expectsMultipleWrite)
      return "both sides are written, but no multiple write was found";
    return {};
  }

  ModeAnalysis analysis;
  GraphStore &store;
  bool expectsMultipleWrite = false;
  DenseMap<Operation *, const Specialization *> lastPatterns;
};
} // namespace

llvm::Error ghc::runVerified(mlir::ModuleOp module, RunOptions options) {
  Verifier verifier(module);
  auto observe = [&](Operation *op, ArrayRef<TermView> terms) {
    return verifier.observe(op, terms);
  };
  options.observer = observe;
  return runProgram(module, options);
}
