//===- DepthSet.cpp - Sets of eigenvariables in one scope -----------------===//

#include "jabs/Analysis/Scopes/DepthSet.h"

using namespace jabs;
using namespace jabs::stage;

DepthSet DepthSet::run(unsigned begin, unsigned end) {
  DepthSet result;
  if (begin < end)
    result.bounds = {begin, end};
  return result;
}

unsigned DepthSet::size() const {
  unsigned total = 0;
  for (size_t index = 0; index < bounds.size(); index += 2)
    total += bounds[index + 1] - bounds[index];
  return total;
}

bool DepthSet::contains(unsigned depth) const {
  return (llvm::upper_bound(bounds, depth) - bounds.begin()) % 2 != 0;
}

template <typename Keep>
DepthSet DepthSet::combine(const DepthSet &other, Keep keep) const {
  constexpr unsigned none = ~0U;
  DepthSet result;
  // After an odd number of bounds, the sweep is inside a run.
  size_t ours = 0, theirs = 0;
  while (true) {
    unsigned ourNext = ours < bounds.size() ? bounds[ours] : none;
    unsigned theirNext =
        theirs < other.bounds.size() ? other.bounds[theirs] : none;
    unsigned depth = std::min(ourNext, theirNext);
    if (depth == none)
      return result;
    ours += ourNext == depth;
    theirs += theirNext == depth;
    if (keep(ours % 2 != 0, theirs % 2 != 0) != (result.bounds.size() % 2 != 0))
      result.bounds.push_back(depth);
  }
}

DepthSet DepthSet::meet(const DepthSet &other) const {
  return combine(other, [](bool a, bool b) { return a && b; });
}

DepthSet DepthSet::join(const DepthSet &other) const {
  return combine(other, [](bool a, bool b) { return a || b; });
}

DepthSet DepthSet::without(const DepthSet &other) const {
  return combine(other, [](bool a, bool b) { return a && !b; });
}
