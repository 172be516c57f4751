//===- GraphInference.h - Moded types of a program --------------*- C++ -*-===//
//
// Horiuchi's abstract interpretation. Every occurrence of a variable sends the
// others a graph of what it writes, and never hears its own. So the lattice
// needs no aliasing: a unification, or a whole callee, passes on at one
// argument what it receives at another. A symbol is written twice only if its
// writer receives a symbol for the same place.
//
//===----------------------------------------------------------------------===//

#ifndef JABS_ANALYSIS_MODES_GRAPHINFERENCE_H
#define JABS_ANALYSIS_MODES_GRAPHINFERENCE_H

#include "jabs/Analysis/Modes/Reactions.h"
#include "jabs/Analysis/Solver/SummaryDriver.h"
#include "jabs/Dialect/GHC/GHCOps.h"
#include "llvm/ADT/MapVector.h"

#include <variant>

namespace jabs::ghc {

class GraphInference;

/// The lattice element of one SSA value: what each of its occurrences writes.
class Writes {
public:
  /// A use, or null for the definition.
  using Port = mlir::OpOperand *;

  /// Returns whether anything has changed.
  bool send(GraphStore &store, Port port, Graph graph);
  Graph receive(GraphStore &store, Port port) const;
  Graph all(GraphStore &store) const;
  bool isEmpty() const { return senders.empty(); }
  bool isCrowded() const { return crowd.get() != Graph::Empty; }

  /// Visits each port that writes.
  void forEachSender(function_ref<void(Port, Graph)> visit) const {
    for (const auto &[port, graph] : senders)
      visit(port, graph.get());
  }

private:
  SmallVector<std::pair<Port, GrowingGraph>, 1> senders;
  /// What ports send once there are too many. They hear it themselves, too.
  GrowingGraph crowd;
};

/// What an operation comes to in a solution. A call writes nothing by itself.
struct SolvedOp {
  mlir::Operation *op;
  /// For each port.
  ArrayRef<Graph> received, written;
  bool canSucceed, canFail;
};

struct SolvedClause {
  ClauseOp op;
  /// Of its operations, up to the first test that never passes.
  ArrayRef<SolvedOp> outcomes = {};
  bool canCommit = true;
};

/// A predicate, solved for one call pattern: what others write to its
/// arguments.
class Specialization final : public Summary {
public:
  Specialization(GraphInference &inference, PredicateOp predicate,
                 ArrayRef<Graph> pattern);
  ~Specialization() override;

  PredicateOp getPredicate() const { return predicate; }
  ArrayRef<Graph> getPattern() const { return pattern; }
  /// What its goals write to an argument.
  Graph getResult(unsigned argument) const { return results[argument].get(); }

  // The rest needs a complete specialization.

  /// The clauses that a goal may try.
  ArrayRef<SolvedClause> getClauses() const { return clauses; }
  const Writes &writesTo(mlir::Value value) const;
  /// For each call that is reached, what it comes to.
  const auto &getCallees() const { return callees; }

  /// The call by which a shortest chain from the entry comes here; null at the
  /// entry.
  CallOp firstCall;
  const Specialization *firstCaller = nullptr;

private:
  friend class GraphInference;
  class Analysis;
  struct Solving;

  void advance() override;
  void revisit(mlir::Operation *site) override;
  void finish() override;
  void recordOutcomes(SolvedClause &clause);

  GraphInference &inference;
  PredicateOp predicate;
  SmallVector<Graph, 4> pattern;
  SmallVector<GrowingGraph, 4> results;
  std::unique_ptr<Solving> solving;
  SmallVector<SolvedClause, 0> clauses;
  /// By value, sorted, as that is far smaller than a hash table.
  std::vector<std::pair<void *, Writes>> writes;
  llvm::SmallMapVector<mlir::Operation *, Specialization *, 8> callees;
};

/// For some variables, the only symbol that the goals of their body are to see.
using Assumptions = DenseMap<mlir::Value, Symbol>;

class GraphInference {
public:
  /// Solves all that the entry of `module` reaches.
  explicit GraphInference(mlir::ModuleOp module,
                          const Assumptions &assumptions = Assumptions());

  GraphStore &getStore() { return store; }

  /// The specializations that the solution uses, callers first. Others were
  /// only steps on the way to it.
  ArrayRef<const Specialization *> getReached() const { return reached; }
  ArrayRef<const Specialization *> getReached(PredicateOp predicate) const {
    return predicates.at(predicate.getSymNameAttr()).reached;
  }

  /// For each argument: what goals of `predicate` read, overlaid with what they
  /// write. Empty if it is never called.
  SmallVector<Graph> modedTypesOf(PredicateOp predicate);

  /// The unification, call or builtin that an occurrence numbers.
  mlir::Operation *goalOf(Occurrence occurrence) const {
    return goals[occurrence - firstGoal];
  }
  /// The line of that goal, and its file if the program has several.
  std::string nameOf(Occurrence occurrence) const;
  /// The occurrence that gets the credit for what `op` writes.
  Occurrence occurrenceOf(mlir::Operation *op) const {
    return occurrences.at(op);
  }

private:
  friend class Specialization;

  struct PredicateState {
    PredicateOp op;
    unsigned numCalls = 0, numPatterns = 0;
    /// Those that are not complete, oldest first.
    SmallVector<Specialization *, 0> open;
    /// Includes every pattern that came after the budget was spent.
    SmallVector<Graph, 0> general;
    SmallVector<const Specialization *, 1> reached;
  };

  void numberOccurrences(ClauseOp clause);
  void findNarrowings(ClauseOp clause, const Assumptions &assumptions);
  /// What `op` receives at each of its ports.
  SmallVector<Graph, 8>
  receive(mlir::Operation *op,
          function_ref<const Writes &(mlir::Value)> writesTo);
  void collectReached(Specialization &entry);
  Specialization &specialize(mlir::Attribute callee, ArrayRef<Graph> arguments);
  Graph anonymize(Graph graph);
  Reaction react(mlir::Operation *op, ArrayRef<Graph> received);

  GraphStore store;
  SummaryDriver driver;
  /// Holds the outcomes.
  llvm::BumpPtrAllocator memory;
  DenseMap<mlir::Attribute, PredicateState> predicates;
  std::deque<Specialization> specializations;
  DenseMap<std::pair<mlir::Attribute, ArrayRef<Graph>>, Specialization *>
      byPattern;
  std::vector<const Specialization *> reached;
  DenseMap<Graph, Graph> anonymous;
  DenseMap<mlir::Operation *, Occurrence> occurrences;
  std::vector<mlir::Operation *> goals;
  /// What a guard has shown of a term by the time of a use: the functor that it
  /// has, or a type test that it has passed.
  using Narrowing = std::variant<Builtin, Functor>;
  DenseMap<mlir::OpOperand *, Narrowing> narrowings;
  bool hasSeveralFiles = false;
};

} // namespace jabs::ghc

#endif // JABS_ANALYSIS_MODES_GRAPHINFERENCE_H
