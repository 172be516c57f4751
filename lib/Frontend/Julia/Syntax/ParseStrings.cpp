//===- ParseStrings.cpp - Strings, commands and characters ----------------===//

#include "Characters.h"
#include "ParserImpl.h"
#include "jabs/Support/Text.h"
#include "llvm/ADT/SmallString.h"
#include "llvm/ADT/StringExtras.h"

using namespace jabs;
using namespace jabs::syntax;

/// A string as it is written, before indentation and escapes are taken out.
struct Parser::QuotedText {
  /// An interpolation, or text within one line.
  struct Piece {
    StringRef text;
    Node *value = nullptr;
    /// Whether it follows a line break in triple quotes.
    bool startsLine = false;
  };

  const char *opener;
  StringRef delimiter;
  bool isRaw;
  SmallVector<Piece, 2> pieces = {};

  bool isTriple() const { return delimiter.size() == 3; }
  size_t commonIndentation() const;
};

static bool isLineBreak(char c) { return c == '\n' || c == '\r'; }
static bool isBlank(char c) { return c == ' ' || c == '\t'; }

static const char *skipLineBreak(const char *position, const char *end) {
  return position +
         (StringRef(position, end - position).starts_with("\r\n") ? 2 : 1);
}

//===----------------------------------------------------------------------===//
// Escapes
//===----------------------------------------------------------------------===//

/// Returns where the escape sequence ends.
const char *Parser::unescapeOne(const char *backslash, const char *end,
                                SmallVectorImpl<char> &out) {
  constexpr StringLiteral letters = "abefnrtv\\\"'$`";
  constexpr StringLiteral meanings = "\a\b\x1B\f\n\r\t\v\\\"'$`";
  char letter = backslash[1];
  if (size_t index = letters.find(letter); index != StringRef::npos) {
    out.push_back(meanings[index]);
    return backslash + 2;
  }

  bool isOctal = llvm::hexDigitValue(letter) < 8;
  bool isByte = isOctal || letter == 'x';
  unsigned radix = isOctal ? 8 : 16;
  unsigned maxDigits = isOctal         ? 3
                       : letter == 'x' ? 2
                       : letter == 'u' ? 4
                       : letter == 'U' ? 8
                                       : 0;
  const char *digits = backslash + (isOctal ? 1 : 2);
  const char *position = digits;
  uint32_t value = 0;
  for (; position != end && position - digits < maxDigits &&
         llvm::hexDigitValue(*position) < radix;
       ++position)
    value = value * radix + llvm::hexDigitValue(*position);

  if (position == digits || value > (isByte ? 0xFF : 0x10FFFF)) {
    StringRef written(backslash, position - backslash);
    fail(backslash, llvm::isPrint(letter)
                        ? "invalid escape sequence '" + written.str() + "'"
                        : "invalid escape sequence");
    return end;
  }
  if (isByte)
    out.push_back(static_cast<char>(value));
  else
    encode(value, out);
  return position;
}

void Parser::unescape(StringRef text, SmallVectorImpl<char> &out) {
  const char *position = text.begin(), *end = text.end();
  while (position != end) {
    const char *special = std::find_if(
        position, end, [](char c) { return c == '\\' || c == '\r'; });
    out.append(position, special);
    if (special == end)
      return;
    if (*special == '\r') {
      out.push_back('\n');
      position = skipLineBreak(special, end);
    } else if (isLineBreak(special[1])) {
      position =
          std::find_if_not(skipLineBreak(special + 1, end), end, isBlank);
    } else {
      position = unescapeOne(special, end, out);
    }
  }
}

/// In a raw string, backslashes escape only in a run before the delimiter.
/// `text` is followed by more of the literal, so `text.end()` is readable.
static void unescapeRaw(StringRef text, char delimiter,
                        SmallVectorImpl<char> &out) {
  const char *position = text.begin(), *end = text.end();
  while (position != end) {
    if (*position == '\r') {
      out.push_back('\n');
      position = skipLineBreak(position, end);
    } else if (*position == '\\') {
      const char *after =
          std::find_if(position, end, [](char c) { return c != '\\'; });
      out.append((after - position) / (*after == delimiter ? 2 : 1), '\\');
      position = after;
    } else {
      out.push_back(*position++);
    }
  }
}

//===----------------------------------------------------------------------===//
// Strings
//===----------------------------------------------------------------------===//

/// Returns where the interpolation ends.
const char *Parser::parseInterpolation(const char *dollar, QuotedText &text) {
  char32_t next = decode(dollar + 1, lexer.end).value;
  if (next != '(' && !startsIdentifier(next)) {
    fail(dollar,
         "expected a name or '(' after '$'; a dollar sign is written '\\$'");
    return lexer.end;
  }
  // The last token stays unconsumed, since what follows it is not code.
  seek(dollar + 1);
  if (next != '(') {
    if (closes(token.kind) || token.isBool())
      fail(token.begin,
           "'" + token.text() + "' needs parentheses to be interpolated");
    text.pieces.push_back({.text = {}, .value = makeName(token)});
    return token.end;
  }

  ItemList list;
  parseOpenList(list, Token::RightParen);
  if (!list.isSingle() || list.hasGenerator) {
    fail(dollar, "'$(...)' takes one expression; add parentheses around it");
    return lexer.end;
  }
  Node *value = list.items[0];
  if (value == lastString && isa<Literal>(value))
    value = make(dollar, Head::String, value);
  text.pieces.push_back({.text = {}, .value = value});
  return token.end;
}

void Parser::checkText(StringRef text) {
  if (TextFlaw flaw = findFlaw(text); flaw.position)
    fail(flaw.position,
         flaw.problem ? flaw.problem
                      : describeStrayCharacter(flaw.position, text.end()));
}

