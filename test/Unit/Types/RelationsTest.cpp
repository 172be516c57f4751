//===- RelationsTest.cpp - Subtyping, intersection and specificity --------===//

#include "jabs/Types/Relations.h"
#include "TypeReader.h"
#include "jabs/Types/Printing.h"
#include "llvm/ADT/StringExtras.h"

#include "gtest/gtest.h"

using namespace jabs;
using namespace jabs::test;

static bool below(StringRef a, StringRef b) {
  return isSubtype(readType(a), readType(b));
}
static bool strictlyBelow(StringRef a, StringRef b) {
  return below(a, b) && !below(b, a);
}
static std::string meet(StringRef a, StringRef b) {
  return spellType(intersect(readType(a), readType(b)));
}
static std::string spell(ArrayRef<Object *> env) {
  SmallVector<std::string> values;
  for (Object *value : env)
    values.push_back(value ? spellType(value) : "?");
  return llvm::join(values, ", ");
}
static std::string envOf(StringRef a, StringRef b) {
  SmallVector<Object *> env;
  return isSubtype(readType(a), readType(b), env) ? spell(env) : "no subtype";
}
static bool wins(StringRef a, StringRef b) {
  return isMoreSpecific(readType(a), readType(b)) &&
         !isMoreSpecific(readType(b), readType(a));
}
static bool ties(StringRef a, StringRef b) {
  return !isMoreSpecific(readType(a), readType(b)) &&
         !isMoreSpecific(readType(b), readType(a));
}

TEST(Subtyping, ParametersAreInvariantAndTuplesCovariant) {
  EXPECT_FALSE(below("Box{Int}", "Box{Real}"));
  EXPECT_TRUE(strictlyBelow("Duo{Int, Dog}", "Container{<:Real}"));
  EXPECT_TRUE(strictlyBelow("Tuple{Int, Dog}", "Tuple{Real, Animal}"));
  EXPECT_TRUE(strictlyBelow("Box{Real}", "Box{>:Int}"));
}

TEST(Subtyping, WhereTheQuantifierStandsMatters) {
  EXPECT_FALSE(below("Box{Box}", "Box{Box{T}} where T"));
  EXPECT_FALSE(below("Box{Box{T}} where T", "Box{Box}"));
  EXPECT_TRUE(below("Tuple{Box}", "Tuple{Box{T}} where T"));
  EXPECT_FALSE(below("Tuple{Box, Box}", "Tuple{Box{T}, Box{T}} where T"));
  EXPECT_FALSE(below("Tuple{Vararg{Box}}", "Tuple{Vararg{Box{T}}} where T"));
}

TEST(Subtyping, UnionsDistributeOverTuples) {
  EXPECT_TRUE(below("Tuple{Union{Int, Dog}}", "Union{Tuple{Int}, Tuple{Dog}}"));
  EXPECT_TRUE(
      below("Tuple{Union{Box{Int}, Box{Dog}}}", "Tuple{Box{T}} where T"));
  EXPECT_FALSE(below("Tuple{Union{Int, Dog}, Union{Int, Dog}}",
                     "Union{Tuple{Int, Int}, Tuple{Dog, Dog}}"));
  EXPECT_TRUE(below("Tuple{Box{Int}, Ref{Box{Int}}}",
                    "Tuple{Union{T, Box{T}}, Ref{T}} where T"));
}

TEST(Subtyping, ManyUnionsDoNotExplode) {
  std::string unions, anys, boxes, clauses;
  for (int i = 0; i < 30; ++i) {
    unions += "Union{Box{Int}, Box{Dog}}, ";
    anys += "Any, ";
    boxes += "Box{T" + std::to_string(i) + "}, ";
    clauses += " where T" + std::to_string(i);
  }
  std::string tuple = "Tuple{" + unions + "Union{Int, Dog}}";
  EXPECT_TRUE(
      below(tuple, "Union{Tuple{" + anys + "Int}, Tuple{" + anys + "Dog}}"));
  EXPECT_TRUE(below(tuple, "Tuple{" + boxes + "Any}" + clauses));
  EXPECT_FALSE(below(tuple, "Tuple{Vararg{T}} where T"));
  EXPECT_NE(meet(tuple, "Tuple{" + boxes + "Int}" + clauses), "Union{}");
}

TEST(Subtyping, TheDiagonalRule) {
  StringRef same = "Tuple{T, T} where T";
  EXPECT_TRUE(below("Tuple{Int, Int}", same));
  EXPECT_FALSE(below("Tuple{Int, Float64}", same));
  EXPECT_FALSE(below("Tuple{Real, Real}", same));
  EXPECT_TRUE(below("Tuple{Type{Int}, Type{Dog}}", same));
  EXPECT_TRUE(below("Tuple{S, S} where S<:Real", same));
  EXPECT_TRUE(
      below("Tuple{Int, Dog, Box{Any}}", "Tuple{T, T, Box{T}} where T"));
  EXPECT_TRUE(below("Tuple{Real}", "Tuple{Vararg{T}} where T"));
}

