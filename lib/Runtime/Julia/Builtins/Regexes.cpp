//===- Regexes.cpp - Builtins over PCRE2 ----------------------------------===//
//
// A Julia `Regex` holds only its text, and the compiled code stays in a cache
// here. So regexes are immutable constants, and need no finalizer.
//
//===----------------------------------------------------------------------===//

#include "Declare.h"

#include "llvm/ADT/StringMap.h"
#include "llvm/Support/Endian.h"

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

using namespace jabs;
using namespace jabs::builtins;

namespace {
template <auto Free> struct FreeWith {
  template <typename T> void operator()(T *pointer) const { Free(pointer); }
};

struct Compiled {
  uint32_t flags = 0;
  std::unique_ptr<pcre2_code, FreeWith<pcre2_code_free>> code;
  std::unique_ptr<pcre2_match_data, FreeWith<pcre2_match_data_free>> match;
};
} // namespace

static std::string errorText(int error) {
  PCRE2_UCHAR text[256];
  pcre2_get_error_message(error, text, sizeof(text));
  return reinterpret_cast<char *>(text);
}

/// Valid until the next call.
static Compiled *compile(Interpreter &interpreter, String *pattern,
                         uint32_t flags) {
  constexpr unsigned cacheLimit = 1024;
  static thread_local llvm::StringMap<SmallVector<Compiled, 1>> cache;
  if (cache.size() > cacheLimit)
    cache.clear();
  SmallVector<Compiled, 1> &variants = cache[pattern->str()];
  for (Compiled &compiled : variants)
    if (compiled.flags == flags)
      return &compiled;

  // Strings need not be valid, so PCRE2 must never assume that they are.
  uint32_t safe = (flags & ~PCRE2_NO_UTF_CHECK) |
                  (flags & PCRE2_UTF ? PCRE2_MATCH_INVALID_UTF : 0);
  int error = 0;
  PCRE2_SIZE offset = 0;
  pcre2_code *code =
      pcre2_compile(pattern->str().bytes_begin(), pattern->length, safe, &error,
                    &offset, nullptr);
  if (!code)
    return interpreter.raiseError(
        "PCRE compilation error: " + errorText(error) + " at offset " +
        Twine(offset));
  pcre2_jit_compile(code, PCRE2_JIT_COMPLETE);
  Compiled &compiled = variants.emplace_back();
  compiled.flags = flags;
  compiled.code.reset(code);
  compiled.match.reset(pcre2_match_data_create_from_pattern(code, nullptr));
  return &compiled;
}

template <typename T> static T infoOf(const Compiled &compiled, uint32_t what) {
  T value{};
  pcre2_pattern_info(compiled.code.get(), what, static_cast<void *>(&value));
  return value;
}

static Result<VectorOf<String *>> groupNames(Interpreter &interpreter,
                                             String *pattern, uint32_t flags) {
  Compiled *compiled = compile(interpreter, pattern, flags);
  if (!compiled)
    return nullptr;
  ValueList names(infoOf<uint32_t>(*compiled, PCRE2_INFO_CAPTURECOUNT),
                  makeString(""));
  // Each entry is a group's number in two bytes, and then its name.
  const char *entry = infoOf<const char *>(*compiled, PCRE2_INFO_NAMETABLE);
  auto entrySize = infoOf<uint32_t>(*compiled, PCRE2_INFO_NAMEENTRYSIZE);
  for (auto left = infoOf<uint32_t>(*compiled, PCRE2_INFO_NAMECOUNT); left > 0;
       --left, entry += entrySize)
    names[llvm::support::endian::read16be(entry) - 1] = makeString(entry + 2);
  return VectorOf<String *>::make(names);
}

/// Searches the `size` bytes of `string` after `offset`.
static Result<VectorOf<int64_t>>
match(Interpreter &interpreter, String *pattern, uint32_t flags, String *string,
      int64_t from, uint32_t options, int64_t offset, int64_t size) {
  StringRef subject = string->str().substr(offset, size);
  size_t start = static_cast<size_t>(from) - 1;
  if (offset < 0 || std::ssize(subject) != size || start > subject.size())
    return interpreter.raiseBoundsError(string, boxInt(from));
  Compiled *compiled = compile(interpreter, pattern, flags);
  if (!compiled || failed(spendBytes(interpreter, subject.size() - start)))
    return nullptr;
  auto run = [&](uint32_t extra) {
    return pcre2_match(compiled->code.get(), subject.bytes_begin(),
                       subject.size(), start,
                       (options & ~PCRE2_NO_UTF_CHECK) | extra,
                       compiled->match.get(), nullptr);
  };
  int status = run(0);
  if (status == PCRE2_ERROR_JIT_STACKLIMIT)
    status = run(PCRE2_NO_JIT);
  if (status == PCRE2_ERROR_NOMATCH)
    return VectorOf<int64_t>::make({});
  if (status < 0)
    return interpreter.raiseError("PCRE.exec error: " + errorText(status));

  PCRE2_SIZE *offsets = pcre2_get_ovector_pointer(compiled->match.get());
  ValueList positions(size_t{2} *
                      pcre2_get_ovector_count(compiled->match.get()));
  // An unset offset is all ones, and so gives position 0.
  for (auto [index, position] : llvm::enumerate(positions))
    position = boxInt(static_cast<int64_t>(offsets[index] + 1));
  return VectorOf<int64_t>::make(positions);
}

static constexpr Builtin table[] = {
    typed<"regex_groups", groupNames, makes>(),
    typed<"regex_match", match, makes>(),
};

ArrayRef<Builtin> builtins::regexes() { return table; }
