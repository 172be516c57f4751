//===- Text.h - Source text as people save it -------------------*- C++ -*-===//

#ifndef JABS_SUPPORT_TEXT_H
#define JABS_SUPPORT_TEXT_H

#include "jabs/Support/Problem.h"

namespace jabs {

/// Whether the content of a file is MLIR's bytecode, and so not text.
inline bool isBytecode(StringRef bytes) { return bytes.starts_with("ML\xEFR"); }

/// Converts the content of a file to UTF-8 without a byte-order mark, and with
/// line feeds if it has only carriage returns. Other bytes stay as they are, so
/// that a lexer can skip them in comments.
llvm::Expected<std::string> decodeText(StringRef file, std::string bytes);

/// `text` from the end of its `#!` line; all of it if it has none.
StringRef skipShebang(StringRef text);

inline bool continuesCodePoint(char byte) { return (byte & 0xC0) == 0x80; }
/// The first byte of `text`, and those that continue it.
StringRef firstCodePoint(StringRef text);

/// The size of the character that `text` starts with, if that is a letter, an
/// accent or a digit beyond ASCII; else 0.
size_t sizeOfWideLetter(StringRef text);
/// The letters, digits and underscores that `text` starts with.
StringRef leadingWord(StringRef text);
bool startsWithCapital(StringRef text);
/// `name` with its accents composed (NFC).
std::string composeAccents(StringRef name);

/// `text` from its first byte that is not UTF-8; empty if there is none.
StringRef findInvalidUTF8(StringRef text);
/// `text` with a mark in place of what is not UTF-8, as JSON needs it.
std::string toValidUTF8(StringRef text);
/// The error message for the character that `text` starts with, where no token
/// may start with it.
std::string describeStrayCharacter(StringRef text);

} // namespace jabs

#endif // JABS_SUPPORT_TEXT_H
