//===- Spelling.cpp - Julia's spelling of types, in MLIR's syntax ---------===//
//
// A type is kept as the text that Julia would print. Where MLIR's lexer accepts
// that text, it is written bare: its extent is found in the raw characters, and
// the parser then steps over the tokens in it.
//
//===----------------------------------------------------------------------===//

#include "Syntax.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/ConvertUTF.h"

using namespace mlir;
using namespace jabs::jl;

namespace {

/// Finds the end of a bare spelling in NUL-terminated text. Each function
/// returns whether it has stepped over its construct.
class SpellingScanner {
public:
  explicit SpellingScanner(const char *start) : cursor(start) {}

  /// The end of the spelling, or null if there is none.
  const char *scan() {
    if (!term())
      return nullptr;
    while (consume(" where ")) {
      do {
        if (!term())
          return nullptr;
      } while (consume("<:") || consume(">:"));
    }
    return cursor;
  }

private:
  bool consume(StringRef text) {
    if (std::strncmp(cursor, text.data(), text.size()) != 0)
      return false;
    cursor += text.size();
    return true;
  }

  bool term() {
    const char *start = cursor;
    if (*cursor != '{' && !name())
      return false;
    // Other parentheses after a type hold the fields of a constant.
    bool isCall =
        StringRef(start, cursor - start).ends_with_insensitive("typeof");
    return (*cursor != '{' && !(isCall && *cursor == '(')) || brackets();
  }

  bool name() {
    consume("@");
    if (!llvm::isAlpha(*cursor) && *cursor != '_')
      return false;
    while (llvm::isAlnum(*cursor) || *cursor == '_' || *cursor == '.')
      ++cursor;
    if (!consume("\""))
      return true;
    cursor += std::strcspn(cursor, "\"\\\n\r\v\f");
    return consume("\"");
  }

  bool integer() {
    cursor += consume("0x") ? std::strspn(cursor, "0123456789abcdef")
                            : std::strspn(cursor, "0123456789");
    return !llvm::isAlnum(*cursor) && *cursor != '.';
  }

  bool brackets() {
    SmallVector<char> closers;
    do {
      char next = *cursor;
      if (next == '{' || next == '(') {
        closers.push_back(next == '{' ? '}' : ')');
        ++cursor;
      } else if (next == closers.back()) {
        closers.pop_back();
        ++cursor;
      } else if (StringRef(" ,<>:+-*").contains(next)) {
        if (consume("->"))
          return false;
        ++cursor;
      } else if (!(llvm::isDigit(next) ? integer() : name())) {
        return false;
      }
    } while (!closers.empty());
    return true;
  }

  const char *cursor;
};

} // namespace

static ParseResult skipToken(AsmParser &parser) {
  StringRef keyword;
  std::string text;
  StringAttr symbol;
  APInt integer;
  switch (*parser.getCurrentLocation().getPointer()) {
  case '{':
    return parser.parseLBrace();
  case '}':
    return parser.parseRBrace();
  case '(':
    return parser.parseLParen();
  case ')':
    return parser.parseRParen();
  case ',':
    return parser.parseComma();
  case '<':
    return parser.parseLess();
  case '>':
    return parser.parseGreater();
  case ':':
    return parser.parseColon();
  case '+':
    return parser.parsePlus();
  case '-':
    return parser.parseMinus();
  case '*':
    return parser.parseStar();
  case '"':
    return parser.parseString(&text);
  case '@':
    return parser.parseSymbolName(symbol);
  default:
    if (succeeded(parser.parseOptionalKeyword(&keyword)))
      return success();
    return parser.parseInteger(integer);
  }
}

bool jabs::jl::isBareSpelling(StringRef text) {
  std::string terminated = text.str();
  return SpellingScanner(terminated.c_str()).scan() ==
         terminated.c_str() + terminated.size();
}

ParseResult jabs::jl::parseSpelling(AsmParser &parser, std::string &text) {
  if (succeeded(parser.parseOptionalString(&text)))
    return success();
  SMLoc loc = parser.getCurrentLocation();
  const char *end = SpellingScanner(loc.getPointer()).scan();
  if (!end)
    return parser.emitError(loc, "expected a Julia type, in quotes unless it "
                                 "is made of names, integers and brackets");
  text.assign(loc.getPointer(), end);
  while (parser.getCurrentLocation().getPointer() < end)
    if (skipToken(parser))
      return failure();
  return success();
}

void jabs::jl::printQuoted(AsmPrinter &printer, StringRef text) {
  const llvm::UTF8 *bytes = text.bytes_begin();
  bool isText = llvm::isLegalUTF8String(&bytes, text.bytes_end());
  raw_ostream &os = printer.getStream();
  os << '"';
  for (unsigned char byte : text) {
    if (byte == '"' || byte == '\\')
      os << '\\' << byte;
    else if (byte == '\n')
      os << "\\n";
    else if (llvm::isPrint(byte) || (byte >= 0x80 && isText))
      os << byte;
    else
      os << '\\' << llvm::hexdigit(byte >> 4) << llvm::hexdigit(byte & 0xF);
  }
  os << '"';
}

void jabs::jl::printSpelling(AsmPrinter &printer, StringRef text) {
  if (isBareSpelling(text))
    printer << text;
  else
    printQuoted(printer, text);
}

void jabs::jl::printNameText(AsmPrinter &printer, StringRef name) {
  bool isKeyword =
      !name.empty() && !llvm::isDigit(name.front()) &&
      llvm::all_of(name, [](char c) { return llvm::isAlnum(c) || c == '_'; });
  // These would be taken for the word that may stand before a name.
  if (isKeyword && name != "const")
    printer << name;
  else
    printQuoted(printer, name);
}

ParseResult jabs::jl::parseBareType(AsmParser &parser, Type &type) {
  std::string text;
  if (parseSpelling(parser, text))
    return failure();
  type = ValueType::get(parser.getContext(),
                        StringAttr::get(parser.getContext(), text),
                        succeeded(parser.parseOptionalQuestion()));
  return success();
}

void jabs::jl::printBareType(AsmPrinter &printer, Type type) {
  auto value = cast<ValueType>(type);
  printSpelling(printer, value.getSpelling());
  if (value.getMaybeUnset())
    printer << '?';
}

ParseResult jabs::jl::parseAnnotation(AsmParser &parser, Type &type) {
  if (succeeded(parser.parseOptionalColon()))
    return parseBareType(parser, type);
  type = ValueType::getAny(parser.getContext());
  return success();
}

void jabs::jl::printAnnotation(AsmPrinter &printer, Type type) {
  if (cast<ValueType>(type).isAny())
    return;
  printer << ": ";
  printBareType(printer, type);
}
