//===- ParseImports.cpp - import, using and export ------------------------===//

#include "ParserImpl.h"

using namespace jabs;
using namespace jabs::syntax;

/// A name, an operator, a macro's name or an interpolation.
Node *Parser::parseImportedName(bool mayBeQuoted) {
  skipNewlines();
  const char *start = token.begin;
  if (closes(token.kind) || token.isDotted)
    return failExpected("a name");
  Node *name = nullptr;
  if (token.kind == Token::At)
    name = parseMacroName(nullptr);
  else
    name = token.kind == Token::Dollar ? parseSigil() : parseAtom();
  if (auto *quoted = dyn_cast<QuoteNode>(name); quoted && mayBeQuoted)
    name = quoted->value;
  if (!isa<Name>(name) && !asExpr(name, Head::Dollar))
    return fail(start, "expected a name");
  return name;
}

/// The lexer joins a dot to further dots and to operators; here each is alone.
static bool startsWithDot(const Token &token) {
  return token.isOperator() && *token.begin == '.';
}

Node *Parser::parseImportPath() {
  skipNewlines();
  const char *start = token.begin;
  NodeList path;
  while (startsWithDot(token)) {
    path.push_back(arena.name(locOf(token.begin), "."));
    seek(token.begin + 1);
  }
  path.push_back(parseImportedName(/*mayBeQuoted=*/true));
  while (startsWithDot(token) && !token.spaceBefore) {
    seek(token.begin + 1);
    path.push_back(parseImportedName(/*mayBeQuoted=*/true));
  }
  if (startsWithDot(token) && kind() != Token::Newline)
    return fail(token.begin, "a space is not allowed before this '.'");
  return make(start, Head::Dot, path);
}

Node *Parser::parseImportItem(bool allowsRenaming) {
  Node *path = parseImportPath();
  if (kind() != Token::Identifier || !token.isSoftKeyword("as"))
    return path;
  if (!allowsRenaming)
    return fail(token.begin,
                "'using' can rename only what follows a ':'; use 'import'");
  const char *at = consume();
  return make(at, Head::As, {path, parseImportedName(/*mayBeQuoted=*/false)});
}

Node *Parser::parseImport() {
  bool isImport = token.kind == Token::KwImport;
  const char *at = consume();
  NodeList items{parseImportItem(isImport)};
  const char *colon = nullptr;
  if (isAttached(Token::Colon)) {
    if (asExpr(items[0], Head::As))
      return fail(token.begin, "a renamed module cannot be followed by ':'");
    colon = consume();
    items.push_back(parseImportItem(/*allowsRenaming=*/true));
  }
  while (consumeIf(Token::Comma))
    items.push_back(parseImportItem(isImport || colon));
  if (isAttached(Token::Colon))
    return fail(token.begin, "':' can follow only a single module");
  if (colon)
    items = {make(colon, Head::Range, items)};
  return make(at, isImport ? Head::Import : Head::Using, items);
}

Node *Parser::parseExport() {
  const char *at = consume();
  NodeList names{parseImportedName(/*mayBeQuoted=*/false)};
  while (consumeIf(Token::Comma))
    names.push_back(parseImportedName(/*mayBeQuoted=*/false));
  return make(at, Head::Export, names);
}
