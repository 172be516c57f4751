//===- Package.h - The package that a file belongs to -----------*- C++ -*-===//

#ifndef JABS_CHECK_JULIA_PACKAGE_H
#define JABS_CHECK_JULIA_PACKAGE_H

#include "jabs/Support/LLVM.h"

#include <optional>
#include <string>

namespace jabs::jl {

struct Package {
  std::string folder, name;

  std::string entry() const { return folder + "/src/" + name + ".jl"; }
  std::string tests() const { return folder + "/test/runtests.jl"; }
  bool hasSource(StringRef realFile) const {
    return realFile.starts_with(folder + "/src/");
  }
  bool hasTest(StringRef realFile) const {
    return realFile.starts_with(folder + "/test/");
  }
};

/// The package whose `src` or `test` folder holds the file.
std::optional<Package> packageOf(StringRef realFile);

} // namespace jabs::jl

#endif // JABS_CHECK_JULIA_PACKAGE_H
