//===- Language.h - What the driver can do with each language ---*- C++ -*-===//

#ifndef JABS_TOOLS_JABS_LANGUAGE_H
#define JABS_TOOLS_JABS_LANGUAGE_H

#include "jabs/Support/Diagnostics.h"
#include "jabs/Support/Finding.h"
#include "mlir/IR/BuiltinOps.h"

namespace jabs::driver {

/// One command on one file.
struct Invocation {
  SourceManager &sources;
  mlir::MLIRContext &context;
  SourceFile file;
  /// What follows the file on the command line.
  ArrayRef<std::string> arguments;
  /// Empty at first. It is never freed, as the process ends with the command.
  mlir::ModuleOp module;

  /// Fails if anything follows the file.
  llvm::Error requireNoArguments() const;
};

/// `jabs check` on all the files of one language.
struct CheckInvocation {
  SourceManager &sources;
  mlir::MLIRContext &context;
  ArrayRef<SourceFile> files;
  Findings &findings;

  /// Calls `check` on each file, whatever problems the others have.
  llvm::Error forEachFile(function_ref<llvm::Error(SourceFile)> check) const;
};

/// Gives the exit status.
using Command = llvm::Expected<int> (*)(Invocation &);

/// The command that lowers source, and then is `OnIR`.
template <llvm::Error (*Lower)(Invocation &), Command OnIR>
llvm::Expected<int> onSource(Invocation &invocation) {
  if (llvm::Error error = Lower(invocation))
    return error;
  return OnIR(invocation);
}

struct Language {
  /// Its name for `-x`.
  StringLiteral name;
  std::array<StringRef, 2> extensions;
  /// Fills the invocation's module.
  llvm::Error (*lower)(Invocation &);
  Command run, infer;
  /// Null if the language has no tree to print.
  Command parse = nullptr;
  /// Null, or adds findings. Problems that are the input's fault become
  /// `syntax` ones.
  llvm::Error (*check)(CheckInvocation &) = nullptr;
};

extern const Language juliaLanguage, kl1Language, stagedLanguage, gotoLanguage,
    irLanguage;

/// Null if no language has the extension of `path`.
const Language *languageOfExtension(StringRef path);
/// The language that `-x` names, or else that of `path`.
llvm::Expected<const Language *> chooseLanguage(StringRef path);

/// Checks the paths of the command line. `version` is that of jabs.
llvm::Expected<int> check(SourceManager &sources, mlir::MLIRContext &context,
                          StringRef version);

/// These take the invocation's module, which holds the jl dialect.
llvm::Expected<int> runJuliaIR(Invocation &invocation);
llvm::Expected<int> inferJuliaIR(Invocation &invocation);
llvm::Error checkJuliaIR(mlir::ModuleOp module, Findings &findings);

/// The same for the ghc dialect.
bool holdsGHC(mlir::ModuleOp module);
llvm::Expected<int> runGHCIR(Invocation &invocation);
llvm::Expected<int> inferGHCIR(Invocation &invocation);
void checkGHCIR(mlir::ModuleOp module, Findings &findings);
/// Makes `--goal`, if it is given, the entry of IR that has been read.
llvm::Error applyGoal(Invocation &invocation);

/// The same for the stage dialect.
bool holdsStage(mlir::ModuleOp module);
llvm::Expected<int> runStageIR(Invocation &invocation);
llvm::Expected<int> inferStageIR(Invocation &invocation);
llvm::Error checkStageIR(mlir::ModuleOp module, Findings &findings);

} // namespace jabs::driver

#endif // JABS_TOOLS_JABS_LANGUAGE_H
