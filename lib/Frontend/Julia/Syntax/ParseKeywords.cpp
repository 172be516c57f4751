//===- ParseKeywords.cpp - Control flow and definitions -------------------===//

#include "ParserImpl.h"

using namespace jabs;
using namespace jabs::syntax;

bool Parser::startsKeywordForm() const {
  if (token.kind != Token::Identifier)
    return token.kind >= Token::KwBaremodule && token.kind <= Token::KwWhile &&
           !(token.kind == Token::KwBegin && mode.isIndex);
  if (token.isSoftKeyword("mutable"))
    return peek().kind == Token::KwStruct && !peek().newlines;
  if (!token.isSoftKeyword("abstract") && !token.isSoftKeyword("primitive"))
    return false;
  Token next = peek();
  return next.isSoftKeyword("type") && !next.newlines;
}

Node *Parser::parseKeywordForm() {
  if (kind() == Token::Newline)
    return failExpected("an expression");
  ModeScope scope(mode, {});
  skipNewlines();
  switch (token.kind) {
  case Token::KwBegin:
  case Token::KwQuote:
    return parseBegin();
  case Token::KwIf:
    return parseIf();
  case Token::KwFor:
  case Token::KwWhile:
    return parseLoop();
  case Token::KwLet:
    return parseLet();
  case Token::KwTry:
    return parseTry();
  case Token::KwReturn:
  case Token::KwBreak:
  case Token::KwContinue:
    return parseJump();
  case Token::KwConst:
  case Token::KwGlobal:
  case Token::KwLocal:
    return parseDeclaration();
  case Token::KwFunction:
  case Token::KwMacro:
    return parseFunction();
  case Token::KwStruct:
    return parseStruct();
  case Token::KwModule:
  case Token::KwBaremodule:
    return parseModule();
  case Token::KwImport:
  case Token::KwUsing:
    return parseImport();
  case Token::KwExport:
    return parseExport();
  case Token::KwDo:
    return fail(token.begin, "'do' must follow a call");
  default:
    return token.text() == "mutable" ? parseStruct()
                                     : parseAbstractOrPrimitive();
  }
}

//===----------------------------------------------------------------------===//
// Control flow
//===----------------------------------------------------------------------===//

Node *Parser::parseBlockToEnd(const char *opener, BlockKind blockKind) {
  Node *block = parseBlock(blockKind);
  consumeCloser(Token::KwEnd, opener);
  return block;
}

Node *Parser::parseBegin() {
  bool isQuote = token.kind == Token::KwQuote;
  const char *at = consume();
  Node *block = parseBlockToEnd(at, BlockKind::Documented);
  block->loc = locOf(at);
  return isQuote ? make(at, Head::Quote, block) : block;
}

Node *Parser::parseIf() {
  struct Branch {
    const char *at;
    Node *condition, *body;
  };
  SmallVector<Branch, 2> branches;
  do {
    const char *at = consume();
    if (endsExpression(kind()))
      return failExpected("a condition");
    const char *start = token.begin;
    Node *condition = parseInfix(Precedence::Conditional);
    if (!branches.empty())
      condition = make(start, Head::Block, {makeLine(start), condition});
    branches.push_back({at, condition, parseBlock()});
  } while (kind() == Token::KwElseif);

  Node *rest = nullptr;
  if (consumeIf(Token::KwElse)) {
    if (kind() == Token::KwIf)
      return fail(token.begin, "write 'elseif' instead of 'else if'");
    rest = parseBlock();
  }
  consumeCloser(Token::KwEnd, branches[0].at);

  for (const Branch &branch : llvm::reverse(branches)) {
    Node *args[] = {branch.condition, branch.body, rest};
    rest =
        make(branch.at, &branch == branches.begin() ? Head::If : Head::ElseIf,
             ArrayRef(args, rest ? 3 : 2));
  }
  return rest;
}

