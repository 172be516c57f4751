//===- Draft.h - Graphs under construction ----------------------*- C++ -*-===//

#ifndef JABS_LIB_ANALYSIS_MODES_DRAFT_H
#define JABS_LIB_ANALYSIS_MODES_DRAFT_H

#include "jabs/Analysis/Modes/TypeGraph.h"

namespace jabs::ghc {

/// Nodes that may refer to each other and to finished nodes. `finish` makes
/// them minimal, and shares them with equal nodes of the store.
class GraphStore::Draft {
public:
  explicit Draft(GraphStore &store) : store(store) {}

  /// A new node without branches.
  Graph add() {
    entries.emplace_back();
    return nameOf(entries.size() - 1);
  }
  /// The reference lasts as long as the draft.
  Branches &operator[](Graph node) { return entries[indexOf(node)].branches; }
  size_t size() const { return entries.size(); }

  Graph finish(Graph root);

  /// Appends words that tell `branches` from any others.
  static void serialize(ArrayRef<Branch> branches,
                        SmallVectorImpl<uint32_t> &key);

  static StringRef bytesOf(ArrayRef<uint32_t> key) {
    return {reinterpret_cast<const char *>(key.data()),
            key.size() * sizeof(uint32_t)};
  }

private:
  struct Entry {
    Branches branches;
    /// For Tarjan's algorithm; 0 before the visit.
    unsigned number = 0, lowest = 0;
    bool isFinished = false;
    /// The finished node, or else its class within its cycle.
    Graph result = Graph::Empty;
  };

  static constexpr uint32_t draftBit = 1U << 31;
  static bool isDraft(Graph node) {
    return static_cast<uint32_t>(node) & draftBit;
  }
  static size_t indexOf(Graph node) {
    return static_cast<uint32_t>(node) & ~draftBit;
  }
  static Graph nameOf(size_t index) {
    return static_cast<Graph>(index | draftBit);
  }

  void visit(Entry &entry);
  void finishComponent(ArrayRef<Entry *> members);
  Branches withResults(const Entry &entry);
  std::vector<Branches> minimize(ArrayRef<Entry *> members);
  uint32_t internCycle(std::vector<Branches> cycle);

  GraphStore &store;
  std::deque<Entry> entries;
  SmallVector<Entry *> stack;
  unsigned numVisited = 0;
};

} // namespace jabs::ghc

#endif // JABS_LIB_ANALYSIS_MODES_DRAFT_H
