//===- jabs-lsp.cpp - The language server ---------------------------------===//

#include "jabs/Server/Server.h"
#include "jabs/Support/Stack.h"
#include "llvm/Support/CommandLine.h"

namespace cl = llvm::cl;

int main(int argc, char **argv) {
  jabs::enlargeMainStack();
  cl::OptionCategory category("Server options");
  cl::opt<bool> strict("strict", cl::cat(category),
                       cl::desc("Report all that cannot be proved type-safe"));
  cl::opt<bool> perf("perf", cl::cat(category),
                     cl::desc("Note dynamic dispatch and boxed variables"));
  cl::opt<std::string> project("project", cl::cat(category),
                               cl::value_desc("folder"),
                               cl::desc("Look for packages here first"));
  cl::opt<unsigned> timeLimit(
      "time-limit", cl::cat(category), cl::value_desc("seconds"), cl::init(60),
      cl::desc("Give up on an analysis after this long (60; 0 for never)"));
  cl::opt<bool> delimited(
      "delimited", cl::cat(category),
      cl::desc("Read messages that are separated by '// -----', for tests"));
  cl::HideUnrelatedOptions(category);
  cl::SetVersionPrinter(
      [](llvm::raw_ostream &os) { os << "jabs-lsp " JABS_VERSION "\n"; });
  if (!cl::ParseCommandLineOptions(
          argc, argv,
          "A language server for .jl, .kl1 and .stg files. An editor starts "
          "it, and speaks to it on the standard input and output.\n",
          &llvm::errs()))
    return static_cast<int>(jabs::Fault::Tool);
  return failed(jabs::server::serve(
      {{strict, perf, project, /*jobs=*/1, {}}, timeLimit, delimited}));
}
