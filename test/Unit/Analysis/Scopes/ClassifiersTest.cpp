//===- ClassifiersTest.cpp - The lattice of classifiers -------------------===//

#include "jabs/Analysis/Scopes/Classifiers.h"

#include "gtest/gtest.h"

#include <bit>
#include <random>

using namespace jabs;
using namespace jabs::stage;

static DepthSet fromBits(unsigned bits) {
  DepthSet set;
  for (unsigned depth = 0; bits >> depth != 0; ++depth)
    if (bits >> depth & 1)
      set = set.join(DepthSet::run(depth, depth + 1));
  return set;
}

TEST(DepthSet, AgreesWithBits) {
  constexpr unsigned width = 6;
  for (unsigned a = 0; a < 1U << width; ++a) {
    DepthSet left = fromBits(a);
    EXPECT_EQ(left.size(), static_cast<unsigned>(std::popcount(a)));
    for (unsigned depth = 0; depth <= width; ++depth)
      EXPECT_EQ(left.contains(depth), (a >> depth & 1) != 0);
    for (unsigned b = 0; b < 1U << width; ++b) {
      EXPECT_EQ(left.meet(fromBits(b)), fromBits(a & b));
      EXPECT_EQ(left.join(fromBits(b)), fromBits(a | b));
      EXPECT_EQ(left.without(fromBits(b)), fromBits(a & ~b));
    }
  }
}

namespace {
struct Classifiers : testing::Test {
  Scope enter(Scope outer) {
    return system.addEigenvariable(system.addVariable(outer), nullptr);
  }
  std::string spell(Classifier classifier) {
    std::string text;
    llvm::raw_string_ostream os(text);
    system.print(os, classifier);
    return text;
  }

  ClassifierSystem system;
};
} // namespace

TEST_F(Classifiers, FreeVariableIsItsWholeScope) {
  Scope outer = enter(closed), inner = enter(outer);
  Classifier variable = system.addVariable(inner);
  EXPECT_TRUE(system.solve().empty());
  EXPECT_TRUE(system.holds(variable, outer));
  EXPECT_EQ(spell(variable), "d2");
}

TEST_F(Classifiers, SiblingsOfOneDepthDiffer) {
  Scope first = enter(closed), second = enter(closed);
  Classifier inFirst = system.addVariable(first),
             inSecond = system.addVariable(second);
  system.require(inSecond, inFirst, {});
  system.require(inFirst, first, {});
  ASSERT_EQ(system.solve().size(), 1U);
  EXPECT_EQ(spell(inFirst), "0");
}

TEST_F(Classifiers, UnionTakesFromEitherSide) {
  Scope outer = enter(closed), inner = enter(outer);
  system.require(closed, system.outerOf(inner), {});
  Classifier left = system.addVariable(outer),
             right = system.addVariable(inner);
  Classifier below = system.addVariable(inner);
  system.require(inner, right, {});
  system.require(system.addUnion(left, right), below, {});
  system.require(below, outer, {});
  system.require(below, inner, {});
  EXPECT_TRUE(system.solve().empty());
  EXPECT_EQ(spell(right), "d2");
  EXPECT_EQ(spell(below), "(d1 U d2)");
}

TEST_F(Classifiers, DissolvedEigenvariableCannotEscape) {
  Scope kept = enter(closed), dissolved = enter(closed);
  system.dissolve(dissolved);
  system.require(closed, kept, {});
  system.require(closed, dissolved, {});
  auto unmet = system.solve();
  ASSERT_EQ(unmet.size(), 1U);
  EXPECT_EQ(unmet.front().eigenvariable, kept);
}

TEST_F(Classifiers, CommonScopeIsTheDeepestAncestorOfBoth) {
  std::mt19937 random(1);
  std::vector<Scope> scopes = {closed};
  DenseMap<Scope, Scope> parents;
  for (unsigned count = 0; count < 500; ++count) {
    Scope parent = scopes[scopes.size() - 1 -
                          random() % std::min<size_t>(scopes.size(), 3)];
    scopes.push_back(enter(parent));
    parents[scopes.back()] = parent;
  }
  for (unsigned count = 0; count < 5000; ++count) {
    Scope a = scopes[random() % scopes.size()],
          b = scopes[random() % scopes.size()];
    Scope found = system.commonScope(a, b);
    // A scope is made after its parent.
    while (a != b)
      (a > b ? a : b) = parents.at(std::max(a, b));
    EXPECT_EQ(found, a);
  }
}
