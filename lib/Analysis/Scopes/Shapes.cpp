//===- Shapes.cpp - Unification without classifiers -----------------------===//

#include "Solving.h"

#include "llvm/ADT/DenseSet.h"

#include <deque>

using namespace jabs;
using namespace jabs::stage;
using Kind = Term::Kind;

namespace {
class ShapeSolver {
public:
  ShapeSolver(const ConstraintSystem &system, Partition &shapes)
      : system(system), shapes(shapes) {}

  std::vector<TypeFault> solve();

private:
  bool unify(TermId expected, TermId found, mlir::Operation *site);
  void reportClash(std::pair<TermId, TermId> wholes,
                   std::pair<TermId, TermId> parts, mlir::Operation *site);
  /// `term` itself, unless only its class tells what it is.
  TermId nearestOrigin(TermId term) const {
    return system.terms[term].isUnknown() ? shapes.leaderOf(term) : term;
  }
  void solveCalls();
  std::optional<TypeFault> findCycle();
  TypeFault describeCycle(ArrayRef<TermId> roots);

  const ConstraintSystem &system;
  Partition &shapes;
  /// What the last call of `unify` has merged.
  SmallVector<Partition::Merge> merges;
  std::vector<TypeFault> faults;
};
} // namespace

/// Changes nothing if it fails. Classes merge before their parts do, so it ends
/// on cyclic terms too, and one occurs check at the end is enough.
bool ShapeSolver::unify(TermId expected, TermId found, mlir::Operation *site) {
  merges.clear();
  SmallVector<std::pair<TermId, TermId>> pending = {{expected, found}};
  while (!pending.empty()) {
    auto [a, b] = pending.pop_back_val();
    if (shapes.rootOf(a) == shapes.rootOf(b))
      continue;
    const Term &left = shapes[a], &right = shapes[b];
    if (!left.isUnknown() && !right.isUnknown()) {
      if (left.kind != right.kind) {
        std::pair parts(nearestOrigin(a), nearestOrigin(b));
        while (!merges.empty())
          shapes.undo(merges.pop_back_val());
        reportClash({expected, found}, parts, site);
        return false;
      }
      for (size_t index = left.parts().size(); index-- > 0;)
        pending.emplace_back(left.parts()[index], right.parts()[index]);
    }
    merges.push_back(shapes.merge(a, b));
  }
  return true;
}

void ShapeSolver::reportClash(std::pair<TermId, TermId> wholes,
                              std::pair<TermId, TermId> parts,
                              mlir::Operation *site) {
  auto describe = [&](TermId whole, TermId part) {
    return TypeFault::Side{spellShape(shapes, whole), spellShape(shapes, part),
                           system.terms[part].origin};
  };
  TypeFault::Kind kind = TypeFault::Kind::Types;
  if (shapes[wholes.first].isEffect())
    kind = shapes[parts.first].isEffect() ? TypeFault::Kind::Delimiters
                                          : TypeFault::Kind::Effects;
  faults.push_back({kind, site, describe(wholes.first, parts.first),
                    describe(wholes.second, parts.second)});
}

/// A call waits on the class of its latent effect until that is not empty.
void ShapeSolver::solveCalls() {
  auto all = llvm::make_pointer_range(system.calls);
  std::deque<const Call *> ready(all.begin(), all.end());
  DenseMap<TermId, SmallVector<const Call *, 1>> waiting;
  auto takeWaiting = [&](TermId root) {
    SmallVector<const Call *, 1> calls = std::move(waiting[root]);
    waiting.erase(root);
    return calls;
  };
  for (; !ready.empty() && faults.size() < mostFaults; ready.pop_front()) {
    const Call *call = ready.front();
    if (shapes[call->latent].isUnknown())
      waiting[shapes.rootOf(call->latent)].push_back(call);
    if (shapes[call->latent].kind != Kind::Answer)
      continue;
    unify(call->current, call->latent, call->reason.site);
    for (Partition::Merge merge : merges) {
      llvm::append_range(ready, takeWaiting(merge.child));
      if (!shapes[merge.root].isUnknown())
        llvm::append_range(ready, takeWaiting(merge.root));
    }
  }
}

std::optional<TypeFault> ShapeSolver::findCycle() {
  enum class Mark : uint8_t { Fresh, Open, Done };
  std::vector<Mark> marks(system.terms.size(), Mark::Fresh);
  SmallVector<std::pair<TermId, ArrayRef<TermId>>> path;
  auto enter = [&](TermId term) {
    TermId root = shapes.rootOf(term);
    if (marks[root] == Mark::Open)
      return false;
    if (marks[root] == Mark::Fresh) {
      marks[root] = Mark::Open;
      path.emplace_back(root, shapes[root].parts());
    }
    return true;
  };
  for (TermId start = 0; start < system.terms.size(); ++start) {
    enter(start);
    while (!path.empty()) {
      if (path.back().second.empty()) {
        marks[path.pop_back_val().first] = Mark::Done;
        continue;
      }
      TermId part = path.back().second.consume_front();
      if (enter(part))
        continue;
      auto roots = llvm::to_vector(llvm::make_first_range(path));
      return describeCycle(ArrayRef(roots).drop_until(
          [&](TermId root) { return root == shapes.rootOf(part); }));
    }
  }
  return std::nullopt;
}

TypeFault ShapeSolver::describeCycle(ArrayRef<TermId> roots) {
  TypeFault fault{TypeFault::Kind::InfiniteType, shapes[roots.front()].origin};
  fault.found.whole = spellShape(shapes, roots.front());
  if (!llvm::all_of(roots,
                    [&](TermId root) { return shapes[root].isEffect(); }))
    return fault;
  fault.kind = TypeFault::Kind::InfiniteEffect;
  llvm::DenseSet<TermId> cycle(roots.begin(), roots.end());
  for (const Call &call : system.calls) {
    if (!cycle.contains(shapes.rootOf(call.latent)))
      continue;
    fault.site = call.reason.site;
    if (call.thrown)
      break;
  }
  return fault;
}

std::vector<TypeFault> ShapeSolver::solve() {
  for (const Relation &relation : system.relations)
    if (faults.size() < mostFaults)
      unify(relation.expected, relation.found, relation.reason.site);
  if (!faults.empty())
    return std::move(faults);
  solveCalls();
  // An infinite effect clashes with every finite one, which would hide the
  // cause.
  if (std::optional<TypeFault> cycle = findCycle())
    return {std::move(*cycle)};
  return std::move(faults);
}

std::vector<TypeFault> stage::solveShapes(const ConstraintSystem &system,
                                          Partition &shapes) {
  return ShapeSolver(system, shapes).solve();
}
