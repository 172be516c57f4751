//===- ModeSolver.cpp - Solutions and minimal conflicts -------------------===//

#include "jabs/Analysis/Modes/ModeSolver.h"

#include "ModeGraph.h"

using namespace jabs;
using namespace jabs::ghc;

/// Each conflict costs a few passes over the constraints.
static constexpr size_t mostConflicts = 10;
/// How many constraints may be tried to make one conflict minimal. Only one of
/// many hundreds of constraints needs more.
static constexpr int64_t effortPerConflict = 1 << 20;

/// Adds constraints in order, and returns how many fit before a contradiction.
static size_t addUntilConflict(ModeGraph &graph, const ModeProblem &problem,
                               ArrayRef<unsigned> constraints) {
  return llvm::find_if(constraints,
                       [&](unsigned index) {
                         return !graph.add(problem.constraints[index]);
                       }) -
         constraints.begin();
}

namespace {
/// Junker's QuickXplain: it finds a minimal conflict of k among n constraints
/// in O(k log n) trials, and prefers those that come early.
class ConflictFinder {
public:
  explicit ConflictFinder(const ModeProblem &problem) : problem(problem) {}

  /// `culprit` and `candidates` together must be contradictory.
  SmallVector<unsigned> find(unsigned culprit, ArrayRef<unsigned> candidates) {
    assumed = {culprit};
    llvm::append_range(assumed, candidates);
    ModeGraph graph(problem);
    candidates =
        candidates.take_front(addUntilConflict(graph, problem, assumed));
    assumed.truncate(1);
    SmallVector<unsigned> conflict = select(candidates, /*hasNews=*/true);
    conflict.push_back(culprit);
    llvm::sort(conflict);
    return conflict;
  }

private:
  /// A minimal part of `candidates` that contradicts what is assumed.
  SmallVector<unsigned> select(ArrayRef<unsigned> candidates, bool hasNews) {
    if ((effort -= assumed.size()) < 0)
      return SmallVector<unsigned>(candidates);
    if (ModeGraph graph(problem);
        hasNews && addUntilConflict(graph, problem, assumed) < assumed.size())
      return {};
    if (candidates.size() <= 1)
      return SmallVector<unsigned>(candidates);
    ArrayRef<unsigned> early = candidates.take_front(candidates.size() / 2);
    SmallVector<unsigned> late =
        selectAssuming(early, candidates.drop_front(early.size()));
    late.append(selectAssuming(late, early));
    return late;
  }

  SmallVector<unsigned> selectAssuming(ArrayRef<unsigned> more,
                                       ArrayRef<unsigned> candidates) {
    llvm::append_range(assumed, more);
    SmallVector<unsigned> selected = select(candidates, !more.empty());
    assumed.pop_back_n(more.size());
    return selected;
  }

  const ModeProblem &problem;
  SmallVector<unsigned> assumed;
  int64_t effort = effortPerConflict;
};
} // namespace

/// The constraints among `earlier` that share roots with `culprit`, directly or
/// not, the nearest first.
static std::vector<unsigned> neighboursOf(unsigned culprit,
                                          ArrayRef<unsigned> earlier,
                                          const ModeProblem &problem) {
  std::vector<uint32_t> roots;
  for (auto [parent, label] : problem.paths)
    roots.push_back(parent ? roots[static_cast<uint32_t>(*parent)]
                           : roots.size());
  auto rootOf = [&](Submode s) { return roots[static_cast<uint32_t>(s.path)]; };
  DenseMap<uint32_t, SmallVector<unsigned, 4>> byRoot;
  for (unsigned index : earlier)
    for (Submode submode : problem.constraints[index].submodes)
      byRoot[rootOf(submode)].push_back(index);

  std::vector<unsigned> found = {culprit};
  std::vector<bool> isFound(problem.constraints.size());
  for (size_t next = 0; next < found.size(); ++next)
    for (Submode submode : problem.constraints[found[next]].submodes)
      for (unsigned index : std::exchange(byRoot[rootOf(submode)], {}))
        if (!isFound[index]) {
          isFound[index] = true;
          found.push_back(index);
        }
  found.erase(found.begin());
  return found;
}

ModeSolution ghc::solveModes(const ModeProblem &problem,
                             ArrayRef<ModePath> queries) {
  // With the wide constraints last, most of them reduce at once.
  std::vector<unsigned> active;
  for (bool isWide : {false, true})
    for (auto [index, constraint] : llvm::enumerate(problem.constraints))
      if ((constraint.submodes.size() > 2) == isWide)
        active.push_back(index);

  for (ModeSolution solution;;) {
    ModeGraph graph(problem);
    size_t count = addUntilConflict(graph, problem, active);
    if (count == active.size()) {
      for (ModePath path : queries)
        solution.polarities.push_back(graph.polarityOf(path));
      solution.isWellModed =
          solution.conflicts.empty() && graph.chooseWriters();
      return solution;
    }
    if (solution.conflicts.size() == mostConflicts) {
      active.resize(count);
      continue;
    }
    solution.conflicts.push_back(ConflictFinder(problem).find(
        active[count],
        neighboursOf(active[count], ArrayRef(active).take_front(count),
                     problem)));
    llvm::erase_if(active, [&](unsigned index) {
      return llvm::binary_search(solution.conflicts.back(), index);
    });
  }
}
