//===- ModeSolverTest.cpp - The solver of mode constraints ----------------===//

#include "jabs/Analysis/Modes/ModeSolver.h"

#include "gtest/gtest.h"

#include <random>

using namespace jabs;
using namespace jabs::ghc;

namespace {
struct ModeSolverTest : testing::Test {
  void input(Submode submode) {
    problem.constraints.push_back({ModeConstraint::Input, {submode}});
  }
  void oneWriter(std::initializer_list<Submode> submodes) {
    problem.constraints.push_back({ModeConstraint::OneWriter, submodes});
  }
  std::optional<Polarity> polarityOf(ModePath path) {
    return solveModes(problem, path).polarities.front();
  }

  ModeProblem problem;
  ModePath a = problem.addRoot(), b = problem.addRoot(), c = problem.addRoot();
};
} // namespace

TEST_F(ModeSolverTest, OppositeModesDifferAtEveryPath) {
  oneWriter({a, b});
  input(problem.extend(a, 7));
  EXPECT_EQ(polarityOf(problem.extend(b, 7)), Polarity::Out);
  EXPECT_EQ(polarityOf(b), std::nullopt);
}

TEST_F(ModeSolverTest, ACycleCoversPathsOfAnyLength) {
  oneWriter({a, ~Submode(problem.extend(a, 0))});
  input(~Submode(a));
  ModePath deep = a;
  for (unsigned step = 0; step < 50; ++step)
    deep = problem.extend(deep, 0);
  EXPECT_EQ(polarityOf(deep), Polarity::Out);
}

TEST_F(ModeSolverTest, ThreeOccurrencesMayWriteDifferentPaths) {
  oneWriter({a, b, c});
  input(~Submode(a));
  input(~Submode(problem.extend(b, 0)));
  EXPECT_EQ(polarityOf(c), Polarity::In);
  EXPECT_EQ(polarityOf(problem.extend(a, 0)), Polarity::In);
  EXPECT_TRUE(solveModes(problem, {}).conflicts.empty());
}

TEST_F(ModeSolverTest, TwoWritersConflictAtAnyDepth) {
  oneWriter({a, b, c});
  input(c);
  for (ModePath path : {a, b}) {
    for (unsigned step = 0; step < 10; ++step)
      path = problem.extend(path, step);
    input(~Submode(path));
  }
  ModeSolution solution = solveModes(problem, {});
  ASSERT_EQ(solution.conflicts.size(), 1U);
  EXPECT_EQ(solution.conflicts[0], (SmallVector<unsigned>{0, 2, 3}));
  EXPECT_FALSE(solution.isWellModed);
}

/// Whether some assignment to the roots meets the chosen constraints.
static bool isSatisfiable(const ModeProblem &problem,
                          ArrayRef<unsigned> chosen) {
  for (unsigned outs = 0; outs < 1U << problem.paths.size(); ++outs) {
    auto isOut = [&](Submode s) {
      return (outs >> static_cast<unsigned>(s.path) & 1) != s.isInverted;
    };
    if (llvm::all_of(chosen, [&](unsigned index) {
          const ModeConstraint &constraint = problem.constraints[index];
          return llvm::count_if(constraint.submodes, isOut) ==
                 (constraint.kind == ModeConstraint::OneWriter);
        }))
      return true;
  }
  return false;
}

TEST(ModeSolverPropertyTest, AgreesWithExhaustiveSearch) {
  std::mt19937 engine;
  unsigned numConflicts = 0, numProofs = 0;
  for (unsigned trial = 0; trial < 2000; ++trial) {
    unsigned widest = 2 + trial % 3;
    ModeProblem problem;
    SmallVector<unsigned> all;
    while (problem.paths.size() < 6)
      problem.addRoot();
    while (all.size() < 5) {
      unsigned width = engine() % (widest + 1);
      all.push_back(all.size());
      problem.constraints.push_back(
          {width ? ModeConstraint::OneWriter : ModeConstraint::Input, {}});
      for (unsigned index = 0; index < std::max(width, 1U); ++index)
        problem.constraints.back().submodes.emplace_back(
            static_cast<ModePath>(engine() % 6), engine() % 2);
    }
    ModeSolution solution = solveModes(problem, {});
    numProofs += solution.isWellModed;
    if (solution.isWellModed || widest == 2) {
      ASSERT_EQ(solution.isWellModed, isSatisfiable(problem, all));
    }
    for (const SmallVector<unsigned> &conflict : solution.conflicts) {
      ++numConflicts;
      ASSERT_FALSE(isSatisfiable(problem, conflict));
      for (size_t index = 0; widest == 2 && index < conflict.size(); ++index) {
        SmallVector<unsigned> rest = conflict;
        rest.erase(rest.begin() + index);
        ASSERT_TRUE(isSatisfiable(problem, rest));
      }
    }
  }
  EXPECT_GT(numConflicts, 200U);
  EXPECT_GT(numProofs, 200U);
}