Node *Parser::parseLoop() {
  bool isFor = token.kind == Token::KwFor;
  const char *at = consumeAndContinue();
  NodeList header;
  if (isFor)
    parseIterations(header);
  else
    header.push_back(parseInfix(Precedence::Conditional));

  const char *start = consumedEnd;
  NodeList body;
  parseStatements(body, BlockKind::Plain);
  if (body.empty())
    body.push_back(makeLine(start));
  body.push_back(makeLine(token.begin));
  consumeCloser(Token::KwEnd, at);
  return make(at, isFor ? Head::For : Head::While,
              {header.size() == 1 ? header[0] : make(at, Head::Block, header),
               make(start, Head::Block, body)});
}

Node *Parser::parseLet() {
  const char *at = consume();
  NodeList bindings;
  if (kind() != Token::Newline && kind() != Token::Semicolon) {
    bindings.push_back(parseItem());
    while (kind() == Token::Comma) {
      consumeAndContinue();
      bindings.push_back(parseItem());
    }
  }
  if (!endsExpression(kind()))
    return failExpected("',', ';' or a new line after the variables of 'let'");
  finishLine();
  bool isSingle =
      bindings.size() == 1 &&
      (isa<Name>(bindings[0]) || asExpr(bindings[0], Head::Assign) ||
       asExpr(bindings[0], Head::TypeAssert));
  return make(at, Head::Let,
              {isSingle ? bindings[0] : make(at, Head::Block, bindings),
               parseBlockToEnd(at)});
}

namespace {
/// The arguments of a `try` expression.
enum TryPart : uint8_t { Body, Variable, Handler, Finally, Else };
} // namespace

void Parser::parseCatch(NodeList &parts) {
  if (!endsExpression(kind())) {
    const char *start = token.begin;
    parts[Variable] = parseItem();
    if (!isa<Name>(parts[Variable]) && !asExpr(parts[Variable], Head::Dollar))
      fail(start,
           "expected a variable after 'catch'; write 'catch;' to leave it out");
  }
  parts[Handler] = parseBlock();
}

Node *Parser::parseTry() {
  const char *at = consume();
  Node *absent = makeBool(at, false);
  NodeList parts{parseBlock(), absent, absent, absent, absent};
  if (consumeIf(Token::KwCatch))
    parseCatch(parts);
  if (kind() == Token::KwElse && parts[Handler] == absent)
    return fail(token.begin, "the 'else' of 'try' must follow a 'catch'");
  if (consumeIf(Token::KwElse))
    parts[Else] = parseBlock();
  if (consumeIf(Token::KwFinally))
    parts[Finally] = parseBlock();
  if (parts[Handler] == absent && consumeIf(Token::KwCatch))
    parseCatch(parts);
  consumeCloser(Token::KwEnd, at);
  if (parts[Handler] == absent && parts[Finally] == absent)
    return fail(at, "this 'try' has neither 'catch' nor 'finally'");
  while (parts.size() > Finally && parts.back() == absent)
    parts.pop_back();
  return make(at, Head::Try, parts);
}

Node *Parser::parseJump() {
  Token::Kind keyword = token.kind;
  const char *at = consume();
  bool isAlone = endsExpression(kind());
  if (keyword == Token::KwReturn)
    return make(at, Head::Return, isAlone ? makeNothing(at) : parseStatement());
  if ((!isAlone && kind() != Token::Colon) || kind() == Token::Comma ||
      kind() == Token::RightBracket)
    return failExpected("the end of the statement");
  return make(at, keyword == Token::KwBreak ? Head::Break : Head::Continue);
}

//===----------------------------------------------------------------------===//
// Declarations
//===----------------------------------------------------------------------===//

