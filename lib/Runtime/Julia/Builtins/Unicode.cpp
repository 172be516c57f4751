//===- Unicode.cpp - Builtins over utf8proc -------------------------------===//

#include "Declare.h"

#include <utf8proc.h>

using namespace jabs;
using namespace jabs::builtins;

/// Looks up a property; utf8proc accepts any number as a code point.
template <typename R, auto Property> static R property(uint32_t codePoint) {
  return static_cast<R>(Property(static_cast<utf8proc_int32_t>(codePoint)));
}

static String *normalize(Interpreter &interpreter, String *string,
                         int64_t options) {
  if (failed(spendBytes(interpreter, string->length)))
    return nullptr;
  utf8proc_uint8_t *bytes = nullptr;
  utf8proc_ssize_t size = utf8proc_map(
      string->str().bytes_begin(),
      static_cast<utf8proc_ssize_t>(string->length), &bytes,
      static_cast<utf8proc_option_t>(options & 0x7fff & ~UTF8PROC_NULLTERM));
  if (size < 0)
    return interpreter.raiseError(utf8proc_errmsg(size));
  String *result =
      newString(interpreter, StringRef(reinterpret_cast<char *>(bytes), size));
  std::free(bytes);
  return result;
}

static std::tuple<bool, int64_t> breaksGrapheme(uint32_t before, uint32_t after,
                                                int64_t state) {
  auto next = static_cast<utf8proc_int32_t>(state);
  bool breaks = utf8proc_grapheme_break_stateful(
      static_cast<utf8proc_int32_t>(before),
      static_cast<utf8proc_int32_t>(after), &next);
  return {breaks, next};
}

static constexpr Builtin table[] = {
    typed<"unicode_category", property<int64_t, utf8proc_category>>(),
    typed<"unicode_width", property<int64_t, utf8proc_charwidth>>(),
    typed<"unicode_upper", property<uint32_t, utf8proc_toupper>>(),
    typed<"unicode_lower", property<uint32_t, utf8proc_tolower>>(),
    typed<"unicode_title", property<uint32_t, utf8proc_totitle>>(),
    typed<"unicode_isupper", property<bool, utf8proc_isupper>>(),
    typed<"unicode_islower", property<bool, utf8proc_islower>>(),
    typed<"unicode_normalize", normalize, throws>(),
    typed<"unicode_grapheme_break", breaksGrapheme>(),
};

ArrayRef<Builtin> builtins::unicode() { return table; }
