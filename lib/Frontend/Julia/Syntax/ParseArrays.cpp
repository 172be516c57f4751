//===- ParseArrays.cpp - Vectors, concatenations and comprehensions -------===//

#include "ParserImpl.h"

using namespace jabs;
using namespace jabs::syntax;

/// A separator is known by its dimension: the number of its semicolons, 1 for a
/// line break, and 0 for a space. A higher one separates larger slices.
struct Parser::Concatenation {
  static constexpr int64_t none = INT64_MAX;

  /// The separator that was parsed last, or `none` at the closing bracket.
  int64_t separator = none;
  bool hasSpaces = false;
  bool hasDoubleSemicolons = false;
};

void Parser::parseSeparator(Concatenation &state) {
  const char *at = token.begin;
  if (token.kind == Token::Semicolon) {
    state.separator = 0;
    do {
      ++state.separator;
      consume();
    } while (isAttached(Token::Semicolon));
    if (token.kind == Token::Semicolon)
      fail(token.begin, "a space is not allowed between semicolons");
    // At the end of a line, `;;` continues a row.
    if (state.separator == 2 && state.hasSpaces && token.newlines)
      state.separator = 0;
  } else if (closes(token.kind)) {
    state.separator = Concatenation::none;
  } else if (token.spaceBefore) {
    state.separator = token.newlines ? 1 : 0;
  } else {
    failExpected("a space, ';' or a closing bracket");
    state.separator = Concatenation::none;
  }
  skipNewlines();

  state.hasSpaces |= state.separator == 0;
  state.hasDoubleSemicolons |= state.separator == 2;
  if (state.hasSpaces && state.hasDoubleSemicolons)
    fail(at, "spaces and ';;' cannot both separate the elements of an array");
  if (token.kind == Token::Comma)
    fail(token.begin, "a comma cannot separate the elements of an array that "
                      "also uses spaces, line breaks or ';'");
}

Node *Parser::makeSlice(int64_t dimension, NodeList &parts) {
  llvm::SMLoc loc = parts[0]->loc;
  if (dimension == 0)
    return make(loc.getPointer(), Head::Row, parts);
  parts.insert(parts.begin(),
               arena.literal(loc, Literal::Type::Int64, dimension));
  return make(loc.getPointer(), Head::NRow, parts);
}

/// Extends `first` over all the separators below `limit`.
Node *Parser::parseSlices(Concatenation &state, Node *first, int64_t limit) {
  while (state.separator < limit) {
    // A trailing separator matters only if it is the highest.
    if (limit != Concatenation::none && closes(token.kind)) {
      state.separator = Concatenation::none;
      break;
    }
    Nesting nesting(*this);
    int64_t dimension = state.separator;
    NodeList parts{first};
    while (state.separator == dimension) {
      if (closes(token.kind)) {
        state.separator = Concatenation::none;
        break;
      }
      Node *next = parseItem();
      parseSeparator(state);
      parts.push_back(parseSlices(state, next, dimension));
    }
    first = makeSlice(dimension, parts);
  }
  return first;
}

/// The head for the outermost slice, whose dimension it drops if that is
/// implied.
static Head toConcatenation(Expr *slice, NodeList &out) {
  bool isVertical =
      slice->head == Head::NRow && cast<Literal>(slice->args[0])->bits == 1;
  llvm::append_range(out, slice->args.drop_front(isVertical));
  if (slice->head == Head::Row)
    return Head::HCat;
  return isVertical ? Head::VCat : Head::NCat;
}

Head Parser::parseArrayContents(NodeList &out, Token::Kind closer,
                                bool mayBeIndex) {
  ItemList list;
  list.opener = consumeAndContinue();
  Concatenation state;
  if (token.kind == Token::Semicolon) {
    parseSeparator(state);
    out.push_back(arena.literal(locOf(list.opener), Literal::Type::Int64,
                                state.separator));
    return Head::NCat;
  }
  if (token.kind == closer || token.kind == Token::EndOfInput)
    return Head::Vect;

  // Until a separator or `for` shows otherwise, it is taken for an index.
  bool isInIndex = std::exchange(mode.isIndex, mode.isIndex || mayBeIndex);
  Node *first = parseItem();
  bool isList = token.kind != Token::Semicolon && closes(token.kind);
  if (!isList)
    mode.isIndex = isInIndex;
  if (token.kind == Token::KwFor) {
    mode.spaceSeparates = false;
    mode.skipsNewlines = true;
    out.push_back(parseGenerator(first));
    return Head::Comprehension;
  }
  if (!isList) {

    parseSeparator(state);
    if (state.separator == Concatenation::none)
      return Head::Vect;
    auto *slice = cast<Expr>(parseSlices(state, first, Concatenation::none));
    return toConcatenation(slice, out);
  }

  list.items.push_back(first);
  skipNewlines();
  if (consumeIf(Token::Comma))
    parseListItems(list, closer);
  llvm::append_range(out,
                     toArguments(list, mayBeIndex ? Keywords::BeforeSemicolon
                                                  : Keywords::None));
  return Head::Vect;
}

static Head withElementType(Head head) {
  switch (head) {
  case Head::Vect:
    return Head::Ref;
  case Head::HCat:
    return Head::TypedHCat;
  case Head::VCat:
    return Head::TypedVCat;
  case Head::NCat:
    return Head::TypedNCat;
  default:
    return Head::TypedComprehension;
  }
}

Expr *Parser::parseArray(const char *start, Node *prefix) {
  ModeScope scope(
      mode, {.spaceSeparates = true, .forEnds = true, .isIndex = mode.isIndex});
  const char *opener = token.begin;
  bool isBraces = token.kind == Token::LeftBrace;
  Token::Kind closer = isBraces ? Token::RightBrace : Token::RightBracket;
  NodeList args;
  if (prefix)
    args.push_back(prefix);
  Head head = parseArrayContents(args, closer, prefix != nullptr);
  consumeCloser(closer, opener);

  if (!isBraces)
    return make(start, prefix ? withElementType(head) : head, args);
  if (head == Head::Vect || head == Head::Comprehension)
    return make(start, Head::Braces, args);
  if (head != Head::VCat)
    args = {make(start, head == Head::HCat ? Head::Row : Head::NRow, args)};
  return make(start, Head::BracesCat, args);
}
