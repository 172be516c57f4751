//===- LibraryIndex.h - What each form of the library defines ---*- C++ -*-===//
//
// The library is loaded name by name, so that start-up does not grow with it.
// Its image is one block of text: a length, sorted lines that map keys to
// forms, and then each file's path and source, both ended by a NUL. Using the
// image needs no preparation.
//
//===----------------------------------------------------------------------===//

#ifndef JABS_LOADER_LIBRARYINDEX_H
#define JABS_LOADER_LIBRARYINDEX_H

#include "jabs/Support/SourceManager.h"

namespace jabs {

/// The lines of `sorted` that start with `prefix`, found by bisection.
StringRef linesStartingWith(StringRef sorted, StringRef prefix);

class LibraryIndex {
public:
  /// The first letter of a key, which a name follows.
  enum class Key : char {
    /// `Module.name` is a submodule.
    Submodule = 'S',
    /// `Module.name` is a generic function.
    Function = 'F',
    /// The form defines or imports `Module.name`.
    Name = 'N',
    /// The form is a `using` of whole modules, in the module of that path.
    Using = 'U',
    /// The form is a method of a function, a constructor of a type, or a method
    /// of the values of a type. The name has no module.
    Method = 'm',
    Constructor = 'c',
    Callable = 'o',
  };

  struct Entry {
    /// The path of the module that the form is in.
    StringRef module;
    /// Where the file's path stands, after the index.
    size_t fileOffset;
    StringRef form;
    /// Types, with commas between them, that the method needs values of.
    StringRef requiredTypes;
  };

  explicit LibraryIndex(StringRef image);

  SmallVector<Entry> find(Key key, const Twine &name) const;
  SourceFile fileOf(const Entry &entry) const;

  /// Makes the image of the Julia files under `folder`.
  static llvm::Expected<std::string> build(StringRef folder,
                                           SourceManager &sources);

private:
  /// How many characters give the length of the lines.
  static constexpr size_t headerSize = 10;

  StringRef lines, files;
};

} // namespace jabs

#endif // JABS_LOADER_LIBRARYINDEX_H
