//===- SoundnessTest.cpp - Transfer functions hold what evaluation gives --===//

#include "Fixture.h"

#include "jabs/Types/Printing.h"
#include "jabs/Types/Relations.h"
#include "llvm/ADT/StringSet.h"

#include <cmath>
#include <random>

using namespace jabs;
using namespace jabs::test;

namespace {
class Soundness : public BuiltinTest {
protected:
  Soundness() {
    addTypes();
    addNumbers();
    addOtherValues();
  }

  /// Whether some call returned.
  bool exercise(const Builtin &builtin, unsigned calls);

private:
  void addTypes();
  void addNumbers();
  void addOtherValues();
  void addMutableValues();

  bool chance(unsigned percent) { return random() % 100 < percent; }
  template <typename Range> auto pick(const Range &range) {
    return range[random() % range.size()];
  }
  ValueList drawArguments(const Builtin &builtin);
  Fact drawFact(Object *value);
  testing::AssertionResult check(const Builtin &builtin,
                                 ArrayRef<Object *> arguments, Object *result);

  std::mt19937 random{static_cast<unsigned>(GTEST_FLAG_GET(random_seed)) + 1};
  std::vector<Type *> typePool;
  ValueList values;
  size_t immutableCount = 0;
  bool exactOpenTerms = false;
};
} // namespace

void Soundness::addTypes() {
  Type *integer = types.int64, *real = types.real, *any = types.any;
  Type *pair = makeTuple({integer, types.float64});
  Type *namedTuple = types.namedTuple->wrapper;
  typePool = {
      any,
      types.bottom,
      integer,
      types.int8,
      types.uint8,
      types.int32,
      types.uint128,
      types.boolean,
      types.character,
      types.float16,
      types.float32,
      types.float64,
      real,
      types.signedInt,
      types.string,
      types.symbol,
      types.nothingType,
      types.module,
      types.function,
      types.box,
      types.dataType,
      types.unionType,
      types.unionAll,
      types.typeVar,
      types.type->wrapper,
      makeTypeOf(integer),
      where(real, makeTypeOf),
      where(types.anyTuple, makeTypeOf),
      where(types.array->wrapper, makeTypeOf),
      where(duo(), makeTypeOf),
      where(namedTuple, makeTypeOf),
      where(any, [](Type *t) { return makeTypeOf(vectorOf(t)); }),
      where(any, [](Type *t) { return makeTypeOf(makeTuple({t, t})); }),
      makeUnion({integer, types.nothingType}),
      makeUnion({integer, types.float64}),
      makeUnion({integer, types.symbol, types.boolean}),
      makeUnion({makeTypeOf(integer), makeTypeOf(types.float64)}),
      types.anyTuple,
      types.emptyTuple,
      pair,
      makeTuple({real, real}),
      makeTuple({types.dataType, any}),
      makeTuple({integer, makeVararg(real)}),
      where(any, [](Type *t) { return makeTuple({t, t}); }),
      namedTuple,
      apply(namedTuple, namesOf({"x", "both"})),
      apply(namedTuple, {namesOf({"x", "both"}), pair}),
      apply(namedTuple, {namesOf({"x", "both"}), makeTuple({real, any})}),
      duo(),
      apply(duo(), integer),
      apply(duo(), real),
      where(real, [](Type *t) { return apply(duo(), t); }),
      cell(),
      apply(cell(), integer),
      apply(cell(), any),
      types.array->wrapper,
      types.abstractArray->wrapper,
      vectorOf(integer),
      vectorOf(any),
      vectorOf(types.uint8),
      makeArrayType(integer, 2),
      where(real, vectorOf),
      where(any, vectorOf)};
  llvm::append_range(values, typePool);
}

