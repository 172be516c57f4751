//===- Text.cpp - Source text as people save it ---------------------------===//

#include "jabs/Support/Text.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/ConvertUTF.h"
#include "llvm/Support/JSON.h"

#include <cstdlib>
#include <utf8proc.h>

using namespace jabs;

static bool looksLikeUTF16(StringRef bytes) {
  if (bytes.size() < 4)
    return false;
  return (bytes[0] && !bytes[1] && bytes[2] && !bytes[3]) ||
         (!bytes[0] && bytes[1] && !bytes[2] && bytes[3]);
}

llvm::Expected<std::string> jabs::decodeText(StringRef file,
                                             std::string bytes) {
  using namespace std::string_view_literals;
  auto refuse = [&](const Twine &what) {
    return inputError({file.str()}, "the file " + what + "; save it as UTF-8");
  };
  if (isBytecode(bytes))
    return bytes;
  ArrayRef<char> units(bytes.data(), bytes.size());
  std::string text;
  if (bytes.starts_with("\xFF\xFE\0\0"sv) ||
      bytes.starts_with("\0\0\xFE\xFF"sv)) {
    if (bytes.size() % 4 || !llvm::convertUTF32ToUTF8String(units, text))
      return refuse("is marked as UTF-32, but is damaged");
  } else if (llvm::hasUTF16ByteOrderMark(units)) {
    if (bytes.size() % 2 || !llvm::convertUTF16ToUTF8String(units, text))
      return refuse("is marked as UTF-16, but is damaged");
  } else if (looksLikeUTF16(bytes)) {
    return refuse("seems to be UTF-16 without a byte-order mark");
  } else {
    text = std::move(bytes);
  }
  if (text.starts_with("\xEF\xBB\xBF"))
    text.erase(0, 3);
  if (text.find('\n') == std::string::npos)
    std::replace(text.begin(), text.end(), '\r', '\n');
  return text;
}

StringRef jabs::skipShebang(StringRef text) {
  return text.starts_with("#!") ? text.substr(text.find('\n')) : text;
}

StringRef jabs::firstCodePoint(StringRef text) {
  return text.take_front(1 +
                         text.substr(1).take_while(continuesCodePoint).size());
}

/// Returns the size of the first character; 0 if it is not UTF-8.
static size_t decode(StringRef text, int32_t &c) {
  return std::max<utf8proc_ssize_t>(
      0, utf8proc_iterate(text.bytes_begin(),
                          static_cast<utf8proc_ssize_t>(text.size()), &c));
}

size_t jabs::sizeOfWideLetter(StringRef text) {
  int32_t c = 0;
  size_t size = decode(text, c);
  if (size < 2)
    return 0;
  utf8proc_category_t category = utf8proc_category(c);
  return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_NO
             ? size
             : 0;
}

StringRef jabs::leadingWord(StringRef text) {
  auto isPlain = [](char c) { return llvm::isAlnum(c) || c == '_'; };
  StringRef rest = text.drop_while(isPlain);
  while (size_t size = sizeOfWideLetter(rest))
    rest = rest.drop_front(size).drop_while(isPlain);
  return text.drop_back(rest.size());
}

bool jabs::startsWithCapital(StringRef text) {
  int32_t c = 0;
  return decode(text, c) && utf8proc_category(c) == UTF8PROC_CATEGORY_LU;
}

std::string jabs::composeAccents(StringRef name) {
  if (llvm::isASCII(name))
    return name.str();
  utf8proc_uint8_t *bytes = nullptr;
  utf8proc_ssize_t size = utf8proc_map(
      name.bytes_begin(), static_cast<utf8proc_ssize_t>(name.size()), &bytes,
      static_cast<utf8proc_option_t>(UTF8PROC_STABLE | UTF8PROC_COMPOSE));
  if (size < 0)
    return name.str();
  std::string composed(bytes, bytes + size);
  std::free(bytes);
  return composed;
}

StringRef jabs::findInvalidUTF8(StringRef text) {
  const llvm::UTF8 *position = text.bytes_begin();
  if (llvm::isLegalUTF8String(&position, text.bytes_end()))
    return {};
  return text.drop_front(position - text.bytes_begin());
}

std::string jabs::toValidUTF8(StringRef text) {
  return llvm::json::isUTF8(text) ? text.str() : llvm::json::fixUTF8(text);
}

static StringRef nameOfInvisible(int32_t c) {
  switch (c) {
  case 0x0000:
    return "NUL";
  case 0x00A0:
    return "no-break space";
  case 0x00AD:
    return "soft hyphen";
  case 0x200B:
    return "zero-width space";
  case 0x200C:
    return "zero-width non-joiner";
  case 0x200D:
    return "zero-width joiner";
  case 0x200E:
    return "left-to-right mark";
  case 0x200F:
    return "right-to-left mark";
  case 0x2028:
    return "line separator";
  case 0x2029:
    return "paragraph separator";
  case 0x2060:
    return "word joiner";
  case 0xFEFF:
    return "byte-order mark";
  default:
    break;
  }
  if (utf8proc_category(c) == UTF8PROC_CATEGORY_CC)
    return "control character";
  if (utf8proc_category(c) == UTF8PROC_CATEGORY_ZS)
    return "special space";
  return utf8proc_category(c) == UTF8PROC_CATEGORY_CF ? "format character" : "";
}

std::string jabs::describeStrayCharacter(StringRef text) {
  int32_t c = 0;
  size_t size = decode(text, c);
  if (!size)
    return "invalid UTF-8 byte 0x" + llvm::toHex(text.take_front(), true) +
           "; the file seems to have a legacy encoding, such as Latin-1 or "
           "Shift-JIS: save it as UTF-8";
  std::string code = "U+" + llvm::utohexstr(c, false, c > 0xFFFF ? 0 : 4);
  if (StringRef name = nameOfInvisible(c); !name.empty())
    return ("invisible character " + code + " (" + name + ")").str();
  std::string shown = "'" + text.take_front(size).str() + "' (" + code + ")";
  if (c >= 0x2018 && c <= 0x201F)
    return "curly quote " + shown + "; only straight quotes are syntax";
  return "unknown character " + shown;
}
