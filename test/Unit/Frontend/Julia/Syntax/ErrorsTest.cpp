//===- ErrorsTest.cpp - Syntax errors and limits --------------------------===//

#include "Parsed.h"
#include "jabs/Support/Stack.h"

#include <random>

using namespace jabs;
using namespace jabs::syntax;
using namespace jabs::syntax::test;

/// `expected` is the start of `line:column: message`.
static void expectErrors(ArrayRef<Case> cases) {
  for (const Case &each : cases) {
    Parsed parsed(each.code);
    EXPECT_EQ(parsed.error.substr(0, each.expected.size()), each.expected.str())
        << each.code.str();
    EXPECT_EQ(parsed.fault, Fault::Input) << each.code.str();
  }
}

TEST(Errors, UnclosedFormsPointAtTheirStart) {
  expectErrors({
      {"x = f(a,\n  b\n", "1:6: this '(' is not closed by ')'"},
      {"\nif a\n  b\n", "2:1: this 'if' is not closed by 'end'"},
      {"x = \"abc\n", "1:5: this string is not closed"},
      {"a\n#= #= =#", "2:1: this comment is not closed"},
      {"(a]", "1:3: expected ')', found ']'"},
  });
}

TEST(Errors, MisplacedTokens) {
  expectErrors({
      {"a b", "1:3: expected a new line or ';' after the statement, found 'b'"},
      {"f(a b)", "1:5: expected ',' or ')', found 'b'"},
      {"a +", "1:4: expected an expression before the end of the input"},
      {"end", "1:1: expected an expression, found 'end'"},
      {"f (x)", "1:3: a space is not allowed before this '('"},
      {"a ? b: c", "1:6: in 'a ? b : c', ':' needs a space on each side"},
      {"a ** b", "1:3: '**' is not an operator"},
      {"[a b, c]", "1:5: a comma cannot separate"},
      {"[a b;; c]", "1:5: spaces and ';;' cannot both separate"},
      {"if a else if b end end", "1:11: write 'elseif'"},
      {"try a end", "1:1: this 'try' has neither"},
      {"const a", "1:1: expected an assignment after 'const'"},
      {"using A as B", "1:9: 'using' can rename only"},
      {"A.@B.m", "1:3: '@' must stand before"},
  });
}

TEST(Errors, Literals) {
  expectErrors({
      {"1.+2", "1:1: it is ambiguous"},
      {"0b102", "1:1: this number has a digit"},
      {"1f39", "1:1: this number is too large for a Float32"},
      {"'ab'", "1:1: this literal has more than one character"},
      {R"("a\q")", R"(1:3: invalid escape sequence '\q')"},
      {R"("a $ b")", "1:4: expected a name or '(' after '$'"},
      {R"("a""b")", "1:4: a string cannot be juxtaposed"},
  });
}

TEST(Errors, StrayCharactersAreNamed) {
  expectErrors({
      {"é\u200Bb", "1:2: invisible character U+200B (zero-width space)"},
      {"f(“a”)", "1:3: curly quote '“' (U+201C)"},
      {"a + \xFF", "1:5: invalid UTF-8 byte 0xff"},
      {"# \xC3\n\"\xC3\"", "2:2: invalid UTF-8 byte 0xc3"},
      {"₁a", "1:1: a name cannot start with '₁'"},
      // NOLINTNEXTLINE(misc-misleading-bidirectional)
      {"\"a\u202E\"", "1:3: this change of writing direction is not closed"},
  });
}

static std::string repeat(StringRef text, size_t count) {
  std::string result;
  while (count--)
    result += text;
  return result;
}

TEST(Limits, DeepNestingIsRefused) {
  // As the tools do. Sanitized frames need the room.
  jabs::enlargeMainStack();
  constexpr std::pair<StringRef, StringRef> wrappers[] = {
      {"(", ")"},      {"[", "]"},    {"f(", ")"},        {"begin ", " end"},
      {"\"$(", ")\""}, {"!", ""},     {"$", ""},          {"<: ", ""},
      {"a = ", ""},    {"a -> ", ""}, {"a ? b : ", ""},   {"a && ", ""},
      {"a ^ ", ""},    {"@m ", ""},   {"a where {", "}"}, {"a - ", ""},
      {"", ".b"},      {"", "'"},     {"", "[1]"},        {"", "::T"},
      {"", " where T"}};
  for (auto [before, after] : wrappers) {
    SCOPED_TRACE((before + "a" + after).str());
    auto nested = [&](size_t depth) {
      return repeat(before, depth) + "a" + repeat(after, depth);
    };
    EXPECT_EQ(Parsed(nested(maxTreeDepth / 3)).error, "");
    EXPECT_EQ(Parsed(nested(maxTreeDepth * 20)).fault, Fault::Tool);
  }
}

TEST(Limits, ChainsWithinChainsAddUp) {
  std::string fields = repeat(".b", maxTreeDepth / 2);
  EXPECT_EQ(Parsed("((a" + fields + ")" + fields + ")" + fields).fault,
            Fault::Tool);
}

TEST(Limits, FlatFormsAreUnlimited) {
  constexpr size_t count = maxTreeDepth * 10;
  for (const std::string &code :
       {"a" + repeat(" + a", count), "a" + repeat(" < a", count),
        "[" + repeat("a, ", count) + "]", "[" + repeat("a b; ", count) + "]",
        "begin " + repeat("a\n", count) + "end",
        '"' + repeat("$(a)#=", count) + '"'})
    EXPECT_EQ(Parsed(code).error, "") << code.substr(0, 20);
}

TEST(Limits, AnyTextGivesATreeOrALocatedError) {
  constexpr StringRef pieces[] = {
      "a",       "1",      ".",    ",",   ";",    " ",    "\n",
      "(",       ")",      "[",    "]",   "{",    "}",    "\"",
      "\"\"\"",  "'",      "`",    "$",   "\\",   "@",    ":",
      "=",       "-",      "?",    "#",   "->",   "::",   "...",
      "if ",     "for ",   " in ", "end", "try ", "do ",  "function ",
      "import ", "where ", "var",  "0x",  "e",    "\xE2", "√"};
  std::mt19937 random(1); // NOLINT(bugprone-random-generator-seed)
  for (int round = 0; round < 20000; ++round) {
    std::string code;
    for (size_t length = 1 + random() % 8; length > 0; --length)
      code += pieces[random() % std::size(pieces)];
    Parsed parsed(code);
    EXPECT_TRUE(parsed.tree || !parsed.error.starts_with("0:")) << code;
  }
}
