//===- Packages.h - Finds the source of packages ----------------*- C++ -*-===//

#ifndef JABS_LIB_LOADER_PACKAGES_H
#define JABS_LIB_LOADER_PACKAGES_H

#include "jabs/Support/LLVM.h"

#include <optional>
#include <string>

namespace jabs {

/// Knows where the program and its packages are.
class Packages {
public:
  /// The file that defines the package `name`, for an import in `importer`.
  std::optional<std::string> findEntry(StringRef name,
                                       StringRef importer) const;

  std::string programFile;
  /// Where relative names of source files start, whatever `cd` has done since.
  std::string startFolder = workingFolder();
  /// The project that the user has named, if any.
  std::string project;

  static std::string workingFolder();
  std::string absolutePath(StringRef file) const;
};

} // namespace jabs

#endif // JABS_LIB_LOADER_PACKAGES_H
