//===- ParseOperators.cpp - Prefix and infix operators --------------------===//
//
// From the weakest to the tightest: assignments, bare commas, the levels from
// `Pair` to `Shift`, `where`, juxtaposition, unary operators, powers, `::` and
// `->`, and postfix forms.
//
//===----------------------------------------------------------------------===//

#include "Characters.h"
#include "Operators.h"
#include "ParserImpl.h"

using namespace jabs;
using namespace jabs::syntax;

//===----------------------------------------------------------------------===//
// Assignments and commas
//===----------------------------------------------------------------------===//

Node *Parser::parseStatement() {
  const char *start = token.begin;
  return parseAssignmentTail(start, parseBareTuple(), &Parser::parseStatement);
}

Node *Parser::parseItem() {
  const char *start = token.begin;
  return parseAssignmentTail(start, parseInfix(Precedence::Pair),
                             &Parser::parseItem);
}

Node *Parser::parseBareTuple() {
  const char *start = token.begin;
  Node *first = parseInfix(Precedence::Pair);
  if (kind() != Token::Comma)
    return first;
  NodeList elements{first};
  while (kind() == Token::Comma) {
    consume();
    if (kind() == Token::Assign && !token.isDotted)
      break;
    skipNewlines();
    elements.push_back(parseInfix(Precedence::Pair));
  }
  return make(start, Head::Tuple, elements);
}

Node *Parser::makeAssignment(const char *start, const char *at, Node *target,
                             Node *value) {
  if (looksLikeSignature(target))
    value = makeBody(start, value);
  return make(at, Head::Assign, {target, value});
}

Node *Parser::parseAssignmentTail(const char *start, Node *target,
                                  Node *(Parser::*parseValue)()) {
  if (infixPrecedence() != Precedence::Assignment)
    return target;
  Token op = token;
  consumeAndContinue();
  Nesting nesting(*this);
  Node *value = (this->*parseValue)();
  if (op.isPlain(Token::Assign))
    return makeAssignment(start, op.begin, target, value);
  if (op.kind == Token::Tilde)
    return make(op.begin, Head::Call, {makeName(op), target, value});
  return make(op.begin, normalizedSymbol(op.text()), {target, value});
}

//===----------------------------------------------------------------------===//
// Infix operators
//===----------------------------------------------------------------------===//

/// Whether the operator is a prefix of the next item, as in `[a -b]`.
bool Parser::startsNextItem() const {
  if (!mode.spaceSeparates || !token.spaceBefore)
    return false;
  bool mayBePrefix = token.isUnary || token.kind == Token::Colon ||
                     token.kind == Token::Dollar ||
                     token.isPlain(Token::Ampersand);
  return mayBePrefix && !peek().spaceBefore;
}

Precedence Parser::infixPrecedence() const {
  if (token.precedence == Precedence::None || kind() == Token::Newline ||
      (token.kind == Token::Colon && mode.colonEnds) || startsNextItem())
    return Precedence::None;
  return token.precedence;
}

Node *Parser::parseInfix(Precedence weakest) {
  Node *left = parseOperand();
  Precedence tightest = Precedence::Shift;
  while (true) {
    Precedence level = infixPrecedence();
    if (level < weakest || level > tightest)
      return left;
    left = parseInfixTail(left, level);
    // Ranges do not chain, beyond what `parseRange` has taken.
    tightest = level == Precedence::Range ? Precedence::PipeRight : level;
  }
}

Node *Parser::parseInfixTail(Node *left, Precedence level) {
  if (level == Precedence::Conditional)
    return parseConditional(left);
  if (level == Precedence::Comparison)
    return parseComparison(left);
  if (level == Precedence::Range)
    return parseRange(left);
  if (token.isPlain(Token::Plus) || token.isPlain(Token::Star) ||
      token.isPlain(Token::PlusPlus))
    return parseOperatorChain(left);

  Name *op = makeName(token);
  bool isHead = token.isSyntacticOperator() || token.isPlain(Token::LongArrow);
  const char *at = consumeAndContinue();
  Nesting nesting(*this);
  Node *right = parseInfix(isRightAssociative(level) ? level : above(level));
  return isHead ? make(at, op->symbol, {left, right})
                : make(at, Head::Call, {op, left, right});
}

/// `a + b + c` is one call.
Node *Parser::parseOperatorChain(Node *first) {
  Token op = token;
  NodeList args{makeName(op), first};
  while (token.isPlain(op.kind) && infixPrecedence() == op.precedence) {
    consumeAndContinue();
    args.push_back(parseInfix(above(op.precedence)));
  }
  return make(op.begin, Head::Call, args);
}

