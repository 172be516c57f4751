//===- PrecisionTest.cpp - What transfer functions must tell --------------===//

#include "Fixture.h"

#include "jabs/Types/Printing.h"
#include "jabs/Types/Relations.h"

using namespace jabs;
using namespace jabs::test;

namespace {
class Precision : public BuiltinTest {
protected:
  Fact of(Type *type) { return facts.ofType(type); }
  Fact is(Object *value) { return facts.constant(value); }
  Fact name(StringRef text) { return is(Symbol::get(text)); }

  /// What `outcome` of the test tells about the argument at `position`.
  static Fact told(const Inferred &test, bool outcome, uintptr_t position = 0) {
    if (const Conditional *conditional = test.value.conditional())
      for (Refinement refinement : conditional->on(outcome).refinements)
        if (refinement.subject == position)
          return refinement.fact;
    return {};
  }

  static testing::AssertionResult gives(const Inferred &result, Type *type,
                                        Effects effects = Effects::None) {
    if (isSameType(result.value.type(), type) && result.effects == effects)
      return testing::AssertionSuccess();
    return testing::AssertionFailure()
           << spellType(result.value.type()) << " with effects "
           << static_cast<int>(result.effects);
  }

  Fact integer = of(types.int64), boolean = of(types.boolean);
  Fact optional = of(makeUnion({types.int64, types.nothingType}));
};
} // namespace

TEST_F(Precision, ArithmeticIsPureOnTheRightTypes) {
  EXPECT_TRUE(gives(infer("add_int", {integer, integer}), types.int64));
  EXPECT_TRUE(
      gives(infer("sitofp", {is(types.float32), integer}), types.float32));
  EXPECT_TRUE(gives(infer("checked_sdiv_int", {integer, facts.integer(2)}),
                    types.int64));
  EXPECT_TRUE(gives(infer("checked_sdiv_int", {integer, integer}), types.int64,
                    Effects::Throws));
  Inferred mixed = infer("add_int", {integer, of(types.int8)});
  EXPECT_TRUE(mixed.value.isBottom() && mixed.mayReject);
}

TEST_F(Precision, TestsRefineTheirArguments) {
  Inferred isInteger = infer("isa", {optional, is(types.integer)});
  EXPECT_EQ(told(isInteger, true), integer);
  EXPECT_EQ(told(isInteger, false), is(types.nothing));
  EXPECT_EQ(told(infer("===", {is(types.nothing), optional}), false, 1),
            integer);
  EXPECT_EQ(told(infer("not_int", {boolean}), true), facts.boolean(false));
  EXPECT_EQ(told(infer("and_int", {boolean, boolean}), true, 1),
            facts.boolean(true));
  EXPECT_EQ(told(infer("or_int", {boolean, boolean}), false),
            facts.boolean(false));
}

TEST_F(Precision, DecidedTestsAreConstants) {
  EXPECT_EQ(infer("isa", {integer, is(types.real)}).value, facts.boolean(true));
  EXPECT_EQ(infer("===", {integer, of(types.string)}).value,
            facts.boolean(false));
  EXPECT_EQ(infer("and_int", {boolean, facts.boolean(false)}).value,
            facts.boolean(false));
  EXPECT_EQ(
      infer("<:", {of(where(types.integer, makeTypeOf)), is(types.real)}).value,
      facts.boolean(true));
  EXPECT_EQ(infer("isdefined", {of(cell()), name("x")}).value,
            facts.boolean(true));
  EXPECT_EQ(infer("nfields", {of(duo())}).value, facts.integer(2));
}

TEST_F(Precision, FieldsOfWideTypes) {
  Fact reals = of(where(types.real, [](Type *t) { return apply(duo(), t); }));
  EXPECT_TRUE(gives(infer("getfield", {reals, name("x")}), types.real));
  EXPECT_TRUE(gives(infer("getfield", {reals, name("both")}),
                    makeTuple({types.real, types.real})));
  EXPECT_TRUE(gives(infer("getfield", {of(cell()), name("id")}), types.int64));
  EXPECT_TRUE(gives(infer("getfield", {of(cell()), name("x")}), types.any,
                    Effects::Reads));

  Fact open = of(makeTuple({types.string, makeVararg(types.int64)}));
  EXPECT_TRUE(gives(infer("getfield", {open, facts.integer(1)}), types.string));
  EXPECT_TRUE(gives(infer("getfield", {open, facts.integer(5)}), types.int64,
                    Effects::Throws));
  EXPECT_TRUE(gives(infer("getfield", {open, integer}),
                    makeUnion({types.string, types.int64}), Effects::Throws));
}

TEST_F(Precision, ConstantsPassThroughImmutables) {
  Fact pair = infer("tuple", {facts.integer(7), integer}).value;
  Type *named =
      apply(types.namedTuple->wrapper, {namesOf({"a", "b"}), pair.type()});
  Inferred made = infer("splatnew", {is(named), pair});
  EXPECT_TRUE(gives(made, named));
  EXPECT_EQ(infer("getfield", {made.value, name("a")}).value, facts.integer(7));
  EXPECT_TRUE(gives(infer("new", {is(types.box), integer}), types.box,
                    Effects::Allocates));
}

TEST_F(Precision, TypesWithUnknownParameters) {
  Fact element = infer("typeof", {of(types.real)}).value;
  Fact vector =
      infer("apply_type", {is(where(types.any, vectorOf)), element}).value;
  Inferred array = infer("array_new", {vector, integer});
  EXPECT_TRUE(gives(array, where(types.real, vectorOf),
                    Effects::Throws | Effects::Allocates));
  EXPECT_TRUE(gives(infer("array_get", {array.value, integer}), types.real,
                    Effects::Throws | Effects::Reads));
  EXPECT_EQ(infer("typeof", {integer}).value, is(types.int64));
  EXPECT_EQ(
      infer("fieldtype", {of(where(cell(), makeTypeOf)), name("id")}).value,
      is(types.int64));
}
