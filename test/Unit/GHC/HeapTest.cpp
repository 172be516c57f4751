//===- HeapTest.cpp - The collector and the scheduler ---------------------===//

#include "jabs/Runtime/GHC/Scheduler.h"

#include "gtest/gtest.h"

using namespace jabs;
using namespace jabs::ghc;

namespace {
struct GHCHeapTest : testing::Test {
  void collect(std::initializer_list<Word *> roots) {
    heap.collect(
        [&](Heap::RootVisitor visit) {
          for (Word *root : roots)
            visit(*root);
          scheduler.forEachRoot(visit);
        },
        [&](Word ticket) { return scheduler.isValidTicket(ticket); });
  }

  Heap heap;
  Scheduler scheduler;
};
} // namespace

TEST_F(GHCHeapTest, KeepsOnlyWhatIsReached) {
  Word list = nil;
  for (int64_t count = 0; count < 300000; ++count) {
    list = heap.newCons(makeInteger(-count), list);
    heap.newCons(list, nil);
  }
  EXPECT_TRUE(heap.needsCollection());
  collect({&list});
  EXPECT_EQ(heap.size(), 600000U);
  for (int64_t count = 300000; count--; list = fieldsOf(list)[1])
    ASSERT_EQ(integerOf(fieldsOf(list)[0]), -count);
  EXPECT_EQ(list, nil);
}

TEST_F(GHCHeapTest, KeepsSharingAndCycles) {
  Word bound = heap.newVariable(), unbound = heap.newVariable();
  Word term = *cellsOf(bound) = heap.newObject(9, {bound, unbound});
  collect({&term, &unbound});
  EXPECT_EQ(fieldsOf(term)[0], term);
  EXPECT_EQ(fieldsOf(term)[1], unbound);
  EXPECT_TRUE(isUnbound(resolve(unbound)));
  EXPECT_EQ(heap.size(), 4U);
}

TEST_F(GHCHeapTest, AGoalWakesOnceAndLeavesNoTickets) {
  Word first = heap.newVariable(), second = heap.newVariable();
  scheduler.suspend(heap, makeInteger(1), {first, second});
  collect({&first, &second});
  EXPECT_EQ(scheduler.pop(), std::nullopt);

  scheduler.wake(std::exchange(*cellsOf(first), nil));
  scheduler.wake(*cellsOf(second));
  EXPECT_EQ(scheduler.pop(), makeInteger(1));
  EXPECT_EQ(scheduler.pop(), std::nullopt);
  collect({&second});
  EXPECT_EQ(*cellsOf(second), noWaiters);
}

TEST_F(GHCHeapTest, GoalsRunByPriorityThenDepthFirst) {
  scheduler.push(makeInteger(4), 10);
  scheduler.preempt(makeInteger(3));
  scheduler.push(makeInteger(2));
  scheduler.push(makeInteger(1));
  for (int64_t expected : {1, 2, 3, 4})
    EXPECT_EQ(scheduler.pop(), makeInteger(expected));
  EXPECT_EQ(scheduler.priority(), 10);
}