Node *Parser::parseConditional(Node *condition) {
  auto consumeSpaced = [&] {
    if (!token.spaceBefore || !peek().spaceBefore)
      fail(token.begin,
           "in 'a ? b : c', '" + token.text() + "' needs a space on each side");
    return consumeAndContinue();
  };
  const char *at = consumeSpaced();
  Nesting nesting(*this);
  Node *ifTrue = nullptr;
  {
    llvm::SaveAndRestore colonEnds(mode.colonEnds, true);
    ifTrue = parseItem();
  }
  if (kind() != Token::Colon)
    return failExpected("the ':' of 'a ? b : c'");
  consumeSpaced();
  return make(at, Head::If, {condition, ifTrue, parseItem()});
}

Node *Parser::parseComparison(Node *first) {
  const char *at = token.begin;
  bool isHead = token.isPlain(Token::TypeRelation);
  NodeList parts{first};
  while (infixPrecedence() == Precedence::Comparison) {
    parts.push_back(makeName(token));
    consumeAndContinue();
    parts.push_back(parseInfix(above(Precedence::Comparison)));
  }
  if (parts.size() > 3)
    return make(at, Head::Comparison, parts);
  if (isHead)
    return make(at, asSymbol(parts[1]), {first, parts[2]});
  return make(at, Head::Call, {parts[1], first, parts[2]});
}

Node *Parser::parseRange(Node *first) {
  auto atColon = [&] {
    return token.kind == Token::Colon && infixPrecedence() == Precedence::Range;
  };
  auto parseBound = [&] {
    const char *colon = consume();
    if (!token.spaceBefore && (token.text() == "<" || token.text() == ">"))
      return fail(colon, "':" + token.text() +
                             "' is not an operator; did you mean '" +
                             token.text() + ":'?");
    if (endsExpression(kind()))
      return failExpected("the end of the range");
    return parseInfix(Precedence::Plus);
  };

  if (token.kind == Token::Operator) {
    Name *op = makeName(token);
    const char *at = consumeAndContinue();
    first = make(at, Head::Call, {op, first, parseInfix(Precedence::Plus)});
  } else {
    while (atColon()) {
      const char *at = token.begin;
      NodeList args{makeName(token), first, parseBound()};
      if (atColon())
        args.push_back(parseBound());
      first = make(at, Head::Call, args);
    }
  }
  if (kind() == Token::Splat)
    return make(consume(), Head::Splat, first);
  return first;
}

//===----------------------------------------------------------------------===//
// `where` and juxtaposition
//===----------------------------------------------------------------------===//

Node *Parser::parseOperand() {
  if (!token.isPlain(Token::TypeRelation))
    return parseWhereClauses(parseJuxtaposition());

  Token::Kind next = kindOf(peek());
  if (endsExpression(next) || next == Token::Assign)
    return parseAtom();
  if (next == Token::LeftParen || next == Token::LeftBrace)
    return parseWhereClauses(parseJuxtaposition());
  Symbol *head = Symbol::get(token.text());
  const char *at = consume();
  Nesting nesting(*this);
  return make(at, head, parseOperand());
}

Node *Parser::parseWhereClauses(Node *body) {
  if (kind() != Token::Where || mode.whereEnds)
    return body;
  llvm::SaveAndRestore whereEnds(mode.whereEnds, true);
  Nesting nesting(*this);
  while (kind() == Token::Where) {
    const char *at = consumeAndContinue();
    Node *variables = token.kind == Token::LeftBrace
                          ? parseArray(token.begin, nullptr)
                          : parseInfix(Precedence::Comparison);
    NodeList args{body};
    if (Expr *braces = asExpr(variables, Head::Braces))
      llvm::append_range(args, braces->args);
    else
      args.push_back(variables);
    body = make(at, Head::Where, args);
  }
  return body;
}

/// Whether `node` may multiply what touches it.
static bool mayBeCoefficient(Node *node) {
  auto *expr = dyn_cast<Expr>(node);
  if (!expr)
    return !isa<QuoteNode>(node);
  return !llvm::is_contained({Head::Block, Head::Do, Head::Dollar, Head::Quote,
                              Head::TypeAssert},
                             expr->head) &&
         expr->headSymbol->str() != "&";
}

/// Whether the token starts a factor that multiplies `left`, as in `2x`.
bool Parser::isJuxtaposed(Node *left) {
  if (token.spaceBefore || closes(token.kind) || token.kind == Token::Invalid ||
      (token.isOperator() && token.kind != Token::Radical) ||
      token.kind == Token::WordOperator || token.kind == Token::Where ||
      startsKeywordForm() || left == lastKeywordForm)
    return false;
  if (left != lastNumber && (token.isNumber() || token.kind == Token::At))
    return false;
  if (left == lastString || token.kind == Token::DoubleQuote) {
    fail(token.begin, "a string cannot be juxtaposed; join strings with '*'");
    return false;
  }
  return mayBeCoefficient(left);
}

