//===- WideningTest.cpp - Why inference ends ------------------------------===//

#include "jabs/Lattice/Widening.h"
#include "TypeReader.h"
#include "jabs/Types/Printing.h"
#include "jabs/Types/Relations.h"

#include "gtest/gtest.h"

using namespace jabs;
using namespace jabs::test;

/// `pattern` with `type` in place of each `X`.
static Type *fill(StringRef pattern, Type *type) {
  bind("X", type);
  return readType(pattern);
}

static Type *eachMember(StringRef pattern, Type *type) {
  SmallVector<Type *> members;
  for (Type *member : unionMembers(type))
    members.push_back(fill(pattern, member));
  return makeUnion(members);
}

static Type *append(Type *tuples, Type *element) {
  SmallVector<Type *> members;
  for (Type *member : unionMembers(tuples)) {
    TupleShape shape = tupleShape(member);
    shape.fixed.push_back(element);
    members.push_back(makeTuple(shape));
  }
  return makeUnion(members);
}

/// Applies `step` until nothing changes.
static Type *settle(Type *type, unsigned mostSteps,
                    function_ref<Type *(Type *)> step) {
  for (unsigned steps = 0; steps <= mostSteps; ++steps) {
    Type *next = step(type);
    if (next == type)
      return type;
    type = next;
  }
  ADD_FAILURE() << "still growing: " << spellType(type).substr(0, 500);
  return type;
}

static Type *loop(StringRef start, function_ref<Type *(Type *)> body) {
  return settle(readType(start), 12, [&](Type *type) {
    Type *next = body(type), *wide = widenType(type, next, {});
    EXPECT_TRUE(isSubtype(type, wide) && isSubtype(next, wide))
        << spellType(type) << "\n"
        << spellType(next) << "\n"
        << spellType(wide);
    return wide;
  });
}

static Type *recur(StringRef start, function_ref<Type *(TupleShape)> call) {
  return settle(readType(start), 40, [&](Type *type) {
    Type *next = call(tupleShape(type)), *wide = widenArguments(type, next, {});
    EXPECT_TRUE(isSubtype(next, wide)) << spellType(next);
    return wide;
  });
}

static std::string shorten(StringRef type, unsigned limit) {
  return spellType(limitUnionLength(readType(type), limit));
}

TEST(UnionLength, MergesRelatedMembersFirst) {
  EXPECT_EQ(shorten("Union{Int, Float16, Float32}", 2),
            "Union{Int64, AbstractFloat}");
  EXPECT_EQ(shorten("Union{Nothing, Vector{Int}, Vector{Bool}}", 2),
            "Union{Nothing, Vector{<:Integer}}");
  EXPECT_EQ(shorten("Union{Nothing, Tuple{Int, Dog}, Tuple{Int, Cat}}", 2),
            "Union{Nothing, Tuple{Int64, Union{Cat, Dog}}}");
  EXPECT_EQ(shorten("Union{Type{Int}, Type{Dog}}", 1), "DataType");
  EXPECT_EQ(shorten("Union{Box{Int}, Duo{Int, Dog}}", 1), "Container{Int64}");
}

TEST(Limits, CutAtAnyDepth) {
  EXPECT_EQ(spellType(limitTupleLength(readType("Box{NTuple{4, Int}}"), 1)),
            "Box{<:Tuple{Int64, Vararg{Int64}}}");
  EXPECT_EQ(spellType(limitDepth(readType("Duo{Int, Box{Box{Int}}}"), 1)),
            "Duo{Int64, <:Box}");
}

TEST(Growth, IsDepthLengthOrNewValues) {
  auto grows = [](StringRef a, StringRef b) {
    return hasGrown(readType(a), readType(b));
  };
  EXPECT_TRUE(grows("Box{Int}", "Box{Box{Int}}"));
  EXPECT_TRUE(grows("Tuple{Int}", "Tuple{Int, Int}"));
  EXPECT_TRUE(grows("Val{1}", "Val{-2}"));
  EXPECT_TRUE(grows("Val{1.0}", "Val{0.5}"));
  EXPECT_FALSE(grows("Val{2}", "Val{1}"));
  EXPECT_FALSE(grows("Val{(:a, :b)}", "Val{(:b,)}"));
  EXPECT_FALSE(grows("Box{Int}", "Box{Dog}"));
}

TEST(WidenType, KeepsOrdinaryMerges) {
  const StringRef unions[] = {
      "Union{Nothing, Tuple{Int, Int}}",
      "Union{Nothing, Float64, Int, String, Symbol}",
      "Union{Vector{Float64}, Vector{Int}, Vector{Real}, Vector{Vector{Int}}}",
      "Union{Tuple{}, Tuple{Int}, Tuple{Int, Int}}",
      "Union{Nothing, Box{<:Box{<:Box{<:Box{<:Box{<:Box{<:NTuple{20}}}}}}}}",
  };
  for (StringRef text : unions) {
    Type *type = core().bottom;
    for (Type *member : unionMembers(readType(text)))
      type = widenType(type, member, {});
    EXPECT_EQ(type, readType(text)) << spellType(type);
  }
}

