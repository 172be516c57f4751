//===- TypeTest.cpp - Making, declaring and laying out types --------------===//

#include "TypeReader.h"
#include "jabs/Types/Printing.h"
#include "jabs/Types/Relations.h"

#include "gtest/gtest.h"

#include <thread>

using namespace jabs;
using namespace jabs::test;
using Form = TypeName::Form;

static DataType *readData(StringRef text) {
  return cast<DataType>(readType(text));
}

static std::string errorOf(StringRef text) {
  llvm::Expected<Object *> result = tryRead(text);
  return result ? "no error" : llvm::toString(result.takeError());
}

TEST(Interning, EqualParametersGiveOneType) {
  const std::pair<StringRef, StringRef> spellings[] = {
      {"Vector{S} where S", "Vector"},
      {"Array{T, N} where {N, T}", "Array"},
      {"Tuple{Union{Int, Dog}}", "Union{Tuple{Int}, Tuple{Dog}}"},
      {"Union{Nothing, Tuple{Union{Int, Dog}, Cat}}",
       "Union{Tuple{Int, Cat}, Nothing, Tuple{Dog, Cat}}"},
      {"Tuple{T} where T<:Real", "Tuple{Real}"},
      {"Tuple{T, T} where T<:Int", "Tuple{Int, Int}"},
      {"Tuple{Box{T}, Int} where T", "Tuple{Box, Int}"},
      {"Tuple{Vararg{Int, N}} where N", "Tuple{Vararg{Int}}"},
      {"Union{Vector{T}, Matrix{T}} where T", "Union{Matrix, Vector}"},
      {"Box{<:Real}", "Box{T} where T<:Real"},
      {"Type{Box{S} where S}", "Type{Box}"},
      {"Type{Union{}}", "TypeofBottom"},
      {"Box{T} where Int<:T<:Int", "Box{Int}"},
  };
  for (auto [a, b] : spellings)
    EXPECT_EQ(readType(("Box{" + a + "}").str()),
              readType(("Box{" + b + "}").str()))
        << a.str();
}

TEST(Interning, TypeOfKeepsTheKindOfItsArgument) {
  Type *spelling = readType("Tuple{T} where T");
  EXPECT_EQ(typeOfArgument(makeTypeOf(spelling)), spelling);
  EXPECT_TRUE(isInstance(spelling, core().unionAll));
  EXPECT_TRUE(isInstance(spelling, readType("Type{Tuple{Any}}")));
}

TEST(Interning, IdentityLooksAtNamesOfVariables) {
  EXPECT_TRUE(
      egal(readType("Box{T} where T<:Real"), readType("Box{T} where T<:Real")));
  EXPECT_FALSE(
      egal(readType("Box{T} where T<:Real"), readType("Box{S} where S<:Real")));
}

TEST(Interning, ValuesAreComparedByContent) {
  EXPECT_EQ(readType("Val{(1, (:a, 2.5))}"), readType("Val{(1, (:a, 2.5))}"));
  EXPECT_NE(readType("Val{1}"), readType("Val{1.0}"));
  EXPECT_NE(readType("Val{1}"), readType("Val{true}"));
}

TEST(Interning, ThreadsAgree) {
  constexpr int count = 2000;
  std::vector<Type *> made[2];
  auto make = [](std::vector<Type *> &types) {
    for (int i = 0; i < count; ++i) {
      Type *array = makeDataType(core().array, {core().string, internInt(i)});
      types.push_back(makeTuple({makeUnion({array, core().symbol}), array}));
    }
  };
  std::thread other([&] { make(made[0]); });
  make(made[1]);
  other.join();
  EXPECT_EQ(made[0], made[1]);
}

TEST(Making, NormalForms) {
  EXPECT_EQ(readType("Union{Int, Real, Union{}}"), core().real);
  EXPECT_EQ(readType("Union{Int, Dog}"), readType("Union{Dog, Int}"));
  EXPECT_EQ(readType("T where T<:Real"), core().real);
  EXPECT_EQ(readType("NTuple{2, Int}"), readType("Tuple{Int, Int}"));
  EXPECT_EQ(readType("Tuple{Vararg{Union{}}}"), core().emptyTuple);
  EXPECT_EQ(readType("Tuple{Vararg{<:Real}}"), readType("Tuple{Vararg{Real}}"));
  EXPECT_TRUE(makeTuple({core().int64, core().bottom})->isBottom());
}

TEST(Making, SubstitutionDoesNotCapture) {
  auto *outer = cast<UnionAll>(readType("Duo{T, S} where {T, S}"));
  auto *inner = cast<UnionAll>(outer->body);
  auto *result = cast<Type>(substitute(inner, outer->var, {inner->var}));
  EXPECT_TRUE(mentionsVar(result, inner->var));
  EXPECT_TRUE(isSameType(makeUnionAll(inner->var, result), outer));
}

