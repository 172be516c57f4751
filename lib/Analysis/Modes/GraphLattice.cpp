//===- GraphLattice.cpp - Order, join and widening of graphs --------------===//

#include "Draft.h"
#include "llvm/ADT/MapVector.h"
#include "llvm/ADT/SetVector.h"

using namespace jabs;
using namespace jabs::ghc;

bool GraphStore::includes(Graph whole, Graph part) {
  llvm::SmallSetVector<std::pair<Graph, Graph>, 16> pairs;
  pairs.insert({whole, part});
  for (size_t next = 0; next < pairs.size(); ++next) {
    auto [large, small] = pairs[next];
    if (large == small || large == Graph::Unknown)
      continue;
    for (const Branch &branch : branches(small)) {
      const Branch *cover = findBranch(branches(large), branch.functor);
      if (!cover)
        cover = findBranch(branches(large), classOf(branch.functor));
      if (!cover || !includes(cover->writers, branch.writers))
        return false;
      for (auto [a, b] : llvm::zip_equal(cover->arguments, branch.arguments))
        pairs.insert({a, b});
    }
  }
  return true;
}

Graph GraphStore::join(Graph a, Graph b) {
  if (a == b || b == Graph::Empty)
    return a;
  if (a == Graph::Empty)
    return b;
  if (auto found = joins.find({a, b}); found != joins.end())
    return found->second;
  Graph both = a;
  if (!includes(a, b))
    both = includes(b, a) ? b : overlay(a, b);
  return joins[{a, b}] = both;
}

/// The product construction: a node for each pair of nodes at one path.
Graph GraphStore::overlay(Graph a, Graph b) {
  Draft draft(*this);
  llvm::SmallMapVector<std::pair<Graph, Graph>, Graph, 16> pairs;
  auto nodeOf = [&](Graph x, Graph y) {
    if (x == Graph::Unknown || y == Graph::Unknown)
      return Graph::Unknown;
    if (x == y || x == Graph::Empty || y == Graph::Empty)
      return std::max(x, y);
    auto [entry, isNew] = pairs.try_emplace({x, y});
    return isNew ? entry->second = draft.add() : entry->second;
  };
  Graph root = nodeOf(a, b);
  for (size_t next = 0; next < pairs.size(); ++next) {
    if (pairs.size() > GraphLimits::nodes)
      return normalize({a, b});
    auto [sources, target] = pairs.begin()[next];
    Branches &merged = draft[target] = node(sources.first).branches;
    size_t numFirst = merged.size();
    for (const Branch &branch : branches(sources.second)) {
      const Branch *found =
          findBranch(ArrayRef(merged).take_front(numFirst), branch.functor);
      if (!found) {
        merged.push_back(branch);
        continue;
      }
      Branch &shared = merged[found - merged.data()];
      shared.writers = unite(shared.writers, branch.writers);
      for (auto [x, y] : llvm::zip_equal(shared.arguments, branch.arguments))
        x = nodeOf(x, y);
    }
    tidy(merged);
    if (merged.size() > GraphLimits::branches)
      return normalize({a, b});
  }
  return draft.finish(root);
}

namespace {
/// What a normal graph remembers of a path.
struct Place {
  /// The last step that is not in a list; at the root, one that cannot be.
  Step step = {Functor::Nil, 0};
  unsigned listNesting = 0;
  bool isTail = false;

  Place after(Step next) const {
    if (next.first != Functor::Cons)
      return {next, 0, false};
    if (next.second == 1)
      return {step, listNesting, true};
    return {step, std::min(listNesting + 1, GraphLimits::listNesting), false};
  }
  std::pair<Step, unsigned> key() const {
    return {step, 2 * listNesting + isTail};
  }
};
} // namespace

Graph GraphStore::normalize(ArrayRef<Graph> graphs) {
  if (auto found = normalForms.find(graphs.front());
      graphs.size() == 1 && found != normalForms.end())
    return found->second;

  Draft draft(*this);
  DenseMap<std::pair<Step, unsigned>, Graph> nodeByPlace;
  DenseMap<std::pair<Graph, Functor>, size_t> positions;
  llvm::DenseSet<std::pair<Graph, Graph>> merged;
  llvm::DenseSet<Graph> unknown;
  // The distance counts the steps that are not in a list.
  std::vector<std::tuple<Place, unsigned, Graph, Graph>> pending;
  // Merges the node `source` into the one node for `place`.
  auto mergeInto = [&](Place place, unsigned distance, Graph source) {
    auto [entry, isNew] = nodeByPlace.try_emplace(place.key());
    if (isNew)
      entry->second = draft.add();
    if (source == Graph::Unknown ||
        (isNew && (distance > GraphLimits::horizon ||
                   draft.size() > GraphLimits::places)))
      unknown.insert(entry->second);
    if (!unknown.contains(entry->second) &&
        merged.insert({entry->second, source}).second)
      pending.emplace_back(place, distance, entry->second, source);
    return entry->second;
  };

  Graph root = Graph::Empty;
  for (Graph graph : graphs)
    root = mergeInto(Place(), 0, graph);
  size_t next = 0;
  while (next < pending.size()) {
    auto [place, distance, target, source] = pending[next++];
    Branches &all = draft[target];
    for (const Branch &branch : branches(source)) {
      auto [position, isNew] =
          positions.try_emplace({target, branch.functor}, all.size());
      Branch &shared = isNew ? all.emplace_back(branch) : all[position->second];
      shared.writers = unite(shared.writers, branch.writers);
      for (auto [index, argument] : llvm::enumerate(branch.arguments))
        if (argument != Graph::Empty)
          shared.arguments[index] =
              mergeInto(place.after({branch.functor, index}),
                        distance + (branch.functor != Functor::Cons), argument);
    }
  }
  for (Graph target : nodeByPlace.values()) {
    tidy(draft[target], /*mostIntegers=*/1);
    if (draft[target].size() > GraphLimits::branches)
      unknown.insert(target);
  }
  for (Graph target : nodeByPlace.values()) {
    for (Branch &branch : draft[target])
      for (Graph &argument : branch.arguments)
        if (unknown.contains(argument))
          argument = Graph::Unknown;
  }
  Graph normal = unknown.contains(root) ? Graph::Unknown : draft.finish(root);
  if (graphs.size() == 1)
    normalForms[graphs.front()] = normal;
  return normal;
}

bool GrowingGraph::absorb(GraphStore &store, Graph more, unsigned patience) {
  Graph next = store.join(graph, more);
  if (next == graph)
    return false;
  if (numDeepenings <= patience && numChanges <= 4 * patience) {
    ++numChanges;
    numDeepenings +=
        graph != Graph::Empty && store.depth(next) > store.depth(graph);
  }
  if (numDeepenings > patience || numChanges > 4 * patience ||
      store.depth(next) > GraphLimits::depth)
    next = store.normalize(next);
  graph = next;
  return true;
}
