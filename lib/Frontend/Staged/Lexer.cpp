//===- Lexer.cpp - The tokens of the staged language ----------------------===//

#include "Lexer.h"

#include "jabs/Support/Text.h"
#include "llvm/ADT/StringExtras.h"

using namespace jabs;
using namespace jabs::stage;

static constexpr StringLiteral keywords[] = {
    "do",  "done",   "else",   "false", "fun",   "if", "in",  "let",
    "rec", "reset0", "shift0", "then",  "throw", "to", "true"};

/// Longer symbols stand before their prefixes.
static constexpr StringLiteral symbols[] = {
    "(",   ")",  "->", "<=", "+",  "-",  "*",  "/",  "<", "=",
    "%<=", "%+", "%-", "%*", "%/", "%<", "%=", "%@", "%;"};

static constexpr StringLiteral combinators[] = {
    "%array", "%bool", "%for", "%fun", "%get",
    "%if",    "%int",  "%let", "%set", "%unit"};

static bool startsName(char c) { return llvm::isLower(c) || c == '_'; }
static bool continuesName(char c) {
  return llvm::isAlnum(c) || c == '_' || c == '\'';
}

namespace {
class Lexer {
public:
  Lexer(StringRef text, SourceManager &sources)
      : rest(skipShebang(text)), sources(sources) {}

  llvm::Expected<Token> next();

private:
  llvm::Error skipTrivia();
  llvm::Expected<Token> lexInteger();
  llvm::Expected<Token> lexCombinator();

  Token take(Token::Kind kind, size_t length) {
    Token token{kind, rest.take_front(length)};
    rest = rest.drop_front(length);
    return token;
  }
  llvm::Error error(StringRef at, const Twine &message) {
    return inputError(sources.place(llvm::SMLoc::getFromPointer(at.data())),
                      message);
  }

  StringRef rest;
  SourceManager &sources;
};
} // namespace

llvm::Error Lexer::skipTrivia() {
  while ((rest = rest.ltrim()).starts_with("(*")) {
    StringRef start = rest;
    size_t depth = 0;
    do {
      if (rest.empty())
        return error(start, "this comment is not closed");
      if (rest.consume_front("(*"))
        ++depth;
      else if (rest.consume_front("*)"))
        --depth;
      else
        rest = rest.drop_front();
    } while (depth != 0);
  }
  return llvm::Error::success();
}

llvm::Expected<Token> Lexer::lexInteger() {
  Token token =
      take(Token::Kind::Integer, rest.take_while(llvm::isDigit).size());
  if (token.text.getAsInteger(10, token.integer))
    return error(token.text, "an integer must be below 2^63");
  return token;
}

llvm::Expected<Token> Lexer::lexCombinator() {
  Token token = take(Token::Kind::Symbol,
                     1 + rest.drop_front().take_while(continuesName).size());
  if (!llvm::is_contained(combinators, token.text))
    return error(token.text, "there is no combinator '" + token.text + "'");
  return token;
}

llvm::Expected<Token> Lexer::next() {
  if (llvm::Error failure = skipTrivia())
    return failure;
  if (rest.empty())
    return take(Token::Kind::End, 0);
  char first = rest.front();
  if (llvm::isDigit(first))
    return lexInteger();
  if (startsName(first)) {
    StringRef word = rest.take_while(continuesName);
    return take(llvm::is_contained(keywords, word) ? Token::Kind::Symbol
                                                   : Token::Kind::Name,
                word.size());
  }
  for (StringRef symbol : symbols)
    if (rest.starts_with(symbol))
      return take(Token::Kind::Symbol, symbol.size());
  if (first == '%')
    return lexCombinator();
  if (llvm::isUpper(first))
    return error(rest, "a name must start with a small letter or '_'");
  if (llvm::isPrint(first))
    return error(rest, "unexpected character '" + Twine(first) + "'");
  return error(rest, sizeOfWideLetter(rest)
                         ? "a name may have only ASCII letters, without accents"
                         : describeStrayCharacter(rest));
}

llvm::Expected<std::vector<Token>> stage::tokenize(StringRef text,
                                                   SourceManager &sources) {
  Lexer lexer(text, sources);
  std::vector<Token> tokens;
  do {
    llvm::Expected<Token> token = lexer.next();
    if (!token)
      return token.takeError();
    tokens.push_back(*token);
  } while (tokens.back().kind != Token::Kind::End);
  // An error at the end points just past the last token, not at a blank line.
  if (tokens.size() > 1)
    tokens.back().text = {tokens[tokens.size() - 2].text.end(), 0};
  return tokens;
}
