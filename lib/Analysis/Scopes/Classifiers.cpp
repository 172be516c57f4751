//===- Classifiers.cpp - Constraints between classifiers ------------------===//

#include "jabs/Analysis/Scopes/Classifiers.h"

#include "llvm/ADT/DenseSet.h"

#include <queue>

using namespace jabs;
using namespace jabs::stage;

//===----------------------------------------------------------------------===//
// The tree of scopes
//===----------------------------------------------------------------------===//

Scope ClassifierSystem::ancestorOf(Scope scope, unsigned depth) const {
  while (nodes[scope].depth > depth) {
    Scope jump = nodes[scope].jump;
    scope = nodes[jump].depth >= depth ? jump : parentOf(scope);
  }
  return scope;
}

Scope ClassifierSystem::commonScope(Scope a, Scope b) const {
  a = ancestorOf(a, nodes[b].depth);
  b = ancestorOf(b, nodes[a].depth);
  while (a != b) {
    bool canJump = nodes[a].jump != nodes[b].jump;
    a = canJump ? nodes[a].jump : parentOf(a);
    b = canJump ? nodes[b].jump : parentOf(b);
  }
  return a;
}

bool ClassifierSystem::isInScope(Classifier classifier,
                                 Classifier eigenvariable) const {
  return ancestorOf(nodes[classifier].scope, nodes[eigenvariable].depth) ==
         eigenvariable;
}

//===----------------------------------------------------------------------===//
// Building
//===----------------------------------------------------------------------===//

Classifier ClassifierSystem::addNode(Node node) {
  nodes.push_back(std::move(node));
  Node &added = nodes.back();
  added.value = DepthSet::run(0, nodes[added.scope].depth);
  return nodes.size() - 1;
}

void ClassifierSystem::addEdge(Classifier from, Classifier to, Reason reason) {
  unsigned edge = edges.size();
  edges.push_back({from, to, std::exchange(nodes[from].lastOut, edge),
                   std::exchange(nodes[to].lastIn, edge), reason});
}

Classifier ClassifierSystem::addVariable(Scope scope) {
  Node node;
  node.scope = scope;
  return addNode(std::move(node));
}

Classifier ClassifierSystem::addEigenvariable(Classifier outer,
                                              mlir::Operation *binder) {
  const Node &parent = nodes[nodes[outer].scope], &jumped = nodes[parent.jump];
  Node node;
  node.kind = Node::Kind::Eigenvariable;
  node.scope = nodes.size();
  node.first = outer;
  node.depth = parent.depth + 1;
  // Two jumps of one length merge, as the digits of a skew binary number do.
  bool merges =
      parent.depth - jumped.depth == jumped.depth - nodes[jumped.jump].depth;
  node.jump = merges ? jumped.jump : nodes[outer].scope;
  node.number = ++eigenvariables;
  node.binder = binder;
  Classifier eigenvariable = addNode(std::move(node));
  addEdge(outer, eigenvariable);
  return eigenvariable;
}

Classifier ClassifierSystem::addUnion(Classifier a, Classifier b) {
  Node node;
  node.kind = Node::Kind::Union;
  node.scope = nodes[b].scope;
  node.first = a;
  node.second = b;
  Classifier both = addNode(std::move(node));
  addEdge(a, both);
  addEdge(b, both);
  return both;
}

void ClassifierSystem::require(Classifier upper, Classifier lower,
                               Reason reason) {
  assert(nodes[lower].kind != Node::Kind::Union);
  if (upper == lower)
    return;
  if (nodes[lower].kind == Node::Kind::Eigenvariable) {
    demands.push_back({upper, lower, reason});
    lower = outerOf(lower);
  }
  addEdge(upper, lower, reason);
}

//===----------------------------------------------------------------------===//
// Solving
//===----------------------------------------------------------------------===//

/// The value of the edge's target, given the present value of its source.
DepthSet ClassifierSystem::evaluate(const Edge &edge) const {
  const Node &from = nodes[edge.from], &to = nodes[edge.to];
  if (to.kind == Node::Kind::Eigenvariable)
    return from.value.join(DepthSet::run(to.depth - 1, to.depth));
  if (to.kind == Node::Kind::Union)
    return nodes[to.first].value.join(nodes[to.second].value);
  // Beyond their common scope, one depth means two eigenvariables.
  unsigned shared = nodes[commonScope(from.scope, to.scope)].depth;
  return to.value.meet(from.value).meet(DepthSet::run(0, shared));
}

