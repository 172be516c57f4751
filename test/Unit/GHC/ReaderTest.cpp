//===- ReaderTest.cpp - The reader of KL1 ---------------------------------===//

#include "jabs/Frontend/GHC/Reader.h"

#include "gtest/gtest.h"

using namespace jabs;
using namespace jabs::ghc;

static std::string spell(const Term *term) {
  if (term->isVariable())
    return term->symbol.name.str();
  SmallVector<std::string> arguments;
  for (const Term *argument : term->arguments)
    arguments.push_back(spell(argument));
  return spellTerm(term->symbol, arguments);
}

/// The term without operators, or the error.
static std::string reread(StringRef text) {
  SourceManager sources;
  TermArena arena;
  auto terms = readTerms(sources, sources.add("t", text), arena,
                         /*stopIsOptional=*/true);
  return terms ? spell(terms->front()) : llvm::toString(terms.takeError());
}

TEST(ReaderTest, Operators) {
  EXPECT_EQ(reread("1 - 2 - 3"), "-(-(1,2),3)");
  EXPECT_EQ(reread("2 * 7 mod 4"), "*(2,mod(7,4))");
  EXPECT_EQ(reread("p :- g | a, b"), ":-(p,'|'(g,','(a,b)))");
  EXPECT_EQ(reread("m:p@priority(1)"), ":(m,@(p,priority(1)))");
  EXPECT_EQ(reread("2 * -X"), "*(2,-(X))");
  EXPECT_EQ(reread("f(-, mod, [+|-])"), "f(-,mod,[+|-])");
}

TEST(ReaderTest, MinusSigns) {
  EXPECT_EQ(reread("[-1, - 1, -(1), X-1, X - -1]"),
            "[-1,-(1),-(1),-(X,1),-(X,-1)]");
  EXPECT_EQ(reread("-576460752303423488"), "-576460752303423488");
}

TEST(ReaderTest, Numbers) {
  EXPECT_EQ(reread(R"([0'a, 0' , 0'\n, #"A", -#"A"])"), "[97,32,10,65,-65]");
  EXPECT_EQ(reread(R"([16'fF, 2#"101", 1'10110, 36'z])"), "[255,5,3,35]");
  EXPECT_EQ(reread(R"(X=#"a")"), "=(X,97)");
}

TEST(ReaderTest, Quotations) {
  EXPECT_EQ(reread(R"(['it''s', 'a\'b', [ ], {}])"),
            R"(['it\'s','a\'b',[],{}])");
  EXPECT_EQ(reread(R"("\x41\101\t\"")"), R"("AA\t\"")");
  EXPECT_EQ(reread("\"a\\\nb\""), "\"ab\"");
  EXPECT_EQ(reread(R"(string#"abc")"), "\"abc\"");
}

TEST(ReaderTest, Errors) {
  EXPECT_EQ(reread("f(a b)"), "t:1:5: expected ',' or ')', found 'b'");
  EXPECT_EQ(reread("a = b = c"),
            "t:1:7: '=' needs parentheses around its left side");
  EXPECT_EQ(reread("8'9"), "t:1:1: not an integer of 60 bits in base 8");
  EXPECT_EQ(reread("576460752303423488"),
            "t:1:1: this integer does not fit in 60 bits");
  EXPECT_EQ(reread("a /* b"), "t:1:3: this comment never ends");
  EXPECT_EQ(reread(R"("\q")"), "t:1:1: unknown escape sequence");
}
