//===- TypeGraphTest.cpp - Moded type graphs ------------------------------===//

#include "jabs/Analysis/Modes/TypeGraph.h"
#include "jabs/Analysis/Modes/GraphPrinting.h"

#include "llvm/ADT/StringExtras.h"
#include "gtest/gtest.h"

#include <random>

using namespace jabs;
using namespace jabs::ghc;

namespace {
class TypeGraphTest : public testing::Test {
protected:
  Graph written(StringRef name, ArrayRef<Graph> arguments = {},
                Occurrence by = firstGoal) {
    return store.make(store.functorOf(Symbol::functor(name, arguments.size())),
                      store.writersOf(by), arguments);
  }
  Graph integer(int64_t value) {
    return store.make(store.functorOf(Symbol::integer(value)),
                      store.writersOf(firstGoal));
  }

  std::string spell(Graph graph) {
    auto nameOf = [](Occurrence goal) { return std::to_string(goal); };
    GraphPrinter::Grammar grammar =
        GraphPrinter(store, nameOf).grammarOf(graph);
    grammar.roots.append(grammar.rules);
    return llvm::join(grammar.roots, "; ");
  }

  Graph random(unsigned depth) {
    Occurrence by = firstGoal + engine() % 3;
    switch (depth ? engine() % 8 : engine() % 3) {
    case 0:
      return Graph::Empty;
    case 1:
      return written("a", {}, by);
    case 2:
      return integer(engine() % 12);
    case 3:
      return written(".", {random(depth - 1), random(depth - 1)}, by);
    case 4:
      return written("f", random(depth - 1), by);
    case 5:
      return store.make(Functor::Cons, Writers::None,
                        {random(depth - 1), random(depth - 1)});
    case 6:
      return store.normalize(random(depth));
    default:
      return store.join(random(depth - 1), random(depth - 1));
    }
  }

  bool areEqual(Graph a, Graph b) {
    return store.includes(a, b) && store.includes(b, a);
  }

  GraphStore store;
  std::mt19937 engine;
};
} // namespace

TEST_F(TypeGraphTest, WrittenOverridesRead) {
  Functor f = store.functorOf(Symbol::functor("f", 1));
  Graph read = store.make(f, Writers::None, written("a"));
  EXPECT_EQ(spell(read), "?f(!a@2)");
  EXPECT_EQ(spell(store.join(read, written("f", Graph::Empty, 3))),
            "!f(!a@2)@3");
}

TEST_F(TypeGraphTest, AReadThatLeadsToNoWriteIsEmpty) {
  EXPECT_EQ(store.make(Functor::Cons, Writers::None), Graph::Empty);
  EXPECT_EQ(store.makeStream(Writers::None, Graph::Empty), Graph::Empty);
}

TEST_F(TypeGraphTest, NormalizingMakesACycle) {
  Graph chain = written("f", written("f", written("f", Graph::Empty)));
  Graph cycle = store.normalize(chain);
  EXPECT_EQ(spell(cycle), "T1; T1 ::= !f(T1)@2");
  EXPECT_EQ(written("f", cycle), cycle);
}

TEST_F(TypeGraphTest, NormalizingKeepsNestedListsApart) {
  Writers by = store.writersOf(firstGoal);
  Graph nested = store.makeStream(by, store.makeStream(by, written("a")));
  EXPECT_EQ(store.normalize(nested), nested);
  EXPECT_FALSE(store.includes(nested, store.makeStream(by, written("a"))));
}

TEST_F(TypeGraphTest, WhatLiesBeyondTheHorizonIsUnknown) {
  Graph nest = written("a"), hole = written("b");
  for (unsigned level = 0; level < 100; ++level) {
    std::string name = "f" + std::to_string(level);
    nest = written(name, nest);
    hole = store.make(store.functorOf(Symbol::functor(name, 1)), Writers::None,
                      hole);
  }
  Graph normal = store.normalize(nest);
  EXPECT_EQ(store.depth(normal), GraphLimits::horizon + 1);
  EXPECT_TRUE(store.includes(normal, nest));
  EXPECT_EQ(store.findClashes(normal, hole).size(), 1U);
  EXPECT_EQ(store.findClashes(hole, normal).size(), 1U);
}

TEST_F(TypeGraphTest, ManyIntegersBecomeTheirClass) {
  Graph all = Graph::Empty;
  for (unsigned value = 0; value < GraphLimits::integers; ++value)
    all = store.join(all, integer(value));
  EXPECT_EQ(store.branches(all).size(), GraphLimits::integers);
  EXPECT_EQ(spell(store.join(all, integer(-1))), "!<integer>@2");
}

TEST_F(TypeGraphTest, TooManyFunctorsBecomeUnknown) {
  auto message = [&](unsigned number) {
    return written("box", written("m" + std::to_string(number), integer(0)));
  };
  Step inside = store.stepInto(Symbol::functor("box", 1), 0);
  Graph all = Graph::Empty;
  for (unsigned number = 0; number < GraphLimits::branches; ++number)
    all = store.join(all, message(number));
  EXPECT_EQ(store.branches(store.descend(all, inside)).size(),
            GraphLimits::branches);
  EXPECT_EQ(spell(store.join(all, message(GraphLimits::branches))),
            "!box(<any>)@2");
}

TEST_F(TypeGraphTest, AClashHasItsPathAndWriters) {
  Graph first = written("p", {written("a", {}, 3), written("b", {}, 4)});
  Graph second = store.make(store.functorOf(Symbol::functor("p", 2)),
                            Writers::None, {Graph::Empty, written("c", {}, 5)});
  auto clashes = store.findClashes(first, second);
  ASSERT_EQ(clashes.size(), 1U);
  EXPECT_EQ(GraphPrinter(store, {}).spellPath(clashes[0].path), "p(_,*)");
  EXPECT_EQ(clashes[0].first, store.writersOf(4));
  EXPECT_EQ(clashes[0].second, store.writersOf(5));
}

TEST_F(TypeGraphTest, LatticeLawsHold) {
  for (unsigned trial = 0; trial < 1000; ++trial) {
    Graph a = random(4), b = random(4), c = random(4);
    Graph both = store.join(a, b);
    SCOPED_TRACE(spell(a) + "  and  " + spell(b));
    ASSERT_TRUE(store.includes(both, a) && store.includes(both, b));
    ASSERT_TRUE(areEqual(both, store.join(b, a)));
    ASSERT_TRUE(areEqual(store.join(both, c), store.join(a, store.join(b, c))));
    Graph normal = store.normalize(both);
    ASSERT_TRUE(store.includes(normal, both));
    ASSERT_TRUE(areEqual(store.normalize(normal), normal));
    ASSERT_TRUE(store.findClashes(a, c).empty() ||
                !store.findClashes(normal, c).empty());
  }
}

TEST_F(TypeGraphTest, AGrowingGraphSettles) {
  GrowingGraph graph;
  int64_t numChanges = 0;
  while (graph.absorb(
      store, written(".", {integer(numChanges), written("f", graph.get())}), 2))
    ASSERT_LT(++numChanges, 20);
  EXPECT_GT(numChanges, 2);
}
