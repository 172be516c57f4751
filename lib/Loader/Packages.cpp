//===- Packages.cpp - Finds the source of packages ------------------------===//

#include "Packages.h"

#include "jabs/Support/Files.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"
#include "llvm/Support/Process.h"

using namespace jabs;
namespace path = llvm::sys::path;
using Path = llvm::SmallString<128>;
using Found = std::optional<std::string>;

static Path joined(StringRef folder, const Twine &name) {
  Path result = folder;
  path::append(result, name);
  return result;
}

/// The string that `key` has in one of `tables` of a TOML file. Julia writes
/// each such entry on a line of its own, and only that form is read.
static Found readEntry(StringRef file, ArrayRef<std::string> tables,
                       StringRef key) {
  auto buffer = llvm::expectedToOptional(readFile(file));
  if (!buffer)
    return std::nullopt;
  StringRef table;
  for (StringRef line : llvm::split((*buffer)->getBuffer(), '\n')) {
    if (line.ltrim().starts_with("["))
      table = line.split('#').first.trim("[] \t\r");
    auto [name, value] = line.split('=');
    value = value.trim();
    if (name.trim() == key && llvm::is_contained(tables, table) &&
        (value.starts_with("\"") || value.starts_with("'")))
      return value.drop_front().split(value.front()).first.str();
  }
  return std::nullopt;
}

/// As `readEntry`, in the `Project` or `Manifest` file of a folder.
static Found readSetting(StringRef folder, StringRef kind,
                         ArrayRef<std::string> tables, StringRef key) {
  Path preferred = joined(folder, "Julia" + kind + ".toml");
  return readEntry(llvm::sys::fs::exists(preferred)
                       ? preferred
                       : joined(folder, kind + ".toml"),
                   tables, key);
}

static Found ifFile(StringRef file) {
  return llvm::sys::fs::is_regular_file(file) ? Found(file) : std::nullopt;
}

static Found entryIn(StringRef package, StringRef name) {
  return ifFile(joined(package, "src/" + name + ".jl"));
}

/// Finds the project's own package, or one that its manifest has by path.
static Found findInProject(StringRef folder, StringRef name) {
  if (readSetting(folder, "Project", {""}, "name") == name)
    return entryIn(folder, name);
  Found place = readSetting(folder, "Manifest",
                            {("deps." + name).str(), name.str()}, "path");
  if (!place)
    return std::nullopt;
  return entryIn(
      path::is_absolute(*place) ? Path(*place) : joined(folder, *place), name);
}

/// Tries each project around `file`, since tests and documentation often have
/// their own inside that of their package.
static Found findAround(StringRef file, StringRef name) {
  for (StringRef folder = path::parent_path(file); !folder.empty();
       folder = path::parent_path(folder))
    if (Found entry = findInProject(folder, name))
      return entry;
  return std::nullopt;
}

/// Searches `JULIA_LOAD_PATH`, which lists projects and folders of packages.
static Found findOnLoadPath(StringRef name) {
  std::string list = llvm::sys::Process::GetEnv("JULIA_LOAD_PATH").value_or("");
  for (StringRef folder : llvm::split(list, llvm::sys::EnvPathSeparator)) {
    if (folder.empty() || folder.starts_with("@"))
      continue;
    Path suffixed = joined(folder, name + ".jl");
    for (const Found &entry :
         {findInProject(folder, name), ifFile(suffixed),
          entryIn(joined(folder, name), name), entryIn(suffixed, name)})
      if (entry)
        return entry;
  }
  return std::nullopt;
}

std::string Packages::workingFolder() {
  Path folder;
  return llvm::sys::fs::current_path(folder) ? "" : folder.str().str();
}

std::string Packages::absolutePath(StringRef file) const {
  Path result =
      path::is_absolute(file) ? Path(file) : joined(startFolder, file);
  path::remove_dots(result, /*remove_dot_dot=*/true);
  return result.str().str();
}

Found Packages::findEntry(StringRef name, StringRef importer) const {
  Found entry = project.empty() ? std::nullopt : findInProject(project, name);
  entry = entry ? entry : findAround(absolutePath(programFile), name);
  entry = entry ? entry : findAround(absolutePath(importer), name);
  entry = entry ? entry : findOnLoadPath(name);
  if (!entry)
    return std::nullopt;
  // Diagnostics read better with a relative path.
  StringRef file = *entry;
  file.consume_front(startFolder + "/");
  return file.str();
}
