//===- FactLatticeTest.cpp - Making and combining facts -------------------===//

#include "jabs/Lattice/FactLattice.h"
#include "TypeReader.h"
#include "jabs/Values/Heap.h"

#include "gtest/gtest.h"

using namespace jabs;
using namespace jabs::test;

static std::string spell(Fact fact) {
  std::string text;
  llvm::raw_string_ostream os(text);
  fact.print(os);
  return text;
}

namespace {
class Facts : public testing::Test {
protected:
  Fact of(StringRef type) { return lattice.ofType(readType(type)); }
  Fact number(int64_t value) { return lattice.integer(value); }

  FactLattice lattice;
};

class FactLaws : public Facts, public testing::WithParamInterface<unsigned> {
protected:
  Fact makeFact(unsigned depth);
  Object *makeValue(unsigned depth);

  RandomTypes random{GetParam()};
};
} // namespace

TEST_F(Facts, HaveOneNormalForm) {
  EXPECT_EQ(lattice.constant(makeString("a")),
            lattice.constant(makeString("a")));
  EXPECT_NE(lattice.constant(boxFloat(0.0)), lattice.constant(boxFloat(-0.0)));
  EXPECT_EQ(of("Nothing"), lattice.constant(core().nothing));
  EXPECT_EQ(of("Type{Int}"), lattice.constant(core().int64));
  EXPECT_EQ(of("Tuple{T} where T"), of("Tuple{Any}"));
  EXPECT_EQ(of("Union{}"), Fact());
}

TEST_F(Facts, KeepConstantsAlive) {
  Fact text = lattice.constant(makeString("pinned"));
  for (int round = 0; round < 3; ++round) {
    collectGarbage();
    for (int i = 0; i < 1000; ++i)
      makeString("litter");
  }
  EXPECT_EQ(text.constantOf<String>()->str(), "pinned");
}

TEST_F(Facts, MutableConstantsHaveOnlyAnIdentity) {
  Object *cell = makeStruct(core().box, {boxInt(1)});
  EXPECT_NE(lattice.constant(cell),
            lattice.constant(makeStruct(core().box, {boxInt(1)})));
  EXPECT_FALSE(lattice.knownField(lattice.constant(cell), 0));
  EXPECT_EQ(lattice.structOf(core().box, {number(1)}),
            lattice.ofType(core().box));
}

TEST_F(Facts, TuplesKeepWhatIsKnownOfElements) {
  EXPECT_EQ(spell(lattice.tupleOf({number(1), number(2)})),
            "Tuple{Int64, Int64} = (1, 2)");
  EXPECT_EQ(spell(lattice.tupleOf({of("Type{Int}"), of("Real")})),
            "Tuple{DataType, Real}(Type{Int64}, Real)");
  EXPECT_EQ(lattice.tupleOf({of("Int"), of("Real")}), of("Tuple{Int, Real}"));
  EXPECT_EQ(lattice.tupleOf({number(1)}, core().real),
            of("Tuple{Int, Vararg{Real}}"));
  EXPECT_EQ(lattice.tupleOf({number(1), Fact()}), Fact());
}

TEST_F(Facts, JoinGoesFieldByField) {
  auto *duo = cast<DataType>(readType("Duo{Int, Any}"));
  EXPECT_EQ(spell(lattice.join(lattice.structOf(duo, {number(1), number(2)}),
                               lattice.structOf(duo, {number(1), of("Dog")}))),
            "Duo{Int64, Any}(Int64 = 1, Union{Dog, Int64})");
  EXPECT_EQ(lattice.join(lattice.tupleOf({number(1), number(2)}),
                         lattice.tupleOf({number(1), of("Dog")})),
            of("Union{Tuple{Int, Int}, Tuple{Int, Dog}}"));
}

TEST_F(Facts, JoinKeepsRefinementsThatAllSidesHave) {
  Fact isInt = lattice.test(1, of("Int"), of("Nothing"));
  EXPECT_EQ(spell(lattice.join(isInt, lattice.boolean(false))),
            "Bool [true, #1: Int64] [false]");
  EXPECT_EQ(spell(lattice.join(isInt, lattice.test(1, of("Dog"), Fact()))),
            "Bool [true, #1: Union{Dog, Int64}] [false, #1: Nothing]");
  EXPECT_EQ(lattice.join(isInt, lattice.test(2, of("Int"), of("Dog"))),
            of("Bool"));
  EXPECT_EQ(lattice.join(isInt, of("Nothing")), of("Union{Bool, Nothing}"));
}

TEST_F(Facts, AConditionMayHaveOneOutcome) {
  Fact sure = lattice.test(1, of("Int"), Fact());
  EXPECT_EQ(sure.constant(), nullptr);
  EXPECT_EQ(sure.constantBool(), true);
  EXPECT_EQ(lattice.forgetRefinements(sure), lattice.boolean(true));
  EXPECT_TRUE(lattice.isSubset(sure, lattice.boolean(true)));
  EXPECT_EQ(lattice.test(1, Fact(), Fact()), Fact());
}

