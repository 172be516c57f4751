//===- OperatorsTest.cpp - Precedence and associativity -------------------===//
//
// The expected trees are those of Julia 1.10.2.
//
//===----------------------------------------------------------------------===//

#include "Parsed.h"

using namespace jabs::syntax::test;

TEST(Operators, Arithmetic) {
  expectTrees({
      {"a + b + c", "(call + a b c)"},
      {"a + b - c + d", "(call + (call - (call + a b) c) d)"},
      {"(a + b) + c", "(call + (call + a b) c)"},
      {"a ^ b ^ c", "(call ^ a (call ^ b c))"},
      {"-a ^ b", "(call - (call ^ a b))"},
      {"2^-3", "(call ^ 2 -3)"},
      {"-2^2", "(call - (call ^ 2 2))"},
      {"a // b * c", "(call * (call // a b) c)"},
      {"a * b << c", "(call * a (call << b c))"},
      {"a | b & c", "(call | a (call & b c))"},
      {"a ⊗′ b ⊕ c", "(call ⊕ (call ⊗′ a b) c)"},
      {"a ⊑ b ⊔ c", "(call ⊑ a (call ⊔ b c))"},
  });
}

TEST(Operators, Juxtaposition) {
  expectTrees({
      {"2x^2", "(call * 2 (call ^ x 2))"},
      {"2^3x", "(call ^ 2 (call * 3 x))"},
      {"1/2x", "(call / 1 (call * 2 x))"},
      {"-2x", "(call * -2 x)"},
      {"2(a + b)", "(call * 2 (call + a b))"},
      {"(2)(3)x", "(call * 2 3 x)"},
      {"(a + b)c", "(call * (call + a b) c)"},
      {"x'y", "(call * (' x) y)"},
      {"2√x", "(call * 2 (call √ x))"},
  });
}

TEST(Operators, Logic) {
  expectTrees({
      {"a && b || c && d", "(|| (&& a b) (&& c d))"},
      {"a ? b : c ? d : e", "(if a b (if c d e))"},
      {"a ? (b:c) : d:e", "(if a (call : b c) (call : d e))"},
      {"a < b", "(call < a b)"},
      {"a < b <= c", "(comparison a < b <= c)"},
      {"a isa B", "(call isa a B)"},
      {"a <: b", "(<: a b)"},
      {"A <: B <: C", "(comparison A <: B <: C)"},
      {"!a == b", "(call == (call ! a) b)"},
      {"a => b => c", "(call => a (call => b c))"},
      {"a |> f |> g", "(call |> (call |> a f) g)"},
      {"f <| g <| x", "(call <| f (call <| g x))"},
      {"a --> b", "(--> a b)"},
  });
}

TEST(Operators, Ranges) {
  expectTrees({
      {"a:b:c", "(call : a b c)"},
      {"a:b:c:d", "(call : (call : a b c) d)"},
      {"a+1:b*2", "(call : (call + a 1) (call * b 2))"},
      {"a .. b", "(call .. a b)"},
      {"1:n...", "(... (call : 1 n))"},
  });
}

TEST(Operators, Assignments) {
  expectTrees({
      {"a = b = c", "(= a (= b c))"},
      {"a >>>= 1", "(>>>= a 1)"},
      {"a ÷= b", "(÷= a b)"},
      {"a ~ b", "(call ~ a b)"},
      {"a, b = b, a", "(= (tuple a b) (tuple b a))"},
      {"a, = t", "(= (tuple a) t)"},
      {"(; a, b) = t", "(= (tuple (parameters a b)) t)"},
      {"f(x) = g(y) = x", "(= (call f x) (block (= (call g y) (block x))))"},
      {"f(x)::R = x", "(= (:: (call f x) R) (block x))"},
      {"a ⊕ b = a", "(= (call ⊕ a b) (block a))"},
      {"x -> y -> x", "(-> x (block (-> y (block x))))"},
      {"x -> x, y", "(tuple (-> x (block x)) y)"},
      {"(x; k = 1) -> x", "(-> (block x (= k 1)) (block x))"},
  });
}

TEST(Operators, Broadcasting) {
  expectTrees({
      {"a .+ b .+ c", "(call .+ (call .+ a b) c)"},
      {"a .= b .^ 1", "(.= a (call .^ b 1))"},
      {"a .< b .<= c", "(comparison a .< b .<= c)"},
      {"a .&& b", "(.&& a b)"},
      {".!a", "(call .! a)"},
      {"map(.*, a)", "(call map (. *) a)"},
      {".+(a, b)", "(call .+ a b)"},
      {"(.+)(a)", "(call (. +) a)"},
      {"f.(a; k = 1)", "(. f (tuple (parameters (kw k 1)) a))"},
  });
}

TEST(Operators, OperatorsAsCallees) {
  expectTrees({
      {"f = *", "(= f *)"},
      {"+(1, 2)", "(call + 1 2)"},
      {"-(a, b)^2", "(call ^ (call - a b) 2)"},
      {"-(a)^2", "(call - (call ^ a 2))"},
      {"+(xs...)", "(call + (... xs))"},
      {"==(1)", "(call == 1)"},
      {"(<:)(A, B)", "(call <: A B)"},
      {"<:(A, B)", "(<: A B)"},
      {"Base.:(==)", "(. Base (inert ==))"},
  });
}

TEST(Operators, Types) {
  expectTrees({
      {"-x::T", "(call - (:: x T))"},
      {"a::B::C", "(:: (:: a B) C)"},
      {"f(::T, xs::S...)", "(call f (:: T) (... (:: xs S)))"},
      {"A{<:B, >:C}", "(curly A (<: B) (>: C))"},
      {"A where T where S", "(where (where A T) S)"},
      {"A where {T, S <: T}", "(where A T (<: S T))"},
      {"x::A{T} where T", "(:: x (where (curly A T) T))"},
      {"A <: B where T", "(<: A (where B T))"},
      {"f(x)::T where {T} = x", "(= (:: (call f x) (where T T)) (block x))"},
  });
}

TEST(Operators, LineBreaks) {
  expectTrees({
      {"a +\nb", "(call + a b)"},
      {"a\n+ b", "a (call + b)"},
      {"(a\n+ b)", "(call + a b)"},
      {"a ? b :\nc", "(if a b c)"},
      {"a,\nb", "(tuple a b)"},
      {"a.\nb", "(. a (inert b))"},
  });
}
