//===- EvaluationTest.cpp - The edges of what builtins compute ------------===//

#include "Fixture.h"

#include "llvm/ADT/APInt.h"
#include "llvm/ADT/StringExtras.h"

#include <random>

using namespace jabs;
using namespace jabs::test;
using llvm::APInt;

namespace {
class Evaluation : public BuiltinTest {
protected:
  std::string text(StringRef builtin, ArrayRef<Object *> arguments) {
    auto *string = dyn_cast_if_present<String>(call(builtin, arguments));
    return string ? string->str().str() : "<no string>";
  }
  int64_t integer(StringRef builtin, ArrayRef<Object *> arguments) {
    Object *result = call(builtin, arguments);
    return result ? result->bits<int64_t>() : -999;
  }
  Object *big(StringRef digits) {
    return call("big_parse", {makeString(digits), boxInt(10)});
  }

  void compareWithAPInt(DataType *type, const APInt &a, const APInt &b);
};
} // namespace

TEST_F(Evaluation, NamesAndFunctionsLeadBackToTheirBuiltin) {
  for (const Builtin *builtin : allBuiltins()) {
    EXPECT_EQ(findBuiltin(builtin->name), builtin);
    EXPECT_EQ(asBuiltin(builtinFunction(*builtin)), builtin);
  }
  Symbol *tuple = Symbol::get("tuple");
  EXPECT_FALSE(
      asBuiltin(declareFunctionType(tuple, tuple, types.function)->instance()));
}

void Evaluation::compareWithAPInt(DataType *type, const APInt &a,
                                  const APInt &b) {
  auto boxed = [&](const APInt &value) {
    return boxBits(type, value.getRawData());
  };
  auto expect = [&](StringRef builtin, ArrayRef<Object *> arguments,
                    Object *expected) {
    Object *result = call(builtin, arguments);
    EXPECT_TRUE(result && expected ? egal(result, expected)
                                   : result == expected)
        << builtin.str() << " on " << a.getBitWidth()
        << " bits: " << toString(a, 16, false) << ", "
        << toString(b, 16, false);
  };
  Object *both[] = {boxed(a), boxed(b)};
  unsigned width = a.getBitWidth();
  expect("mul_int", both, boxed(a * b));
  expect("slt_int", both, boxBool(a.slt(b)));
  expect("ule_int", both, boxBool(a.ule(b)));
  expect("shl_int", both, boxed(a.shl(b)));
  expect("lshr_int", both, boxed(a.lshr(b)));
  expect("ashr_int", both, boxed(a.ashr(b)));
  expect("ctlz_int", both[0], boxed(APInt(width, a.countl_zero())));
  expect("cttz_int", both[0], boxed(APInt(width, a.countr_zero())));
  expect("ctpop_int", both[0], boxed(APInt(width, a.popcount())));
  expect("bswap_int", both[0], boxed(width == 8 ? a : a.byteSwap()));
  bool fails = b.isZero() || (a.isMinSignedValue() && b.isAllOnes());
  expect("checked_sdiv_int", both, fails ? nullptr : boxed(a.sdiv(b)));
  expect("checked_srem_int", both, b.isZero() ? nullptr : boxed(a.srem(b)));
  expect("checked_udiv_int", both, b.isZero() ? nullptr : boxed(a.udiv(b)));
  using Checked = APInt (APInt::*)(const APInt &, bool &) const;
  std::pair<StringRef, Checked> operations[] = {
      {"checked_sadd_int", &APInt::sadd_ov},
      {"checked_uadd_int", &APInt::uadd_ov},
      {"checked_ssub_int", &APInt::ssub_ov},
      {"checked_usub_int", &APInt::usub_ov},
      {"checked_smul_int", &APInt::smul_ov},
      {"checked_umul_int", &APInt::umul_ov}};
  for (auto [builtin, operation] : operations) {
    bool overflowed = false;
    Object *value = boxed((a.*operation)(b, overflowed));
    expect(builtin, both, makeTupleValue({value, boxBool(overflowed)}));
  }
}

TEST_F(Evaluation, IntegersAgreeWithAPInt) {
  std::mt19937_64 random(1);
  for (DataType *type : {types.int8, types.uint16, types.character, types.int64,
                         types.uint64, types.int128}) {
    unsigned width = type->layout().size * 8;
    SmallVector<APInt> samples{APInt::getAllOnes(width),
                               APInt::getSignedMinValue(width),
                               APInt::getSignedMaxValue(width)};
    for (unsigned small : {0U, 1U, 3U, width - 1, width})
      samples.emplace_back(width, small);
    for (unsigned count = 0; count < 4; ++count)
      samples.push_back(APInt(128, {random(), random()}).trunc(width));
    for (const APInt &a : samples)
      for (const APInt &b : samples)
        compareWithAPInt(type, a, b);
  }
}

