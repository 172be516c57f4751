//===- TextMap.cpp - Places in text, as the protocol counts them ----------===//

#include "TextMap.h"

#include "jabs/Support/Text.h"
#include "llvm/ADT/StringExtras.h"

using namespace jabs;
using namespace jabs::server;

TextMap::TextMap(StringRef text) : text(text) {
  constexpr unsigned char firstOfFourBytes = 0xF0;
  uint32_t units = 0;
  for (uint32_t offset = 0; offset < text.size(); ++offset) {
    if (continuesCodePoint(text[offset]))
      continue;
    codePoints.push_back({offset, units});
    units += text.bytes_begin()[offset] >= firstOfFourBytes ? 2 : 1;
    if (text[offset] == '\n')
      lineStarts.push_back(codePoints.size());
  }
  codePoints.push_back({static_cast<uint32_t>(text.size()), units});
}

StringRef TextMap::from(unsigned line, unsigned column) const {
  if (line > lineStarts.size())
    return text.take_back(0);
  line = std::max(line, 1U);
  size_t next = line < lineStarts.size() ? lineStarts[line] : codePoints.size();
  size_t index =
      std::min(lineStarts[line - 1] + std::max(column, 1U), next) - 1;
  return text.drop_front(codePoints[index].bytesBefore);
}

lsp::Position TextMap::positionOf(const char *pointer) const {
  auto found = llvm::partition_point(codePoints, [&](CodePoint point) {
    return text.begin() + point.bytesBefore < pointer;
  });
  size_t index = found - codePoints.begin();
  auto line = std::prev(llvm::upper_bound(lineStarts, index));
  return {static_cast<int>(line - lineStarts.begin()),
          static_cast<int>(found->unitsBefore - codePoints[*line].unitsBefore)};
}

StringRef server::takeName(StringRef text) {
  StringRef rest = text;
  while (!rest.empty()) {
    bool isBang = rest.size() < text.size() && rest.starts_with("!") &&
                  !rest.starts_with("!=");
    size_t size = llvm::isAlnum(rest.front()) || rest.front() == '_' || isBang
                      ? 1
                      : sizeOfWideLetter(rest);
    if (size == 0)
      break;
    rest = rest.drop_front(size);
  }
  return text.drop_back(rest.size());
}

StringRef TextMap::tokenAt(const SourcePlace &place) const {
  StringRef rest = from(place.line, place.column);
  if (rest.empty() || rest.front() == '\n' || rest.front() == '\r')
    return rest.take_front(0);
  // A qualified name is one token, and so is a field or macro with its sign.
  size_t size = rest.front() == '@' ? 1 : 0;
  size += takeName(rest.drop_front(size)).size();
  while (rest.substr(size).starts_with(".") &&
         !takeName(rest.substr(size + 1)).empty())
    size += 1 + takeName(rest.substr(size + 1)).size();
  if (size == 0)
    size = rest.find_first_not_of("+-*/\\^<>=!&|:.~?%");
  if (size == 0)
    size = firstCodePoint(rest).size();
  return rest.take_front(size);
}
