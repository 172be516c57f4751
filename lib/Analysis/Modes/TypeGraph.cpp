//===- TypeGraph.cpp - Making and reading moded type graphs ---------------===//

#include "jabs/Analysis/Modes/TypeGraph.h"

#include "Draft.h"
#include "llvm/ADT/SetVector.h"
#include "llvm/ADT/SmallString.h"

using namespace jabs;
using namespace jabs::ghc;

GraphStore::GraphStore(bool mergesVectors)
    : mergesVectors(mergesVectors),
      symbols({Symbol::integer(0), Symbol::functor(""), Symbol::functor("", 1),
               Symbol::string({}), Symbol::vector(1)}),
      writerSets(2), nodes(2) {
  functorOf(Symbol::cons());
  functorOf(Symbol::nil());
  for (Functor functor :
       {Functor::AnyInteger, Functor::AnyAtom, Functor::AnyStructure,
        Functor::String, Functor::Vector, Functor::Cons})
    nodes.back().branches.push_back(
        {functor, Writers::Many,
         SmallVector<Graph, 2>(symbolOf(functor).arity, Graph::Unknown)});
}

Functor GraphStore::functorOf(const Symbol &symbol) {
  if (symbol.isVector() && mergesVectors)
    return Functor::Vector;
  if (symbol.kind == Symbol::Kind::String)
    return Functor::String;
  llvm::SmallString<32> key;
  if (symbol.isInteger())
    Twine(symbol.value).toVector(key);
  else if (symbol.isVector())
    ("{" + Twine(symbol.arity)).toVector(key);
  else
    (symbol.name + "/" + Twine(symbol.arity)).toVector(key);
  auto [entry, isNew] =
      functors.try_emplace(key, static_cast<Functor>(symbols.size()));
  if (isNew)
    symbols.emplace_back(symbol).name =
        entry->getKey().take_front(symbol.name.size());
  return entry->second;
}

Functor GraphStore::classOf(Functor functor) const {
  if (symbolOf(functor).isInteger())
    return Functor::AnyInteger;
  if (symbolOf(functor).isAtom())
    return Functor::AnyAtom;
  return functor > Functor::Cons ? Functor::AnyStructure : functor;
}

Writers GraphStore::writersOf(ArrayRef<Occurrence> sorted) {
  if (sorted.empty())
    return Writers::None;
  if (sorted.size() > GraphLimits::writers)
    return Writers::Many;
  bool isSingle = sorted.size() == 1;
  if (isSingle && singleWriters.size() <= sorted.front())
    singleWriters.resize(sorted.front() + 1, Writers::None);
  Writers known = isSingle ? singleWriters[sorted.front()]
                           : writersByMembers.lookup(sorted);
  if (known != Writers::None)
    return known;
  auto added = static_cast<Writers>(writerSets.size());
  writerSets.push_back(sorted.copy(memory));
  return (isSingle ? singleWriters[sorted.front()]
                   : writersByMembers[writerSets.back()]) = added;
}

Writers GraphStore::unite(Writers a, Writers b) {
  if (a == b || a == Writers::Many || b == Writers::None)
    return a;
  if (b == Writers::Many || a == Writers::None)
    return b;
  auto [entry, isNew] = unions.try_emplace({a, b});
  if (!isNew)
    return entry->second;
  SmallVector<Occurrence, 2 * GraphLimits::writers> both;
  std::set_union(members(a).begin(), members(a).end(), members(b).begin(),
                 members(b).end(), std::back_inserter(both));
  return entry->second = writersOf(both);
}

void GraphStore::tidy(Branches &branches, unsigned mostIntegers) {
  llvm::erase_if(branches, [](const Branch &branch) {
    return !branch.isWritten() && llvm::all_of(branch.arguments, [](Graph g) {
      return g == Graph::Empty;
    });
  });
  if (branches.size() < 2)
    return;
  for (auto [constants, most] : {std::pair(Functor::AnyInteger, mostIntegers),
                                 {Functor::AnyAtom, GraphLimits::atoms}}) {
    auto isMember = [&](const Branch &b) {
      return classOf(b.functor) == constants;
    };
    if (llvm::count_if(branches, isMember) <= most &&
        llvm::none_of(branches,
                      [&](const Branch &b) { return b.functor == constants; }))
      continue;
    Writers writers = Writers::None;
    for (const Branch &member : llvm::make_filter_range(branches, isMember))
      writers = unite(writers, member.writers);
    llvm::erase_if(branches, isMember);
    branches.push_back({constants, writers, {}});
  }
  // They are mostly in order already.
  auto precedes = [](const Branch &a, const Branch &b) {
    return a.functor < b.functor;
  };
  if (!llvm::is_sorted(branches, precedes))
    llvm::sort(branches, precedes);
}

Graph GraphStore::intern(Branches branches) {
  if (branches.empty())
    return Graph::Empty;
  SmallVector<uint32_t, 16> key;
  Draft::serialize(branches, key);
  auto [entry, isNew] = nodesByKey.try_emplace(
      Draft::bytesOf(key), static_cast<Graph>(nodes.size()));
  if (!isNew)
    return entry->second;
  unsigned below = 0;
  for (const Branch &branch : branches)
    for (Graph argument : branch.arguments)
      below = std::max(below, depth(argument));
  nodes.push_back({std::move(branches), below + 1});
  return entry->second;
}