TEST_F(Evaluation, BooleansStayBooleans) {
  EXPECT_EQ(call("not_int", types.trueValue), types.falseValue);
  EXPECT_EQ(call("trunc_int", {types.boolean, boxInt(3)}), types.trueValue);
  EXPECT_EQ(integer("zext_int", {types.int64, types.trueValue}), 1);
}

TEST_F(Evaluation, FloatsPrintAsInJulia) {
  for (auto [value, expected] : {std::pair{100000.0, "100000.0"},
                                 {1e6, "1.0e6"},
                                 {-0.0, "-0.0"},
                                 {0.0001, "0.0001"},
                                 {1.25e-5, "1.25e-5"},
                                 {0.1 + 0.2, "0.30000000000000004"}})
    EXPECT_EQ(text("float_to_string", boxFloat(value)), expected);
  EXPECT_EQ(text("float_to_string", box(types.float32, 0.1F)), "0.1");
  EXPECT_EQ(text("float_to_string", box<uint16_t>(types.float16, 0x7bff)),
            "6.55e4");
  EXPECT_EQ(
      text("float_format", {boxFloat(2.5), boxChar('f' << 24), boxInt(0)}),
      "2");
}

TEST_F(Evaluation, EveryFloat16ReadsBack) {
  for (uint16_t bits = 0; bits <= 0x7c00; ++bits) {
    Object *half = box(types.float16, bits);
    Object *read =
        call("float_parse", {types.float16, call("float_to_string", half)});
    ASSERT_TRUE(egal(read, half)) << bits;
  }
}

TEST_F(Evaluation, FloatParsingRefusesWhatJuliaDoes) {
  for (StringRef bad :
       {"", "1e", "1f3", "1e999", "1e-999", "--1", "+-1", "0x", "1 2"})
    EXPECT_EQ(call("float_parse", {types.float64, makeString(bad)}),
              types.nothing)
        << bad.str();
  for (StringRef eight : {" 8. ", "+.8e1", "0x1p3"})
    EXPECT_TRUE(egal(call("float_parse", {types.float64, makeString(eight)}),
                     boxFloat(8)));
}

TEST_F(Evaluation, IntegersPrintInAnyBase) {
  EXPECT_EQ(text("int_to_string",
                 {box<int8_t>(types.int8, -128), boxInt(16), boxInt(4)}),
            "-0080");
  EXPECT_EQ(text("int_to_string", {boxInt(61), boxInt(62), boxInt(1)}), "z");
}

TEST_F(Evaluation, MalformedCharactersEndEarly) {
  Object *string = makeString("\xe2\x88x\x80é");
  EXPECT_EQ(call("string_char", {string, boxInt(1)})->bits<uint32_t>(),
            0xe2880000);
  EXPECT_EQ(integer("string_next", {string, boxInt(1)}), 3);
  EXPECT_EQ(integer("string_start", {string, boxInt(4)}), 4);
  EXPECT_EQ(integer("string_start", {string, boxInt(6)}), 5);
  EXPECT_EQ(integer("string_count", {string, boxInt(2), boxInt(6)}), 3);
}

TEST_F(Evaluation, StringsHashAsInJulia) {
  Object *seed = box<uint32_t>(types.uint32, 0x56419c81);
  auto hash = [&](StringRef key) {
    return call("string_hash", {makeString(key), seed})->bits<uint64_t>();
  };
  EXPECT_EQ(hash(""), 0x4b4bcd8feffbe07aU);
  EXPECT_EQ(hash("a"), 0x883c0596ead9644cU);
  EXPECT_EQ(hash("hello world, this is long text!!x"), 0xaed53a79c5dfce7aU);
}

TEST_F(Evaluation, RegexesGiveGroupsAndSurviveInvalidText) {
  Object *pattern = makeString("(?<n>b+)(x)?");
  Object *utf = box<uint32_t>(types.uint32, 0x80000);
  auto search = [&](int64_t offset, int64_t size) {
    return ValueList{pattern,
                     utf,
                     makeString("b\xff-bbx"),
                     boxInt(1),
                     box<uint32_t>(types.uint32, 0),
                     boxInt(offset),
                     boxInt(size)};
  };
  EXPECT_EQ(thrownBy("regex_match", search(3, 4)), "BoundsError");
  auto *found = cast<Array>(call("regex_match", search(1, 4)));
  ArrayRef<int64_t> positions(reinterpret_cast<int64_t *>(found->data),
                              found->length);
  EXPECT_EQ(positions.vec(), (std::vector<int64_t>{3, 5, 3, 5, 0, 0}));
  auto *names = cast<Array>(call("regex_groups", {pattern, utf}));
  EXPECT_EQ(cast<String>(names->get(0))->str(), "n");
  EXPECT_EQ(thrownBy("regex_groups", {makeString("("), utf}), "ErrorException");
}

