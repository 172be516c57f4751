//===- Partition.h - Classes of equal terms ---------------------*- C++ -*-===//

#ifndef JABS_LIB_ANALYSIS_SCOPES_PARTITION_H
#define JABS_LIB_ANALYSIS_SCOPES_PARTITION_H

#include "Constraints.h"

namespace jabs::stage {

/// Union-find over the terms of a system, whose recent merges can be undone.
class Partition {
public:
  struct Merge {
    TermId child, root, formerLeader;
  };

  explicit Partition(const ConstraintSystem &system) : system(system) {
    grow();
  }

  /// Gives each term that is new in the system a class of its own.
  void grow() {
    for (TermId term = entries.size(); term < system.terms.size(); ++term)
      entries.push_back({term, term, 1});
  }

  TermId rootOf(TermId term) const {
    while (entries[term].parent != term)
      term = entries[term].parent;
    return term;
  }
  /// A member of the class, which is an unknown only if all of them are.
  TermId leaderOf(TermId term) const { return entries[rootOf(term)].leader; }
  const Term &operator[](TermId term) const {
    return system.terms[leaderOf(term)];
  }

  /// Merges two different classes.
  Merge merge(TermId a, TermId b) {
    TermId leader = (*this)[b].isUnknown() ? leaderOf(a) : leaderOf(b);
    TermId root = rootOf(a), child = rootOf(b);
    if (entries[root].size < entries[child].size)
      std::swap(root, child);
    entries[child].parent = root;
    entries[root].size += entries[child].size;
    return {child, root, std::exchange(entries[root].leader, leader)};
  }

  /// Takes back the latest merge that still stands.
  void undo(Merge merge) {
    entries[merge.child].parent = merge.child;
    entries[merge.root].size -= entries[merge.child].size;
    entries[merge.root].leader = merge.formerLeader;
  }

private:
  struct Entry {
    TermId parent, leader;
    unsigned size;
  };

  const ConstraintSystem &system;
  std::vector<Entry> entries;
};

} // namespace jabs::stage

#endif // JABS_LIB_ANALYSIS_SCOPES_PARTITION_H
