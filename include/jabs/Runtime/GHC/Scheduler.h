//===- Scheduler.h - Which goal runs next -----------------------*- C++ -*-===//

#ifndef JABS_RUNTIME_GHC_SCHEDULER_H
#define JABS_RUNTIME_GHC_SCHEDULER_H

#include "jabs/Runtime/GHC/Heap.h"

#include <deque>
#include <map>
#include <optional>

namespace jabs::ghc {

/// A generator whose numbers depend only on its seed.
class Random {
public:
  explicit Random(uint64_t seed) : state(seed) {}

  size_t below(size_t bound) {
    state = state * 6364136223846793005U + 1442695040888963407U;
    return (state >> 33) % bound;
  }

private:
  uint64_t state;
};

/// A stack of words on which native code can push, and pop, by itself.
class GoalStack {
public:
  bool empty() const { return top == bottom; }
  size_t size() const { return top - bottom; }
  Word *begin() const { return bottom; }
  Word *end() const { return top; }
  Word *endOfRoom() const { return limit; }
  void setEnd(Word *end) { top = end; }

  /// Returns whether the words had to move.
  bool makeRoom(size_t count) {
    if (LLVM_LIKELY(count <= static_cast<size_t>(limit - top)))
      return false;
    grow(count);
    return true;
  }
  void push(Word word) {
    makeRoom(1);
    *top++ = word;
  }
  Word pop() { return *--top; }

private:
  void grow(size_t count);

  std::unique_ptr<Word[]> storage;
  Word *bottom = nullptr, *top = nullptr, *limit = nullptr;
};

/// Holds the goals that are not running. It knows nothing of their insides.
///
/// Goals of one priority run depth first. One that runs too long, or fills the
/// heap, is set aside until no other is ready, and then gets only short turns.
/// So consumers catch up with an endless producer, and their stream stays
/// short.
class Scheduler {
public:
  static constexpr int64_t highestPriority =
      (int64_t{1} << (integerBits - 1)) - 1;

  /// With a seed, each reduction is of a random goal of the highest priority.
  explicit Scheduler(std::optional<uint64_t> seed = {});

  /// The priority of the running goal.
  int64_t priority() const { return level->first; }

  void push(Word goal) { level->second.ready.push(goal); }
  void push(Word goal, int64_t priority);
  /// The next goal to run, if any is ready.
  std::optional<Word> pop() {
    GoalStack &ready = readyGoals();
    if (LLVM_UNLIKELY(turn <= 0 || isTurnShort || ready.empty()))
      return startTurn();
    return ready.pop();
  }

  /// Those of the running goal's priority. A frame of native code takes several
  /// words: `pop` gives the last, and leaves the others to its caller.
  GoalStack &readyGoals() { return level->second.ready; }
  size_t numReadyWords() const;
  int64_t turnLeft() const { return turn; }
  void setTurnLeft(int64_t reductions) { turn = reductions; }
  bool isTurnForOneGoal() const { return isTurnShort; }

  /// Counts an interpreted reduction, which takes as long as many native ones.
  /// If this returns false, `preempt` must follow.
  bool tick() { return (turn -= 64) > 0; }
  void preempt(Word goal);
  /// Tells how many words a collection has kept.
  void noteLiveSize(size_t size);

  /// Puts the running goal to sleep until one of `variables` is bound.
  void suspend(Heap &heap, Word goal, ArrayRef<Word> variables);
  /// Takes what the cell of a variable held before it was bound.
  void wake(Word waiters);
  bool isValidTicket(Word ticket) const;

  SmallVector<Word> suspendedGoals() const;
  void forEachRoot(Heap::RootVisitor visit);

private:
  struct Level {
    GoalStack ready;
    std::deque<Word> preempted;
  };
  /// A ticket names a sleeper and its stamp, which changes when it wakes.
  struct Sleeper {
    Word goal = nil;
    int64_t priority = 0;
    uint32_t stamp = 0;
  };

  std::optional<Word> startTurn();

  std::map<int64_t, Level, std::greater<>> levels;
  decltype(levels)::iterator level;
  /// The native reductions that are left of the current turn.
  int64_t turn = 0;
  bool isTurnShort = false;
  /// The live size beyond which the turn ends.
  size_t tolerance;
  std::vector<Sleeper> sleepers;
  std::vector<uint32_t> freeSleepers;
  std::optional<Random> random;
};

} // namespace jabs::ghc

#endif // JABS_RUNTIME_GHC_SCHEDULER_H
