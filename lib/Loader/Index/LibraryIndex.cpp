//===- LibraryIndex.cpp - Looking things up in the library's image --------===//

#include "jabs/Loader/LibraryIndex.h"

#include "llvm/ADT/SmallString.h"
#include "llvm/ADT/StringExtras.h"

using namespace jabs;

StringRef jabs::linesStartingWith(StringRef sorted, StringRef prefix) {
  // The offset of the first line for which `isBefore` does not hold.
  auto partition = [&](auto isBefore) {
    size_t low = 0, high = sorted.size();
    while (low < high) {
      size_t start = sorted.rfind('\n', low + (high - low) / 2) + 1;
      if (isBefore(sorted.substr(start, prefix.size())))
        low = std::min(sorted.find('\n', start), sorted.size() - 1) + 1;
      else
        high = start;
    }
    return low;
  };
  size_t first = partition([&](StringRef head) { return head < prefix; });
  if (!sorted.substr(first).starts_with(prefix))
    return {};
  return sorted.slice(
      first, partition([&](StringRef head) { return head <= prefix; }));
}

static size_t toNumber(StringRef digits) {
  size_t number = 0;
  digits.trim().getAsInteger(10, number);
  return number;
}

LibraryIndex::LibraryIndex(StringRef image)
    : lines(image.substr(headerSize, toNumber(image.take_front(headerSize)))),
      files(image.substr(headerSize + lines.size())) {}

SmallVector<LibraryIndex::Entry> LibraryIndex::find(Key key,
                                                    const Twine &name) const {
  llvm::SmallString<64> prefix;
  (Twine(static_cast<char>(key)) + name + "\t").toVector(prefix);
  SmallVector<Entry> entries;
  StringRef found = linesStartingWith(lines, prefix);
  while (!found.empty()) {
    StringRef line;
    std::tie(line, found) = found.split('\n');
    SmallVector<StringRef, 6> fields;
    line.split(fields, '\t');
    entries.push_back({fields[1], toNumber(fields[2]),
                       files.substr(toNumber(fields[3]), toNumber(fields[4])),
                       fields[5]});
  }
  return entries;
}

SourceFile LibraryIndex::fileOf(const Entry &entry) const {
  StringRef path = files.data() + entry.fileOffset;
  return {path, path.end() + 1};
}
