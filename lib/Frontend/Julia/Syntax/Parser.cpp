//===- Parser.cpp - Julia source to syntax trees --------------------------===//

#include "Characters.h"
#include "ParserImpl.h"

using namespace jabs;
using namespace jabs::syntax;

Parser::Parser(StringRef text, SourceManager &sources, Arena &arena)
    : lexer(text.end()), sources(sources), arena(arena) {
  seek(text.begin());
}

//===----------------------------------------------------------------------===//
// Tokens
//===----------------------------------------------------------------------===//

void Parser::seek(const char *position) {
  consumedEnd = problem ? lexer.end : position;
  token = lexer.lex(consumedEnd);
}

const char *Parser::consume() {
  const char *at = token.begin;
  seek(token.end);
  return at;
}

bool Parser::consumeIf(Token::Kind expected) {
  if (kind() != expected)
    return false;
  consume();
  return true;
}

const char *Parser::consumeAndContinue() {
  const char *at = consume();
  skipNewlines();
  return at;
}

void Parser::finishLine() {
  if (token.newlines)
    consumedEnd = std::find(consumedEnd, token.begin, '\n') + 1;
}

static StringRef spellCloser(Token::Kind closer) {
  switch (closer) {
  case Token::RightParen:
    return ")";
  case Token::RightBracket:
    return "]";
  case Token::RightBrace:
    return "}";
  default:
    return "end";
  }
}

void Parser::expectCloser(Token::Kind closer, const char *opener) {
  skipNewlines();
  if (token.kind == closer || problem)
    return;
  StringRef opening = lexer.lex(opener).text();
  // The end of a file is a useless place to point at.
  if (token.kind == Token::EndOfInput) {
    fail(opener, "this '" + opening + "' is not closed by '" +
                     spellCloser(closer) + "'");
    return;
  }
  bool isStray = token.kind == Token::Invalid;
  bool lacksComma = closer != Token::KwEnd && !closes(token.kind);
  failExpected(Twine(lacksComma ? "',' or '" : "'") + spellCloser(closer) +
               "'");
  if (!isStray)
    problem->notes.push_back({sources.place(locOf(opener)),
                              ("to match this '" + opening + "'").str()});
}

void Parser::consumeCloser(Token::Kind closer, const char *opener) {
  expectCloser(closer, opener);
  consume();
}

void Parser::expectEndOfInput() {
  skipNewlines();
  if (token.kind != Token::EndOfInput)
    failExpected("the end of the expression");
}

//===----------------------------------------------------------------------===//
// Errors
//===----------------------------------------------------------------------===//

Node *Parser::fail(const char *at, const Twine &message, Fault fault) {
  if (!problem)
    problem =
        std::make_unique<Problem>(fault, sources.place(locOf(at)), message);
  seek(lexer.end);
  return makeNothing(at);
}

Node *Parser::failExpected(const Twine &expected) {
  if (token.kind == Token::EndOfInput)
    return fail(consumedEnd,
                "expected " + expected + " before the end of the input");
  if (kind() == Token::Newline)
    return fail(consumedEnd,
                "expected " + expected + " before the end of the line");
  if (token.kind == Token::Invalid)
    return fail(token.begin,
                token.problem ? token.problem
                              : describeStrayCharacter(token.begin, lexer.end));
  constexpr size_t longest = 60;
  StringRef found = token.text();
  if (found.size() > longest)
    return fail(token.begin, "expected " + expected);
  return fail(token.begin, "expected " + expected + ", found '" + found + "'");
}

void Parser::refuseDepth(const char *at) {
  fail(at,
       "the expression is nested more than " + Twine(maxTreeDepth) +
           " levels deep",
       Fault::Tool);
}

llvm::Error Parser::takeError() {
  return problem ? llvm::Error(std::move(problem)) : llvm::Error::success();
}

//===----------------------------------------------------------------------===//
// Nodes
//===----------------------------------------------------------------------===//

Expr *Parser::checkHeight(Expr *expr) {
  if (expr->height > maxTreeDepth && !problem)
    refuseDepth(expr->loc.getPointer());
  return expr;
}

Expr *Parser::make(const char *at, Head head, ArrayRef<Node *> args) {
  return checkHeight(arena.expr(locOf(at), head, args));
}

Expr *Parser::make(const char *at, Symbol *head, ArrayRef<Node *> args) {
  return checkHeight(arena.expr(locOf(at), head, args));
}

Node *Parser::makeBool(const char *at, bool value) {
  return arena.literal(locOf(at), Literal::Type::Bool, value);
}

Node *Parser::makeNothing(const char *at) {
  return arena.literal(locOf(at), Literal::Type::Nothing);
}