void Soundness::addNumbers() {
  for (int64_t value :
       {0L, 1L, 1L, 2L, 2L, 3L, 4L, 10L, -1L, 64L, INT64_MAX, INT64_MIN})
    values.push_back(boxInt(value));
  for (double value : {0.0, -2.5, 1e300, double{NAN}}) {
    values.push_back(boxFloat(value));
    values.push_back(box(types.float32, static_cast<float>(value)));
    values.push_back(box(types.float16, static_cast<_Float16>(value)));
  }
  for (DataType *type : {types.int8, types.uint8, types.int32, types.uint32,
                         types.uint64, types.int128, types.boolean})
    for (__int128 value : {0, 1, -1})
      values.push_back(box(type, value));
  values.push_back(boxChar('f' << 24));
}

void Soundness::addOtherValues() {
  for (StringRef text : {"", "12", "(?<n>1)|é\xf0\x9f", "x"})
    values.push_back(makeString(text));
  for (StringRef name : {"x", "both", "next", "id", "contents", "Int"})
    values.push_back(Symbol::get(name));
  Object *one = boxInt(1), *half = boxFloat(0.5);
  Object *mixed = makeTupleValue({one, half}),
         *same = makeTupleValue({one, one});
  Type *names = apply(types.namedTuple->wrapper, namesOf({"x", "both"}));
  auto *vector = cast<UnionAll>(where(types.any, vectorOf));
  auto make = [](Type *type, ArrayRef<Object *> fields) {
    return makeStruct(cast<DataType>(type), fields);
  };
  values.insert(
      values.end(),
      {types.nothing, types.vararg, makeVararg(types.int64), vector->var,
       vector->body, types.array, &program.coreModule(), &program.mainModule(),
       builtinFunction(*findBuiltin("tuple")), makeTupleValue({}), mixed, same,
       makeTupleValue({one, same}), makeTupleValue({types.int64, one}),
       namesOf({"x", "both"}), make(apply(names, mixed->type), {one, half}),
       make(apply(names, makeTuple({types.real, types.any})), {half, one}),
       make(apply(duo(), types.int64), {one, same}),
       make(apply(duo(), types.real), {half, mixed})});
  immutableCount = values.size();
}

/// Replaces those that earlier calls may have changed.
void Soundness::addMutableValues() {
  Object *one = boxInt(1), *byte = box<uint8_t>(types.uint8, 'a');
  values.resize(immutableCount);
  values.insert(
      values.end(),
      {makeStruct(types.box, {}), makeStruct(types.box, one),
       makeStruct(cast<DataType>(apply(cell(), types.int64)), {one, one}),
       makeStruct(cast<DataType>(apply(cell(), types.any)), {one, one, byte}),
       makeVector(types.int64, {one, one, one, one}),
       makeVector(types.real, {one, byte}),
       makeVector(types.uint8, {byte, byte}), makeVector(types.nothingType, {}),
       makeVector(types.bottom, {}), makeArray(makeArrayType(types.any), 3),
       makeArray(makeArrayType(types.int64, 2), {2, 2})});
}

/// Most arguments are such that the transfer function expects a result.
ValueList Soundness::drawArguments(const Builtin &builtin) {
  size_t extra = std::min(builtin.maxArguments - builtin.minArguments, 3U);
  size_t count = builtin.minArguments + random() % (extra + 1);
  ValueList arguments(count);
  SmallVector<Fact> known(count, facts.any());
  bool isGuided = chance(85);
  for (size_t index = 0; index < count; ++index) {
    for (unsigned attempt = 0; attempt < 100; ++attempt) {
      arguments[index] = pick(values);
      known[index] = facts.constant(arguments[index]);
      if (!isGuided || !builtin.transfer(context, known).value.isBottom())
        break;
    }
  }
  return arguments;
}

/// A fact that holds `value`.
Fact Soundness::drawFact(Object *value) {
  // `apply_type` takes an unknown parameter to be within its declared bounds,
  // which only a term with free variables can escape.
  auto *term = dyn_cast<Type>(value);
  if (chance(25) ||
      (exactOpenTerms && term && (term->hasFreeVars || isa<TypeVar>(term))))
    return facts.constant(value);
  if (chance(15))
    return facts.join(drawFact(value), drawFact(pick(values)));
  if (value->type->isTuple() && chance(40)) {
    SmallVector<Fact> elements;
    for (unsigned index = 0; index < fieldCount(value); ++index)
      elements.push_back(drawFact(getField(value, index)));
    return facts.tupleOf(elements);
  }
  SmallVector<Type *> holders;
  if (chance(60))
    for (Type *type : typePool)
      if (isInstance(value, type))
        holders.push_back(type);
  return facts.ofType(holders.empty() ? value->type : pick(holders));
}

