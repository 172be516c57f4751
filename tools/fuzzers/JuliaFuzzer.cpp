//===- JuliaFuzzer.cpp - Julia's parser and printers ----------------------===//

#include "Fuzzer.h"
#include "jabs/Frontend/Julia/Parser.h"

using namespace jabs;

llvm::Error fuzzer::tryInput(SourceFile file, SourceManager &sources) {
  syntax::Arena arena;
  syntax::Expr *tree = syntax::parseRecovering(file, sources, arena).tree;
  syntax::printSExpr(llvm::nulls(), tree);
  syntax::printSource(llvm::nulls(), tree, [](raw_ostream &, Object *) {});
  return syntax::parseAll(file.text, sources, arena).takeError();
}
