//===- Language.cpp - The choice of a language ----------------------------===//

#include "Language.h"
#include "Options.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/Path.h"

using namespace jabs;
using namespace jabs::driver;

static const std::array languages = {
    &juliaLanguage, &kl1Language, &stagedLanguage, &gotoLanguage, &irLanguage};

const Language *driver::languageOfExtension(StringRef path) {
  std::string extension = llvm::sys::path::extension(path).lower();
  for (const Language *language : languages)
    if (!extension.empty() &&
        llvm::is_contained(language->extensions, extension))
      return language;
  return nullptr;
}

llvm::Expected<const Language *> driver::chooseLanguage(StringRef path) {
  StringRef chosen = options::language;
  if (chosen.empty() && path == "-")
    return &irLanguage;
  for (const Language *language : languages)
    if (chosen.empty() ? language == languageOfExtension(path)
                       : language->name == chosen)
      return language;
  auto names = llvm::map_range(
      languages, [](const Language *language) { return language->name; });
  return toolError({}, (chosen.empty() ? "cannot tell the language of '" + path
                                       : "there is no language '" + chosen) +
                           "'; give -x one of: " + llvm::join(names, ", "));
}

llvm::Error Invocation::requireNoArguments() const {
  if (arguments.empty())
    return llvm::Error::success();
  return toolError({}, "expected one file, with the options before it");
}

llvm::Error CheckInvocation::forEachFile(
    function_ref<llvm::Error(SourceFile)> check) const {
  llvm::Error problems = llvm::Error::success();
  for (SourceFile file : files)
    problems = llvm::joinErrors(std::move(problems), check(file));
  return problems;
}
