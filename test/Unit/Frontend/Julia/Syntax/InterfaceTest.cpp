//===- InterfaceTest.cpp - Places, forms, names and printing --------------===//

#include "Parsed.h"

using namespace jabs;
using namespace jabs::syntax;
using namespace jabs::syntax::test;

static void collectLines(Parsed &parsed, Node *node, std::string &out) {
  if (isa<LineNumber>(node))
    out += std::to_string(parsed.sources.locate(node->loc).line);
  if (auto *expr = dyn_cast<Expr>(node))
    for (Node *arg : expr->args)
      collectLines(parsed, arg, out);
}

TEST(Places, LineNumbersStandWhereJuliaPutsThem) {
  constexpr Case cases[] = {
      {"a\n\nb", "13"},
      {"function f()\n  a\nend", "112"},
      {"f(x) =\n  a", "11"},
      {"x -> begin\n  a\nend", "112"},
      {"for i in v\n  a\nend", "123"},
      {"if a\n  b\nelseif c\n  d\nend", "1234"},
      {"(a;\n b)", "12"},
      {"f(\n@m a)", "12"},
      {"begin\nend", "11"},
  };
  for (const Case &each : cases) {
    Parsed parsed(each.code);
    std::string lines;
    collectLines(parsed, parsed.tree, lines);
    EXPECT_EQ(lines, each.expected.str()) << each.code.str();
  }
}

TEST(Places, AnInfixFormIsAtItsOperator) {
  Parsed parsed("é + f(x)");
  auto *sum = cast<Expr>(parsed.tree->args[1]);
  EXPECT_EQ(parsed.sources.locate(sum->loc).column, 3U);
  EXPECT_EQ(parsed.sources.locate(sum->args[2]->loc).column, 5U);
}

TEST(Forms, HaveTheirExactText) {
  SourceManager sources;
  Arena arena;
  StringRef text =
      sources.add("t.jl", "# one\nf(x) =\n  \"a\" # two\n\n  a; b\n").text;
  auto forms = llvm::cantFail(parseForms(text, sources, arena));
  ASSERT_EQ(forms.size(), 2U);
  EXPECT_EQ(forms[0].text, "f(x) =\n  \"a\"");
  EXPECT_EQ(forms[1].text, "a; b");
}

TEST(Forms, AnExpressionIsExactlyOne) {
  SourceManager sources;
  Arena arena;
  auto parses = [&](StringRef code) {
    return !llvm::errorToBool(
        parseExpression(sources.add("t.jl", code).text, sources, arena)
            .takeError());
  };
  EXPECT_TRUE(parses("\n a + b \n"));
  EXPECT_FALSE(parses("a\nb"));
  EXPECT_FALSE(parses("# nothing"));
}

TEST(Names, AreNormalised) {
  EXPECT_EQ(Parsed("e\u0301").str(), "\u00E9");
  EXPECT_EQ(Parsed("\"e\u0301\"").str(), "\"e\u0301\"");
}

TEST(Names, AreClassifiedAsInJulia) {
  for (StringRef name : {"a!", "∇f", "end", "_"})
    EXPECT_TRUE(isIdentifier(name)) << name.str();
  for (StringRef name : {"", "1a", "a b", " a", "true", "+"})
    EXPECT_FALSE(isIdentifier(name)) << name.str();
  for (StringRef name : {"+", ".+", "+₁", "=", "::", "'", "⊗"})
    EXPECT_TRUE(isOperator(name)) << name.str();
  for (StringRef name : {"in", "--", "+a"})
    EXPECT_FALSE(isOperator(name)) << name.str();
  EXPECT_TRUE(isUnaryOperator("√"));
  EXPECT_FALSE(isUnaryOperator("*"));

  constexpr std::pair<StringRef, int> levels[] = {
      {"a", 0},  {"+=", 1},  {"=>", 2}, {"&&", 6},  {"in", 7},
      {":", 10}, {".+", 11}, {"*", 12}, {"//", 13}, {"<<", 14},
      {"^", 15}, {"::", 16}, {".", 17}};
  for (auto [name, level] : levels)
    EXPECT_EQ(operatorPrecedence(name), level) << name.str();
}

TEST(Printing, TypesAreSpeltAsJuliaPrintsThem) {
  for (StringRef type :
       {"Vector{T} where T<:Real", "Union{A, B}", "Union{}", "Vector{<:Real}",
        "Tuple{Vararg{T, N}} where {T, N}", "Ref{T} where Int<:T<:Real",
        "Ref{T} where T<:(Ref{S} where S)", "typeof(+)", "typeof(Base.:+)",
        "typeof(Base.:(==))", "Val{:a}", "Val{-1}", "Val{(1,)}",
        "Base.OneTo{Int}", R"(var"#1#2")", "NamedTuple{(:a, :b)}",
        "@NamedTuple{a::Int64}"})
    EXPECT_EQ(sourceOf(Parsed(type).tree->args[1]), type.str());
}

TEST(Printing, TreesThatOnlyMacrosMake) {
  Arena arena;
  Symbol *name = Symbol::get("#f");
  EXPECT_EQ(sourceOf(arena.globalRef({}, Symbol::get("Main.M"), name)),
            R"(Main.M.var"#f")");
  EXPECT_EQ(sourceOf(arena.expr({}, Head::Vect, arena.spliced({}, name))),
            "[value]");
  EXPECT_EQ(sourceOf(arena.expr({}, Head::While, arena.name({}, "a"))),
            "$(Expr(:while, :a))");
}
