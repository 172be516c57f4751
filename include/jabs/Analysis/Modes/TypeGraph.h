//===- TypeGraph.h - Moded type graphs --------------------------*- C++ -*-===//
//
// A graph says which function symbols may be written where in a term, and by
// which goals. A node is a choice of branches, at most one for each functor. A
// branch has a node for each argument, and a set of writers; with no writers it
// is only read, on the way to a write further in. Edges may form cycles.
//
//===----------------------------------------------------------------------===//

#ifndef JABS_ANALYSIS_MODES_TYPEGRAPH_H
#define JABS_ANALYSIS_MODES_TYPEGRAPH_H

#include "jabs/Dialect/GHC/Symbol.h"
#include "llvm/ADT/StringMap.h"
#include "llvm/Support/Allocator.h"

#include <deque>

namespace jabs::ghc {

/// Numbers a goal of the source, from `firstGoal` on.
using Occurrence = uint32_t;
/// Stands in a call pattern for whichever goals write the arguments.
constexpr Occurrence callerOccurrence = 0;
/// Marks the input of a predicate, where it is shown along with its output.
constexpr Occurrence inputOccurrence = 1;
constexpr Occurrence firstGoal = 2;

/// An interned set of occurrences. One that grows too large becomes `Many`.
enum class Writers : uint32_t { None, Many };

/// An interned function symbol, or class of them. `Vector` is all vectors, with
/// one argument for all their elements.
enum class Functor : uint32_t {
  AnyInteger,
  AnyAtom,
  /// Any compound but `Cons` and `Vector`. Only `Graph::Unknown` has it.
  AnyStructure,
  String,
  Vector,
  Cons,
  Nil
};

/// A node, and so the graph that it roots. `Empty` is `_`: nothing is written.
/// In `Unknown`, any goal may write anything anywhere.
enum class Graph : uint32_t { Empty, Unknown };

struct Branch {
  Functor functor;
  Writers writers;
  SmallVector<Graph, 2> arguments;

  bool isWritten() const { return writers != Writers::None; }
};

/// A functor, and one of its arguments counted from 0.
using Step = std::pair<Functor, unsigned>;

/// The limits that keep graphs small. None affects soundness.
struct GraphLimits {
  /// Occurrences in a set.
  static constexpr unsigned writers = 12;
  /// Distinct integers, and atoms, at one node.
  static constexpr unsigned integers = 8, atoms = 48;
  /// Branches at one node, beyond which it is `Unknown`.
  static constexpr unsigned branches = 256;
  /// The depth, and the nodes made at once, beyond which a graph is normalised.
  static constexpr unsigned depth = 48, nodes = 2048;
  /// How far from its root, and for how many nodes, a normal graph is known.
  static constexpr unsigned horizon = 16, places = 512;
  /// How many levels of lists in lists a normal graph tells apart.
  static constexpr unsigned listNesting = 3;
};

/// Owns graphs. They are immutable, and share their nodes.
class GraphStore {
public:
  /// Unless it `mergesVectors`, the vectors of each size are a functor.
  explicit GraphStore(bool mergesVectors = true);

  Functor functorOf(const Symbol &symbol);
  /// The step to an argument of a term with this symbol.
  Step stepInto(const Symbol &symbol, unsigned index) {
    Functor functor = functorOf(symbol);
    return {functor, functor == Functor::Vector ? 0 : index};
  }
  /// For a class, any one of its members.
  const Symbol &symbolOf(Functor functor) const {
    return symbols[static_cast<uint32_t>(functor)];
  }
  /// Whether the functor stands for a single symbol.
  static bool isExact(Functor functor) { return functor >= Functor::Cons; }
  /// Whether the two may stand for the same symbol.
  bool overlap(Functor a, Functor b) const {
    return a == b || classOf(a) == b || a == classOf(b);
  }
  /// The class that the functor is of; itself if there is none.
  Functor classOf(Functor functor) const;

  Writers writersOf(ArrayRef<Occurrence> sorted);
  Writers unite(Writers a, Writers b);
  /// In rising order; empty for `Many`.
  ArrayRef<Occurrence> members(Writers writers) const {
    return writerSets[static_cast<uint32_t>(writers)];
  }

