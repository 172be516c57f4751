//===- GHC.cpp - Findings and modes of KL1 --------------------------------===//

#include "Analysis.h"

#include "jabs/Analysis/Modes/GraphPrinting.h"
#include "jabs/Analysis/Modes/ModeAnalysis.h"
#include "jabs/Check/GHC/Checks.h"
#include "jabs/Frontend/GHC/Lowering.h"
#include "jabs/Frontend/GHC/Programs.h"
#include "jabs/Support/Locations.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"

using namespace jabs;
using namespace jabs::ghc;
using namespace jabs::server;
namespace fs = llvm::sys::fs;

/// The first program that the document makes up with the files beside it.
static SmallVector<SourceFile> findProgram(Analysis &analysis) {
  StringRef name = analysis.file.name;
  std::vector<std::string> paths;
  std::error_code error;
  for (fs::directory_iterator entry(llvm::sys::path::parent_path(name), error),
       end;
       entry != end && !error; entry.increment(error))
    if (languageOf(entry->path()) == languageOf(name) &&
        !analysis.isHere(entry->path()) && fs::is_regular_file(entry->path()))
      paths.push_back(entry->path());
  llvm::sort(paths);
  SmallVector<SourceFile> files = {analysis.file};
  for (StringRef path : paths)
    if (auto file = llvm::expectedToOptional(analysis.sources.open(path)))
      files.push_back(*file);
  for (auto &program : groupIntoPrograms(analysis.sources, files))
    if (llvm::any_of(program,
                     [&](SourceFile file) { return file.name == name; }))
      return program;
  return {analysis.file};
}

llvm::Error server::checkGHC(Analysis &analysis, Findings &findings) {
  mlir::ModuleOp module = analysis.makeModule();
  if (llvm::Error error =
          lowerProgram(module, analysis.sources, findProgram(analysis)))
    return error;
  checkProgram(module, findings);
  return llvm::Error::success();
}

static std::string spellMode(ModeAnalysis &modes, PredicateOp predicate,
                             unsigned argument) {
  std::optional<Polarity> mode = modes.moding.polarityOf(predicate, argument);
  if (!mode)
    return "_";
  return *mode == Polarity::In ? "in" : "out";
}

/// The modes, and then the moded types as a grammar.
static std::string describe(ModeAnalysis &modes, PredicateOp predicate) {
  if (predicate.getArity() == 0)
    return predicate.getDisplayName().str();
  auto spellGoal = [&](ArrayRef<std::string> arguments) {
    return predicate.getDisplayName().rsplit('/').first.str() + "(" +
           llvm::join(arguments, ", ") + ")";
  };
  SmallVector<std::string> arguments;
  for (unsigned index = 0; index < predicate.getArity(); ++index)
    arguments.push_back(spellMode(modes, predicate, index));
  SmallVector<std::string> lines = {spellGoal(arguments)};

  auto nameOf = [&](Occurrence goal) { return modes.graphs.nameOf(goal); };
  GraphPrinter::Grammar grammar =
      GraphPrinter(modes.graphs.getStore(), nameOf)
          .grammarOf(modes.graphs.modedTypesOf(predicate));
  if (!grammar.roots.empty())
    lines.push_back(spellGoal(grammar.roots));
  llvm::append_range(lines, grammar.rules);
  if (!modes.moding.getConflicts().empty())
    lines.emplace_back("% the program is not well-moded");
  return llvm::join(lines, "\n");
}

Annotations server::annotateGHC(Analysis &analysis) {
  mlir::ModuleOp module = analysis.makeModule();
  if (llvm::errorToBool(
          lowerProgram(module, analysis.sources, findProgram(analysis))) ||
      !hasPredicates(module))
    return {};
  ModeAnalysis modes(module);
  mlir::SymbolTable symbols(module);
  const TextMap &text = analysis.text;
  Annotations annotations;

  DenseMap<mlir::Operation *, Annotation> descriptions;
  auto annotateGoal = [&](mlir::Operation *goal, PredicateOp predicate) {
    SourcePlace place = placeOf(goal->getLoc());
    if (!predicate || predicate.isAuxiliary() || !analysis.isHere(place.file))
      return false;
    auto [known, isNew] = descriptions.try_emplace(predicate);
    if (isNew) {
      known->second.hover = describe(modes, predicate);
      if (auto definition = analysis.locate(placeOf(predicate.getLoc())))
        known->second.definitions.push_back(*definition);
    }
    // `module:name` is one name.
    StringRef token = text.tokenAt(place), rest = text.after(token);
    if (rest.consume_front(":") && !takeName(rest).empty())
      token = {token.data(), token.size() + 1 + takeName(rest).size()};
    annotations.emplace_back(known->second).range = text.rangeOf(token);
    return true;
  };
  module.walk([&](CallOp call) {
    annotateGoal(call, symbols.lookup<PredicateOp>(call.getCallee()));
  });
  module.walk([&](ClauseOp clause) {
    auto predicate = clause->getParentOfType<PredicateOp>();
    if (!annotateGoal(clause, predicate))
      return;
    for (mlir::BlockArgument argument : clause->getRegion(0).getArguments()) {
      std::string mode = spellMode(modes, predicate, argument.getArgNumber());
      StringRef token = text.tokenAt(placeOf(argument.getLoc()));
      if (mode != "_")
        annotations.push_back(
            {text.rangeOf(token.take_front(0)), "", mode + ": "});
    }
  });
  return annotations;
}