TEST(Subtyping, AnOuterVariableIsNotDiagonalInside) {
  EXPECT_FALSE(below("Type{Tuple{S, S} where S}", "Type{Tuple{T, T}} where T"));
}

TEST(Subtyping, Lengths) {
  EXPECT_TRUE(strictlyBelow("Tuple{Int, Vararg{Int}}", "Tuple{Vararg{Int}}"));
  StringRef indices = "Tuple{Val{N}, Vararg{Int, N}} where N";
  EXPECT_TRUE(below("Tuple{Val{2}, Int, Int}", indices));
  EXPECT_FALSE(below("Tuple{Val{2}, Int}", indices));
  EXPECT_FALSE(below("Tuple{Val{2}, Vararg{Int}}", indices));
  EXPECT_TRUE(below("Box{Tuple{Int, Vararg{Int, M}}} where M",
                    "Box{NTuple{N, Int}} where N"));
}

TEST(Subtyping, Kinds) {
  EXPECT_TRUE(strictlyBelow("Type{Int}", "DataType"));
  EXPECT_TRUE(strictlyBelow("DataType", "Type"));
  EXPECT_FALSE(below("Type{Box}", "DataType"));
  EXPECT_FALSE(below("Type{<:Real}", "DataType"));
  EXPECT_FALSE(below("DataType", "Type{<:Real}"));
  EXPECT_TRUE(below("TypeofBottom", "Type{<:Real}"));
}

TEST(StaticParameters, OfConcreteCalls) {
  EXPECT_EQ(envOf("Tuple{Type{Int}}", "Tuple{T} where T"), "DataType");
  EXPECT_EQ(envOf("Tuple{Type{Int}}", "Tuple{Type{T}} where T"), "Int64");
  EXPECT_EQ(envOf("Tuple{Int, Int}", "NTuple"), "2, Int64");
  EXPECT_EQ(envOf("Tuple{}", "NTuple"), "0, ?");
  EXPECT_EQ(envOf("Tuple{Nothing}", "Tuple{Union{T, Nothing}} where T"), "?");
  EXPECT_EQ(envOf("Tuple{Box{Real}}", "Tuple{B} where {T, B<:Container{T}}"),
            "Real, Box{Real}");
  EXPECT_EQ(envOf("Tuple{Box{Union{Int, Nothing}}}",
                  "Tuple{Box{Union{T, Nothing}}} where T"),
            "Int64");
}

TEST(StaticParameters, AreUnknownIfValuesDiffer) {
  EXPECT_EQ(envOf("Tuple{Real}", "Tuple{T} where T"), "?");
  EXPECT_EQ(envOf("Tuple{Box}", "Tuple{Box{T}} where T"), "?");
  EXPECT_EQ(envOf("Tuple{Union{Box{Int}, Box{Dog}}}", "Tuple{Box{T}} where T"),
            "?");
  EXPECT_EQ(envOf("Tuple{Vararg{Box{Int}}}", "Tuple{Vararg{Box{T}}} where T"),
            "?");
  EXPECT_EQ(envOf("Tuple{Container{Int}}", "Tuple{Container{T}} where T"),
            "Int64");
}

TEST(Intersection, SolvesForVariables) {
  EXPECT_EQ(meet("Box", "Container{Int}"), "Box{Int64}");
  EXPECT_EQ(meet("Duo{T, T} where T", "Container{Int}"), "Duo{Int64, Int64}");
  EXPECT_EQ(meet("Tuple{Int, Real}", "Tuple{T, T} where T"),
            "Tuple{Int64, Int64}");
  EXPECT_EQ(meet("Tuple{Real, Any}", "Tuple{T, T} where T"),
            "Tuple{T, T} where T<:Real");
  EXPECT_EQ(meet("Tuple{Any, Box{Real}}", "Tuple{T, Box{T}} where T"),
            "Tuple{Real, Box{Real}}");
  EXPECT_EQ(meet("Tuple{Val{2}, Vararg{Any}}",
                 "Tuple{Val{N}, Vararg{Int, N}} where N"),
            "Tuple{Val{2}, Int64, Int64}");
  EXPECT_EQ(meet("Tuple{Int, Box{Dog}}", "Tuple{T, Box{T}} where T"),
            "Union{}");
  EXPECT_EQ(meet("Duo{T, T} where T", "Duo{S, Box{S}} where S"), "Union{}");
}

TEST(Intersection, KeepsTheCornerCases) {
  EXPECT_NE(meet("Box{<:Int}", "Box{<:Dog}"), "Union{}");
  EXPECT_NE(meet("Box{Type{T}} where T", "Box{<:DataType}"), "Union{}");
  EXPECT_EQ(meet("Tuple{Vararg{Int}}", "Tuple{Vararg{Dog}}"), "Tuple{}");
  EXPECT_NE(meet("Box{NTuple{N, Int}} where N", "Box{NTuple{N, Dog}} where N"),
            "Union{}");
}

