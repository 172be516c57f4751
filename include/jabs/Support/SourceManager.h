//===- SourceManager.h - Source text and places in it -----------*- C++ -*-===//

#ifndef JABS_SUPPORT_SOURCEMANAGER_H
#define JABS_SUPPORT_SOURCEMANAGER_H

#include "jabs/Support/Problem.h"
#include "llvm/ADT/StringMap.h"
#include "llvm/Support/SMLoc.h"
#include "llvm/Support/SourceMgr.h"

#include <map>

namespace jabs {

/// The text of one file. It is followed by a NUL byte, and lives as long as its
/// `SourceManager`.
struct SourceFile {
  StringRef name;
  StringRef text;
};

/// Owns source text, and maps pointers into it to lines and columns.
class SourceManager {
public:
  /// A `SourcePlace` that borrows its file name.
  struct Position {
    StringRef file;
    unsigned line = 0;
    unsigned column = 0;
  };

  /// Reads a file; `-` is standard input. A byte-order mark is dropped.
  llvm::Expected<SourceFile> open(StringRef path);
  /// Adds a copy of `text`.
  SourceFile add(StringRef name, StringRef text);
  /// Adds NUL-terminated text that outlives this manager, without a copy.
  SourceFile borrow(StringRef name, StringRef text);

  /// The position of `loc`; empty if it points into no known text.
  Position locate(llvm::SMLoc loc);
  SourcePlace place(llvm::SMLoc loc);
  /// Where the code on a line starts; invalid unless `open` has read the file.
  llvm::SMLoc startOfLine(StringRef file, unsigned line);
  /// The names of the files that `open` has read.
  auto openedFiles() const { return opened.keys(); }

  /// The line of `place`, without its end; null if there is none.
  StringRef lineText(const SourcePlace &place);

  /// Prints `file:line:column: severity: message`, the source line and a caret.
  void print(raw_ostream &os, const SourcePlace &place, StringRef severity,
             const Twine &message);
  /// Prints every problem in `error`, and returns the exit status for it.
  int report(raw_ostream &os, llvm::Error error);

  /// Whether `print` uses a terminal's colours.
  bool usesColour = false;

private:
  SourceFile adopt(std::unique_ptr<llvm::MemoryBuffer> buffer);

  llvm::SourceMgr buffers;
  /// Buffer identifiers by the address of their last byte.
  std::map<const char *, unsigned> bufferByEnd;
  llvm::StringMap<unsigned> opened;
  /// The last answer of `locate`, so that a long line is not counted anew.
  const char *lastPointer = nullptr;
  unsigned lastBuffer = 0;
  Position lastPosition;
};

} // namespace jabs

#endif // JABS_SUPPORT_SOURCEMANAGER_H
