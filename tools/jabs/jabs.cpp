//===- jabs.cpp - The driver ----------------------------------------------===//

#include "Help.h"
#include "Language.h"
#include "Options.h"
#include "jabs/InitAll.h"
#include "jabs/Support/Files.h"
#include "jabs/Support/Stack.h"
#include "mlir/IR/Verifier.h"

using namespace jabs;
using namespace jabs::driver;

static llvm::Expected<int> emit(const Language &language,
                                Invocation &invocation) {
  if (llvm::Error error = language.lower(invocation))
    return error;
  if (llvm::Error error =
          collectDiagnostics(invocation.context, Fault::Tool,
                             [&] { return mlir::verify(invocation.module); }))
    return error;
  invocation.module.print(
      llvm::outs(), mlir::OpPrintingFlags().assumeVerified().enableDebugInfo(
                        options::locations));
  return 0;
}

static llvm::Expected<int> execute(SourceManager &sources) {
  mlir::DialectRegistry registry;
  registerAllDialects(registry);
  static auto *context =
      new mlir::MLIRContext(registry, mlir::MLIRContext::Threading::DISABLED);
  context->printOpOnDiagnostic(false);
  if (options::check)
    return check(sources, *context, JABS_VERSION);

  llvm::Expected<SourceFile> file = sources.open(options::file);
  if (!file)
    return file.takeError();
  llvm::Expected<const Language *> chosen = chooseLanguage(options::file);
  if (!chosen)
    return chosen.takeError();
  const Language &language = **chosen;

  Invocation invocation{sources, *context, *file, options::arguments,
                        mlir::ModuleOp::create(mlir::FileLineColLoc::get(
                            context, file->name, 0, 0))};

  if (options::emit)
    return emit(language, invocation);
  Command command = options::run     ? language.run
                    : options::parse ? language.parse
                                     : language.infer;
  if (!command)
    return toolError({},
                     "this command does not take " + language.name + " input");
  return command(invocation);
}

static bool parseCommandLine(int argc, char **argv) {
  llvm::cl::HideUnrelatedOptions(options::category);
  llvm::cl::extrahelp examples(helpFor(argc > 1 ? argv[1] : ""));
  llvm::cl::SetVersionPrinter(
      [](raw_ostream &os) { os << "jabs " JABS_VERSION "\n"; });
  if (!llvm::cl::ParseCommandLineOptions(
          argc, argv, "Infers, checks and runs Julia and Flat GHC\n",
          &llvm::errs()))
    return false;
  if (llvm::cl::SubCommand::getTopLevel()) {
    llvm::errs() << "jabs: error: expected a command; try 'jabs --help'\n";
    return false;
  }
  return true;
}

int main(int argc, char **argv) {
  enlargeMainStack();
  reportResourceFailures("jabs");
  if (!parseCommandLine(argc, argv))
    return static_cast<int>(Fault::Tool);

  SourceManager sources;
  llvm::Expected<int> result = execute(sources);
  // What the program wrote comes before the error that ended it.
  llvm::outs().flush();
  return result ? *result : sources.report(llvm::errs(), result.takeError());
}
