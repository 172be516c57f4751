//===- Lexer.cpp - KL1's tokens -------------------------------------------===//

#include "Lexer.h"

#include "jabs/Support/Text.h"
#include "llvm/ADT/StringExtras.h"

using namespace jabs;
using namespace jabs::ghc;

static bool isWordCharacter(char c) { return llvm::isAlnum(c) || c == '_'; }

StringRef Lexer::takeWhile(function_ref<bool(char)> accept) {
  StringRef taken = StringRef(cursor, limit - cursor).take_while(accept);
  cursor = taken.end();
  return taken;
}

bool Lexer::skipLayout() {
  for (;;) {
    takeWhile(llvm::isSpace);
    start = cursor;
    StringRef rest(cursor, limit - cursor);
    if (rest.starts_with("%")) {
      takeWhile([](char c) { return c != '\n'; });
    } else if (rest.starts_with("/*")) {
      size_t close = rest.find("*/", 2);
      cursor = close == StringRef::npos ? limit : cursor + close + 2;
      if (close == StringRef::npos)
        return false;
    } else {
      return true;
    }
  }
}

Token Lexer::next() {
  if (!skipLayout())
    return finish(Token::Invalid, "this comment never ends");
  if (cursor == limit)
    return finish(Token::End, {});
  char c = *cursor;
  if (llvm::isDigit(c))
    return lexNumber();
  StringRef rest(cursor, limit - cursor);
  if (StringRef word = leadingWord(rest); !word.empty()) {
    cursor = word.end();
    return finish(
        c == '_' || startsWithCapital(word) ? Token::Variable : Token::Atom,
        llvm::isASCII(word) ? word : arena.save(composeAccents(word)));
  }
  if (c == '\'' || c == '"')
    return lexQuoted(c == '"' ? Token::String : Token::QuotedAtom);
  if (c == '#' && cursor[1] == '"')
    return lexCharacterCode();
  ++cursor;
  if (c == '.' && (cursor == limit || llvm::isSpace(*cursor) || *cursor == '%'))
    return finish(Token::Stop, ".");
  if (isSymbolCharacter(c)) {
    while (isSymbolCharacter(*cursor) && !(*cursor == '#' && cursor[1] == '"'))
      ++cursor;
    return finish(Token::Atom, StringRef(start, cursor - start));
  }
  if (c == '!' || c == ';')
    return finish(Token::Atom, StringRef(start, 1));
  if (StringRef("()[]{},|").contains(c))
    return finish(Token::Punctuation, StringRef(start, 1));
  return finish(Token::Invalid, llvm::isPrint(c)
                                    ? StringRef("unexpected character")
                                    : arena.save(describeStrayCharacter(rest)));
}

Token Lexer::lexInBase(uint64_t base, StringRef digits) {
  if (base < 1 || base > 36)
    return finish(Token::Invalid, "a base must be from 1 to 36");
  uint64_t value = digits.count('1');
  if (base == 1 ? digits.find_first_not_of("01") != StringRef::npos
                : digits.getAsInteger(base, value))
    return finish(
        Token::Invalid,
        arena.save("not an integer of 60 bits in base " + Twine(base)));
  return finish(Token::Integer, {}, value);
}

Token Lexer::lexNumber() {
  Token number = lexInBase(10, takeWhile(llvm::isDigit));
  if (number.kind != Token::Integer)
    return number;
  if (*cursor == '.' && llvm::isDigit(cursor[1])) {
    ++cursor;
    takeWhile(isWordCharacter);
    return finish(Token::Unsupported, "floating-point numbers are");
  }
  if (*cursor == '#' && cursor[1] == '"') {
    ++cursor;
    Token digits = lexQuoted(Token::String);
    return digits.kind == Token::String ? lexInBase(number.value, digits.text)
                                        : digits;
  }
  if (*cursor != '\'' || cursor + 1 == limit)
    return number;
  ++cursor;
  if (number.value != 0)
    return lexInBase(number.value, takeWhile(llvm::isAlnum));
  std::string bytes(1, *cursor++);
  if (bytes == "'" && *cursor == '\'')
    ++cursor;
  if (std::string escaped; bytes == "\\" && lexEscape(escaped))
    bytes = escaped.empty() ? "\n" : escaped;
  return finish(Token::Integer, {}, static_cast<unsigned char>(bytes[0]));
}

Token Lexer::lexCharacterCode() {
  ++cursor;
  Token string = lexQuoted(Token::String);
  if (string.kind != Token::String)
    return string;
  if (string.text.size() != 1)
    return finish(Token::Invalid, "a character code needs one character");
  return finish(Token::Integer, {}, string.text.bytes_begin()[0]);
}

bool Lexer::lexEscape(std::string &bytes) {
  constexpr StringLiteral letters = "abtnvfr'\"?\\",
                          meanings = "\a\b\t\n\v\f\r'\"?\\";
  StringRef rest(cursor, limit - cursor);
  unsigned code = 0;
  if (rest.consume_front("\n") || rest.consume_front("\r\n")) {
    cursor = rest.begin();
    return true;
  }
  if (size_t found = letters.find(*cursor); found != StringRef::npos) {
    code = meanings[found];
    ++cursor;
  } else if (*cursor == 'x' && llvm::isHexDigit(cursor[1])) {
    ++cursor;
    takeWhile(llvm::isHexDigit).take_back(2).getAsInteger(16, code);
  } else {
    StringRef digits = rest.take_front(3).take_while(
        [](char c) { return c >= '0' && c <= '7'; });
    if (digits.getAsInteger(8, code))
      return false;
    cursor = digits.end();
  }
  bytes += static_cast<char>(code);
  return true;
}

Token Lexer::finishQuoted(Token::Kind kind, StringRef bytes) {
  StringRef invalid = findInvalidUTF8(StringRef(start, cursor - start));
  if (!invalid.empty()) {
    start = invalid.begin();
    return finish(Token::Invalid, arena.save(describeStrayCharacter(invalid)));
  }
  return finish(kind, kind == Token::String
                          ? arena.save(bytes)
                          : arena.save(composeAccents(bytes)));
}

Token Lexer::lexQuoted(Token::Kind kind) {
  char mark = *cursor++;
  std::string bytes;
  bool isValid = true;
  while (cursor != limit && *cursor != '\n') {
    char c = *cursor++;
    if (c == '\\')
      isValid &= lexEscape(bytes);
    else if (c != mark)
      bytes += c;
    else if (*cursor == mark)
      bytes += *cursor++;
    else if (isValid)
      return finishQuoted(kind, bytes);
    else
      return finish(Token::Invalid, "unknown escape sequence");
  }
  return finish(Token::Invalid, "this quotation does not end on its line");
}
