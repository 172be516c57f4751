//===- Library.h - Loads our Base on demand ---------------------*- C++ -*-===//

#ifndef JABS_LIB_LOADER_LIBRARY_H
#define JABS_LIB_LOADER_LIBRARY_H

#include "jabs/Loader/LibraryIndex.h"
#include "jabs/Loader/Loader.h"

namespace jabs {

/// Loads each form of lib/Base when a name or a call first needs it.
class Library {
public:
  explicit Library(Loader::Parts &parts) : parts(parts) {}

  /// Reads the library from the folder `JABS_BASE_DIR` names, if it is set.
  llvm::Error open();

  /// Whether it was, as by somebody who works on the library.
  bool isFromFolder() const { return !imageFromFolder.empty(); }

  void loadName(Module &module, Symbol *name);
  void loadMethods(MethodFamily &family, bool fully);
  /// The module of this path, such as `Test` or `Base.Iterators`, or null.
  Module *findModule(StringRef path);
  void noteTypeLoaded(Symbol *name) { loadedTypes.insert(name->str()); }

private:
  /// The methods of a family that have not been loaded.
  struct Backlog {
    SmallVector<LibraryIndex::Entry, 0> entries;
    /// How many types were loaded when the entries were last looked at.
    size_t typeCount = ~size_t{0};
  };

  void load(const LibraryIndex::Entry &entry);
  void loadForm(Module &module, StringRef form);
  Module &addModule(Module *parent, Symbol *name);
  void defineEvaluator(Module &module, Symbol *name);
  Backlog findMethods(MethodFamily &family) const;
  bool canApply(const LibraryIndex::Entry &entry) const;

  Loader::Parts &parts;
  std::string imageFromFolder;
  std::optional<LibraryIndex> index;
  llvm::DenseSet<size_t> openFiles;
  llvm::DenseSet<const char *> loadedForms;
  llvm::DenseSet<StringRef> loadedTypes;
  DenseMap<MethodFamily *, Backlog> backlogs;
};

} // namespace jabs

#endif // JABS_LIB_LOADER_LIBRARY_H
