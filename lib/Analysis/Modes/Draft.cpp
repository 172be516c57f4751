//===- Draft.cpp - Interning graphs with cycles ---------------------------===//

#include "Draft.h"

#include "jabs/Support/Recursion.h"

using namespace jabs;
using namespace jabs::ghc;

void GraphStore::Draft::serialize(ArrayRef<Branch> branches,
                                  SmallVectorImpl<uint32_t> &key) {
  key.push_back(branches.size());
  for (const Branch &branch : branches) {
    key.push_back(static_cast<uint32_t>(branch.functor));
    key.push_back(static_cast<uint32_t>(branch.writers));
    for (Graph argument : branch.arguments)
      key.push_back(static_cast<uint32_t>(argument));
  }
}

Graph GraphStore::Draft::finish(Graph root) {
  if (!isDraft(root))
    return root;
  visit(entries[indexOf(root)]);
  return entries[indexOf(root)].result;
}

void GraphStore::Draft::visit(Entry &entry) {
  entry.number = entry.lowest = ++numVisited;
  size_t height = stack.size();
  stack.push_back(&entry);
  for (Branch &branch : entry.branches) {
    for (Graph &argument : branch.arguments) {
      if (!isDraft(argument))
        continue;
      Entry &next = entries[indexOf(argument)];
      if (!next.number)
        recurse([&] { visit(next); });
      if (next.isFinished)
        argument = next.result;
      else
        entry.lowest = std::min(entry.lowest, next.lowest);
    }
  }
  if (entry.lowest == entry.number) {
    finishComponent(ArrayRef(stack).drop_front(height));
    for (; stack.size() > height; stack.pop_back())
      stack.back()->isFinished = true;
  }
}

/// By now, the only edges to draft nodes are those within the component.
void GraphStore::Draft::finishComponent(ArrayRef<Entry *> members) {
  bool isCycle = false, saysAnything = false;
  for (Entry *member : members) {
    store.tidy(member->branches);
    for (const Branch &branch : member->branches) {
      saysAnything |= branch.isWritten();
      for (Graph argument : branch.arguments)
        (isDraft(argument) ? isCycle : saysAnything) |=
            argument != Graph::Empty;
    }
  }
  if (!saysAnything)
    return;
  if (!isCycle) {
    members.front()->result =
        store.intern(std::move(members.front()->branches));
    return;
  }
  uint32_t first = internCycle(minimize(members));
  for (Entry *member : members)
    member->result = static_cast<Graph>(first + indexOf(member->result));
}

GraphStore::Branches GraphStore::Draft::withResults(const Entry &entry) {
  Branches branches = entry.branches;
  for (Branch &branch : branches)
    for (Graph &argument : branch.arguments)
      if (isDraft(argument))
        argument = entries[indexOf(argument)].result;
  return branches;
}

/// Moore's algorithm. Members are in depth-first order, so equal cycles that
/// are entered at the same node get equally numbered classes.
std::vector<GraphStore::Branches>
GraphStore::Draft::minimize(ArrayRef<Entry *> members) {
  for (Entry *member : members)
    member->result = nameOf(0);
  for (size_t numClasses = 1;;) {
    std::vector<Branches> classes;
    std::vector<SmallVector<uint32_t>> keys(members.size());
    DenseMap<ArrayRef<uint32_t>, Graph> classByKey;
    for (auto [member, key] : llvm::zip(members, keys)) {
      Branches branches = withResults(*member);
      serialize(branches, key);
      if (classByKey.try_emplace(key, nameOf(classes.size())).second)
        classes.push_back(std::move(branches));
    }
    if (std::exchange(numClasses, classes.size()) == classes.size())
      return classes;
    for (auto [member, key] : llvm::zip(members, keys))
      member->result = classByKey.lookup(key);
  }
}

/// Returns the first of the consecutive nodes that make up the cycle.
uint32_t GraphStore::Draft::internCycle(std::vector<Branches> cycle) {
  SmallVector<uint32_t> key;
  for (const Branches &branches : cycle)
    serialize(branches, key);
  uint32_t first = store.nodes.size();
  auto [entry, isNew] =
      store.cyclesByKey.try_emplace(bytesOf(key), static_cast<Graph>(first));
  if (!isNew)
    return static_cast<uint32_t>(entry->second);

  unsigned below = 0;
  for (Branches &branches : cycle) {
    for (Branch &branch : branches) {
      for (Graph &argument : branch.arguments) {
        if (isDraft(argument))
          argument = static_cast<Graph>(first + indexOf(argument));
        else
          below = std::max(below, store.depth(argument));
      }
    }
  }
  // An unrolled copy of one of these nodes is then found as that node.
  for (Branches &branches : cycle) {
    key.clear();
    serialize(branches, key);
    store.nodesByKey.try_emplace(bytesOf(key),
                                 static_cast<Graph>(store.nodes.size()));
    store.nodes.push_back({std::move(branches), below + 1});
  }
  return first;
}
