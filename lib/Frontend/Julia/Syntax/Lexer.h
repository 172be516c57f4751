//===- Lexer.h - Julia source to tokens -------------------------*- C++ -*-===//

#ifndef JABS_LIB_FRONTEND_JULIA_SYNTAX_LEXER_H
#define JABS_LIB_FRONTEND_JULIA_SYNTAX_LEXER_H

#include "Token.h"

namespace jabs::syntax {

/// Finds the token at any position. It has no state, so the parser can look
/// ahead, and can move on by itself through the inside of a string.
class Lexer {
public:
  explicit Lexer(const char *end) : end(end) {}

  /// The first token at or after `position`.
  Token lex(const char *position) const;

  /// The byte at `position`, or NUL at the end of the text.
  char at(const char *position) const {
    return position < end ? *position : '\0';
  }

  /// The end of the text, which need not be readable.
  const char *const end;

private:
  bool skipTrivia(Token &token) const;
  bool skipComment(Token &token) const;
  const char *skipBlockComment(const char *position) const;
  void lexWord(Token &token) const;
  void lexOther(Token &token) const;

  void lexDecimal(Token &token) const;
  void lexBased(Token &token) const;
  const char *skipDigits(const char *position, unsigned radix) const;
  const char *skipExponent(const char *position) const;
};

/// `text` as one token, which is `Invalid` if the text is more or less.
Token lexWhole(StringRef text);

} // namespace jabs::syntax

#endif // JABS_LIB_FRONTEND_JULIA_SYNTAX_LEXER_H
