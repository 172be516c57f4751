//===- ParseKeywords.cpp - Control flow and definitions -------------------===//

#include "ParserImpl.h"

using namespace jabs;
using namespace jabs::syntax;

bool Parser::startsKeywordForm() const {
  if (token.kind != Token::Identifier)
    return token.kind >= Token::KwBaremodule && token.kind <= Token::KwWhile &&
           !(token.kind == Token::KwBegin && mode.isIndex);
  if (token.isSoftKeyword("mutable"))
    return kindOf(peek()) == Token::KwStruct;
  if (!token.isSoftKeyword("abstract") && !token.isSoftKeyword("primitive"))
    return false;
  Token next = peek();
  return kindOf(next) == Token::Identifier && next.text() == "type";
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

Node *Parser::parseBlockToEnd(const char *opener, bool allowsDocs) {
  Node *block = parseBlock(allowsDocs);
  consumeCloser(Token::KwEnd, opener);
  return block;
}

Node *Parser::parseBegin() {
  bool isQuote = token.kind == Token::KwQuote;
  const char *at = consume();
  Node *block = parseBlockToEnd(at, /*allowsDocs=*/true);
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
  parseStatements(body, /*allowsDocs=*/false);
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
  if (!endsExpression(kind())) {
    bindings.push_back(parseItem());
    while (kind() == Token::Comma) {
      consumeAndContinue();
      bindings.push_back(parseItem());
    }
  }
  if (!endsExpression(kind()))
    return failExpected("',', ';' or a new line after the variables of 'let'");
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
  while (parts.size() > Finally && parts.back() == absent)
    parts.pop_back();
  return make(at, Head::Try, parts);
}

Node *Parser::parseJump() {
  Token::Kind keyword = token.kind;
  const char *at = consume();
  if (keyword != Token::KwReturn)
    return make(at, keyword == Token::KwBreak ? Head::Break : Head::Continue);
  return make(at, Head::Return,
              endsExpression(kind()) ? makeNothing(at) : parseStatement());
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
  const char *start = token.begin;
  Node *declared = parseStatement();
  if (isConst && !asExpr(declared, Head::Assign) && (hasScope || !isInStruct))
    return fail(at, "expected an assignment after 'const'");
  if (hasScope) {
    Expr *tuple = asExpr(declared, Head::Tuple);
    bool isList = tuple && (*start != '(' || consumedEnd[-1] != ')');
    declared =
        make(at, scope == Token::KwGlobal ? Head::Global : Head::Local,
             isList ? ArrayRef<Node *>(tuple->args) : ArrayRef(declared));
  }
  return isConst ? make(at, Head::Const, declared) : declared;
}

Node *Parser::parseSignature(bool isMacro) {
  const char *start = token.begin;
  Node *signature = nullptr;
  bool isComplete = false;
  if (token.kind == Token::LeftParen && !isMacro) {
    ItemList list;
    parseList(list, Token::RightParen);
    bool namesCallee = kind() == Token::LeftParen || kind() == Token::Dot;
    bool wrapsCall = list.isSingle() && isCallSignature(list.items[0]);
    isComplete = list.hasComma || !namesCallee;
    signature = isComplete && !wrapsCall
                    ? make(start, Head::Tuple,
                           toArguments(list, Keywords::AfterSemicolon))
                    : toParenthesized(list);
  } else if (token.isReserved()) {
    return failExpected("a name");
  } else {
    signature = parseSigil();
    if (token.kind == Token::KwEnd)
      return signature;
  }

  if (!isComplete) {
    signature = parsePostfix(start, signature);
    if (!asExpr(signature, Head::Call) && !asExpr(signature, Head::MacroCall))
      return failExpected("the '(' of the argument list");
  }
  if (isMacro)
    return signature;
  if (kind() == Token::ColonColon) {
    const char *at = consumeAndContinue();
    signature = make(at, Head::TypeAssert, {signature, parsePrimary()});
  }
  return parseWhereClauses(signature);
}

Node *Parser::parseFunction() {
  Head head = token.kind == Token::KwMacro ? Head::Macro : Head::Function;
  const char *at = consumeAndContinue();
  Node *signature = parseSignature(head == Head::Macro);
  if (isa<Name>(signature) || asExpr(signature, Head::Dollar)) {
    consumeCloser(Token::KwEnd, at);
    return make(at, head, signature);
  }
  return make(at, head, {signature, makeBody(at, parseBlockToEnd(at))});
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
  llvm::SaveAndRestore inStruct(isInStruct, true);
  return make(at, Head::Struct,
              {makeBool(at, isMutable), header, parseBlockToEnd(at)});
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
               makeBody(at, parseBlockToEnd(at, /*allowsDocs=*/true))});
}
