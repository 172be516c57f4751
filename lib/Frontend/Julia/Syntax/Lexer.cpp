//===- Lexer.cpp - Julia source to tokens ---------------------------------===//

#include "Lexer.h"

#include "Characters.h"
#include "Operators.h"
#include "jabs/Frontend/Julia/Parser.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringSwitch.h"

using namespace jabs;
using namespace jabs::syntax;

static void reject(Token &token, const char *problem) {
  token.kind = Token::Invalid;
  token.problem = problem;
}

//===----------------------------------------------------------------------===//
// White space and comments
//===----------------------------------------------------------------------===//

/// Returns null if the comment is not closed.
const char *Lexer::skipBlockComment(const char *position) const {
  size_t depth = 0;
  while (position != end) {
    if (*position == '#' && at(position + 1) == '=') {
      ++depth;
      position += 2;
    } else if (*position == '=' && at(position + 1) == '#') {
      position += 2;
      if (--depth == 0)
        return position;
    } else {
      ++position;
    }
  }
  return nullptr;
}

/// Moves `token.begin` past the comment there, or makes the token invalid.
bool Lexer::skipComment(Token &token) const {
  StringRef rest(token.begin, end - token.begin);
  bool isBlock = rest.starts_with("#=");
  const char *after = isBlock ? skipBlockComment(token.begin)
                              : rest.take_front(rest.find('\n')).end();
  TextFlaw flaw{token.begin, "this comment is not closed by '=#'"};
  // The line break after a line comment restores the writing direction.
  if (after)
    flaw = findFlaw(rest.take_front(after - token.begin + !isBlock));
  // A legacy encoding does no harm in a comment.
  if (!flaw.problem)
    flaw = {};
  token.begin = flaw.position ? flaw.position : after;
  if (flaw.position)
    reject(token, flaw.problem);
  return !flaw.position;
}

/// Moves `token.begin` to the token. Fails at a faulty comment.
bool Lexer::skipTrivia(Token &token) const {
  const char *&position = token.begin;
  while (position != end) {
    char c = *position;
    if (c == '\n') {
      token.newlines = std::min(token.newlines + 1, 2);
      ++position;
    } else if (llvm::isSpace(c)) {
      ++position;
    } else if (c == '#') {
      if (!skipComment(token))
        return false;
    } else if (!llvm::isASCII(c) && isSpace(decode(position, end).value)) {
      position += decode(position, end).size;
    } else {
      break;
    }
  }
  return true;
}

//===----------------------------------------------------------------------===//
// Numbers
//===----------------------------------------------------------------------===//

/// An underscore belongs to a number only before a digit.
const char *Lexer::skipDigits(const char *position, unsigned radix) const {
  auto isDigit = [&](const char *p) {
    return llvm::hexDigitValue(at(p)) < radix;
  };
  if (!isDigit(position))
    return position;
  while (isDigit(position) || (at(position) == '_' && isDigit(position + 1)))
    ++position;
  return position;
}

/// `position` is after the exponent's letter. Returns null if no digit follows.
const char *Lexer::skipExponent(const char *position) const {
  auto [sign, size] = decode(position, end);
  if (sign == '+' || sign == '-' || sign == U'−')
    position += size;
  if (!llvm::isDigit(at(position)))
    return nullptr;
  return std::find_if_not(position, end, llvm::isDigit);
}

void Lexer::lexDecimal(Token &token) const {
  token.kind = Token::DecimalInteger;
  const char *&position = token.end = skipDigits(token.begin, 10);
  if (at(position) == '.' && at(position + 1) != '.') {
    token.kind = Token::Float;
    position = skipDigits(position + 1, 10);
  }

  if (StringRef("eEf").contains(at(position))) {
    if (const char *after = skipExponent(position + 1)) {
      token.kind = Token::Float;
      position = after;
    } else if (at(position + 1) == '+' || at(position + 1) == '-') {
      return reject(token, "the exponent of this number has no digits");
    }
  }
  if (token.kind != Token::Float)
    return;

  char32_t next = decode(position, end).value;
  if (position[-1] == '.') {
    if (startsDottableOperator(next))
      return reject(token, "it is ambiguous whether this '.' belongs to the "
                           "number or to the operator; add a space");
    if (startsIdentifier(next) || StringRef("([{@`\"").contains(at(position)))
      return reject(token, "a number that ends in '.' cannot be a coefficient; "
                           "add '0' or '*'");
  }
  if (next == '.' && at(position + 1) != '.' &&
      !startsDottableOperator(decode(position + 1, end).value))
    reject(token, "this number has a misplaced '.'");
}

void Lexer::lexBased(Token &token) const {
  char letter = token.begin[1];
  unsigned radix = letter == 'x' ? 16 : letter == 'o' ? 8 : 2;
  const char *digits = token.begin + (at(token.begin + 2) == '_' ? 3 : 2);
  const char *&position = token.end = skipDigits(digits, radix);
  token.kind = Token::BasedInteger;
  bool hasDigits = position != digits;

  if (radix == 16 && at(position) == '.' && at(position + 1) != '.') {
    token.kind = Token::Float;
    digits = position + 1;
    position = skipDigits(digits, radix);
    hasDigits |= position != digits;
  }
  if (!hasDigits)
    return reject(token, "this number has no digits");
  if (radix == 16 && llvm::toLower(at(position)) == 'p') {
    const char *after = skipExponent(position + 1);
    if (!after)
      return reject(token, "the exponent of this number has no digits");
    token.kind = Token::Float;
    position = after;
  } else if (token.kind == Token::Float) {
    return reject(token, "a hexadecimal float needs an exponent, such as 'p0'");
  }
  if (llvm::isDigit(at(position)) ||
      startsIdentifier(decode(position, end).value))
    reject(token, "this number has a digit that its base does not allow");
}

