//===- Lexer.h - KL1's tokens -----------------------------------*- C++ -*-===//

#ifndef JABS_LIB_FRONTEND_GHC_LEXER_H
#define JABS_LIB_FRONTEND_GHC_LEXER_H

#include "jabs/Frontend/GHC/Reader.h"

namespace jabs::ghc {

struct Token {
  enum Kind : uint8_t {
    Atom,
    QuotedAtom,
    Variable,
    Integer,
    String,
    /// One of `( ) [ ] { } , |`.
    Punctuation,
    Stop,
    End,
    /// `text` says what is wrong.
    Invalid,
    Unsupported,
  };

  Kind kind = End;
  StringRef text;
  /// An integer's magnitude.
  uint64_t value = 0;
  const char *begin = nullptr, *end = nullptr;

  bool is(char punctuation) const {
    return kind == Punctuation && text[0] == punctuation;
  }
  llvm::SMLoc loc() const { return llvm::SMLoc::getFromPointer(begin); }
};

class Lexer {
public:
  /// A NUL byte must follow `text`.
  Lexer(StringRef text, TermArena &arena)
      : cursor(text.begin()), limit(text.end()), arena(arena) {}

  Token next();
  void moveTo(const char *position) { cursor = position; }

private:
  /// Returns false at a comment that never ends.
  bool skipLayout();
  Token lexNumber();
  Token lexInBase(uint64_t base, StringRef digits);
  Token lexQuoted(Token::Kind kind);
  Token finishQuoted(Token::Kind kind, StringRef bytes);
  Token lexCharacterCode();
  /// Reads what follows a backslash. Returns false if it is no escape.
  bool lexEscape(std::string &bytes);
  StringRef takeWhile(function_ref<bool(char)> accept);
  Token finish(Token::Kind kind, StringRef text, uint64_t value = 0) const {
    return {kind, text, value, start, cursor};
  }

  const char *start = nullptr, *cursor, *limit;
  TermArena &arena;
};

} // namespace jabs::ghc

#endif // JABS_LIB_FRONTEND_GHC_LEXER_H
