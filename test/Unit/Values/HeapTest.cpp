//===- HeapTest.cpp - Tests of the heap -----------------------------------===//

#include "jabs/Values/Heap.h"

#include "gtest/gtest.h"

#include <deque>
#include <random>
#include <thread>

using namespace jabs;

static int64_t intOf(Object *value) { return value->bits<int64_t>(); }

/// Collects, then reuses whatever was freed.
static void churn() {
  collectGarbage();
  for (int64_t i = 0; i < 50000; ++i)
    makeTupleValue({boxInt(-i - 1000), makeString("garbage")});
}

TEST(Heap, SharesSmallValues) {
  EXPECT_EQ(boxInt(7), boxInt(7));
  uint8_t one = 1;
  EXPECT_EQ(boxBits(core().boolean, &one), core().trueValue);
  EXPECT_EQ(boxBits(core().nothingType, &one), core().nothing);
  EXPECT_EQ(makeTupleValue({}), core().emptyTuple->instance());
}

TEST(Heap, StoresFieldsInlineAndByPointer) {
  Object *inner = makeTupleValue({boxBool(true), boxFloat(2.5)});
  Object *outer = makeTupleValue({boxChar(0x61000000), inner, makeString("s")});
  ASSERT_EQ(fieldCount(outer), 3U);
  EXPECT_EQ(getField(outer, 0)->bits<uint32_t>(), 0x61000000U);
  EXPECT_TRUE(egal(getField(outer, 1), inner));
  EXPECT_EQ(cast<String>(getField(outer, 2))->str(), "s");
  EXPECT_EQ(fieldCount(makeString("s")), 0U);
}

TEST(Heap, FindsMutableParts) {
  Object *box = makeStruct(core().box, {});
  EXPECT_EQ(getField(box, 0), nullptr);
  EXPECT_FALSE(isDeeplyImmutable(makeTupleValue({makeTupleValue({box})})));
  EXPECT_FALSE(isDeeplyImmutable(makeVector(core().int64, {})));
  EXPECT_TRUE(isDeeplyImmutable(
      makeTupleValue({makeString("s"), core().int64, Symbol::get("s")})));
}

TEST(Heap, KeepsWhatRootsReach) {
  ValueList roots;
  // The only pointer to each integer is in the last word of a block.
  for (int64_t i = 0; i < 5000; ++i)
    roots.push_back(makeStruct(core().box, {boxInt(i + 10000)}));
  churn();
  for (auto [index, box] : llvm::enumerate(roots))
    ASSERT_EQ(intOf(getField(box, 0)), static_cast<int64_t>(index) + 10000);
}

TEST(Heap, KeepsValuesOnTheStacksOfThreads) {
  auto work = [] {
    Object *box = makeStruct(core().box, {makeString("mine")});
    churn();
    EXPECT_EQ(cast<String>(getField(box, 0))->str(), "mine");
  };
  std::thread first(work), second(work);
  first.join();
  second.join();
  work();
}

TEST(Heap, RefusesWhatCannotFit) {
  size_t huge = size_t{1} << 60;
  EXPECT_EQ(makeArray(makeArrayType(core().int64), huge), nullptr);
  EXPECT_EQ(makeArray(makeArrayType(core().any, 2), {huge, huge}), nullptr);
  EXPECT_EQ(makeString(huge, [](char *) {}), nullptr);
  EXPECT_TRUE(failed(makeVector(core().int64, {})->insert(0, huge)));
}

TEST(Heap, ResizesVectorsLikeADeque) {
  for (Type *element : {core().int64, core().any}) {
    std::mt19937 random(1);
    Array *vector = makeVector(element, {});
    std::deque<int64_t> model;
    for (int64_t step = 0; step < 4000; ++step) {
      size_t places[] = {0, model.size(), random() % (model.size() + 1)};
      size_t index = places[random() % 3];
      size_t count = random() % 4;
      if (random() % 2) {
        count = std::min(count, model.size() - index);
        ASSERT_TRUE(succeeded(vector->erase(index, count)));
        auto first = model.begin() + static_cast<ptrdiff_t>(index);
        model.erase(first, first + static_cast<ptrdiff_t>(count));
        continue;
      }
      ASSERT_TRUE(succeeded(vector->insert(index, count)));
      for (size_t i = index; i < index + count; ++i) {
        Object *fresh = vector->get(i);
        ASSERT_TRUE(vector->inlineType ? intOf(fresh) == 0 : !fresh);
        vector->set(i, boxInt(step + 1));
        model.insert(model.begin() + static_cast<ptrdiff_t>(i), step + 1);
      }
    }
    churn();
    ASSERT_EQ(vector->extents()[0], model.size());
    for (auto [index, value] : llvm::enumerate(model))
      ASSERT_EQ(intOf(vector->get(index)), value);
  }
}

TEST(Heap, GrowsAtBothEndsInLinearSpace) {
  constexpr size_t count = 100000;
  Array *vector = makeVector(core().int64, {});
  size_t before = allocatedBytes();
  for (size_t i = 0; i < count; ++i)
    ASSERT_TRUE(succeeded(vector->insert(i % 2 ? 0 : vector->length, 1)));
  EXPECT_LT(allocatedBytes() - before, 20 * count * sizeof(int64_t));
}

TEST(Heap, KeepsTheRoomOfASteadyVectorSmall) {
  Array *vector = makeArray(makeArrayType(core().int64), 50);
  for (int step = 0; step < 10000; ++step) {
    ASSERT_TRUE(succeeded(vector->insert(1, 1)));
    ASSERT_TRUE(succeeded(vector->erase(49, 1)));
  }
  EXPECT_LT(vector->capacity, 500U);
}

TEST(Heap, SharesStorageUntilTheBorrowerGrows) {
  Array *matrix = makeArray(makeArrayType(core().int64, 2), {2, 2});
  Array *vector = reshapeArray(makeArrayType(core().int64), matrix, 4);
  vector->set(3, boxInt(5));
  EXPECT_EQ(intOf(matrix->get(3)), 5);
  ASSERT_TRUE(succeeded(vector->erase(0, 1)));
  vector->set(2, boxInt(6));
  EXPECT_EQ(intOf(matrix->get(3)), 5);
}
