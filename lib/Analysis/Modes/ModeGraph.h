//===- ModeGraph.h - Unification of mode graphs -----------------*- C++ -*-===//

#ifndef JABS_LIB_ANALYSIS_MODES_MODEGRAPH_H
#define JABS_LIB_ANALYSIS_MODES_MODEGRAPH_H

#include "jabs/Analysis/Modes/ModeSolver.h"
#include "llvm/ADT/DenseSet.h"
#include "llvm/Support/Allocator.h"

#include <deque>

namespace jabs::ghc {

/// What some constraints imply. It is a union-find structure whose edges may
/// invert, over nodes that have a child for each label.
class ModeGraph {
public:
  explicit ModeGraph(const ModeProblem &problem);

  /// Returns false once the constraints contradict each other.
  bool add(const ModeConstraint &constraint);
  std::optional<Polarity> polarityOf(ModePath path) {
    return polarityOf(refOf(path));
  }
  /// Gives each constraint that is still open one writer for all its paths.
  /// Returns whether that works, which proves that there is a solution.
  bool chooseWriters();

private:
  /// Twice the number of a node, plus one for its inverse.
  using Ref = uint32_t;
  /// Node 0 is `in` throughout, and is its own child.
  static constexpr Ref allIn = 0, allOut = 1;

  struct Node {
    Ref parent;
    std::optional<Polarity> polarity;
    /// How many steps it lies beyond any path that a constraint names.
    uint8_t remoteness = 0;
    uint32_t size = 1;
    SmallVector<uint32_t, 2> labels;
    /// The channels that it is a member of.
    SmallVector<uint32_t, 0> watchers;
  };

  /// A `OneWriter` constraint on more than two submodes.
  struct Channel {
    SmallVector<Ref, 4> members;
    /// Whether members are missing, so that it may have no writer among these.
    bool isPartial = false;
    bool isDerived = false, isClosed = false, isQueued = true;
  };

  Ref addNode(uint8_t remoteness);
  Ref find(Ref ref);
  Ref refOf(ModePath path);
  std::optional<Ref> findChild(Ref parent, uint32_t label);
  Ref addChild(Ref parent, uint32_t label, uint8_t remoteness);
  std::optional<Polarity> polarityOf(Ref ref);

  void wake(const Node &node);
  void setPolarity(Ref ref, Polarity polarity);
  void unify(Ref a, Ref b);
  void merge(Ref from, Ref into, SmallVectorImpl<std::pair<Ref, Ref>> &pending);

  void addChannel(Channel channel);
  void propagate();
  bool reduce(Channel &channel);
  void close(Channel &channel, ArrayRef<Ref> writers);
  void propagateTop(const Channel &channel);
  void propagateDown(const Channel &channel);

  const ModeProblem &problem;
  std::vector<Node> nodes;
  DenseMap<ModePath, Ref> refs;
  DenseMap<std::pair<uint32_t, uint32_t>, Ref> children;
  std::deque<Channel> channels;
  std::deque<uint32_t> queue;
  llvm::BumpPtrAllocator memory;
  llvm::DenseSet<ArrayRef<Ref>> knownChannels;
  /// The work that may still go into deriving channels.
  int64_t allowance;
  bool isContradictory = false;
};

} // namespace jabs::ghc

#endif // JABS_LIB_ANALYSIS_MODES_MODEGRAPH_H
