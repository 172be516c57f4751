//===- IRText.cpp - What MLIR's parser must be spared ---------------------===//

#include "jabs/Support/IRText.h"

#include "jabs/Support/Text.h"
#include "llvm/ADT/StringExtras.h"

using namespace jabs;

static constexpr size_t deepestBrackets = 21000;

/// Drops a comment, a string or an arrow; else one byte.
static StringRef dropToken(StringRef text) {
  if (text.starts_with("//"))
    return text.substr(text.find('\n'));
  if (text.consume_front("->"))
    return text;
  if (!text.consume_front("\""))
    return text.drop_front();
  while (!text.empty() && text.front() != '"' && text.front() != '\n')
    text = text.substr(text.front() == '\\' ? 2 : 1);
  return text.substr(1);
}

/// Angle brackets are comparisons too, so they need not be balanced.
static void trackBracket(char c, std::string &open) {
  if (c == '(' || c == '[' || c == '{' || c == '<') {
    open += c;
  } else if (c == '>' && open.ends_with('<')) {
    open.pop_back();
  } else if (c == ')' || c == ']' || c == '}') {
    size_t opener = open.find_last_not_of('<');
    open.resize(opener == std::string::npos ? 0 : opener);
  }
}

static SourcePlace placeOf(SourceFile file, StringRef rest) {
  SourceManager sources;
  StringRef copy = sources.add(file.name, file.text).text;
  return sources.place(llvm::SMLoc::getFromPointer(copy.end() - rest.size()));
}

llvm::Expected<std::unique_ptr<llvm::MemoryBuffer>>
jabs::prepareIR(SourceFile file) {
  file.text = skipShebang(file.text);
  bool isText = !isBytecode(file.text);
  std::string open;
  for (StringRef rest = file.text; isText && !rest.empty();
       rest = dropToken(rest)) {
    // Between angle brackets, a dialect may have any syntax.
    if (!llvm::isASCII(rest.front()) && open.find('<') == std::string::npos)
      return inputError(placeOf(file, rest), describeStrayCharacter(rest));
    trackBracket(rest.front(), open);
    if (open.size() > deepestBrackets)
      return toolError(placeOf(file, rest), "brackets are nested more than " +
                                                Twine(deepestBrackets) +
                                                " levels deep");
  }
  // Bytecode must be aligned, and a copy is.
  return llvm::MemoryBuffer::getMemBufferCopy(file.text, file.name);
}
