//===- ParseBrackets.cpp - Lists, tuples and generators -------------------===//

#include "ParserImpl.h"

using namespace jabs;
using namespace jabs::syntax;

//===----------------------------------------------------------------------===//
// Lists
//===----------------------------------------------------------------------===//

bool Parser::ItemList::isArgumentList() const {
  if (hasComma || startsWithSplat())
    return true;
  if (semicolons.empty())
    return items.empty();
  return semicolons[0].index == 0 && (semicolons.size() == 1 || !items.empty());
}

void Parser::parseListItems(ItemList &list, Token::Kind closer) {
  ModeScope scope(mode, {.skipsNewlines = true,
                         .forEnds = mode.forEnds,
                         .isIndex = mode.isIndex});
  while (true) {
    if (token.kind == Token::Semicolon) {
      const char *at = consume();
      list.semicolons.push_back({list.items.size(), at, token.begin});
      continue;
    }
    if (token.kind != Token::Comma && closes(token.kind))
      break;
    list.items.push_back(parseItem());
    if (token.kind == Token::KwFor) {
      list.items.back() = parseGenerator(list.items.back());
      list.hasGenerator = true;
      if (token.kind == Token::Comma)
        fail(token.begin, "a generator before ',' needs parentheses");
    }
    if (consumeIf(Token::Comma))
      list.hasComma = true;
    else if (token.kind != Token::Semicolon)
      break;
  }
  expectCloser(closer, list.opener);
}

void Parser::parseOpenList(ItemList &list, Token::Kind closer) {
  list.opener = consume();
  parseListItems(list, closer);
}

void Parser::parseList(ItemList &list, Token::Kind closer) {
  parseOpenList(list, closer);
  consume();
}

NodeList Parser::parseArguments(Token::Kind closer, Keywords keywords) {
  llvm::SaveAndRestore forEnds(mode.forEnds, true);
  ItemList list;
  parseList(list, closer);
  return toArguments(list, keywords);
}

NodeList Parser::toArguments(const ItemList &list, Keywords keywords) {
  ArrayRef<Node *> items = list.items;
  NodeList section;
  auto takeSection = [&](size_t start, Keywords place) {
    bool hasKeywords = keywords == place || keywords == Keywords::Everywhere;
    for (Node *item : items.drop_front(start)) {
      Expr *assignment = hasKeywords ? asExpr(item, Head::Assign) : nullptr;
      section.push_back(
          assignment ? arena.expr(item->loc, Head::Keyword, assignment->args)
                     : item);
    }
    items = items.take_front(start);
  };
  // Each section leads the one before it.
  for (const ItemList::Semicolon &semicolon : llvm::reverse(list.semicolons)) {
    takeSection(semicolon.index, Keywords::AfterSemicolon);
    section = {make(semicolon.at, Head::Parameters, section)};
  }
  takeSection(0, Keywords::BeforeSemicolon);
  return section;
}

//===----------------------------------------------------------------------===//
// Parentheses
//===----------------------------------------------------------------------===//

Node *Parser::toParenthesized(const ItemList &list) {
  if (list.isSingle())
    return list.items[0];
  if (list.isArgumentList())
    return make(list.opener, Head::Tuple,
                toArguments(list, Keywords::AfterSemicolon));

  NodeList statements;
  const ItemList::Semicolon *semicolon = list.semicolons.begin();
  for (auto [index, item] : llvm::enumerate(list.items)) {
    while (semicolon != list.semicolons.end() && semicolon->index <= index)
      ++semicolon;
    if (index > 0)
      statements.push_back(makeLine(std::prev(semicolon)->nextToken));
    statements.push_back(item);
  }
  return make(list.opener, Head::Block, statements);
}

Node *Parser::parseParentheses(bool isQuoted) {
  ItemList list;
  list.opener = consumeAndContinue();
  if (isQuoted && token.kind != Token::Question &&
      (token.isSyntacticOperator() || token.kind == Token::ColonColon) &&
      peek().kind == Token::RightParen)
    list.items.push_back(parseAtom(isQuoted));
  parseListItems(list, Token::RightParen);
  consume();
  return toParenthesized(list);
}

//===----------------------------------------------------------------------===//
// Generators
//===----------------------------------------------------------------------===//

static bool joinsIteration(const Token &token) {
  return token.isPlain(Token::Assign) || token.text() == "in" ||
         token.text() == "∈";
}

/// Whether a token after `outer` starts a variable, so that it is a keyword.
static bool startsVariable(const Token &token) {
  return token.spaceBefore && token.precedence == Precedence::None;
}

Node *Parser::parseIteration() {
  const char *start = token.begin;
  bool isOuter = token.isSoftKeyword("outer") && startsVariable(peek());
  if (isOuter)
    consume();
  Node *variable = parseInfix(Precedence::PipeLeft);
  if (isOuter)
    variable = make(start, Head::Outer, variable);
  if (kind() == Token::Newline || !joinsIteration(token))
    return failExpected("'in' or '=' after the loop's variable");
  const char *at = consumeAndContinue();
  return makeAssignment(start, at, variable, parseInfix(Precedence::PipeLeft));
}

void Parser::parseIterations(NodeList &out) {
  skipNewlines();
  out.push_back(parseIteration());
  while (kind() == Token::Comma) {
    consumeAndContinue();
    out.push_back(parseIteration());
  }
}

Node *Parser::parseGenerator(Node *element) {
  if (!token.spaceBefore)
    return fail(token.begin,
                "the 'for' of a generator needs a space before it");
  // The clauses are written from the outermost generator inwards.
  SmallVector<Expr *, 2> generators;
  while (kind() == Token::KwFor) {
    const char *at = consume();
    NodeList clause{element};
    parseIterations(clause);
    if (kind() == Token::KwIf) {
      const char *filter = consume();
      clause[0] = parseInfix(Precedence::Conditional);
      clause = {element, make(filter, Head::Filter, clause)};
    }
    generators.push_back(make(at, Head::Generator, clause));
  }

  Node *result = generators.pop_back_val();
  for (Expr *outer : llvm::reverse(generators)) {
    const char *at = outer->loc.getPointer();
    outer->args[0] = result;
    result = make(at, Head::Flatten, make(at, Head::Generator, outer->args));
  }
  return result;
}
