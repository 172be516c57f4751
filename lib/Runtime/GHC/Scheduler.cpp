//===- Scheduler.cpp - Which goal runs next -------------------------------===//

#include "jabs/Runtime/GHC/Scheduler.h"

#include "jabs/Runtime/GHC/Native.h"

using namespace jabs;
using namespace jabs::ghc;

/// A long turn takes about a second. Its end disturbs the order of goals, after
/// which many may wait for the one that was set aside.
static constexpr int64_t longTurn = 1 << 30, shortTurn = 1 << 14;
static constexpr size_t leastTolerance = 1 << 19;
static constexpr uint32_t stampMask = (1U << 27) - 1;

void GoalStack::grow(size_t count) {
  // Native code fills every argument register, however small the frame.
  constexpr size_t padding = numArgumentRegisters;
  size_t capacity = 2 * (size() + count);
  auto larger = std::make_unique_for_overwrite<Word[]>(padding + capacity);
  Word *newBottom = std::fill_n(larger.get(), padding, nil);
  top = std::copy(bottom, top, newBottom);
  bottom = newBottom;
  limit = bottom + capacity;
  storage = std::move(larger);
}

Scheduler::Scheduler(std::optional<uint64_t> seed)
    : level(levels.try_emplace(highestPriority).first),
      tolerance(leastTolerance) {
  if (seed)
    random.emplace(*seed);
}

void Scheduler::push(Word goal, int64_t priority) {
  if (priority == level->first)
    return push(goal);
  levels[priority].ready.push(goal);
  if (priority > level->first)
    turn = 0;
}

void Scheduler::preempt(Word goal) {
  if (random || level != levels.begin())
    push(goal);
  else
    level->second.preempted.push_back(goal);
}

void Scheduler::noteLiveSize(size_t size) {
  if (size > tolerance)
    turn = 0;
  if (size > tolerance || 2 * size < tolerance)
    tolerance = std::max(2 * size, leastTolerance);
}

std::optional<Word> Scheduler::startTurn() {
  for (level = levels.begin();
       level->second.ready.empty() && level->second.preempted.empty();
       level = levels.erase(level))
    if (levels.size() == 1)
      return std::nullopt;

  auto &[ready, preempted] = level->second;
  isTurnShort = ready.empty();
  if (isTurnShort) {
    turn = shortTurn;
    Word goal = preempted.front();
    preempted.pop_front();
    return goal;
  }
  turn = random ? 0 : longTurn;
  if (random)
    std::swap(ready.begin()[random->below(ready.size())], ready.end()[-1]);
  return ready.pop();
}

size_t Scheduler::numReadyWords() const {
  size_t total = 0;
  for (const auto &[priority, goals] : levels)
    total += goals.ready.size();
  return total;
}

void Scheduler::suspend(Heap &heap, Word goal, ArrayRef<Word> variables) {
  if (freeSleepers.empty()) {
    freeSleepers.push_back(sleepers.size());
    sleepers.emplace_back();
  }
  uint32_t index = freeSleepers.back();
  freeSleepers.pop_back();
  Sleeper &sleeper = sleepers[index];
  sleeper.goal = goal;
  sleeper.priority = priority();
  Word ticket = makeInteger(int64_t{sleeper.stamp} << 32 | index);
  for (Word variable : variables) {
    // A field cannot hold waiters, so the variable gets a cell of its own.
    if (*cellsOf(variable) == variable)
      *cellsOf(variable) = heap.newVariable();
    Word &waiters = *cellsOf(resolve(variable));
    if (waiters == noWaiters || cellsOf(waiters)[0] != ticket)
      waiters = tagged(cellsOf(heap.newCons(ticket, waiters)), Tag::Waiters);
  }
}

bool Scheduler::isValidTicket(Word ticket) const {
  const Sleeper &sleeper = sleepers[static_cast<uint32_t>(integerOf(ticket))];
  return sleeper.stamp == integerOf(ticket) >> 32 && sleeper.goal != nil;
}

void Scheduler::wake(Word waiters) {
  for (; waiters != noWaiters; waiters = cellsOf(waiters)[1]) {
    Word ticket = cellsOf(waiters)[0];
    if (!isValidTicket(ticket))
      continue;
    freeSleepers.push_back(static_cast<uint32_t>(integerOf(ticket)));
    Sleeper &sleeper = sleepers[freeSleepers.back()];
    sleeper.stamp = (sleeper.stamp + 1) & stampMask;
    push(std::exchange(sleeper.goal, nil), sleeper.priority);
  }
}

SmallVector<Word> Scheduler::suspendedGoals() const {
  SmallVector<Word> goals;
  for (const Sleeper &sleeper : sleepers)
    if (sleeper.goal != nil)
      goals.push_back(sleeper.goal);
  return goals;
}

void Scheduler::forEachRoot(Heap::RootVisitor visit) {
  for (auto &[priority, goals] : levels) {
    llvm::for_each(goals.ready, visit);
    llvm::for_each(goals.preempted, visit);
  }
  for (Sleeper &sleeper : sleepers)
    visit(sleeper.goal);
}