std::vector<ClassifierSystem::Demand> ClassifierSystem::solve() {
  // With the smallest value first, as in Dijkstra's algorithm, a value that is
  // an outer part of its scope is final when it is passed on.
  using Entry = std::pair<unsigned, Classifier>;
  std::vector<Entry> all;
  for (auto [classifier, node] : llvm::enumerate(nodes))
    if (node.lastOut != noEdge)
      all.emplace_back(node.value.size(), classifier);
  std::priority_queue pending(std::greater<Entry>(), std::move(all));
  while (!pending.empty()) {
    auto [size, from] = pending.top();
    pending.pop();
    if (size != nodes[from].value.size())
      continue;
    for (unsigned out = nodes[from].lastOut; out != noEdge;
         out = edges[out].previousOut) {
      DepthSet value = evaluate(edges[out]);
      Classifier to = edges[out].to;
      if (value == nodes[to].value)
        continue;
      pending.emplace(value.size(), to);
      nodes[to].value = std::move(value);
    }
  }

  std::vector<Demand> unmet;
  for (const Demand &demand : demands)
    if (!isDissolved(demand.eigenvariable) &&
        !holds(demand.upper, demand.eigenvariable))
      unmet.push_back(demand);
  return unmet;
}

//===----------------------------------------------------------------------===//
// Reading the solution
//===----------------------------------------------------------------------===//

bool ClassifierSystem::holds(Classifier classifier,
                             Classifier eigenvariable) const {
  return isInScope(classifier, eigenvariable) &&
         nodes[classifier].value.contains(nodes[eigenvariable].depth - 1);
}

SmallVector<Reason> ClassifierSystem::explain(const Demand &demand) const {
  struct Step {
    Classifier at;
    bool hasMoved;
    Reason reason;
    size_t previous;
  };
  auto moves = [](Reason reason) { return reason.role == Reason::Role::Moves; };
  std::vector<Step> steps = {
      {demand.upper, moves(demand.reason), demand.reason, 0}};
  llvm::DenseSet<std::pair<Classifier, unsigned>> seen;
  std::optional<size_t> last;
  for (size_t next = 0; next < steps.size(); ++next) {
    Step step = steps[next];
    if (!isInScope(step.at, demand.eigenvariable)) {
      if (!last || step.hasMoved)
        last = next;
      if (step.hasMoved)
        break;
      continue;
    }
    for (unsigned in = nodes[step.at].lastIn; in != noEdge;
         in = edges[in].previousIn) {
      const Edge &edge = edges[in];
      bool hasMoved = step.hasMoved || moves(edge.reason);
      if (!holds(edge.from, demand.eigenvariable) &&
          seen.insert({edge.from, hasMoved}).second)
        steps.push_back({edge.from, hasMoved, edge.reason, next});
    }
  }

  SmallVector<Reason> path;
  for (size_t index = last.value_or(0); index != 0;
       index = steps[index].previous)
    if (steps[index].reason.site)
      path.push_back(steps[index].reason);
  path.push_back(demand.reason);
  std::reverse(path.begin(), path.end());
  return path;
}

void ClassifierSystem::print(raw_ostream &os, Classifier classifier) const {
  SmallVector<unsigned> numbers;
  Scope scope = nodes[classifier].scope;
  for (DepthSet rest = nodes[classifier].value; !rest.empty();) {
    scope = ancestorOf(scope, rest.deepest() + 1);
    const Node &eigenvariable = nodes[scope];
    if (eigenvariable.isDissolved) {
      rest = rest.meet(DepthSet::run(0, rest.deepest()));
      continue;
    }
    numbers.push_back(eigenvariable.number);
    rest = rest.without(eigenvariable.value);
  }
  if (numbers.empty())
    os << '0';
  if (numbers.size() > 1)
    os << '(';
  llvm::interleave(
      llvm::reverse(numbers), os, [&](unsigned number) { os << 'd' << number; },
      " U ");
  if (numbers.size() > 1)
    os << ')';
}
