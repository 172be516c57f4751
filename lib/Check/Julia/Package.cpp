//===- Package.cpp - The package that a file belongs to -------------------===//

#include "jabs/Check/Julia/Package.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/MemoryBuffer.h"
#include "llvm/Support/Path.h"

using namespace jabs;
using namespace jabs::jl;
namespace fs = llvm::sys::fs;
namespace path = llvm::sys::path;

static std::optional<Package> packageIn(StringRef folder) {
  for (StringRef project : {"/JuliaProject.toml", "/Project.toml"}) {
    auto text = llvm::MemoryBuffer::getFile(folder + project, /*IsText=*/true);
    for (StringRef line : llvm::split(text ? (*text)->getBuffer() : "", '\n')) {
      auto [key, value] = line.split('=');
      Package package{folder.str(), value.trim(" \t\r\"'").str()};
      if (key.trim() == "name" && fs::is_regular_file(package.entry()))
        return package;
    }
  }
  return std::nullopt;
}

std::optional<Package> jl::packageOf(StringRef realFile) {
  for (StringRef folder = path::parent_path(realFile); !folder.empty();
       folder = path::parent_path(folder))
    if (path::filename(folder) == "src" || path::filename(folder) == "test")
      if (std::optional<Package> package = packageIn(path::parent_path(folder)))
        return package;
  return std::nullopt;
}