TEST_F(Evaluation, BigIntegers) {
  Object *power = call("big_pow", {big("-2"), boxInt(129)});
  EXPECT_EQ(text("big_to_string", {power, boxInt(10)}),
            "-680564733841876926926749214863536422912");
  EXPECT_TRUE(egal(call("big_mod", {power, big("7")}), big("6")));
  EXPECT_TRUE(egal(call("big_from_int", boxInt(-5)), big("-5")));
  EXPECT_EQ(big("1 2"), types.nothing);
  EXPECT_EQ(thrownBy("big_div", {power, big("0")}), "DivideError");
  EXPECT_EQ(thrownBy("big_shift", {power, boxInt(INT64_MAX)}),
            "OutOfMemoryError");
  // Only the last bit puts this above a tie.
  Object *tie = call("big_shift", {big("9007199254740993"), boxInt(200)});
  EXPECT_EQ(call("big_to_float", tie)->bits<double>(), 0x1p253);
  EXPECT_EQ(
      call("big_to_float", call("big_add", {tie, big("1")}))->bits<double>(),
      0x1.0000000000001p253);
}

TEST_F(Evaluation, FailuresHaveJuliasTypes) {
  Object *one = boxInt(1);
  Object *object = call("new", {apply(cell(), types.int64), one, one});
  EXPECT_EQ(thrownBy("getfield", {object, Symbol::get("next")}),
            "UndefRefError");
  EXPECT_EQ(thrownBy("getfield", {object, Symbol::get("none")}),
            "ErrorException");
  EXPECT_EQ(thrownBy("getfield", {object, boxInt(4)}), "BoundsError");
  EXPECT_EQ(thrownBy("setfield!", {object, Symbol::get("id"), one}),
            "ErrorException");
  EXPECT_EQ(thrownBy("setfield!", {object, Symbol::get("x"), object}),
            "TypeError");
  EXPECT_EQ(thrownBy("array_new", {vectorOf(types.any), boxInt(-1)}),
            "ArgumentError");
  Object *matrix =
      call("array_new", {makeArrayType(types.int64, 2), boxInt(2), boxInt(3)});
  EXPECT_EQ(thrownBy("array_get", {matrix, boxInt(2), boxInt(3), one}), "");
  EXPECT_EQ(thrownBy("array_get", {matrix, boxInt(3), one}), "BoundsError");
}

TEST_F(Evaluation, SandboxHaltsWhatMustNotBeFolded) {
  auto halts = [&](StringRef builtin, ArrayRef<Object *> arguments) {
    Sandbox sandbox{/*steps=*/100};
    interpreter.runIn(&sandbox, [&] { return call(builtin, arguments); });
    return failure.halt && failure.halt->kind == Halt::Kind::Sandbox;
  };
  EXPECT_TRUE(halts("object_id", makeStruct(types.box, {})));
  EXPECT_FALSE(halts("object_id", makeString("s")));
  EXPECT_TRUE(halts("symbol_fresh", makeString("s")));
  EXPECT_TRUE(halts("isdefined", {&program.mainModule(), Symbol::get("x")}));
  EXPECT_TRUE(halts("string_repeat", {makeString("s"), boxInt(1 << 30)}));
  EXPECT_TRUE(halts("clock_ns", {}));
}

TEST_F(Evaluation, FilesAreWrittenAndReadBack) {
  Object *path = makeString(testing::TempDir() + "jabs-stream-" +
                            std::to_string(integer("process_id", {})));
  Object *stream = call("io_open", {path, makeString("w+")});
  EXPECT_EQ(integer("io_write", {stream, makeString("one\ntwo")}), 7);
  EXPECT_EQ(integer("io_seek", {stream, boxInt(0), boxInt(0)}), 0);
  EXPECT_EQ(text("io_read_until", {stream, box(types.uint8, '\n')}), "one\n");
  EXPECT_EQ(integer("io_peek", stream), 't');
  EXPECT_EQ(text("io_read", {stream, boxInt(INT64_MAX)}), "two");
  EXPECT_EQ(integer("io_peek", stream), -1);
  EXPECT_EQ(integer("io_close", stream), 0);
  EXPECT_EQ(integer("io_write", {stream, path}), -EBADF);
  EXPECT_EQ(integer("fs_remove", path), 0);
  EXPECT_EQ(integer("io_open", {path, makeString("r")}), -ENOENT);
}