TEST(Intersection, LeavesOnlyBottomBelowUnrelatedBounds) {
  EXPECT_EQ(meet("Type{<:Dog}", "Type{<:Box{T}} where T"), "Type{Union{}}");
  EXPECT_NE(meet("Type{<:Box}", "Type{<:Container{T}} where T"),
            "Type{Union{}}");
}

TEST(Intersection, GivesStaticParameters) {
  SmallVector<Object *> env;
  intersect(readType("Tuple{Any, Box{Int}, Any}"),
            readType("Tuple{Vector{T}, Box{T}, Box{S}} where {T, S}"), env);
  EXPECT_EQ(spell(env), "Int64, ?");
}

TEST(Difference, RemovesMembersAndLengths) {
  auto minus = [](StringRef a, StringRef b) {
    return spellType(subtract(readType(a), readType(b)));
  };
  EXPECT_EQ(minus("Union{Int, Nothing, Dog}", "Union{Real, Animal}"),
            "Nothing");
  EXPECT_EQ(minus("Real", "Int"), "Real");
  EXPECT_EQ(minus("Tuple{Union{Int, Dog}, Int}", "Tuple{Int, Any}"),
            "Tuple{Dog, Int64}");
  EXPECT_EQ(minus("Tuple{Vararg{Int}}", "Tuple{}"),
            "Tuple{Int64, Vararg{Int64}}");
}

TEST(TypeJoin, FindsTheNearestSupertype) {
  auto join = [](StringRef a, StringRef b) {
    return spellType(typeJoin(readType(a), readType(b)));
  };
  EXPECT_EQ(join("Int", "Float64"), "Real");
  EXPECT_EQ(join("Vector{Int}", "Vector{Dog}"), "Vector");
  EXPECT_EQ(join("Vector{Int}", "Matrix{Int}"), "Array{Int64}");
  EXPECT_EQ(join("Box{Int}", "Duo{Int, Dog}"), "Container{Int64}");
  EXPECT_EQ(join("Tuple{Int}", "Tuple{Bool, Dog}"),
            "Tuple{Integer, Vararg{Dog}}");
}

TEST(Specificity, GoesBeyondSubtyping) {
  EXPECT_TRUE(wins("Tuple{Box}", "Tuple{Container{Int}}"));
  EXPECT_TRUE(wins("Tuple{Union{Int, Dog}}", "Tuple{Real}"));
  EXPECT_TRUE(wins("Tuple{Int, Vararg{Any}}", "Tuple{Real, Any}"));
  EXPECT_TRUE(wins("Tuple{Real, Int}", "Tuple{T, T} where T<:Real"));
  EXPECT_TRUE(wins("Tuple{Type{<:Real}}", "Tuple{DataType}"));
  EXPECT_TRUE(wins("Tuple{Type{Union{}}, Any}", "Tuple{Type{<:Real}, Int}"));
  EXPECT_TRUE(wins("Tuple{Array{T, N}, Vararg{Int, N}} where {T, N}",
                   "Tuple{Array, Int}"));
}

TEST(Specificity, LengthComesBeforeTies) {
  StringRef same = "Tuple{T, Vararg{T}} where T<:Real";
  EXPECT_TRUE(wins("Tuple{Real, Real}", same));
  EXPECT_TRUE(wins("Tuple{Int, Real}", same));
  EXPECT_TRUE(ties("Tuple{T, S} where {T<:Real, S<:Real}", same));
  EXPECT_TRUE(
      wins("Tuple{Real, Real}", "Tuple{T, T, Vararg{T}} where T<:Real"));
  EXPECT_TRUE(ties("Tuple{Char, Char, Vararg{Union{Int, Char}}}",
                   "Tuple{Char, Vararg{Char}}"));
}

TEST(Specificity, TiedParametersNeverLose) {
  StringRef same = "Tuple{Duo{T, T}} where T";
  EXPECT_TRUE(ties("Tuple{Duo{Int}}", same));
  EXPECT_TRUE(ties("Tuple{Duo{<:Real, <:Real}}", same));
  EXPECT_TRUE(wins("Tuple{Duo{T, T}, Vararg{Int}} where T", "Tuple{Duo, Int}"));
}

TEST(Specificity, LeavesCrossingSignaturesAmbiguous) {
  EXPECT_TRUE(ties("Tuple{Int, Any}", "Tuple{Any, Int}"));
  EXPECT_TRUE(ties("Tuple{Int, Any}", "Tuple{T, T} where T"));
  EXPECT_TRUE(ties("Tuple{Duo{Int}}", "Tuple{Duo{<:Any, Dog}}"));
  EXPECT_TRUE(ties("Tuple{Union{Int, Dog}}", "Tuple{Union{Int, Cat}}"));
}
