//===- Characters.cpp - The classes of characters in Julia ----------------===//

#include "Characters.h"

#include "jabs/Support/Text.h"
#include "llvm/ADT/StringExtras.h"

#include <string_view>
#include <utf8proc.h>

using namespace jabs;
using namespace jabs::syntax;

CodePoint syntax::decode(const char *position, const char *end) {
  if (position == end)
    return {CodePoint::invalid, 0};
  if (llvm::isASCII(*position))
    return {static_cast<char32_t>(*position), 1};
  utf8proc_int32_t value = 0;
  utf8proc_ssize_t size = utf8proc_iterate(
      reinterpret_cast<const uint8_t *>(position), end - position, &value);
  if (size < 0)
    return {CodePoint::invalid, 1};
  return {static_cast<char32_t>(value), static_cast<unsigned>(size)};
}

void syntax::encode(char32_t value, SmallVectorImpl<char> &out) {
  uint8_t bytes[4];
  out.append(bytes,
             bytes + utf8proc_encode_char(static_cast<int32_t>(value), bytes));
}

static utf8proc_category_t categoryOf(char32_t c) {
  return utf8proc_category(static_cast<int32_t>(c));
}

static bool isAmong(char32_t c, std::u32string_view characters) {
  return characters.find(c) != std::u32string_view::npos;
}

/// `ranges` holds the first and the last character of each range.
static bool isInRanges(char32_t c, std::u32string_view ranges) {
  for (size_t i = 0; i < ranges.size(); i += 2)
    if (ranges[i] <= c && c <= ranges[i + 1])
      return true;
  return false;
}

bool syntax::isSpace(char32_t c) {
  if (c < 0x80)
    return llvm::isSpace(static_cast<char>(c));
  return c == 0x85 || c == 0xFEFF || categoryOf(c) == UTF8PROC_CATEGORY_ZS;
}

/// The signs that Julia takes for letters, whatever their Unicode category.
static bool isLetterLikeSign(char32_t c) {
  return isAmong(c, U"℘℮∀∂∃∄∅∆∇∞∟∿⊤⊥⊾⊿♯⟀⟁⟘⟙𝛁𝛛𝛻𝜕𝜵𝝏𝝯𝞉𝞩𝟃゛゜") ||
         isInRanges(c, U"⁺⁾₊₎⅀⅄∎∑∠∢∫∳⋀⋃◸◿⦛⦴⨀⨆⨉⨖⨛⨜𝟎𝟡");
}

bool syntax::startsIdentifier(char32_t c) {
  if (c < 0x80)
    return llvm::isAlpha(static_cast<char>(c)) || c == '_';
  switch (categoryOf(c)) {
  case UTF8PROC_CATEGORY_LU:
  case UTF8PROC_CATEGORY_LL:
  case UTF8PROC_CATEGORY_LT:
  case UTF8PROC_CATEGORY_LM:
  case UTF8PROC_CATEGORY_LO:
  case UTF8PROC_CATEGORY_NL:
  case UTF8PROC_CATEGORY_SC:
    return true;
  case UTF8PROC_CATEGORY_SO:
    return !isInRanges(c, U"←⇿") && !isAmong(c, U"¦⌿\uFFFC\uFFFD");
  default:
    return isLetterLikeSign(c);
  }
}

static bool isMark(char32_t c) {
  utf8proc_category_t category = categoryOf(c);
  return category == UTF8PROC_CATEGORY_MN || category == UTF8PROC_CATEGORY_MC ||
         category == UTF8PROC_CATEGORY_ME;
}

static bool isPrime(char32_t c) { return isAmong(c, U"′″‴‵‶‷⁗"); }

bool syntax::continuesIdentifier(char32_t c) {
  if (c < 0x80)
    return llvm::isAlnum(static_cast<char>(c)) || c == '_' || c == '!';
  switch (categoryOf(c)) {
  case UTF8PROC_CATEGORY_ND:
  case UTF8PROC_CATEGORY_NO:
  case UTF8PROC_CATEGORY_PC:
  case UTF8PROC_CATEGORY_SK:
    return true;
  default:
    return startsIdentifier(c) || isMark(c) || isPrime(c);
  }
}

