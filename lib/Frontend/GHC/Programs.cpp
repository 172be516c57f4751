//===- Programs.cpp - Which KL1 files belong together ---------------------===//

#include "jabs/Frontend/GHC/Programs.h"

#include "Clauses.h"

using namespace jabs;
using namespace jabs::ghc;

/// The full names of the predicates that `file` defines; none if it is invalid.
static llvm::StringSet<> definitionsOf(SourceManager &sources,
                                       SourceFile file) {
  TermArena arena;
  Complaints ignored(sources);
  llvm::StringSet<> names;
  StringRef module = "main";
  for (const Term *sentence :
       llvm::expectedToOptional(readTerms(sources, file, arena))
           .value_or(std::vector<const Term *>())) {
    if (sentence->is(":-", 1) && (*sentence)[0]->is("module", 1))
      module = (*(*sentence)[0])[0]->symbol.name;
    if (sentence->is(":-", 1) || separatorOf(sentence) != Separator::None)
      continue;
    if (const Term *head = expandClause(sentence, arena, ignored).head)
      names.insert(fullName(module, head));
  }
  return names;
}

SmallVector<SmallVector<SourceFile>, 1>
ghc::groupIntoPrograms(SourceManager &sources, ArrayRef<SourceFile> files) {
  if (files.size() == 1)
    return {{files.front()}};
  llvm::StringMap<size_t> owners;
  SmallVector<bool> standsAlone(files.size());
  for (auto [index, file] : llvm::enumerate(files)) {
    llvm::StringSet<> names = definitionsOf(sources, file);
    // An invalid file must not hide the findings of the others.
    standsAlone[index] = names.empty();
    for (StringRef name : names.keys())
      if (auto [owner, isNew] = owners.try_emplace(name, index); !isNew)
        standsAlone[index] = standsAlone[owner->second] = true;
  }
  SmallVector<SourceFile> common;
  for (auto [file, isAlone] : llvm::zip(files, standsAlone))
    if (!isAlone)
      common.push_back(file);
  SmallVector<SmallVector<SourceFile>, 1> programs;
  for (auto [file, isAlone] : llvm::zip(files, standsAlone))
    if (isAlone)
      programs.emplace_back(1, file).append(common);
  if (programs.empty())
    programs.push_back(common);
  return programs;
}
