//===- ParsePostfix.cpp - Atoms, calls, fields and macro calls ------------===//

#include "Characters.h"
#include "Operators.h"
#include "ParserImpl.h"

using namespace jabs;
using namespace jabs::syntax;

//===----------------------------------------------------------------------===//
// Atoms
//===----------------------------------------------------------------------===//

Node *Parser::parseAtom(bool isQuoted) {
  if (kind() == Token::Newline)
    return failExpected("an expression");
  if (token.isWord())
    return parseWord(isQuoted);
  if (token.isNumber())
    return parseNumber(token.begin);
  const char *start = token.begin;
  switch (token.kind) {
  case Token::LeftParen:
    return parseParentheses(isQuoted);
  case Token::LeftBracket:
  case Token::LeftBrace:
    return parseArray(start, nullptr);
  case Token::DoubleQuote:
    return lastString = parseString(/*isRaw=*/start == macroNameEnd);
  case Token::Backtick:
    return make(start, Head::MacroCall,
                {makeCoreMacro(start, "@cmd"), makeLine(start),
                 parseString(/*isRaw=*/true)});
  case Token::Apostrophe:
    return parseCharacter();
  case Token::At:
    return parsePostfix(start, parseMacroCall(start, nullptr));
  case Token::Colon:
    return parseQuotation();
  default:
    return parseOperatorName(isQuoted);
  }
}

Node *Parser::parseWord(bool isQuoted) {
  if (token.isBool()) {
    bool value = token.kind == Token::KwTrue;
    return makeBool(consume(), value);
  }
  StringRef rest(token.end, lexer.end - token.end);
  if (rest.starts_with("\"") && !rest.starts_with(R"(""")") &&
      token.isSoftKeyword("var"))
    return parseQuotedName();
  if (!isQuoted && closes(token.kind))
    return failExpected("an expression");
  Name *name = makeName(token);
  consume();
  return name;
}

Node *Parser::parseOperatorName(bool isQuoted) {
  if (!token.isOperator() || (token.isSyntacticOperator() && !isQuoted))
    return failExpected("an expression");
  Token op = token;
  consume();
  if (!op.isDotted || isQuoted || op.isSyntacticOperator() ||
      isAttached(Token::LeftParen) || isAttached(Token::LeftBrace))
    return makeName(op);
  // On its own, `.+` is the broadcasting form of `+`.
  const char *dot = op.begin++;
  return make(dot, Head::Dot, makeName(op));
}

Node *Parser::makeQuotation(const char *at, Node *quoted) {
  auto *literal = dyn_cast<Literal>(quoted);
  if (isa<Expr, QuoteNode>(quoted) ||
      (literal && literal->type == Literal::Type::Bool))
    return make(at, Head::Quote, quoted);
  return arena.quoteNode(locOf(at), quoted);
}

Node *Parser::parseQuotation() {
  Token colon = token;
  consume();
  if (closes(kind()) && (!token.isWord() || token.spaceBefore))
    return makeName(colon);
  if (token.spaceBefore)
    return fail(colon.begin,
                "a space is not allowed after the ':' that quotes");
  llvm::SaveAndRestore isIndex(mode.isIndex, false);
  Nesting nesting(*this);
  return makeQuotation(colon.begin, parseAtom(/*isQuoted=*/true));
}

//===----------------------------------------------------------------------===//
// Postfix forms
//===----------------------------------------------------------------------===//

Node *Parser::parsePrimary() {
  const char *start = token.begin;
  if (startsKeywordForm())
    return lastKeywordForm = parseKeywordForm();
  return parsePostfix(start, parseSigil());
}

/// Whether the bracket or quote at hand applies to what precedes it.
bool Parser::startsPostfixBracket() {
  if (token.spaceBefore && !mode.spaceSeparates)
    fail(token.begin,
         "a space is not allowed before this '" + token.text() + "'");
  return !token.spaceBefore && !problem;
}

bool Parser::startsStringMacro(Node *base) const {
  Name *name = lastNameOf(base);
  if (token.spaceBefore || !name)
    return false;
  Token word = lexer.lex(name->loc.getPointer());
  return word.isWord() && !word.isReserved() && word.end == token.begin;
}

Node *Parser::parsePostfix(const char *start, Node *base) {
  while (true) {
    Token::Kind next = kind();
    if (next == Token::LeftParen && base != lastNumber &&
        startsPostfixBracket())
      base = parseDoBlock(parseApplication(start, base, Head::Call));
    else if (next == Token::LeftBracket && startsPostfixBracket())
      base = parseArray(start, base);
    else if (next == Token::LeftBrace && startsPostfixBracket())
      base = parseApplication(start, base, Head::Curly);
    else if (next == Token::Dot && startsPostfixBracket())
      base = parseField(base);
    else if (isAttached(Token::Apostrophe))
      base = parseTranspose(base);
    else if ((next == Token::DoubleQuote || next == Token::Backtick) &&
             startsStringMacro(base))
      base = parseStringMacro(start, base);
    else
      return base;
  }
}

Node *Parser::parseApplication(const char *start, Node *base, Head head) {
  NodeList args = head == Head::Call
                      ? parseArguments(Token::RightParen, Keywords::Everywhere)
                      : parseArguments(Token::RightBrace, Keywords::None);
  args.insert(args.begin(), base);
  return make(start, head, args);
}