TEST_F(Facts, MeetAndSubtract) {
  Fact maybe = of("Union{Nothing, Int}").withUnset();
  EXPECT_EQ(spell(lattice.meet(maybe, core().real)), "Int64?");
  EXPECT_EQ(spell(lattice.subtract(maybe, of("Nothing"))), "Int64?");
  EXPECT_EQ(spell(lattice.meet(maybe, core().string)), "Union{}?");
  EXPECT_EQ(lattice.meet(of("Real"), number(1)), number(1));
  EXPECT_EQ(lattice.meet(number(2), number(1)), Fact());
  EXPECT_EQ(lattice.subtract(of("Bool"), lattice.boolean(true)),
            lattice.boolean(false));
  EXPECT_EQ(lattice.meet(lattice.tupleOf({number(1), lattice.any()}),
                         readType("Tuple{T, T} where T")),
            lattice.tupleOf({number(1), of("Int")}));
}

//===----------------------------------------------------------------------===//
// Laws
//===----------------------------------------------------------------------===//

INSTANTIATE_TEST_SUITE_P(Seeds, FactLaws, testing::Range(0U, 3U));

Object *FactLaws::makeValue(unsigned depth) {
  switch (random.below(depth == 0 ? 5 : 8)) {
  case 0:
  case 1:
    return boxInt(random.below(2));
  case 2:
    return boxBool(random.below(2));
  case 3:
    return core().nothing;
  case 4:
    return random.below(2) ? core().int64 : readType("Box");
  case 5:
    return makeStruct(cast<DataType>(readType("Box{Any}")),
                      {makeValue(depth - 1)});
  default:
    Object *first = makeValue(depth - 1);
    return makeTupleValue({first, makeValue(depth - 1)});
  }
}

Fact FactLaws::makeFact(unsigned depth) {
  unsigned choice = random.below(depth == 0 ? 3 : 9);
  if (choice < 3)
    return choice == 0 ? lattice.ofType(random.any())
                       : lattice.constant(makeValue(depth));
  Fact a = makeFact(depth - 1), b = makeFact(depth - 1);
  switch (choice) {
  case 3:
    return lattice.structOf(cast<DataType>(readType("Box{Any}")), a);
  case 4:
    return lattice.test(random.below(2), a, random.below(4) ? b : Fact());
  case 5:
    return lattice.join(a, b).withUnset(random.below(3) == 0);
  default:
    return lattice.tupleOf({a, b});
  }
}

TEST_P(FactLaws, BoundsHoldTheRightValues) {
  std::vector<Fact> facts;
  ValueList values = {nullptr};
  for (int i = 0; i < 60; ++i) {
    facts.push_back(makeFact(2));
    values.push_back(makeValue(2));
  }
  for (Fact a : facts)
    for (Fact b : facts) {
      SCOPED_TRACE(spell(a) + " and " + spell(b));
      Fact join = lattice.join(a, b), wide = lattice.widen(a, b);
      Fact meet = lattice.meet(a, b), rest = lattice.subtract(a, b);
      for (Fact bound : {join, wide})
        ASSERT_TRUE(lattice.isSubset(a, bound) && lattice.isSubset(b, bound))
            << spell(bound);
      ASSERT_TRUE(lattice.isSubset(join, lattice.join(b, a))) << spell(join);
      ASSERT_EQ(lattice.join(join, a), join);
      ASSERT_EQ(lattice.widen(wide, b), wide);
      ASSERT_TRUE(lattice.isSubset(meet, a) && lattice.isSubset(rest, a));
      for (Object *value : values) {
        if (!a.contains(value))
          continue;
        ASSERT_TRUE(join.contains(value) && wide.contains(value));
        // Two conditions may contradict each other about their subjects.
        if (!a.conditional() || !b.conditional())
          ASSERT_TRUE((b.contains(value) ? meet : rest).contains(value));
        ASSERT_TRUE(b.contains(value) || !lattice.isSubset(a, b));
      }
    }
}

TEST_P(FactLaws, WideningEndsSoon) {
  auto *box = cast<DataType>(readType("Box{Any}"));
  for (int round = 0; round < 30; ++round) {
    Fact fact = makeFact(2), other = makeFact(1);
    unsigned pattern = random.below(4), steps = 0;
    for (Fact previous; previous != fact; ++steps) {
      ASSERT_LT(steps, 20U) << spell(fact);
      previous = fact;
      fact = lattice.widen(fact, pattern == 0   ? lattice.structOf(box, fact)
                                 : pattern == 1 ? lattice.tupleOf({fact, other})
                                 : pattern == 2 ? lattice.tupleOf({fact, fact})
                                                : lattice.test(0, fact, other));
    }
  }
}