//===----------------------------------------------------------------------===//
// Words and punctuation
//===----------------------------------------------------------------------===//

static Token::Kind kindOfWord(StringRef word) {
  return llvm::StringSwitch<Token::Kind>(word)
      .Case("baremodule", Token::KwBaremodule)
      .Case("begin", Token::KwBegin)
      .Case("break", Token::KwBreak)
      .Case("catch", Token::KwCatch)
      .Case("const", Token::KwConst)
      .Case("continue", Token::KwContinue)
      .Case("do", Token::KwDo)
      .Case("else", Token::KwElse)
      .Case("elseif", Token::KwElseif)
      .Case("end", Token::KwEnd)
      .Case("export", Token::KwExport)
      .Case("false", Token::KwFalse)
      .Case("finally", Token::KwFinally)
      .Case("for", Token::KwFor)
      .Case("function", Token::KwFunction)
      .Case("global", Token::KwGlobal)
      .Case("if", Token::KwIf)
      .Case("import", Token::KwImport)
      .Case("in", Token::WordOperator)
      .Case("isa", Token::WordOperator)
      .Case("let", Token::KwLet)
      .Case("local", Token::KwLocal)
      .Case("macro", Token::KwMacro)
      .Case("module", Token::KwModule)
      .Case("quote", Token::KwQuote)
      .Case("return", Token::KwReturn)
      .Case("struct", Token::KwStruct)
      .Case("true", Token::KwTrue)
      .Case("try", Token::KwTry)
      .Case("using", Token::KwUsing)
      .Case("where", Token::Where)
      .Case("while", Token::KwWhile)
      .Default(Token::Identifier);
}

void Lexer::lexWord(Token &token) const {
  const char *position = token.begin;
  while (position != end) {
    char c = *position;
    if (llvm::isAlnum(c) || c == '_' || (c == '!' && at(position + 1) != '=')) {
      ++position;
      continue;
    }
    if (llvm::isASCII(c))
      break;
    auto [wide, size] = decode(position, end);
    if (!continuesIdentifier(wide))
      break;
    position += size;
  }
  token.end = position;
  token.kind = kindOfWord(token.text());
  if (token.kind == Token::WordOperator)
    token.precedence = Precedence::Comparison;
}

static Token::Kind kindOfPunctuation(char c) {
  switch (c) {
  case ',':
    return Token::Comma;
  case ';':
    return Token::Semicolon;
  case '(':
    return Token::LeftParen;
  case ')':
    return Token::RightParen;
  case '[':
    return Token::LeftBracket;
  case ']':
    return Token::RightBracket;
  case '{':
    return Token::LeftBrace;
  case '}':
    return Token::RightBrace;
  case '@':
    return Token::At;
  case '"':
    return Token::DoubleQuote;
  case '`':
    return Token::Backtick;
  case '\'':
    return Token::Apostrophe;
  default:
    return Token::Invalid;
  }
}

void Lexer::lexOther(Token &token) const {
  token.end = token.begin + 1;
  token.kind = kindOfPunctuation(*token.begin);
  if (token.kind != Token::Invalid)
    return;
  if (!llvm::isASCII(*token.begin) &&
      startsIdentifier(decode(token.begin, end).value))
    lexWord(token);
  else
    scanOperator(token, end);
}

Token Lexer::lex(const char *position) const {
  Token token;
  token.begin = position;
  bool commentsAreValid = skipTrivia(token);
  token.spaceBefore = token.begin != position;
  token.end = token.begin;

  if (!commentsAreValid || token.begin == end)
    return token;

  char c = *token.begin, next = at(token.begin + 1);
  if (llvm::isAlpha(c) || c == '_')
    lexWord(token);
  else if (c == '0' && (next == 'x' || next == 'o' || next == 'b'))
    lexBased(token);
  else if (llvm::isDigit(c) || (c == '.' && llvm::isDigit(next)))
    lexDecimal(token);
  else
    lexOther(token);
  return token;
}

//===----------------------------------------------------------------------===//
// Questions about a name
//===----------------------------------------------------------------------===//

Token syntax::lexWhole(StringRef text) {
  Token token = Lexer(text.end()).lex(text.begin());
  if (token.kind == Token::Apostrophe)
    token.end = skipOperatorSuffix(token.end, text.end());
  if (token.text().size() == text.size())
    return token;
  return {.kind = Token::Invalid};
}

bool syntax::isIdentifier(StringRef name) {
  Token token = lexWhole(name);
  return token.isWord() && !token.isBool();
}

bool syntax::isOperator(StringRef name) {
  Token token = lexWhole(name);
  return token.isOperator() || token.kind == Token::Apostrophe || name == ".'";
}

bool syntax::isUnaryOperator(StringRef name) {
  Token token = lexWhole(name);
  return token.isUnary || token.isPlain(Token::TypeRelation);
}

int syntax::operatorPrecedence(StringRef name) {
  Token token = lexWhole(name);
  return token.kind == Token::Splat ? 0 : static_cast<int>(token.precedence);
}