TEST(WidenType, GrowingTuplesKeepTheirLeastLength) {
  EXPECT_EQ(spellType(loop("Tuple{}",
                           [](Type *t) { return append(t, core().int64); })),
            "Union{Tuple{}, Tuple{Int64, Vararg{Int64}}}");
}

TEST(WidenType, NestingKeepsTheOuterName) {
  auto nest = [](StringRef start, StringRef pattern, StringRef bound) {
    Type *split = loop(start, [&](Type *t) { return eachMember(pattern, t); });
    Type *whole = loop(start, [&](Type *t) { return fill(pattern, t); });
    return isSubtype(split, readType(bound)) &&
           isSubtype(whole, readType(bound));
  };
  EXPECT_TRUE(nest("Int", "Tuple{X}", "Union{Int, Tuple{Any}}"));
  EXPECT_TRUE(nest("Int", "Box{X}", "Union{Int, Box}"));
  EXPECT_TRUE(nest("Int", "Box{<:X}", "Union{Int, Box}"));
  EXPECT_TRUE(nest("Int", "Box{>:X}", "Union{Int, Box}"));
  EXPECT_TRUE(nest("Vector{Int}", "Vector{X}", "Vector"));
  EXPECT_TRUE(nest("Type{Int}", "Type{X}", "Type"));
  EXPECT_TRUE(nest("Int", "Duo{Dog, X}", "Union{Int, Duo{Dog}}"));
}

TEST(WidenType, EndsOnEndlessValues) {
  int64_t n = 0;
  EXPECT_EQ(loop("Val{0}",
                 [&](Type *) {
                   return readType("Val{" + std::to_string(++n) + "}");
                 }),
            readType("Val"));
}

TEST(WidenType, EndsWhateverComesNext) {
  RandomTypes random(7);
  for (int round = 0; round < 150; ++round) {
    std::string pattern = random.anyText();
    for (StringRef leaf : {"Int64", "Dog", "Any"})
      for (size_t at; (at = pattern.find(leaf)) != std::string::npos;)
        pattern.replace(at, leaf.size(), "X");
    SCOPED_TRACE(pattern);
    loop("Int", [&](Type *type) { return fill(pattern, type); });
    Type *first = random.any();
    for (Type *wide : {limitDepth(first, 1), limitTupleLength(first, 1),
                       limitUnionLength(first, 1)})
      EXPECT_TRUE(isSubtype(first, wide)) << spellType(first);
  }
}

TEST(WidenArguments, FoldsLongListsAfterTwoArguments) {
  EXPECT_EQ(spellType(recur("Tuple{Dog, Int}",
                            [](TupleShape call) {
                              call.fixed.push_back(core().int64);
                              return makeTuple(call);
                            })),
            "Tuple{Dog, Int64, Int64, Vararg{Int64}}");
}

TEST(WidenArguments, TouchesOnlyWhatGrows) {
  for (StringRef pattern : {"Type{X}", "Box{X}", "Box{<:X}", "Tuple{X, X}"}) {
    TupleShape last = tupleShape(
        recur("Tuple{Dog, Int, NTuple{20, Int}}", [&](TupleShape call) {
          call.fixed[1] = fill(pattern, call.fixed[1]);
          return makeTuple(call);
        }));
    EXPECT_EQ(last.fixed[0], readType("Dog"));
    EXPECT_TRUE(isSubtype(last.fixed[1], readType(pattern.split('{').first)));
    EXPECT_EQ(last.fixed[2], readType("NTuple{20, Int}"));
  }
}

TEST(WidenArguments, LetsSmallAndShrinkingCallsThrough) {
  auto widen = [](StringRef a, StringRef b) {
    return spellType(widenArguments(readType(a), readType(b), {}));
  };
  EXPECT_EQ(widen("Tuple{Val{31}}", "Tuple{Val{32}}"), "Tuple{Val{32}}");
  EXPECT_EQ(widen("Tuple{Val{32}}", "Tuple{Val{33}}"), "Tuple{Val}");
  EXPECT_EQ(widen("Tuple{Val{100}}", "Tuple{Val{99}}"), "Tuple{Val{99}}");
  EXPECT_EQ(widen("Tuple{Val{:on}}", "Tuple{Val{:off}}"), "Tuple{Val{:off}}");
  EXPECT_EQ(widen("Tuple{Val{:x10}}", "Tuple{Val{:x11}}"), "Tuple{Val}");
  EXPECT_EQ(widen("Tuple{NTuple{30, Int}}", "Tuple{NTuple{29, Int}}"),
            "Tuple{NTuple{29, Int64}}");
  EXPECT_EQ(widen("NTuple{30, Int}", "NTuple{29, Int}"), "NTuple{29, Int64}");
}
