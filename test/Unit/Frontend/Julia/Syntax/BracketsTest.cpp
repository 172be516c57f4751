//===- BracketsTest.cpp - Calls, tuples, arrays and macro calls -----------===//
//
// The expected trees are those of Julia 1.10.2.
//
//===----------------------------------------------------------------------===//

#include "Parsed.h"

using namespace jabs::syntax::test;

TEST(Brackets, Calls) {
  expectTrees({
      {"f(a, b,)", "(call f a b)"},
      {"f(a, k = 1)", "(call f a (kw k 1))"},
      {"f(a; k = 1, l)", "(call f (parameters (kw k 1) l) a)"},
      {"f(a; b; c)", "(call f (parameters (parameters c) b) a)"},
      {"a.b(c).d[e]", "(ref (. (call (. a (inert b)) c) (inert d)) e)"},
      {"a.$b", "(. a (inert ($ b)))"},
      {"a[i, k = 1]", "(ref a i (kw k 1))"},
      {"f(x) do a, (b, c)\na\nend",
       "(do (call f x) (-> (tuple a (tuple b c)) (block a)))"},
  });
}

TEST(Brackets, Parentheses) {
  expectTrees({
      {"()", "(tuple)"},
      {"(a,)", "(tuple a)"},
      {"(a = 1,)", "(tuple (= a 1))"},
      {"(; a = 1, b)", "(tuple (parameters (kw a 1) b))"},
      {"(a, b; c)", "(tuple (parameters c) a b)"},
      {"(a; b)", "(block a b)"},
      {"(a;)", "(block a)"},
      {"(a...; b)", "(tuple (parameters b) (... a))"},
  });
}

TEST(Brackets, Concatenation) {
  expectTrees({
      {"[a, b; c]", "(vect (parameters c) a b)"},
      {"[a b; c d]", "(vcat (row a b) (row c d))"},
      {"[a b\n c d]", "(vcat (row a b) (row c d))"},
      {"[a;]", "(vcat a)"},
      {"[;;]", "(ncat 2)"},
      {"[a; b;; c; d]", "(ncat 2 (nrow 1 a b) (nrow 1 c d))"},
      {"[a b;;; c d]", "(ncat 3 (row a b) (row c d))"},
      {"[a;; b;]", "(ncat 2 a b)"},
      {"[a b;;\n c d]", "(hcat a b c d)"},
      {"T[a b]", "(typed_hcat T a b)"},
      {"T[a;; b]", "(typed_ncat T 2 a b)"},
      {"{a b; c d}", "(bracescat (row a b) (row c d))"},
  });
}

TEST(Brackets, SpacesSeparate) {
  expectTrees({
      {"[a - b]", "(vect (call - a b))"},
      {"[a -b]", "(hcat a (call - b))"},
      {"[a-b]", "(vect (call - a b))"},
      {"[f (x)]", "(hcat f x)"},
      {"[a :b]", "(hcat a (inert b))"},
      {"[a : b]", "(vect (call : a b))"},
      {"[(a -b)]", "(vect (call - a b))"},
      {"[a .+b]", "(hcat a (call .+ b))"},
      {"[a ? b : c d]", "(hcat (if a b c) d)"},
  });
}

TEST(Brackets, Indices) {
  expectTrees({
      {"a[begin+1:end]", "(ref a (call : (call + begin 1) end))"},
      {"a[:, 2end]", "(ref a : (call * 2 end))"},
      {"a[f(end)]", "(ref a (call f end))"},
      {"a[[1:2; 4:end]]", "(ref a (vcat (call : 1 2) (call : 4 end)))"},
      {"T[a; if b c end]", "(typed_vcat T a (if b (block c)))"},
  });
}

TEST(Brackets, Generators) {
  expectTrees({
      {"[x for x = a if p]",
       "(comprehension (generator x (filter p (= x a))))"},
      {"[x for x in a, y ∈ b]",
       "(comprehension (generator x (= x a) (= y b)))"},
      {"[y for x in a for y in x if p]",
       "(comprehension (flatten (generator (generator y (filter p (= y x))) (= "
       "x a))))"},
      {"T[x\nfor x in v]", "(typed_comprehension T (generator x (= x v)))"},
      {"f(x for x in v; k = 1)",
       "(call f (parameters (kw k 1)) (generator x (= x v)))"},
  });
}

TEST(Brackets, Quotations) {
  expectTrees({
      {":a", "(inert a)"},
      {":end", "(inert end)"},
      {":+", "(inert +)"},
      {":(=)", "(inert =)"},
      {":true", "(quote true)"},
      {":(:a)", "(quote (inert a))"},
      {":(a + $b)", "(quote (call + a ($ b)))"},
      {":(:($$x))", "(quote (quote ($ ($ x))))"},
      {":a.b", "(. (inert a) (inert b))"},
      {"quote a; $(b...) end", "(quote (block a ($ (... b))))"},
  });
}

TEST(Brackets, MacroCalls) {
  expectTrees({
      {"@m", "(macrocall @m)"},
      {"@m a +b", "(macrocall @m a (call + b))"},
      {"@m(a) + b", "(call + (macrocall @m a) b)"},
      {"@m (a, b)", "(macrocall @m (tuple a b))"},
      {"@m(a = 1; k = 2)", "(macrocall @m (parameters (kw k 2)) (= a 1))"},
      {"@m[a].b", "(. (macrocall @m (vect a)) (inert b))"},
      {"@m{a::T}", "(macrocall @m (braces (:: a T)))"},
      {"@A.m x", "(macrocall (. A (inert @m)) x)"},
      {"A.B.@m x", "(macrocall (. (. A (inert B)) (inert @m)) x)"},
      {"@. a = b", "(macrocall @__dot__ (= a b))"},
      {"@m(a) do x end", "(do (macrocall @m a) (-> (tuple x) (block)))"},
      {"f(@m a, b)", "(call f (macrocall @m (tuple a b)))"},
      {"[@m x for x in v]",
       "(comprehension (generator (macrocall @m x) (= x v)))"},
      {"@doc \"text\"\nf", R"((macrocall @doc "text" f))"},
  });
}