Node *Parser::parseDeclaration() {
  const char *at = token.begin;
  bool isConst = consumeIf(Token::KwConst);
  Token::Kind scope = kind();
  bool hasScope = consumeIf(Token::KwGlobal) || consumeIf(Token::KwLocal);
  isConst = isConst || consumeIf(Token::KwConst);

  skipNewlines();
  bool isField = at == fieldStart && !hasScope;
  Node *declared = parseStatement();
  if (isConst && !asExpr(declared, Head::Assign) && !isField)
    return fail(at, "expected an assignment after 'const'");
  if (hasScope) {
    Expr *tuple = asExpr(declared, Head::Tuple);

    declared = make(at, scope == Token::KwGlobal ? Head::Global : Head::Local,
                    tuple ? ArrayRef<Node *>(tuple->args) : ArrayRef(declared));
  }
  return isConst ? make(at, Head::Const, declared) : declared;
}

/// Parses the argument list that follows `name`.
Node *Parser::parseNamedSignature(const char *start, Node *name) {
  Node *call = parsePostfix(start, name);
  return asExpr(call, Head::Call)
             ? call
             : failExpected("the '(' of the argument list");
}

/// The parentheses hold the arguments, the callee or a whole signature.
Node *Parser::parseParenthesizedSignature() {
  ItemList list;
  parseList(list, Token::RightParen);
  if (kind() == Token::LeftParen || kind() == Token::Dot)
    return parseNamedSignature(list.opener, toParenthesized(list));
  bool hasTypes = kind() == Token::Where || kind() == Token::ColonColon;
  if (list.items.size() == 1 && list.semicolons.empty() &&
      (callOf(list.items[0]) || (list.startsWithSplat() && !hasTypes)))
    return list.items[0];
  return make(list.opener, Head::Tuple,
              toArguments(list, Keywords::AfterSemicolon));
}

Node *Parser::parseFunction() {
  Head head = token.kind == Token::KwMacro ? Head::Macro : Head::Function;
  const char *at = consumeAndContinue();
  Node *signature = nullptr;
  if (token.kind == Token::LeftParen && head == Head::Function) {
    signature = parseParenthesizedSignature();
  } else if (token.isReserved()) {
    return failExpected("a name");
  } else {
    const char *start = token.begin;
    Node *name = parseSigil();
    if (token.kind == Token::KwEnd) {
      consume();
      return make(at, head, name);
    }
    signature = parseNamedSignature(start, name);
  }

  if (kind() == Token::ColonColon && head == Head::Function) {
    const char *colons = consumeAndContinue();
    signature = make(colons, Head::TypeAssert, {signature, parsePrimary()});
  }
  return make(
      at, head,
      {parseWhereClauses(signature), makeBody(at, parseBlockToEnd(at))});
}

Node *Parser::parseTypeHeader() {
  skipNewlines();
  if (token.isReserved())
    return failExpected("the name of a type");
  return parseInfix(Precedence::Comparison);
}

Node *Parser::parseStruct() {
  const char *at = token.begin;
  bool isMutable = consumeIf(Token::Identifier);
  consume();
  Node *header = parseTypeHeader();

  return make(at, Head::Struct,
              {makeBool(at, isMutable), header,
               parseBlockToEnd(at, BlockKind::Fields)});
}

Node *Parser::parseAbstractOrPrimitive() {
  bool isPrimitive = token.text() == "primitive";
  const char *at = consume();
  consume();
  mode.spaceSeparates = isPrimitive;
  NodeList args{parseTypeHeader()};
  if (isPrimitive) {
    skipNewlines();
    args.push_back(parseInfix(Precedence::Conditional));
  }
  while (token.kind == Token::Semicolon)
    consume();
  consumeCloser(Token::KwEnd, at);
  return make(at, isPrimitive ? Head::Primitive : Head::Abstract, args);
}

Node *Parser::parseModule() {
  bool isBare = token.kind == Token::KwBaremodule;
  const char *at = consumeAndContinue();
  if (token.isReserved())
    return failExpected("the name of a module");
  return make(at, Head::Module,
              {makeBool(at, !isBare), parseSigil(),
               makeBody(at, parseBlockToEnd(at, BlockKind::Documented))});
}
