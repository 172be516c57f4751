//===- DepthSet.h - Sets of eigenvariables in one scope ---------*- C++ -*-===//

#ifndef JABS_ANALYSIS_SCOPES_DEPTHSET_H
#define JABS_ANALYSIS_SCOPES_DEPTHSET_H

#include "jabs/Support/LLVM.h"

namespace jabs::stage {

/// A set of the eigenvariables in some scope, each known by the number of those
/// that enclose it. Nearly every set is one or two runs, so it is held as runs,
/// and costs the same at any depth.
class DepthSet {
public:
  /// The depths from `begin` up to, but not including, `end`.
  static DepthSet run(unsigned begin, unsigned end);

  bool empty() const { return bounds.empty(); }
  unsigned size() const;
  bool contains(unsigned depth) const;
  /// The largest member. The set must not be empty.
  unsigned deepest() const { return bounds.back() - 1; }

  DepthSet meet(const DepthSet &other) const;
  DepthSet join(const DepthSet &other) const;
  DepthSet without(const DepthSet &other) const;

  bool operator==(const DepthSet &) const = default;

private:
  template <typename Keep>
  DepthSet combine(const DepthSet &other, Keep keep) const;

  /// The rising depths at which runs begin and end, in turn.
  SmallVector<unsigned, 2> bounds;
};

} // namespace jabs::stage

#endif // JABS_ANALYSIS_SCOPES_DEPTHSET_H
