//===- SummaryDriver.cpp - Fixed points across calls ----------------------===//
//
// The call graph is discovered depth first, and its strongly connected
// components are found on the way, as in Tarjan's algorithm.
//
//===----------------------------------------------------------------------===//

#include "jabs/Analysis/Solver/SummaryDriver.h"

using namespace jabs;

void SummaryDriver::start(Summary &summary) {
  summary.stage = Summary::Stage::Open;
  summary.index = summary.lowestReached = open.size();
  open.push_back(&summary);
  path.push_back(&summary);
}

void SummaryDriver::solve(Summary &root) {
  assert(!isSolving() && "the driver is not reentrant");
  if (!root.isComplete())
    start(root);
  while (!path.empty()) {
    Summary &current = *path.back();
    if (!current.waiting.empty()) {
      auto [site, callee] = current.waiting.pop_back_val();
      current.revisit(site);
      current.isStale = true;
      if (callee->stage == Summary::Stage::Fresh)
        start(*callee);
    } else if (std::exchange(current.isStale, false)) {
      current.advance();
    } else {
      leave(current);
    }
  }
}

/// Handles a summary that has nothing more to do for now.
void SummaryDriver::leave(Summary &summary) {
  if (summary.lowestReached < summary.index) {
    path.pop_back();
    Summary &caller = *path.back();
    caller.lowestReached =
        std::min(caller.lowestReached, summary.lowestReached);
    return;
  }
  // It heads a component, which is complete when no member is stale.
  while (!stale.empty() && stale.top() >= summary.index) {
    Summary *member = open[stale.top()];
    stale.pop();
    if (member->isStale)
      return path.push_back(member);
  }
  for (Summary *member : ArrayRef(open).drop_front(summary.index)) {
    member->stage = Summary::Stage::Complete;
    member->readers = {};
    member->finish();
  }
  open.resize(summary.index);
  path.pop_back();
}

bool SummaryDriver::request(mlir::Operation *site, Summary &callee) {
  Summary &caller = *path.back();
  switch (callee.stage) {
  case Summary::Stage::Fresh:
    caller.waiting.emplace_back(site, &callee);
    return false;
  case Summary::Stage::Open:
    caller.lowestReached = std::min(caller.lowestReached, callee.lowestReached);
    caller.recursive = callee.recursive = true;
    callee.readers.insert({&caller, site});
    return true;
  case Summary::Stage::Complete:
    return true;
  }
  llvm_unreachable("unknown stage");
}

void SummaryDriver::markStale(Summary &summary, mlir::Operation *site) {
  summary.revisit(site);
  if (!std::exchange(summary.isStale, true))
    stale.push(summary.index);
}

void SummaryDriver::resultChanged() {
  for (auto [reader, site] : path.back()->readers)
    markStale(*reader, site);
}