Name *Parser::makeName(const Token &name) {
  return arena.name(locOf(name.begin), normalizedSymbol(name.text()));
}

Node *Parser::makeCoreMacro(const char *at, StringRef name) {
  return arena.globalRef(locOf(at), Symbol::get("Core"), Symbol::get(name));
}

Node *Parser::makeBody(const char *at, Node *body) {
  NodeList statements{makeLine(at)};
  if (Expr *block = asExpr(body, Head::Block))
    llvm::append_range(statements, block->args);
  else
    statements.push_back(body);
  return make(at, Head::Block, statements);
}

//===----------------------------------------------------------------------===//
// Statements
//===----------------------------------------------------------------------===//

Node *Parser::parseDocumented() {
  const char *start = token.begin;
  Node *first = parseStatement();
  if (first != lastString || token.newlines > 1 || closes(token.kind))
    return first;
  skipNewlines();
  return make(
      start, Head::MacroCall,
      {makeCoreMacro(start, "@doc"), makeLine(start), first, parseStatement()});
}

static bool endsBlock(Token::Kind kind) {
  return kind == Token::EndOfInput ||
         (kind >= Token::KwCatch && kind <= Token::KwEnd);
}

void Parser::parseStatements(NodeList &out, BlockKind blockKind) {
  while (true) {
    while (token.kind == Token::Semicolon)
      consume();
    skipNewlines();
    if (endsBlock(token.kind))
      return;
    out.push_back(makeLine(token.begin));
    if (blockKind == BlockKind::Fields)
      fieldStart = token.begin;
    out.push_back(blockKind == BlockKind::Documented ? parseDocumented()
                                                     : parseStatement());
    if (!endsExpression(kind()))
      failExpected("a new line or ';' after the statement");
    if (kind() != Token::Newline && kind() != Token::Semicolon)
      return;
  }
}

Node *Parser::parseBlock(BlockKind blockKind) {
  const char *start = consumedEnd;
  NodeList statements;
  parseStatements(statements, blockKind);
  if (statements.empty())
    statements.push_back(makeLine(start));
  return make(start, Head::Block, statements);
}

std::optional<TopLevelForm> Parser::parseForm() {
  skipNewlines();
  if (token.kind == Token::EndOfInput)
    return std::nullopt;
  const char *start = token.begin;
  NodeList statements;
  bool hasSemicolon = false;
  while (true) {
    if (kind() != Token::Semicolon)
      statements.push_back(parseDocumented());
    if (!consumeIf(Token::Semicolon))
      break;
    hasSemicolon = true;
    if (kind() == Token::Newline || kind() == Token::EndOfInput)
      break;
  }
  if (kind() != Token::Newline && kind() != Token::EndOfInput)
    failExpected("a new line or ';' after the statement");
  Node *node =
      hasSemicolon ? make(start, Head::Toplevel, statements) : statements[0];
  return TopLevelForm{node, StringRef(start, consumedEnd - start)};
}

//===----------------------------------------------------------------------===//
// Entry points
//===----------------------------------------------------------------------===//

llvm::Expected<SmallVector<TopLevelForm>>
syntax::parseForms(StringRef text, SourceManager &sources, Arena &arena) {
  Parser parser(text, sources, arena);
  SmallVector<TopLevelForm> forms;
  while (std::optional<TopLevelForm> form = parser.parseForm())
    forms.push_back(*form);
  if (llvm::Error error = parser.takeError())
    return error;
  return forms;
}

llvm::Expected<Expr *> syntax::parseAll(StringRef text, SourceManager &sources,
                                        Arena &arena) {
  auto forms = parseForms(text, sources, arena);
  if (!forms)
    return forms.takeError();
  NodeList statements;
  for (const TopLevelForm &form : *forms)
    statements.append(
        {arena.lineNumber(llvm::SMLoc::getFromPointer(form.text.data())),
         form.node});
  llvm::SMLoc start = llvm::SMLoc::getFromPointer(text.data());
  if (statements.empty())
    statements.push_back(arena.lineNumber(start));
  return arena.expr(start, Head::Toplevel, statements);
}

llvm::Expected<Node *>
syntax::parseExpression(StringRef text, SourceManager &sources, Arena &arena) {
  Parser parser(text, sources, arena);
  std::optional<TopLevelForm> form = parser.parseForm();
  if (!form)
    return inputError(sources.place(llvm::SMLoc::getFromPointer(text.data())),
                      "expected an expression");
  parser.expectEndOfInput();
  if (llvm::Error error = parser.takeError())
    return error;
  return form->node;
}
