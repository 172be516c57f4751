//===- Strings.cpp - Builtins on strings and symbols ----------------------===//

#include "Declare.h"

#include "jabs/Frontend/Julia/Parser.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/bit.h"
#include "llvm/Support/ConvertUTF.h"
#include "llvm/Support/Endian.h"
#include "llvm/Support/MathExtras.h"

#include <atomic>

using namespace jabs;
using namespace jabs::builtins;

using Bytes = VectorOf<uint8_t>;

/// Raises unless `container`, of this size, has the byte at `position`.
static LogicalResult requireByte(Interpreter &interpreter, Object *container,
                                 size_t size, int64_t position) {
  if (static_cast<uint64_t>(position) - 1 < size)
    return success();
  return toFailure(interpreter.raiseBoundsError(container, boxInt(position)));
}

/// The bytes from `first` to `last` of `container`, which holds `all`.
static std::optional<StringRef> rangeOf(Interpreter &interpreter,
                                        Object *container, StringRef all,
                                        int64_t first, int64_t last) {
  if (last < first)
    return StringRef();
  if (failed(requireByte(interpreter, container, all.size(), first)) ||
      failed(requireByte(interpreter, container, all.size(), last)))
    return std::nullopt;
  return all.slice(first - 1, last);
}

//===----------------------------------------------------------------------===//
// Characters
//===----------------------------------------------------------------------===//

static bool isContinuation(char byte) { return (byte & 0xc0) == 0x80; }

/// The bytes of the character at `index`. A malformed one ends early.
static StringRef characterAt(StringRef text, size_t index) {
  size_t expected = llvm::countl_one(static_cast<uint8_t>(text[index]));
  size_t end = index + 1;
  if (expected <= 4)
    while (end < std::min(index + expected, text.size()) &&
           isContinuation(text[end]))
      ++end;
  return text.slice(index, end);
}

/// Where the character that holds the byte at `index` starts.
static size_t characterStart(StringRef text, size_t index) {
  size_t lead = index;
  while (lead > 0 && index - lead < 3 && isContinuation(text[lead]))
    --lead;
  return lead + characterAt(text, lead).size() > index ? lead : index;
}

static int64_t sizeOf(String *string) {
  return static_cast<int64_t>(string->length);
}

static Result<uint8_t> byteAt(Interpreter &interpreter, String *string,
                              int64_t position) {
  if (failed(requireByte(interpreter, string, string->length, position)))
    return nullptr;
  return static_cast<uint8_t>(string->str()[position - 1]);
}

static Result<Char> charAt(Interpreter &interpreter, String *string,
                           int64_t position) {
  if (failed(requireByte(interpreter, string, string->length, position)))
    return nullptr;
  char bytes[4] = {};
  llvm::copy(characterAt(string->str(), position - 1), bytes);
  return Char{llvm::support::endian::read32be(bytes)};
}

static Result<int64_t> nextPosition(Interpreter &interpreter, String *string,
                                    int64_t position) {
  if (failed(requireByte(interpreter, string, string->length, position)))
    return nullptr;
  return position +
         static_cast<int64_t>(characterAt(string->str(), position - 1).size());
}

static Result<int64_t> startPosition(Interpreter &interpreter, String *string,
                                     int64_t position) {
  if (failed(requireByte(interpreter, string, string->length, position)))
    return nullptr;
  return static_cast<int64_t>(characterStart(string->str(), position - 1)) + 1;
}

static Result<int64_t> countCharacters(Interpreter &interpreter, String *string,
                                       int64_t first, int64_t last) {
  StringRef text = string->str();
  std::optional<StringRef> range =
      rangeOf(interpreter, string, text, first, last);
  if (!range || failed(spendBytes(interpreter, range->size())))
    return nullptr;
  if (llvm::isASCII(*range))
    return static_cast<int64_t>(range->size());
  size_t begin = first - 1, end = last;
  int64_t count = 0;
  for (size_t index = characterStart(text, begin); index < end;
       index += characterAt(text, index).size())
    count += index >= begin;
  return count;
}

static bool isAscii(String *string) { return llvm::isASCII(string->str()); }

static bool isValid(String *string) {
  const llvm::UTF8 *begin = string->str().bytes_begin();
  return llvm::isLegalUTF8String(&begin, string->str().bytes_end());
}

//===----------------------------------------------------------------------===//
// New strings
//===----------------------------------------------------------------------===//

static String *slice(Interpreter &interpreter, String *string, int64_t first,
                     int64_t last) {
  std::optional<StringRef> range =
      rangeOf(interpreter, string, string->str(), first, last);
  return range ? newString(interpreter, *range) : nullptr;
}

static String *concatenate(Interpreter &interpreter, Rest<Piece> pieces) {
  SmallVector<Piece, 8> parts;
  size_t length = 0;
  for (Object *piece : pieces.values)
    length += parts.emplace_back(piece).str().size();
  return newString(interpreter, length, [&](char *bytes) {
    for (const Piece &part : parts)
      bytes = llvm::copy(part.str(), bytes);
  });
}

static String *repeat(Interpreter &interpreter, Piece piece, int64_t count) {
  if (count < 0)
    return interpreter.raiseArgumentError("can't repeat a string " +
                                          Twine(count) + " times");
  StringRef text = piece.str();
  size_t length = llvm::SaturatingMultiply<size_t>(text.size(), count);
  return newString(interpreter, length, [&](char *bytes) {
    for (char *end = bytes + length; bytes != end;)
      bytes = llvm::copy(text, bytes);
  });
}