TEST(Making, RefusesWhatJuliaRefuses) {
  declare("Bounded{T<:Real}", "Any", Form::Struct);
  EXPECT_EQ(errorOf("Bounded{Dog}"),
            "in Bounded, in T, expected T<:Real, got Type{Dog}");
  EXPECT_EQ(errorOf("Bounded{1}"),
            "in Bounded, in T, expected T<:Real, got a value of type Int64");
  EXPECT_EQ(errorOf("Box{Int, Int}"), "too many parameters for type");
  EXPECT_EQ(errorOf("Tuple{Union{}}"), "Tuple field type cannot be Union{}");
  EXPECT_EQ(errorOf("NTuple{-1, Int}"), "Vararg length is negative: -1");
  EXPECT_EQ(errorOf("Union{1, Int}"),
            "in Union, expected Type, got a value of type Int64");
  EXPECT_EQ(errorOf("NamedTuple{(:a,), Tuple{Int, Int}}"),
            "NamedTuple names and field types must have matching lengths");
  EXPECT_EQ(errorOf("Val{(Int,)}"),
            "in Type, expected Type, got a value of type Tuple{DataType}");
}

TEST(Inspecting, PartsDoNotBecomeDiagonal) {
  Type *whole = readType("Tuple{Tuple{T, T}, Box{T}} where T<:Real");
  EXPECT_EQ(tupleShape(whole).fixed[0], readType("Tuple{Real, Real}"));
}

TEST(Declaring, RecursiveTypesUnfoldOnDemand) {
  declare("Nest{T}", "Container{Nest{T}}", Form::Struct,
          {"item::T", "next::Union{Nothing, Nest{Tuple{T}}}"});
  DataType *type = readData("Nest{Int}");
  EXPECT_EQ(type->supertype(), readType("Container{Nest{Int}}"));
  EXPECT_EQ(type->fieldTypes()[1],
            readType("Union{Nothing, Nest{Tuple{Int}}}"));
  EXPECT_FALSE(type->layout().isBits);
}

TEST(Declaring, NamedTuplesHaveFields) {
  DataType *type = readData("NamedTuple{(:a, :b), Tuple{Int, Any}}");
  EXPECT_TRUE(type->isConcrete);
  EXPECT_EQ(type->fieldIndex(Symbol::get("b")), 1U);
  EXPECT_EQ(type->fieldTypes()[0], core().int64);
  EXPECT_FALSE(type->fieldIndex(Symbol::get("c")));
}

TEST(Layout, PadsAsJuliaDoes) {
  const Layout &layout =
      readData("Tuple{Int8, Int32, Nothing, Int16}")->layout();
  EXPECT_TRUE(layout.isBits && layout.hasPadding);
  EXPECT_EQ(layout.size, 12U);
  EXPECT_EQ(layout.fields[1].offset, 4U);
  EXPECT_EQ(layout.fields[3].offset, 8U);
  EXPECT_EQ(readData("Duo{Int8, Int128}")->layout().size, 24U);
}

TEST(Layout, ATypeThatHoldsItselfIsNotBits) {
  declare("Loop{T}", "Any", Form::Struct, {"next::Box{Loop{Loop{T}}}"});
  EXPECT_FALSE(readData("Loop{Int}")->layout().isBits);
  declare("Linked", "Any", Form::Struct, {"next::Ptr{Linked}"});
  EXPECT_TRUE(readData("Linked")->layout().isBits);
}

TEST(Layout, Singletons) {
  EXPECT_EQ(core().nothingType->instance(), core().nothing);
  EXPECT_TRUE(readData("Tuple{Dog, Box{Nothing}}")->instance());
  EXPECT_FALSE(readData("Box{Int}")->instance());
  EXPECT_FALSE(
      cast<DataType>(declare("Token", "Any", Form::Mutable))->instance());
}

TEST(LargeTypes, DeepOnesDoNotOverflowTheStack) {
  constexpr unsigned depth = 20000;
  auto *box = cast<DataType>(unwrapUnionAll(readType("Box")))->name;
  TypeVar *var = TypeVar::create(Symbol::get("T"), core().bottom, core().any);
  Type *narrow = core().int64, *wide = core().real, *pattern = var;
  Type *boxed = core().int64;
  for (unsigned i = 0; i < depth; ++i) {
    narrow = makeTuple({narrow, narrow});
    wide = makeTuple({wide, wide});
    pattern = makeDataType(box, {pattern});
    boxed = makeDataType(box, {boxed});
  }
  EXPECT_TRUE(isSubtype(narrow, wide));
  EXPECT_FALSE(isSubtype(wide, narrow));
  EXPECT_FALSE(cast<DataType>(narrow)->instance());
  EXPECT_TRUE(isSubtype(boxed, makeUnionAll(var, pattern)));
  EXPECT_EQ(substitute(pattern, var, {core().int64}), boxed);
  EXPECT_EQ(spellType(boxed).size(), 5 * depth + 5);
}

TEST(LargeTypes, LongOnesAreHandled) {
  Type *tuple = readType("NTuple{100000, Int}");
  EXPECT_TRUE(isSubtype(tuple, readType("NTuple")));
  EXPECT_TRUE(isSubtype(readType("NTuple{10000000000, Int}"),
                        readType("Tuple{Int, Vararg{Real}}")));
}
