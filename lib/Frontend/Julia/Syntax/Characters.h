//===- Characters.h - The classes of characters in Julia --------*- C++ -*-===//

#ifndef JABS_LIB_FRONTEND_JULIA_SYNTAX_CHARACTERS_H
#define JABS_LIB_FRONTEND_JULIA_SYNTAX_CHARACTERS_H

#include "jabs/Types/Object.h"

#include <string>

namespace jabs::syntax {

/// A decoded character, and the number of bytes that it took.
struct CodePoint {
  /// The value for a byte that starts no valid UTF-8 sequence, or for none.
  static constexpr char32_t invalid = ~0U;

  char32_t value;
  unsigned size;
};

/// The first character in [`position`, `end`).
CodePoint decode(const char *position, const char *end);
/// Appends the UTF-8 form of `value`, which may be a surrogate.
void encode(char32_t value, SmallVectorImpl<char> &out);

bool isSpace(char32_t c);
bool startsIdentifier(char32_t c);
bool continuesIdentifier(char32_t c);
bool isOperatorSuffix(char32_t c);
bool isPrintable(char32_t c);

/// The symbol that a name in source stands for: its NFC form, with the
/// characters that Julia takes for the same made so.
Symbol *normalizedSymbol(StringRef name);

/// A place in a string or a comment that Julia does not accept.
struct TextFlaw {
  const char *position = nullptr;
  /// Null for invalid UTF-8.
  const char *problem = nullptr;
};

/// Finds invalid UTF-8, or a change of writing direction that would leak into
/// the code after `text` and so disguise it.
TextFlaw findFlaw(StringRef text);

/// The error message for a character that starts no token.
std::string describeStrayCharacter(const char *position, const char *end);

} // namespace jabs::syntax

#endif // JABS_LIB_FRONTEND_JULIA_SYNTAX_CHARACTERS_H