static String *fromBytes(Interpreter &interpreter, Bytes bytes, int64_t first,
                         int64_t last) {
  std::optional<StringRef> range = rangeOf(
      interpreter, bytes.array, {bytes->data, bytes->length}, first, last);
  return range ? newString(interpreter, *range) : nullptr;
}

static Result<int64_t> appendBytes(Interpreter &interpreter, Bytes bytes,
                                   Piece piece) {
  StringRef text = piece.str();
  size_t end = bytes->length;
  if (failed(growVector(interpreter, bytes.array, end, text.size())))
    return nullptr;
  llvm::copy(text, bytes->address(end));
  return static_cast<int64_t>(text.size());
}

static Result<Bytes> toBytes(Interpreter &interpreter, Piece piece) {
  Bytes bytes = Bytes::make({});
  if (!appendBytes(interpreter, bytes, piece).value)
    return nullptr;
  return bytes;
}

//===----------------------------------------------------------------------===//
// Searching and hashing
//===----------------------------------------------------------------------===//

static int64_t compare(Piece a, Piece b) { return a.str().compare(b.str()); }

static int64_t positionOf(size_t index) {
  return index == StringRef::npos ? 0 : static_cast<int64_t>(index) + 1;
}

static int64_t findForward(String *string, Piece piece, int64_t from) {
  return positionOf(
      string->str().find(piece.str(), std::max<int64_t>(from, 1) - 1));
}

static int64_t findBackward(String *string, Piece piece, int64_t from) {
  std::string_view text = string->str();
  return from < 1 ? 0 : positionOf(text.rfind(piece.str(), from - 1));
}

static bool hasAt(String *string, Piece piece, int64_t position) {
  size_t index = static_cast<size_t>(position) - 1;
  return index <= string->length &&
         string->str().substr(index).starts_with(piece.str());
}

/// Austin Appleby's MurmurHash3, which Julia uses: with it a `Dict` of strings
/// can list its keys in Julia's order.
static uint64_t murmurHash(Piece piece, uint32_t seed) {
  constexpr uint64_t factors[] = {0x87c37b91114253d5, 0x4cf5ad432745937f};
  constexpr uint64_t offsets[] = {0x52dce729, 0x38495ab5};
  constexpr int wordTurns[] = {31, 33}, laneTurns[] = {27, 31};

  StringRef text = piece.str();
  uint64_t lanes[] = {seed, seed};
  for (size_t start = 0; start < text.size(); start += 16) {
    StringRef block = text.substr(start, 16);
    uint64_t words[2] = {};
    std::memcpy(words, block.data(), block.size());
    for (unsigned i : {0, 1}) {
      lanes[i] ^=
          llvm::rotl(words[i] * factors[i], wordTurns[i]) * factors[1 - i];
      if (block.size() == 16)
        lanes[i] = (llvm::rotl(lanes[i], laneTurns[i]) + lanes[1 - i]) * 5 +
                   offsets[i];
    }
  }
  auto avalanche = [](uint64_t bits) {
    for (uint64_t factor : {0xff51afd7ed558ccd, 0xc4ceb9fe1a85ec53})
      bits = (bits ^ bits >> 33) * factor;
    return bits ^ bits >> 33;
  };
  uint64_t second = lanes[1] ^ text.size();
  uint64_t first = (lanes[0] ^ text.size()) + second;
  return avalanche(first) + 2 * avalanche(first + second);
}

//===----------------------------------------------------------------------===//
// Symbols
//===----------------------------------------------------------------------===//

static Symbol *newSymbol(Interpreter &interpreter, String *name) {
  if (name->str().contains('\0'))
    return interpreter.raiseArgumentError("Symbol name may not contain \\0");
  return Symbol::get(name->str());
}

static Symbol *freshSymbol(Interpreter &interpreter, String *tag) {
  if (failed(requireLoading(interpreter, "gensym")))
    return nullptr;
  static std::atomic<uint64_t> count = 0;
  std::string prefix = tag->length ? "##" + tag->str().str() + "#" : "##";
  return newSymbol(interpreter, makeString(prefix + std::to_string(++count)));
}

template <typename R, auto Question> static R askParser(Piece name) {
  return Question(name.str());
}

static constexpr Builtin table[] = {
    typed<"string_size", sizeOf>(),
    typed<"string_byte", byteAt, throws>(),
    typed<"string_char", charAt, throws>(),
    typed<"string_next", nextPosition, throws>(),
    typed<"string_start", startPosition, throws>(),
    typed<"string_count", countCharacters, throws>(),
    typed<"string_isascii", isAscii>(),
    typed<"string_isvalid", isValid>(),

    typed<"string_slice", slice, throws>(),
    typed<"string_concat", concatenate>(),
    typed<"string_repeat", repeat, throws>(),
    typed<"string_from_bytes", fromBytes, reads>(),
    typed<"string_to_bytes", toBytes, Effects::Allocates>(),
    typed<"bytes_append!", appendBytes, writes>(),

    typed<"string_compare", compare>(),
    typed<"string_find", findForward>(),
    typed<"string_rfind", findBackward>(),
    typed<"string_has_at", hasAt>(),
    typed<"string_hash", murmurHash>(),

    typed<"symbol_new", newSymbol, throws>(),
    typed<"symbol_fresh", freshSymbol, writes>(),
    typed<"syntax_isidentifier", askParser<bool, syntax::isIdentifier>>(),
    typed<"syntax_isoperator", askParser<bool, syntax::isOperator>>(),
    typed<"syntax_isunary", askParser<bool, syntax::isUnaryOperator>>(),
    typed<"syntax_precedence",
          askParser<int64_t, syntax::operatorPrecedence>>(),
};

ArrayRef<Builtin> builtins::strings() { return table; }
