//===- SummaryDriver.h - Fixed points across calls --------------*- C++ -*-===//
//
// MLIR's solver joins the facts of all callers of a function. Here each pair of
// a body and a call pattern has its own solver and its own result, a summary.
// The driver decides which summary runs next. It keeps its own stack, so a deep
// call chain does not overflow C++'s, and iterates each cycle of calls until no
// result in it changes.
//
//===----------------------------------------------------------------------===//

#ifndef JABS_ANALYSIS_SOLVER_SUMMARYDRIVER_H
#define JABS_ANALYSIS_SOLVER_SUMMARYDRIVER_H

#include "jabs/Support/LLVM.h"
#include "llvm/ADT/SetVector.h"

#include <queue>

namespace mlir {
class Operation;
} // namespace mlir

namespace jabs {

/// The analysis of one body for one call pattern. Its result starts at the
/// bottom of a lattice, and may only rise finitely often.
class Summary {
public:
  virtual ~Summary() = default;

  /// Whether the result is final.
  bool isComplete() const { return stage == Stage::Complete; }
  /// Whether it is on a cycle of calls.
  bool isRecursive() const { return recursive; }

protected:
  /// Works until all is done that can be without a callee's result.
  virtual void advance() = 0;
  /// Makes the next `advance` look at a call again.
  virtual void revisit(mlir::Operation *site) = 0;
  /// Called once the result is final, to free what only solving needs.
  virtual void finish() = 0;

private:
  friend class SummaryDriver;
  enum class Stage : uint8_t { Fresh, Open, Complete };

  Stage stage = Stage::Fresh;
  bool recursive = false;
  bool isStale = true;
  /// Its place among the open summaries, and the lowest place that it reaches.
  unsigned index = 0, lowestReached = 0;
  /// Calls that wait for a summary that has not started.
  SmallVector<std::pair<mlir::Operation *, Summary *>, 0> waiting;
  /// Calls that have read the result before it was final.
  llvm::SetVector<std::pair<Summary *, mlir::Operation *>> readers;
};

class SummaryDriver {
public:
  /// Completes `root` and all that it requests. Not to be called from
  /// `advance`.
  void solve(Summary &root);

  /// Asks, on behalf of the advancing summary, for the result of `callee`.
  /// Returns whether there is one to read. `site` is revisited when there is
  /// one, and whenever that changes.
  bool request(mlir::Operation *site, Summary &callee);
  /// Tells that the result of the advancing summary has risen.
  void resultChanged();

  bool isSolving() const { return !path.empty(); }

private:
  void start(Summary &summary);
  void markStale(Summary &summary, mlir::Operation *site);
  void leave(Summary &summary);

  /// The chain of calls that leads to the advancing summary.
  std::vector<Summary *> path;
  /// Summaries that have started and are not complete, oldest first.
  std::vector<Summary *> open;
  /// The places of open summaries that may have a call to revisit.
  std::priority_queue<unsigned> stale;
};

} // namespace jabs

#endif // JABS_ANALYSIS_SOLVER_SUMMARYDRIVER_H
