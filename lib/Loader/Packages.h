//===- Packages.h - Finds the source of packages ----------------*- C++ -*-===//

#ifndef JABS_LIB_LOADER_PACKAGES_H
#define JABS_LIB_LOADER_PACKAGES_H

#include "jabs/Dialect/JL/JLOps.h"
#include "jabs/Loader/Loader.h"

namespace jabs {

/// Knows where packages are, and which imports could not be performed.
class Packages {
public:
  /// The file that defines the package `name`, for an import in `importer`.
  std::optional<std::string> findEntry(StringRef name,
                                       StringRef importer) const;

  void noteMissing(jl::ImportOp import);
  ArrayRef<Loader::MissingImport> missingImports() const { return missing; }
  /// Whether a missing import gives `module` this very name.
  bool isMissingName(Module &module, Symbol *name) const;
  /// Whether `failure` may come from the use of a name that is missing.
  bool explains(const Interpreter::Failure &failure) const;

  std::string programFile;
  /// Where relative names of source files start, whatever `cd` has done since.
  std::string startFolder = workingFolder();
  /// The project that the user has named, if any.
  std::string project;

  static std::string workingFolder();
  std::string absolutePath(StringRef file) const;

private:
  std::vector<Loader::MissingImport> missing;
};

} // namespace jabs

#endif // JABS_LIB_LOADER_PACKAGES_H