Node *Parser::parseDoBlock(Node *call) {
  if (kind() != Token::KwDo)
    return call;
  ModeScope scope(mode, {});
  const char *at = consume();
  NodeList parameters;
  if (kind() != Token::Newline && kind() != Token::Semicolon) {
    parameters.push_back(parseInfix(Precedence::Range));
    while (kind() == Token::Comma) {
      consumeAndContinue();
      parameters.push_back(parseInfix(Precedence::Range));
    }
  } else {
    finishLine();
  }

  Node *closure =
      make(at, Head::Arrow,
           {make(at, Head::Tuple, parameters), parseBlockToEnd(at)});
  return make(call->loc.getPointer(), Head::Do, {call, closure});
}

Node *Parser::parseTranspose(Node *base) {
  Token op = token;
  op.end = skipOperatorSuffix(op.end, lexer.end);
  seek(op.end);
  if (op.text().size() == 1)
    return make(op.begin, Head::Transpose, base);
  return make(op.begin, Head::Call, {makeName(op), base});
}

Node *Parser::parseField(Node *base) {
  const char *dot = consume();
  if (kind() == Token::At)
    return parseMacroCall(base->loc.getPointer(), base);
  if (token.kind == Token::Apostrophe)
    return fail(dot, "the operator \".'\" no longer exists; use 'transpose'");
  if (token.kind != Token::LeftParen)
    return make(dot, Head::Dot, {base, parseFieldName()});

  if (token.spaceBefore)
    return fail(token.begin, "a space is not allowed before this '('");
  const char *opener = token.begin;
  return make(
      dot, Head::Dot,
      {base, make(opener, Head::Tuple,
                  parseArguments(Token::RightParen, Keywords::Everywhere))});
}

Node *Parser::parseFieldName() {
  skipNewlines();
  const char *at = token.begin;
  if (token.kind == Token::Colon) {
    Node *field = parseQuotation();
    return isa<Name>(field) ? failExpected("the name of a field") : field;
  }
  if (consumeIf(Token::Dollar))
    return arena.quoteNode(locOf(at), make(at, Head::Dollar, parseAtom()));
  return makeQuotation(at, parseAtom(/*isQuoted=*/true));
}

//===----------------------------------------------------------------------===//
// Macro calls
//===----------------------------------------------------------------------===//

Node *Parser::parseStringMacro(const char *start, Node *name) {
  Name *last = lastNameOf(name);
  StringRef suffix = token.kind == Token::Backtick ? "_cmd" : "_str";
  last->symbol = Symbol::get(("@" + last->symbol->str() + suffix).str());
  NodeList args{name, makeLine(start), parseString(/*isRaw=*/true)};
  if (!token.spaceBefore && token.isWord() && !token.isBool()) {
    args.push_back(arena.string(locOf(token.begin), token.text()));
    consume();
  } else if (!token.spaceBefore && token.isNumber()) {
    args.push_back(parseNumber(token.begin));
  }
  return make(start, Head::MacroCall, args);
}

Node *Parser::parseMacroName(Node *module) {
  const char *at = consume();
  if (token.spaceBefore)
    return fail(at, "a space is not allowed after '@'");
  auto qualify = [&](Node *name) -> Node * {
    if (!module)
      return name;
    return make(at, Head::Dot, {module, arena.quoteNode(name->loc, name)});
  };
  if (consumeIf(Token::Dot))
    return qualify(arena.name(locOf(at), "@__dot__"));

  if (token.isDotted)
    return failExpected("a macro's name");
  bool isQualified = module != nullptr;
  Nesting nesting(*this);
  Node *name = parseAtom(/*isQuoted=*/true);
  while (isa<Name>(name) && isAttached(Token::Dot)) {
    if (isQualified)
      return fail(
          at,
          "'@' must stand before the first or the last name of a macro's path");
    module = qualify(name);
    consume();
    if (token.kind == Token::LeftParen || token.kind == Token::Dollar)
      return failExpected("a macro's name");
    name = parseAtom(/*isQuoted=*/true);
  }
  Symbol *symbol = asSymbol(name);
  if (!symbol)
    return fail(at, "expected a macro's name after '@'");
  return qualify(arena.name(locOf(at), ("@" + symbol->str()).str()));
}

Node *Parser::parseMacroCall(const char *start, Node *module) {
  Node *name = parseMacroName(module);
  const char *opener = token.begin;
  if (isAttached(Token::LeftParen)) {
    NodeList args = parseArguments(Token::RightParen, Keywords::AfterSemicolon);
    args.insert(args.begin(), {name, makeLine(start)});
    return parseDoBlock(make(start, Head::MacroCall, args));
  }
  Node *argument = nullptr;
  if (isAttached(Token::LeftBrace)) {
    argument = make(opener, Head::Braces,
                    parseArguments(Token::RightBrace, Keywords::None));
  } else if (isAttached(Token::LeftBracket)) {
    llvm::SaveAndRestore isIndex(mode.isIndex, true);
    argument = parseArray(opener, nullptr);
  } else {
    return parseSpacedMacroCall(start, name);
  }
  return make(start, Head::MacroCall, {name, makeLine(start), argument});
}

Node *Parser::parseSpacedMacroCall(const char *start, Node *name) {
  ModeScope scope(mode);
  mode.spaceSeparates = true;
  mode.skipsNewlines = false;
  macroNameEnd = consumedEnd;
  NodeList args{name, makeLine(start)};
  while (!endsExpression(kind()) && !(mode.forEnds && kind() == Token::KwFor))
    args.push_back(parseStatement());

  // What `@doc "text"` documents may stand on the next line.
  Name *last = lastNameOf(name);
  if (args.size() == 3 && token.newlines == 1 && !closes(token.kind) && last &&
      last->symbol->str() == "@doc") {
    skipNewlines();
    args.push_back(parseStatement());
  }
  return make(start, Head::MacroCall, args);
}
