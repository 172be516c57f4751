//===- LiteralsTest.cpp - Numbers, strings and names ----------------------===//
//
// The expected trees are those of Julia 1.10.2.
//
//===----------------------------------------------------------------------===//

#include "Parsed.h"

using namespace jabs::syntax::test;

TEST(Literals, Integers) {
  expectTrees({
      {"1_000", "1000"},
      {"-9223372036854775808", "-9223372036854775808"},
      {"9223372036854775808",
       R"((macrocall Core.@int128_str "9223372036854775808"))"},
      {"170141183460469231731687303715884105728",
       R"((macrocall Core.@big_str "170141183460469231731687303715884105728"))"},
      {"0x001", "0x0001"},
      {"0xDead_Beef", "0xdeadbeef"},
      {"0b000000001", "0x0001"},
      {"0o377", "0xff"},
      {"0o400", "0x0100"},
      {"0x10000000000000000",
       R"((macrocall Core.@uint128_str "0x10000000000000000"))"},
      {"-0x01", "(call - 0x01)"},
      {"−1", "-1"},
      {"1__0", "(call * 1 __0)"},
  });
}

TEST(Literals, Floats) {
  expectTrees({
      {"1.", "1.0"},
      {".5", "0.5"},
      {"1.e3", "1000.0"},
      {"1_0.2_5e+2", "1025.0"},
      {"1.5f-3", "0.0015f0"},
      {"1f6", "1.0f6"},
      {"0x1.8p-1", "0.75"},
      {"-0.0", "-0.0"},
      {"1e-999", "0.0"},
      {"5e-324", "5.0e-324"},
      {"123456.7", "123456.7"},
      {"1234567.8", "1.2345678e6"},
      {"0.00001", "1.0e-5"},
      {"1.5e", "(call * 1.5 e)"},
      {"1..2", "(call .. 1 2)"},
      {"1.5.+2", "(call .+ 1.5 2)"},
  });
}

TEST(Literals, Characters) {
  expectTrees({
      {"'a'", "'a'"},
      {"'''", R"('\'')"},
      {R"('\n')", R"('\n')"},
      {R"('\101')", "'A'"},
      {R"('\u2200')", "'∀'"},
      {R"('\xce\xb1')", "'α'"},
      {R"('\xff')", R"('\xff')"},
      {R"('\ud800')", R"('\ud800')"},
      {"'$'", "'$'"},
      {"[a' 'b']", "(hcat (' a) 'b')"},
  });
}

TEST(Literals, Strings) {
  expectTrees({
      {R"("")", R"("")"},
      {R"("\t\"\\\$\e\0")", R"("\t\"\\\$\e\0")"},
      {R"("\0\x38\u80a\xff")", R"("\08ࠊ\xff")"},
      {"\"a \\\n   b\"", R"("a b")"},
      {"\"a\r\nb\"", R"("a\nb")"},
      {R"("# #=")", R"("# #=")"},
      {R"("a $x b")", R"((string "a " x " b"))"},
      {R"("$x.y[1]")", R"((string x ".y[1]"))"},
      {R"x("$(f("in $y"))")x", R"((string (call f (string "in " y))))"},
      {R"x("$("lit")")x", R"((string (string "lit")))"},
      {R"("$(a)#=")", R"((string a "#="))"},
      {R"x("$(x...)")x", "(string (... x))"},
  });
}

TEST(Literals, TripleQuotes) {
  expectTrees({
      {R"("""a "b" c""")", R"("a \"b\" c")"},
      {"\"\"\"\n  a\n    b\n  \"\"\"", R"("a\n  b\n")"},
      {"\"\"\"\n  a\n\n  b\"\"\"", R"("a\n\nb")"},
      {"\"\"\"\n  a\n \n  b\"\"\"", R"(" a\n\n b")"},
      {"\"\"\"\n  a\n$b\"\"\"", R"((string "  a\n" b))"},
      {"\"\"\"\n  $x\n   y\"\"\"", R"((string x "\n y"))"},
      {"\"\"\"\n  a\\\n    b\n  c\"\"\"", R"("ab\nc")"},
      {"\"\"\"\r\n  a\r\n  b\"\"\"", R"("a\nb")"},
  });
}

TEST(Literals, StringMacros) {
  expectTrees({
      {R"(raw"a\b$c")", R"((macrocall @raw_str "a\\b\$c"))"},
      {R"(raw"q\"q\\")", R"((macrocall @raw_str "q\"q\\"))"},
      {R"(r"^a"im)", R"((macrocall @r_str "^a" "im"))"},
      {R"(x"s"2)", R"((macrocall @x_str "s" 2))"},
      {R"(M.tag"text")", R"((macrocall (. M (inert @tag_str)) "text"))"},
      {R"(`a \` $b`)", R"((macrocall Core.@cmd "a ` \$b"))"},
      {"sh`a`flag", R"((macrocall @sh_cmd "a" "flag"))"},
  });
}

TEST(Literals, Names) {
  expectTrees({
      {"push!(a)", "(call push! a)"},
      {"a!=b", "(call != a b)"},
      {"α₁ + x′ + ∇f + 😀", "(call + α₁ x′ ∇f 😀)"},
      {"µ + ɛ", "(call + μ ε)"},
      {"a · b", "(call ⋅ a b)"},
      {R"(var"a b")", "a b"},
      {R"(var"end" = 1)", "(= end 1)"},
      {R"(x.var"#f")", "(. x (inert #f))"},
      {"mutable = abstract + type", "(= mutable (call + abstract type))"},
      {"f(in, where)", "(call f in where)"},
  });
}

TEST(Literals, Trivia) {
  expectTrees({
      {"#!/usr/bin/env julia\na", "a"},
      {"a #= x #= y =# =# + b", "(call + a b)"},
      {"a\r\nb\r\n", "a b"},
      {"[a #=\n=# b]", "(hcat a b)"},
      {"a; b\nc", "(toplevel a b) c"},
  });
}