bool syntax::isOperatorSuffix(char32_t c) {
  constexpr std::u32string_view scripts =
      U"²³¹ʰʲʳʷʸˡˢˣᴬᴮᴰᴱᴳᴴᴵᴶᴷᴸᴹᴺᴼᴾᴿᵀᵁᵂᵃᵇᵈᵉᵍᵏᵐᵒᵖᵗᵘᵛᵝᵞᵟᵠᵡᵢᵣᵤᵥᵦᵧᵨᵩᵪ"
      U"ᶜᶠᶥᶦᶫᶰᶸᶻᶿ⁰ⁱ⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿ₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₒₓₕₖₗₘₙₚₛₜⱼⱽꜛꜜꜝ";
  return c >= 0x80 && (isMark(c) || isPrime(c) || isAmong(c, scripts));
}

bool syntax::isPrintable(char32_t c) {
  return categoryOf(c) >= UTF8PROC_CATEGORY_LU &&
         categoryOf(c) <= UTF8PROC_CATEGORY_ZS;
}

static utf8proc_int32_t mergeLookAlikes(utf8proc_int32_t c, void * /*data*/) {
  switch (c) {
  case 0x00B5: // micro sign
    return U'μ';
  case 0x00B7: // middle dot
  case 0x0387: // Greek ano teleia
    return U'⋅';
  case 0x025B: // open e
    return U'ε';
  case 0x210F: // Planck constant over two pi
    return U'ħ';
  case 0x2212: // minus sign
    return '-';
  default:
    return c;
  }
}

Symbol *syntax::normalizedSymbol(StringRef name) {
  if (llvm::isASCII(name))
    return Symbol::get(name);
  uint8_t *bytes = nullptr;
  utf8proc_ssize_t size = utf8proc_map_custom(
      name.bytes_begin(), static_cast<utf8proc_ssize_t>(name.size()), &bytes,
      // NOLINTNEXTLINE(clang-analyzer-optin.core.EnumCastOutOfRange): flags
      static_cast<utf8proc_option_t>(UTF8PROC_STABLE | UTF8PROC_COMPOSE),
      mergeLookAlikes, nullptr);
  if (size < 0)
    return Symbol::get(name);
  Symbol *symbol =
      Symbol::get(StringRef(reinterpret_cast<char *>(bytes), size));
  std::free(bytes);
  return symbol;
}

TextFlaw syntax::findFlaw(StringRef text) {
  if (llvm::isASCII(text))
    return {};
  unsigned embeddings = 0, isolates = 0;
  const char *lastOpened = nullptr, *firstInvalid = nullptr;
  for (const char *position = text.begin(); position != text.end();) {
    auto [c, size] = decode(position, text.end());
    if (c == CodePoint::invalid && !firstInvalid)
      firstInvalid = position;
    if (c == '\n') {
      embeddings = isolates = 0;
    } else if (c == 0x202C || c == 0x2069) {
      unsigned &open = c == 0x202C ? embeddings : isolates;
      open -= open > 0;
    } else if ((c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2068)) {
      ++(c <= 0x202E ? embeddings : isolates);
      lastOpened = position;
    }
    position += size;
  }
  if (embeddings || isolates)
    return {lastOpened, "this change of writing direction is not closed"};
  return {firstInvalid};
}

std::string syntax::describeStrayCharacter(const char *position,
                                           const char *end) {
  auto [c, size] = decode(position, end);
  std::string shown = "'" + std::string(position, size) + "' (U+" +
                      llvm::utohexstr(c, false, c > 0xFFFF ? 0 : 4) + ")";
  if (isAmong(c, U"“”„‟"))
    return "curly quote " + shown + "; strings are written with '\"'";
  if (isAmong(c, U"‘’‚‛"))
    return "curly quote " + shown + "; characters are written with \"'\"";
  if (c != CodePoint::invalid && continuesIdentifier(c))
    return "a name cannot start with " + shown;
  return jabs::describeStrayCharacter(StringRef(position, end - position));
}