Node *Parser::parseJuxtaposition() {
  Nesting nesting(*this);
  Node *first = parseUnary();
  if (!isJuxtaposed(first))
    return first;
  const char *at = token.begin;
  NodeList args{arena.name(locOf(at), "*"), first};
  while (isJuxtaposed(args.back()))
    args.push_back(parseUnary());
  return make(at, Head::Call, args);
}

//===----------------------------------------------------------------------===//
// Prefix operators and powers
//===----------------------------------------------------------------------===//

static bool isSigil(const Token &token) {
  return token.kind == Token::Dollar || token.kind == Token::ColonColon ||
         token.isPlain(Token::Ampersand);
}

Node *Parser::parseUnary() {
  if (!token.isOperator() || token.isSyntacticOperator() ||
      token.kind == Token::Colon || isSigil(token))
    return parsePower();
  if (Node *number = parseSignedNumber())
    return number;

  Token::Kind next = kindOf(peek());
  if (endsExpression(next) || next == Token::Assign)
    return parseAtom();
  bool isUnary = token.isUnary || token.isPlain(Token::TypeRelation);
  if (next == Token::LeftBrace || (next == Token::LeftParen && !isUnary))
    return parsePower();
  if (next == Token::LeftParen)
    return parseUnaryBeforeParen();
  if (!isUnary)
    return fail(token.begin, "'" + token.text() + "' is not a unary operator");

  Token op = token;
  consume();
  Nesting nesting(*this);
  NodeList operand{parseUnary()};
  return makePrefixCall(op, operand);
}

Node *Parser::makePrefixCall(const Token &op, NodeList &arguments) {
  Name *callee = makeName(op);
  if (op.isPlain(Token::TypeRelation))
    return make(op.begin, callee->symbol, arguments);
  arguments.insert(arguments.begin(), callee);
  return make(op.begin, Head::Call, arguments);
}

/// Returns null unless the operator is the sign of a literal.
Node *Parser::parseSignedNumber() {
  bool isMinus = token.isPlain(Token::Minus);
  if (!isMinus && !token.isPlain(Token::Plus))
    return nullptr;
  Token number = peek();
  if (!number.isNumber() || number.spaceBefore ||
      (isMinus && number.kind == Token::BasedInteger))
    return nullptr;
  // In `-2^x` and `-2[i]` the sign applies last.
  Token after = lexer.lex(number.end);
  Token::Kind next = kindOf(after);
  if (next == Token::LeftBracket || next == Token::LeftBrace ||
      (next != Token::Newline && after.precedence == Precedence::Power))
    return nullptr;
  return parseNumber(consume());
}

/// `-(a, b)^2` is a power of a call, but `-(a)^2` is a negated power.
Node *Parser::parseUnaryBeforeParen() {
  Token op = token;
  consume();
  ItemList list;
  parseList(list, Token::RightParen);
  if (!list.isArgumentList()) {
    NodeList operand{parsePowerTail(
        list.opener, parsePostfix(list.opener, toParenthesized(list)))};
    return makePrefixCall(op, operand);
  }
  if (list.opener != op.end)
    return fail(op.end, "a space is not allowed before the '(' of a call");
  NodeList arguments = toArguments(list, op.isUnary ? Keywords::Everywhere
                                                    : Keywords::AfterSemicolon);
  return parsePowerTail(op.begin,
                        parsePostfix(op.begin, makePrefixCall(op, arguments)));
}

Node *Parser::parsePower() {
  const char *start = token.begin;
  return parsePowerTail(start, parsePrimary());
}

Node *Parser::parsePowerTail(const char *start, Node *base) {
  while (kind() == Token::ColonColon) {
    const char *at = consumeAndContinue();
    base =
        make(at, Head::TypeAssert, {base, parseWhereClauses(parsePrimary())});
  }
  if (kind() == Token::Lambda) {
    const char *at = consumeAndContinue();
    base = make(at, Head::Arrow, {base, makeBody(start, parseItem())});
  }
  if (infixPrecedence() != Precedence::Power)
    return base;
  Name *op = makeName(token);
  const char *at = consumeAndContinue();
  return make(at, Head::Call, {op, base, parseJuxtaposition()});
}

/// Parses an atom, or `$x`, `&x` or `::T`.
Node *Parser::parseSigil() {
  if (!isSigil(token) ||
      (token.kind != Token::ColonColon && endsExpression(kindOf(peek()))))
    return parseAtom();
  bool isDollar = token.kind == Token::Dollar;
  Symbol *head = Symbol::get(token.text());
  const char *at = consumeAndContinue();
  Nesting nesting(*this);
  return make(at, head,
              isDollar ? parseSigil() : parseWhereClauses(parsePrimary()));
}