Graph GraphStore::make(Functor functor, Writers writers,
                       ArrayRef<Graph> arguments) {
  Branches branches = {{functor, writers, SmallVector<Graph, 2>(arguments)}};
  branches.front().arguments.resize(symbolOf(functor).arity, Graph::Empty);
  tidy(branches);
  return intern(std::move(branches));
}

const Branch *GraphStore::findBranch(ArrayRef<Branch> sorted, Functor functor) {
  const Branch *found = llvm::partition_point(
      sorted, [&](const Branch &b) { return b.functor < functor; });
  return found != sorted.end() && found->functor == functor ? found : nullptr;
}

Graph GraphStore::descend(Graph graph, Step step) const {
  if (graph == Graph::Unknown)
    return graph;
  const Branch *found = findBranch(branches(graph), step.first);
  return found ? found->arguments[step.second] : Graph::Empty;
}

Graph GraphStore::makeStream(Writers cell, Graph element, bool throughVectors) {
  Draft draft(*this);
  Graph stream = draft.add();
  draft[stream] = {{Functor::Cons, cell, {element, stream}},
                   {Functor::Nil, cell, {}}};
  if (throughVectors)
    draft[stream].push_back({Functor::Vector, Writers::None, {stream}});
  return draft.finish(stream);
}

Graph GraphStore::elementsOfStream(Graph stream, bool throughVectors) {
  llvm::SmallSetVector<Graph, 8> tails;
  tails.insert(stream);
  Graph elements = Graph::Empty;
  for (size_t next = 0; next < tails.size(); ++next) {
    elements = join(elements, descend(tails[next], {Functor::Cons, 0}));
    tails.insert(descend(tails[next], {Functor::Cons, 1}));
    if (throughVectors)
      tails.insert(descend(tails[next], {Functor::Vector, 0}));
  }
  return elements;
}

Graph GraphStore::filter(Graph graph, function_ref<bool(Functor)> keeps) {
  auto isKept = [&](const Branch &branch) { return keeps(branch.functor); };
  if (graph == Graph::Unknown || llvm::all_of(branches(graph), isKept))
    return graph;
  return intern(Branches(llvm::make_filter_range(branches(graph), isKept)));
}

Graph GraphStore::relabel(Graph graph,
                          function_ref<Writers(const Branch &)> replace) {
  Draft draft(*this);
  llvm::SmallDenseMap<Graph, Graph, 16> copies = {
      {Graph::Empty, Graph::Empty}, {Graph::Unknown, Graph::Unknown}};
  SmallVector<Graph> pending;
  auto copyOf = [&](Graph original) {
    auto [entry, isNew] = copies.try_emplace(original);
    if (isNew) {
      entry->second = draft.add();
      pending.push_back(original);
    }
    return entry->second;
  };
  Graph root = copyOf(graph);
  while (!pending.empty()) {
    Graph original = pending.pop_back_val();
    for (Branch &branch : draft[copyOf(original)] = node(original).branches) {
      if (branch.isWritten())
        branch.writers = replace(branch);
      for (Graph &argument : branch.arguments)
        argument = copyOf(argument);
    }
  }
  return draft.finish(root);
}

void GraphStore::forEachWrite(Graph graph,
                              function_ref<void(const Branch &)> visit) const {
  llvm::SmallSetVector<Graph, 16> reached;
  reached.insert(graph);
  for (size_t next = 0; next < reached.size(); ++next) {
    for (const Branch &branch : branches(reached[next])) {
      if (branch.isWritten())
        visit(branch);
      reached.insert_range(branch.arguments);
    }
  }
}

SmallVector<GraphStore::Clash, 0> GraphStore::findClashes(Graph first,
                                                          Graph second) {
  SmallVector<Clash, 0> clashes;
  if (first == Graph::Empty || second == Graph::Empty)
    return clashes;
  auto allWriters = [&](Graph graph) {
    Writers writers = Writers::None;
    for (const Branch &branch : branches(graph))
      writers = unite(writers, branch.writers);
    return writers;
  };
  llvm::SmallSetVector<std::pair<Graph, Graph>, 8> pairs;
  pairs.insert({first, second});
  // For each pair, the pair and the step by which it was first reached.
  SmallVector<std::pair<size_t, Step>> origins(1);
  for (size_t next = 0; next < pairs.size(); ++next) {
    auto [a, b] = pairs[next];
    if (isWritten(a) && isWritten(b)) {
      clashes.push_back({{}, allWriters(a), allWriters(b)});
      for (size_t at = next; at; at = origins[at].first)
        clashes.back().path.push_back(origins[at].second);
      std::reverse(clashes.back().path.begin(), clashes.back().path.end());
    }
    for (const Branch &branch : branches(a == Graph::Unknown ? b : a)) {
      for (unsigned index = 0; index < branch.arguments.size(); ++index) {
        Step step(branch.functor, index);
        Graph x = descend(a, step), y = descend(b, step);
        if (x != Graph::Empty && y != Graph::Empty && pairs.insert({x, y}))
          origins.emplace_back(next, step);
      }
    }
  }
  return clashes;
}