  ArrayRef<Branch> branches(Graph graph) const { return node(graph).branches; }
  auto writtenBranches(Graph graph) const {
    return llvm::make_filter_range(branches(graph),
                                   std::mem_fn(&Branch::isWritten));
  }
  /// Whether the principal symbol may be written.
  bool isWritten(Graph graph) const { return !writtenBranches(graph).empty(); }
  /// The longest path, with each cycle counting as one node.
  unsigned depth(Graph graph) const { return node(graph).depth; }
  Graph descend(Graph graph, Step step) const;

  /// A single branch. Arguments that are left out are `Empty`.
  Graph make(Functor functor, Writers writers, ArrayRef<Graph> arguments = {});
  /// A list of any length that has `cell` written at each of its tails, and
  /// `element` in each element. If `throughVectors`, each element of a vector
  /// in place of a tail is such a list again.
  Graph makeStream(Writers cell, Graph element, bool throughVectors = false);
  /// The converse: all that is written in the elements of such a list.
  Graph elementsOfStream(Graph stream, bool throughVectors = false);

  /// Lays one graph over the other. Returns `a` itself if it includes `b`.
  Graph join(Graph a, Graph b);
  bool includes(Graph whole, Graph part);

  /// The least graph that includes all of `graphs` and is normal: a node is
  /// identified by the last step to it that is not in a list, by the depth of
  /// lists after that step, and by whether it is the tail of a list. What lies
  /// beyond the horizon is `Unknown`. There are finitely many normal graphs
  /// over the functors of a program.
  Graph normalize(ArrayRef<Graph> graphs);

  /// The branches of the root whose functors `keeps` accepts.
  Graph filter(Graph graph, function_ref<bool(Functor)> keeps);
  /// Replaces the writers of each written branch.
  Graph relabel(Graph graph, function_ref<Writers(const Branch &)> replace);
  /// Visits each written branch once.
  void forEachWrite(Graph graph,
                    function_ref<void(const Branch &)> visit) const;

  /// A place that both of two graphs write.
  struct Clash {
    SmallVector<Step, 2> path;
    Writers first, second;
  };
  /// One for each pair of nodes, with the shortest paths first.
  SmallVector<Clash, 0> findClashes(Graph first, Graph second);

private:
  using Branches = SmallVector<Branch, 1>;
  struct Node {
    Branches branches;
    unsigned depth = 0;
  };
  class Draft;

  const Node &node(Graph graph) const {
    return nodes[static_cast<uint32_t>(graph)];
  }

  static const Branch *findBranch(ArrayRef<Branch> sorted, Functor functor);
  Graph intern(Branches branches);
  bool includes(Writers whole, Writers part) {
    return unite(whole, part) == whole;
  }
  /// Sorts, drops branches that say nothing, and merges constants into their
  /// class if they are too many or it is present.
  void tidy(Branches &branches, unsigned mostIntegers = GraphLimits::integers);
  Graph overlay(Graph a, Graph b);

  bool mergesVectors;
  llvm::BumpPtrAllocator memory;
  std::deque<Symbol> symbols;
  llvm::StringMap<Functor> functors;
  std::vector<ArrayRef<Occurrence>> writerSets;
  DenseMap<ArrayRef<Occurrence>, Writers> writersByMembers;
  /// By occurrence. These are most sets, and neighbours are used together.
  std::vector<Writers> singleWriters;
  DenseMap<std::pair<Writers, Writers>, Writers> unions;
  std::deque<Node> nodes;
  /// Nodes by their branches, and cycles by those of all their nodes.
  llvm::StringMap<Graph, llvm::BumpPtrAllocator> nodesByKey, cyclesByKey;
  DenseMap<std::pair<Graph, Graph>, Graph> joins;
  DenseMap<Graph, Graph> normalForms;
};

/// A graph that only grows, and is normalised once it has grown too often. So
/// it changes finitely often, and a graph that settles early stays exact.
class GrowingGraph {
public:
  Graph get() const { return graph; }

  /// Returns whether it has changed. `patience` is how often it may get deeper.
  bool absorb(GraphStore &store, Graph more, unsigned patience);

private:
  Graph graph = Graph::Empty;
  uint16_t numChanges = 0, numDeepenings = 0;
};

} // namespace jabs::ghc

#endif // JABS_ANALYSIS_MODES_TYPEGRAPH_H
