//===- TextMap.h - Places in text, as the protocol counts them --*- C++ -*-===//

#ifndef JABS_LIB_SERVER_TEXTMAP_H
#define JABS_LIB_SERVER_TEXTMAP_H

#include "jabs/Support/Problem.h"
#include "llvm/Support/LSP/Protocol.h"

namespace jabs::server {

namespace json = llvm::json;
namespace lsp = llvm::lsp;

/// Converts between our columns, which count code points, and the protocol's,
/// which count UTF-16 units. Parts of the text are given as its substrings.
class TextMap {
public:
  explicit TextMap(StringRef text);

  /// The text from a place on. A place outside the text is moved into it.
  StringRef from(unsigned line, unsigned column) const;
  /// The name, run of operators or other character that starts at `place`.
  StringRef tokenAt(const SourcePlace &place) const;
  /// The text that follows `part`.
  StringRef after(StringRef part) const {
    return text.drop_front(part.end() - text.begin());
  }
  lsp::Range rangeOf(StringRef part) const {
    return {positionOf(part.begin()), positionOf(part.end())};
  }

private:
  struct CodePoint {
    uint32_t bytesBefore, unitsBefore;
  };

  lsp::Position positionOf(const char *pointer) const;

  StringRef text;
  /// With one more for the end of the text.
  std::vector<CodePoint> codePoints;
  /// The index of the first code point of each line.
  std::vector<size_t> lineStarts = {0};
};

/// The name or number that `text` starts with; may be empty.
StringRef takeName(StringRef text);

} // namespace jabs::server

#endif // JABS_LIB_SERVER_TEXTMAP_H
