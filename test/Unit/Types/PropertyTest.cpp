//===- PropertyTest.cpp - Laws of the type system, on random types --------===//

#include "TypeReader.h"
#include "jabs/Types/Printing.h"
#include "jabs/Types/Relations.h"

#include "gtest/gtest.h"

using namespace jabs;
using namespace jabs::test;

namespace {
class Laws : public testing::TestWithParam<unsigned> {
protected:
  Laws() {
    RandomTypes random(GetParam());
    for (Type *&type : types)
      type = random.any();
    for (Type *&leaf : leaves)
      leaf = random.leaf();
  }

  static std::string spell(ArrayRef<Type *> terms) {
    std::string text;
    for (Type *term : terms)
      text += "\n  " + spellType(term);
    return text;
  }

  Type *types[120];
  Type *leaves[120];
};
} // namespace

INSTANTIATE_TEST_SUITE_P(Seeds, Laws, testing::Range(0U, 3U));

TEST_P(Laws, EqualSpellingsAreSubtypes) {
  for (Type *type : types) {
    EXPECT_TRUE(isSubtype(makeTuple({type, core().int64}),
                          makeTuple({type, core().real})))
        << spell(type);
    EXPECT_TRUE(isSameType(simplify(type), type)) << spell(type);
    EXPECT_TRUE(isSameType(canonicalize(type), type)) << spell(type);
  }
}

TEST_P(Laws, SubtypingIsTransitive) {
  for (Type *b : types)
    for (Type *c : types) {
      if (!isSubtype(b, c))
        continue;
      for (Type *a : llvm::concat<Type *>(types, leaves))
        ASSERT_TRUE(!isSubtype(a, b) || isSubtype(a, c)) << spell({a, b, c});
    }
}

TEST_P(Laws, IntersectionKeepsCommonValues) {
  for (Type *a : types)
    for (Type *b : types) {
      Type *both = intersect(a, b), *rest = subtract(a, b);
      ASSERT_FALSE(both->hasFreeVars) << spell({a, b, both});
      for (Type *leaf : leaves) {
        if (!isSubtype(leaf, a))
          continue;
        Type *holder = isSubtype(leaf, b) ? both : rest;
        ASSERT_TRUE(isSubtype(leaf, holder)) << spell({leaf, a, b, holder});
      }
    }
}

TEST_P(Laws, TypeJoinIsAnUpperBound) {
  for (Type *a : types)
    for (Type *b : types) {
      Type *joined = typeJoin(a, b);
      ASSERT_TRUE(isSubtype(a, joined) && isSubtype(b, joined))
          << spell({a, b, joined});
    }
}

TEST_P(Laws, SpecificityIsAsymmetric) {
  for (Type *a : types)
    for (Type *b : types) {
      Type *x = makeTuple({a}), *y = makeTuple({b});
      ASSERT_FALSE(isMoreSpecific(x, y) && isMoreSpecific(y, x))
          << spell({a, b});
    }
}

TEST_P(Laws, PrintingReadsBack) {
  for (auto [a, b] : llvm::zip(types, llvm::reverse(types)))
    for (Type *type : {a, intersect(a, b), makeUnion({a, b})})
      EXPECT_TRUE(isSameType(readType(spellType(type)), type)) << spell(type);
}