void Parser::scanQuoted(QuotedText &text) {
  const char *end = lexer.end;
  const char *position = text.opener + text.delimiter.size();
  const char *start = position;
  bool startsLine = false;
  auto endPiece = [&] {
    text.pieces.push_back(
        {StringRef(start, position - start), nullptr, startsLine});
    checkText(text.pieces.back().text);
  };

  char quote = text.delimiter[0];
  while (position != end) {
    char c = *position;
    if (c == quote &&
        StringRef(position, end - position).starts_with(text.delimiter)) {
      endPiece();
      return seek(position + text.delimiter.size());
    }
    if (c == '\\' && position + 1 != end && !isLineBreak(position[1])) {
      position += 2;
    } else if (c == '\\' && position + 1 != end && !text.isRaw) {
      position = skipLineBreak(position + 1, end);
    } else if (c == '$' && !text.isRaw) {
      endPiece();
      start = position = parseInterpolation(position, text);
      startsLine = false;
    } else if (isLineBreak(c) && text.isTriple()) {
      position = skipLineBreak(position, end);
      endPiece();
      start = position;
      startsLine = true;
    } else {
      ++position;
    }
  }
  fail(text.opener, Twine(quote == '`' ? "this command" : "this string") +
                        " is not closed by '" + text.delimiter + "'");
}

/// An empty line, unless it is the last, does not count.
static bool isEmptyLine(StringRef line) {
  return !line.empty() && isLineBreak(line[0]);
}

size_t Parser::QuotedText::commonIndentation() const {
  std::optional<StringRef> common;
  for (const Piece &piece : pieces) {
    if (!piece.startsLine || isEmptyLine(piece.text))
      continue;
    StringRef own = piece.text.take_while(isBlank);
    if (common)
      own = own.take_front(llvm::mismatch(own, *common).first - own.begin());
    common = own;
  }
  return common.value_or("").size();
}

Node *Parser::assemble(const QuotedText &text) {
  size_t indentation = text.commonIndentation();
  ArrayRef<QuotedText::Piece> pieces = text.pieces;
  if (text.isTriple() && !pieces.empty() && isEmptyLine(pieces[0].text))
    pieces = pieces.drop_front();

  llvm::SMLoc loc = locOf(text.opener);
  NodeList parts;
  llvm::SmallString<128> bytes;
  auto flush = [&] {
    if (!bytes.empty())
      parts.push_back(arena.string(loc, bytes));
    bytes.clear();
  };
  for (const QuotedText::Piece &piece : pieces) {
    bool isIndented = piece.startsLine && !isEmptyLine(piece.text);
    StringRef written = piece.text.drop_front(isIndented ? indentation : 0);
    if (piece.value) {
      flush();
      parts.push_back(piece.value);
    } else if (text.isRaw && text.opener != macroNameEnd) {
      unescapeRaw(written, text.delimiter[0], bytes);
    } else {
      unescape(written, bytes);
    }
  }
  if (parts.empty())
    return arena.string(loc, bytes);
  flush();
  return make(text.opener, Head::String, parts);
}

Node *Parser::parseString(bool isRaw) {
  const char *opener = token.begin;
  bool isTriple =
      lexer.at(opener + 1) == *opener && lexer.at(opener + 2) == *opener;
  QuotedText text{opener, StringRef(opener, isTriple ? 3 : 1), isRaw};
  scanQuoted(text);
  return problem ? makeNothing(opener) : assemble(text);
}

Node *Parser::parseQuotedName() {
  const char *start = consume();

  StringRef text = cast<Literal>(parseString(/*isRaw=*/true))->text;
  if (text.contains('\0'))
    return fail(start, "a name cannot contain a NUL character");
  if (!token.spaceBefore &&
      (token.isWord() || token.isNumber() || token.kind == Token::DoubleQuote))
    return fail(token.begin, "a 'var' name cannot have a suffix");
  return arena.name(locOf(start), normalizedSymbol(text));
}

//===----------------------------------------------------------------------===//
// Characters
//===----------------------------------------------------------------------===//

/// Julia's `Char` also holds malformed and truncated sequences.
static bool isOneCharacter(StringRef bytes) {
  unsigned promised = llvm::countl_one(bytes.bytes_begin()[0]);
  size_t longest = promised >= 2 && promised <= 4 ? promised : 1;
  return bytes.size() <= longest &&
         llvm::all_of(bytes.drop_front(), continuesCodePoint);
}

Node *Parser::parseCharacter() {
  const char *opener = token.begin, *start = opener + 1;
  const char *position = start;
  if (lexer.at(start) == '\'' && lexer.at(start + 1) == '\'')
    ++position;
  while (position < lexer.end && *position != '\'')
    position += *position == '\\' && position + 1 != lexer.end ? 2 : 1;
  if (position == lexer.end)
    return fail(opener, "this character literal is not closed");

  llvm::SmallString<4> bytes;
  StringRef written(start, position - start);
  if (decode(start, position).value == CodePoint::invalid)
    checkText(written);
  unescape(written, bytes);
  if (bytes.empty())
    return fail(opener, "this character literal is empty");
  if (!isOneCharacter(bytes))
    return fail(opener, "this literal has more than one character; strings are "
                        "written with '\"'");
  uint64_t bits = 0;
  for (auto [index, byte] : llvm::enumerate(StringRef(bytes).bytes()))
    bits |= static_cast<uint64_t>(byte) << (24 - 8 * index);
  seek(position + 1);
  return arena.literal(locOf(opener), Literal::Type::Char, bits);
}
