//===- MethodTableTest.cpp - Multiple dispatch ----------------------------===//

#include "jabs/Types/MethodTable.h"
#include "TypeReader.h"
#include "jabs/Types/Printing.h"
#include "jabs/Types/Relations.h"

#include "gtest/gtest.h"

#include <deque>

using namespace jabs;
using namespace jabs::test;

namespace {
struct Table {
  Table(std::initializer_list<StringRef> signatures) {
    for (StringRef signature : signatures)
      add(readType(signature));
  }
  void add(Type *signature) {
    methods.push_back(&entries.emplace_back());
    methods.back()->signature = signature;
  }

  /// The positions of the methods that match, and then the flags.
  std::string match(StringRef call, World world = 0) {
    MethodMatches found = *matchMethods(methods, readType(call), world);
    std::string text;
    for (const MethodMatch &match : found.matches)
      text +=
          std::to_string(llvm::find(methods, match.method) - methods.begin()) +
          " ";
    return text + (found.covered ? "covered" : "partial") +
           (found.ambiguous ? " ambiguous" : "");
  }

  std::deque<MethodEntry> entries;
  std::vector<MethodEntry *> methods;
};
} // namespace

TEST(Dispatch, SelectsTheMostSpecific) {
  Table table = {"Tuple{Any}", "Tuple{Int}", "Tuple{Real}", "Tuple{Type{Int}}"};
  EXPECT_EQ(table.match("Tuple{Int}"), "1 covered");
  EXPECT_EQ(table.match("Tuple{Bool}"), "2 covered");
  EXPECT_EQ(table.match("Tuple{Type{Int}}"), "3 covered");
  EXPECT_EQ(table.match("Tuple{Int, Int}"), "partial");
}

TEST(Dispatch, ListsMethodsThatCanWin) {
  Table table = {"Tuple{Any}", "Tuple{Int}", "Tuple{Real}", "Tuple{Dog}"};
  EXPECT_EQ(table.match("Tuple{Real}"), "1 2 covered");
  EXPECT_EQ(table.match("Tuple{Any}"), "1 2 3 0 covered");
  EXPECT_EQ(table.match("Tuple{Union{Int, Dog}}"), "1 3 covered");
}

TEST(Dispatch, AKindMaySelectByValue) {
  Table table = {"Tuple{Type{Int}}", "Tuple{Type{Box}}"};
  EXPECT_EQ(table.match("Tuple{DataType}"), "0 partial");
}

TEST(Dispatch, FindsAmbiguityUntilItIsSettled) {
  Table table = {"Tuple{Int, Any}", "Tuple{Any, Int}", "Tuple{Any, Any}"};
  EXPECT_EQ(table.match("Tuple{Int, Int}"), "0 1 covered ambiguous");
  EXPECT_EQ(table.match("Tuple{Real, Real}"), "0 1 2 covered ambiguous");
  EXPECT_EQ(table.match("Tuple{Real, Dog}"), "0 2 covered");
  table.add(readType("Tuple{Int, Int}"));
  EXPECT_EQ(table.match("Tuple{Int, Int}"), "3 covered");
  EXPECT_EQ(table.match("Tuple{Real, Real}"), "3 0 1 2 covered");
}

TEST(Dispatch, SeesOnlyItsWorld) {
  Table table = {"Tuple{Real}", "Tuple{Int}"};
  table.methods[1]->firstWorld = table.methods[1]->lastWorld = 5;
  EXPECT_EQ(table.match("Tuple{Int}", 4), "0 covered");
  EXPECT_EQ(table.match("Tuple{Int}", 5), "1 covered");
  EXPECT_EQ(table.match("Tuple{Int}", 6), "0 covered");
}

TEST(Dispatch, GivesUpPastTheLimit) {
  Table table = {"Tuple{Int}", "Tuple{Dog}", "Tuple{Any}"};
  EXPECT_FALSE(matchMethods(table.methods, readType("Tuple{Any}"), 0, 2));
  EXPECT_TRUE(matchMethods(table.methods, readType("Tuple{Real}"), 0, 2));
}

/// What an abstract call matches accounts for every concrete call within it.
TEST(Dispatch, AbstractCallsCoverConcreteOnes) {
  RandomTypes random(1);
  unsigned checked = 0;
  for (int round = 0; round < 300; ++round) {
    Table table = {};
    for (int i = 0; i < 12; ++i)
      table.add(readType("Tuple{" + random.anyText() + "}"));
    Type *call = makeTuple({makeUnion({random.any(), random.any()})});
    MethodMatches wide = *matchMethods(table.methods, call, 0);
    for (int i = 0; i < 20; ++i) {
      Type *leaf = makeTuple({random.leaf()});
      if (!isSubtype(leaf, call))
        continue;
      SCOPED_TRACE(spellType(leaf) + " in " + spellType(call));
      MethodMatches exact = *matchMethods(table.methods, leaf, 0);
      ASSERT_EQ(exact.covered, llvm::any_of(table.methods, [&](auto *method) {
                  return isSubtype(leaf, method->signature);
                }));
      ASSERT_TRUE(exact.covered || !wide.covered);
      ASSERT_TRUE(wide.ambiguous || !exact.ambiguous);
      if (!exact.covered || exact.ambiguous)
        continue;
      const MethodMatch &winner = exact.matches.front();
      const MethodMatch *match = llvm::find_if(
          wide.matches, [&](auto &m) { return m.method == winner.method; });
      ASSERT_NE(match, wide.matches.end())
          << spellType(winner.method->signature);
      ASSERT_TRUE(isSubtype(leaf, match->argumentTypes));
      for (auto [known, actual] :
           llvm::zip_equal(match->staticParameters, winner.staticParameters))
        ASSERT_TRUE(!known || (actual && isSameType(cast<Type>(known),
                                                    cast<Type>(actual))))
            << spellType(winner.method->signature);
      ++checked;
    }
  }
  EXPECT_GT(checked, 300U);
}
