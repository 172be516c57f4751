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
  SmallVector<SmallVector<SourceFile>, 1> programs;
  SmallVector<std::pair<SourceFile, bool>> valid;
  llvm::StringMap<size_t> owners;
  for (SourceFile file : files) {
    llvm::StringSet<> names = definitionsOf(sources, file);
    // An invalid file must not hide the findings of the others.
    if (names.empty()) {
      programs.push_back({file});
      continue;
    }
    bool clashes = false;
    for (StringRef name : names.keys())
      if (auto [owner, isNew] = owners.try_emplace(name, valid.size()); !isNew)
        clashes = valid[owner->second].second = true;
    valid.emplace_back(file, clashes);
  }
  SmallVector<SourceFile> common;
  for (auto [file, clashes] : valid)
    if (!clashes)
      common.push_back(file);
  for (auto [file, clashes] : valid)
    if (clashes)
      programs.emplace_back(1, file).append(common);
  if (common.size() == valid.size())
    programs.push_back(common);
  return programs;
}
