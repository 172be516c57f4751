//===- KeywordsTest.cpp - Control flow, definitions and imports -----------===//
//
// The expected trees are those of Julia 1.10.2.
//
//===----------------------------------------------------------------------===//

#include "Parsed.h"

using namespace jabs::syntax::test;

TEST(Keywords, ArgumentWithOnlyACalledType) {
  expectTrees({
      {"function (::typeof(f)) end",
       "(function (tuple (:: (call typeof f))) (block))"},
      {"g(::typeof(f) = f)", "(call g (kw (:: (call typeof f)) (block f)))"},
  });
}

TEST(Keywords, ControlFlow) {
  expectTrees({
      {"if a; b elseif c; d else e end",
       "(if a (block b) (elseif (block c) (block d) (block e)))"},
      {"while a; break end", "(while a (block (break)))"},
      {"for i = a, j ∈ b; continue end",
       "(for (block (= i a) (= j b)) (block (continue)))"},
      {"for outer i in v end", "(for (= (outer i) v) (block))"},
      {"for outer in v end", "(for (= outer v) (block))"},
      {"let; a end", "(let (block) (block a))"},
      {"let x = 1; x end", "(let (= x 1) (block x))"},
      {"let x = 1, y; end", "(let (block (= x 1) y) (block))"},
      {"try a catch end", "(try (block a) false (block))"},
      {"try a catch; e end", "(try (block a) false (block e))"},
      {"try a finally b end", "(try (block a) false false (block b))"},
      {"try a catch e; b else c finally d end",
       "(try (block a) e (block b) (block d) (block c))"},
      {"a && return", "(&& a (return nothing))"},
      {"return a, b", "(return (tuple a b))"},
  });
}

TEST(Keywords, Functions) {
  expectTrees({
      {"function f end", "(function f)"},
      {"function M.f(x)::R where T x end",
       "(function (where (:: (call (. M (inert f)) x) R) T) (block x))"},
      {"function (x; k) x end",
       "(function (tuple (parameters k) x) (block x))"},
      {"function (f::F)(x) end", "(function (call (:: f F) x) (block))"},
      {"function +(a, b) end", "(function (call + a b) (block))"},
      {"function $f(x) end", "(function (call ($ f) x) (block))"},
      {"macro m(a...) end", "(macro (call m (... a)) (block))"},
  });
}

TEST(Keywords, Declarations) {
  expectTrees({
      {"const a, b = 1, 2", "(const (= (tuple a b) (tuple 1 2)))"},
      {"global a, b", "(global a b)"},
      {"global const a = 1", "(const (global (= a 1)))"},
      {"local a::T = 1", "(local (= (:: a T) 1))"},
      {"mutable struct A{T} <: B; const x::T; y end",
       "(struct true (<: (curly A T) B) (block (const (:: x T)) y))"},
      {"abstract type A <: B end", "(abstract (<: A B))"},
      {"primitive type P 8 end", "(primitive P 8)"},
      {"baremodule M; end", "(module false M (block))"},
  });
}

TEST(Keywords, Imports) {
  expectTrees({
      {"using A, B.C", "(using (. A) (. B C))"},
      {"using ...A: b as c", "(using (: (. . . . A) (as (. b) c)))"},
      {"import A as B", "(import (as (. A) B))"},
      {"import A: +, ==, @m", "(import (: (. A) (. +) (. ==) (. @m)))"},
      {"import A.:+, A.(==), A.==", "(import (. A +) (. A ==) (. A ==))"},
      {"export a, @m, +, $b", "(export a @m + ($ b))"},
  });
}

TEST(Keywords, Docstrings) {
  expectTrees({
      {R"("doc" f(x) = x)",
       R"((macrocall Core.@doc "doc" (= (call f x) (block x))))"},
      {"\"doc\"\n\nf", R"("doc" f)"},
      {"\"doc $x\"\n@m y",
       R"((macrocall Core.@doc (string "doc " x) (macrocall @m y)))"},
      {"module M\n\"doc\"\nf\nend",
       R"((module true M (block (macrocall Core.@doc "doc" f))))"},
      {"struct A\n\"field\"\nx\nend", R"((struct false A (block "field" x)))"},
      {"let\n\"text\"\nx\nend", R"((let (block) (block "text" x)))"},
  });
}
