//===- PrintingTest.cpp - Types as Julia spells them ----------------------===//

#include "jabs/Types/Printing.h"
#include "TypeReader.h"

#include "gtest/gtest.h"

using namespace jabs;
using namespace jabs::test;
using Form = TypeName::Form;

static std::string respell(StringRef text) {
  return spellType(readValue(text));
}

template <typename T> static std::string spellBits(DataType *type, T value) {
  return spellType(internBits(type, &value));
}

TEST(Printing, KeepsJuliasSpelling) {
  const StringRef spellings[] = {
      "Vector{Int64}",
      "Matrix",
      "AbstractVector{<:Real}",
      "Array{Float64}",
      "Array{<:Any, 3}",
      "Array{T, 3} where T",
      "Vector{>:Int64}",
      "Vector{T} where Int64<:T<:Real",
      "Array{Vector{T}, 1} where T",
      "Vector{<:Vector{T}} where T",
      "Box{S} where S<:(Vector)",
      "Box{S} where S<:Box",
      "Duo{T, S} where {T, S<:Real}",
      "Duo{T} where T<:Real",
      "Tuple{Int64, Int64, Int64}",
      "NTuple{4, Int64}",
      "Tuple{Dog, Vararg{Int64, 4}}",
      "Tuple{Vararg{Int64}}",
      "Tuple{Vararg{T, N}} where {N, T}",
      "Tuple",
      "Tuple{}",
      "Type{Union{}}",
      "Union{Nothing, VecOrMat{Int64}}",
      "Union{String, Matrix{Float64}, Vector{Int64}}",
      "Union{Vector{Float64}, Vector{Int64}, String}",
      "Tuple{T, Tuple{T, T} where T} where T",
      "NamedTuple{(:a,)}",
      "Val{(1, (:a, 2.5), true, nothing)}",
  };
  for (StringRef text : spellings)
    EXPECT_EQ(respell(text), text);
}

TEST(Printing, OrdersUnions) {
  EXPECT_EQ(respell("Union{Vector, String, Int, Dog, Animal, Char, Nothing}"),
            "Union{Nothing, Char, Int64, String, Animal, Vector}");
  EXPECT_EQ(respell("Union{T, Tuple{Int}, Tuple{}} where T"),
            "Union{Tuple{}, Tuple{Int64}, T} where T");
}

TEST(Printing, NamedTuples) {
  EXPECT_EQ(respell("NamedTuple{(:a, :b), Tuple{Int, Any}}"),
            "@NamedTuple{a::Int64, b}");
}

TEST(Printing, RenamesVariablesThatClash) {
  Symbol *name = Symbol::get("T");
  TypeVar *a = TypeVar::create(name, core().bottom, core().any);
  TypeVar *b = TypeVar::create(name, core().bottom, core().any);
  EXPECT_EQ(spellType(makeUnionAll(a, makeUnionAll(b, makeTuple({a, b, a})))),
            "Tuple{T, T1, T} where {T, T1}");
}

TEST(Printing, QualifiesWhatIsNotVisible) {
  auto function = [](StringRef module, StringRef name) {
    return declareFunctionType(Symbol::get(name), Symbol::get(module),
                               core().function);
  };
  auto onlyCore = [](Symbol *module, Symbol *) {
    return module->str() == "Core";
  };
  EXPECT_EQ(spellType(function("Base", "+")), "typeof(+)");
  EXPECT_EQ(spellType(function("Base", "=="), onlyCore), "typeof(Base.:(==))");
  EXPECT_EQ(spellType(function("Main.Geometry", "area")),
            "typeof(Main.Geometry.area)");
  EXPECT_EQ(spellType(readType("Vector{Dog}"), onlyCore), "Array{Main.Dog, 1}");
}

TEST(Printing, QuotesOddNames) {
  declare("#1#2{x}", "Function", Form::Struct);
  EXPECT_EQ(respell("#1#2{Int}"), "var\"#1#2\"{Int64}");
  EXPECT_EQ(spellType(Symbol::get("a b")), "Symbol(\"a b\")");
  EXPECT_EQ(spellType(Symbol::get("=")), ":(=)");
}

TEST(Printing, Values) {
  EXPECT_EQ(spellBits(core().float64, 100000.0), "100000.0");
  EXPECT_EQ(spellBits(core().float64, 1e6), "1.0e6");
  EXPECT_EQ(spellBits(core().float64, -0.00012), "-0.00012");
  EXPECT_EQ(spellBits(core().float64, 1.5e-5), "1.5e-5");
  EXPECT_EQ(spellBits(core().float32, 1.5F), "1.5f0");
  EXPECT_EQ(spellBits(core().float16, uint16_t(0x3E00)), "Float16(1.5)");
  EXPECT_EQ(spellBits(core().uint16, uint16_t(10)), "0x000a");
  EXPECT_EQ(spellBits(core().int8, int8_t(-3)), "Int8(-3)");
  EXPECT_EQ(spellBits(core().character, uint32_t('\n') << 24), "'\\n'");
  EXPECT_EQ(spellBits(core().character, 0xC3A90000U), "'é'");
}
