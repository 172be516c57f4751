//===- CheckCommand.cpp - `jabs check`, for every language ----------------===//

#include "Language.h"
#include "Options.h"
#include "jabs/Support/Suppression.h"
#include "llvm/ADT/MapVector.h"
#include "llvm/ADT/StringSet.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Process.h"

using namespace jabs;
using namespace jabs::driver;
namespace fs = llvm::sys::fs;

/// `path`, or if it is a folder the source files below it that can be checked.
static llvm::Expected<std::vector<std::string>> expand(StringRef path) {
  if (!fs::is_directory(path))
    return std::vector{path.str()};
  std::vector<std::string> found;
  std::error_code error;
  for (fs::recursive_directory_iterator
           entry(path, error, /*follow_symlinks=*/false),
       end;
       entry != end && !error; entry.increment(error)) {
    const Language *language = languageOfExtension(entry->path());
    if (language && language->check && language != &irLanguage &&
        fs::is_regular_file(entry->path()))
      found.push_back(entry->path());
  }
  if (error)
    return toolError({}, "cannot read '" + path + "': " + error.message());
  if (found.empty())
    return toolError({}, "there is nothing to check in '" + path + "'");
  llvm::sort(found);
  return found;
}

using FilesByLanguage =
    llvm::MapVector<const Language *, SmallVector<SourceFile>>;

static llvm::Error openAll(SourceManager &sources, FilesByLanguage &files) {
  llvm::StringSet<> seen;
  for (StringRef given : options::paths) {
    llvm::Expected<std::vector<std::string>> paths = expand(given);
    if (!paths)
      return paths.takeError();
    for (StringRef path : *paths) {
      if (!seen.insert(path).second)
        continue;
      llvm::Expected<SourceFile> file = sources.open(path);
      if (!file)
        return file.takeError();
      llvm::Expected<const Language *> language = chooseLanguage(path);
      if (!language)
        return language.takeError();
      if (!(*language)->check)
        return toolError({}, "checking " + (*language)->name +
                                 " input is not supported yet");
      files[*language].push_back(*file);
    }
  }
  return llvm::Error::success();
}

/// Sorts the findings, and leaves out those that people have accepted.
static llvm::Error select(Findings &findings, const FilesByLanguage &files,
                          SourceManager &sources) {
  SmallVector<SourceFile> all;
  for (const auto &[language, ofLanguage] : files)
    llvm::append_range(all, ofLanguage);
  applyIgnoreComments(findings, all, sources);
  sortFindings(findings);
  if (!options::writeBaseline.empty()) {
    if (llvm::Error error =
            writeBaseline(options::writeBaseline, findings, sources))
      return error;
    findings.clear();
  } else if (!options::baseline.empty()) {
    return applyBaseline(options::baseline, findings, sources);
  }
  return llvm::Error::success();
}

static bool wantsColour() {
  if (options::colour != llvm::cl::BOU_UNSET)
    return options::colour == llvm::cl::BOU_TRUE;
  return llvm::outs().has_colors() && !llvm::sys::Process::GetEnv("NO_COLOR");
}

llvm::Expected<int> driver::check(SourceManager &sources,
                                  mlir::MLIRContext &context,
                                  StringRef version) {
  if (llvm::Error error =
          options::requireFormat({Format::Text, Format::JSON, Format::SARIF}))
    return error;
  FilesByLanguage files;
  if (llvm::Error error = openAll(sources, files))
    return error;

  Findings findings;
  llvm::Error problems = llvm::Error::success();
  for (const auto &[language, ofLanguage] : files) {
    CheckInvocation invocation{sources, context, ofLanguage, findings};
    problems = llvm::joinErrors(
        std::move(problems),
        addSyntaxFindings(language->check(invocation), findings));
  }
  if (llvm::Error error = select(findings, files, sources))
    return llvm::joinErrors(std::move(problems), std::move(error));
  sources.usesColour = wantsColour();
  if (options::format == Format::JSON)
    printFindingsAsJSON(llvm::outs(), findings);
  else if (options::format == Format::SARIF)
    printFindingsAsSARIF(llvm::outs(), findings, version);
  else
    printFindingsAsText(llvm::outs(), findings, sources);
  sources.usesColour = false;
  if (problems)
    return problems;
  return hasFailures(findings);
}