static std::string describe(const Builtin &builtin, ArrayRef<Fact> values,
                            ArrayRef<Fact> arguments, Fact result) {
  std::string text;
  llvm::raw_string_ostream os(text);
  for (ArrayRef<Fact> list : {values, arguments}) {
    os << builtin.name << "(";
    llvm::interleaveComma(list, os, [&](Fact fact) { fact.print(os); });
    os << ") ";
  }
  os << "-> ";
  result.print(os);
  return text;
}

testing::AssertionResult Soundness::check(const Builtin &builtin,
                                          ArrayRef<Object *> arguments,
                                          Object *result) {
  SmallVector<Fact> exact, drawn;
  for (Object *argument : arguments) {
    exact.push_back(facts.constant(argument));
    drawn.push_back(drawFact(argument));
  }
  Inferred inferred = builtin.transfer(context, drawn);
  auto fail = [&](const char *reason) {
    return testing::AssertionFailure()
           << reason << ": " << describe(builtin, exact, drawn, inferred.value);
  };
  if (!hasAny(inferred.effects, Effects::Throws) &&
      (!result || inferred.mayReject))
    return fail("it throws");
  if (!result)
    return testing::AssertionSuccess();
  if (!inferred.value.contains(result))
    return fail("the result is outside");
  if (const Conditional *test = inferred.value.conditional())
    for (Refinement told : test->on(result == types.trueValue).refinements)
      if (!told.fact.contains(arguments[told.subject]))
        return fail("a refinement is false");
  if (!hasAny(inferred.effects, Effects::Writes | Effects::Allocates)) {
    Object *again = call(builtin.name, arguments);
    if (!again || !egal(again, result))
      return fail("the result changes");
  }
  return testing::AssertionSuccess();
}

bool Soundness::exercise(const Builtin &builtin, unsigned calls) {
  exactOpenTerms = builtin.name == "apply_type";
  bool hasReturned = false;
  for (unsigned count = 0;
       count < calls || (!hasReturned && count < 100 * calls); ++count) {
    addMutableValues();
    ValueList arguments = drawArguments(builtin);
    Sandbox sandbox{/*steps=*/1000, /*mayDefine=*/true};
    Object *result = interpreter.runIn(
        &sandbox, [&] { return call(builtin.name, arguments); });
    hasReturned |= result != nullptr;
    if (failure.halt)
      continue;
    for (unsigned repeat = 0; repeat < 3; ++repeat) {
      if (testing::AssertionResult sound = check(builtin, arguments, result);
          !sound) {
        ADD_FAILURE() << sound.message();
        return true;
      }
    }
  }
  return hasReturned;
}

TEST_F(Soundness, OfEveryBuiltinThatAnalysisMayRun) {
  // These need code, which the fixture lacks, or never return.
  llvm::StringSet<> exempt = {"throw",       "invoke",       "_rethrow",
                              "unsupported", "setglobal!",   "eval",
                              "include",     "parse_source", "expand_macros"};
  // Their transfer functions have the most cases.
  llvm::StringSet<> intricate = {
      "===",        "isa",        "<:",        "typeof",
      "typeassert", "getfield",   "setfield!", "isdefined",
      "fieldtype",  "apply_type", "new",       "splatnew"};
  for (const Builtin *builtin : allBuiltins()) {
    if (builtin->reach != Builtin::Reach::Arguments ||
        exempt.contains(builtin->name))
      continue;
    EXPECT_TRUE(
        exercise(*builtin, intricate.contains(builtin->name) ? 2000 : 60))
        << builtin->name.str() << " never returned";
  }
}
