//===- StringRules.cpp - Strings in line ----------------------------------===//

#include "BuiltinRules.h"

using namespace jabs;
using namespace jabs::jl;
using mlir::Value;

// `String` only adds plain members to `Object`.
#pragma GCC diagnostic ignored "-Winvalid-offsetof"

static Value sizeOfString(Emitter &code, Value string) {
  return code.loadSize(
      {code.offset(string, offsetof(String, length)), immutableClass});
}

static Result stringSize(BuiltinCall &call) {
  if (call.arguments[0].type() != core().string)
    return std::nullopt;
  return call.code.scalar(
      core().int64, sizeOfString(call.code, call.arguments[0].leaves.front()));
}

/// The byte that a string and a position select, or null.
static Value checkedByte(BuiltinCall &call) {
  Emitter &code = call.code;
  if (call.arguments[0].type() != core().string || !call.integer(1))
    return {};
  Value string = call.arguments[0].leaves.front();
  Value index = code.binary(Binary::Sub, call.integer(1), code.word(1));
  call.require(code.compare(Compare::Ult, index, sizeOfString(code, string)));
  return code.load(code.integerType(8),
                   {code.element(code.offset(string, sizeof(String)), index, 1),
                    immutableClass});
}

static Result stringByte(BuiltinCall &call) {
  Value byte = checkedByte(call);
  return byte ? Result(call.code.scalar(core().uint8, byte)) : std::nullopt;
}

/// For a builtin that is done in line where the character is ASCII.
template <Lowered (*Lower)(BuiltinCall &, Value byte)>
static Result onASCII(BuiltinCall &call) {
  Emitter &code = call.code;
  Value byte = checkedByte(call);
  if (!byte)
    return std::nullopt;
  call.expect(
      code.compare(Compare::Sle, code.integer(byte.getType(), 0), byte));
  return Lower(call, byte);
}

static Lowered character(BuiltinCall &call, Value byte) {
  Emitter &code = call.code;
  mlir::Type bits = code.integerType(32);
  return code.scalar(core().character,
                     code.binary(Binary::Shl,
                                 code.convert(Cast::ZExt, bits, byte),
                                 code.integer(bits, 24)));
}

static Lowered nextPosition(BuiltinCall &call, Value) {
  return call.code.scalar(
      core().int64,
      call.code.binary(Binary::Add, call.integer(1), call.code.word(1)));
}

static Lowered samePosition(BuiltinCall &call, Value) {
  return call.arguments[1];
}

/// The first two arguments, if both are strings.
static SmallVector<Value> twoStrings(BuiltinCall &call) {
  const Lowered &first = call.arguments[0], &second = call.arguments[1];
  if (first.type() != core().string || second.type() != core().string)
    return {};
  return {call.code.box(first), call.code.box(second)};
}

static Result askRuntime(BuiltinCall &call, StringRef name,
                         mlir::ValueRange arguments) {
  Emitter &code = call.code;
  return code.scalar(core().int64,
                     code.callRuntime(name, code.integerType(64), arguments,
                                      Emitter::Access::Reads));
}

static Result compare(BuiltinCall &call) {
  SmallVector<Value> strings = twoStrings(call);
  return strings.empty() ? std::nullopt
                         : askRuntime(call, "jabs_compare_strings", strings);
}

static Result hasAt(BuiltinCall &call) {
  Emitter &code = call.code;
  SmallVector<Value> arguments = twoStrings(call);
  if (arguments.empty() || !call.integer(2))
    return std::nullopt;
  arguments.push_back(call.integer(2));
  Value found = askRuntime(call, "jabs_string_has_at", arguments)->leaves[0];
  return code.scalar(core().boolean,
                     code.compare(Compare::Ne, found, code.word(0)));
}

static constexpr BuiltinRule rules[] = {
    {"string_size", stringSize},
    {"string_byte", stringByte},
    {"string_char", onASCII<character>},
    {"string_next", onASCII<nextPosition>},
    {"string_start", onASCII<samePosition>},
    {"string_compare", compare},
    {"string_has_at", hasAt},
};

ArrayRef<BuiltinRule> jl::stringRules() { return rules; }
