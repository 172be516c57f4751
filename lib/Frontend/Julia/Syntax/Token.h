//===- Token.h - The tokens of Julia source ---------------------*- C++ -*-===//

#ifndef JABS_LIB_FRONTEND_JULIA_SYNTAX_TOKEN_H
#define JABS_LIB_FRONTEND_JULIA_SYNTAX_TOKEN_H

#include "jabs/Support/LLVM.h"

namespace jabs::syntax {

/// How tightly an infix operator binds. The values are those of Julia's
/// `Base.operator_precedence`.
enum class Precedence : uint8_t {
  None,
  Assignment,
  Pair,
  Conditional,
  Arrow,
  LazyOr,
  LazyAnd,
  Comparison,
  PipeLeft,
  PipeRight,
  Range,
  Plus,
  Times,
  Rational,
  Shift,
  Power,
  Declaration,
  Dot,
};

/// The next tighter level.
constexpr Precedence above(Precedence level) {
  return static_cast<Precedence>(static_cast<int>(level) + 1);
}

struct Token {
  enum Kind : uint8_t {
    // What closes an expression.
    EndOfInput,
    Comma,
    Semicolon,
    RightParen,
    RightBracket,
    RightBrace,
    KwCatch,
    KwElse,
    KwElseif,
    KwFinally,
    KwEnd,

    // The keywords that start one.
    KwBaremodule,
    KwBegin,
    KwBreak,
    KwConst,
    KwContinue,
    KwDo,
    KwExport,
    KwFor,
    KwFunction,
    KwGlobal,
    KwIf,
    KwImport,
    KwLet,
    KwLocal,
    KwMacro,
    KwModule,
    KwQuote,
    KwReturn,
    KwStruct,
    KwTry,
    KwUsing,
    KwWhile,

    // Other words.
    KwTrue,
    KwFalse,
    Identifier,
    /// `in` or `isa`.
    WordOperator,
    Where,

    DecimalInteger,
    /// An integer that starts with `0x`, `0o` or `0b`.
    BasedInteger,
    Float,

    LeftParen,
    LeftBracket,
    LeftBrace,
    At,
    /// The parser scans what follows each of these three.
    DoubleQuote,
    Backtick,
    Apostrophe,
    /// The lexer counts line breaks instead; see `Parser::kindOf`.
    Newline,
    Invalid,

    // Operators that are syntax, and so cannot be names.
    Assign,
    /// `+=`, `:=` and the like.
    Update,
    AndAnd,
    OrOr,
    Question,
    Lambda,
    Dot,
    Splat,

    // Other operators.
    Ampersand,
    Colon,
    ColonColon,
    Dollar,
    LongArrow,
    Minus,
    Plus,
    PlusPlus,
    Radical,
    Star,
    /// `<:` or `>:`.
    TypeRelation,
    Tilde,
    Operator,
  };

  const char *begin = nullptr;
  const char *end = nullptr;
  /// What is wrong with an `Invalid` token; null if it is a stray character.
  const char *problem = nullptr;
  Kind kind = EndOfInput;
  Precedence precedence = Precedence::None;
  /// The line breaks before it, counted up to 2.
  uint8_t newlines = 0;
  /// Whether white space or a comment precedes it.
  bool spaceBefore : 1 = false;
  bool isDotted : 1 = false;
  /// Whether an operator carries a prime, a subscript or the like.
  bool isSuffixed : 1 = false;
  /// Whether an operator may stand before a single operand.
  bool isUnary : 1 = false;

  StringRef text() const { return {begin, static_cast<size_t>(end - begin)}; }

  bool isWord() const { return kind >= KwCatch && kind <= Where; }
  bool isReserved() const { return kind >= KwCatch && kind <= KwFalse; }
  bool isBool() const { return kind == KwTrue || kind == KwFalse; }
  bool isNumber() const { return kind >= DecimalInteger && kind <= Float; }
  bool isOperator() const { return kind >= Assign; }
  bool isSyntacticOperator() const { return kind >= Assign && kind <= Splat; }
  /// Whether it is this operator, without a dot or a suffix.
  bool isPlain(Kind other) const {
    return kind == other && !isDotted && !isSuffixed;
  }
  /// Whether it is a word that is a keyword only in some places.
  bool isSoftKeyword(StringRef word) const {
    return kind == Identifier && text() == word;
  }
};

} // namespace jabs::syntax

#endif // JABS_LIB_FRONTEND_JULIA_SYNTAX_TOKEN_H
