//===- Language.h - What the driver can do with each language ---*- C++ -*-===//

#ifndef JABS_TOOLS_JABS_LANGUAGE_H
#define JABS_TOOLS_JABS_LANGUAGE_H

#include "jabs/Support/SourceManager.h"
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
};

/// Gives the exit status.
using Command = llvm::Expected<int> (*)(Invocation &);

struct Language {
  /// Its name for `-x`.
  StringLiteral name;
  std::array<StringRef, 2> extensions;
  /// Fills the invocation's module.
  llvm::Error (*lower)(Invocation &);
  /// Null where the command means nothing for the language.
  Command run, parse, infer;
};

extern const Language juliaLanguage, gotoLanguage, irLanguage;

/// These take the invocation's module, which holds the jl dialect.
llvm::Expected<int> runJuliaIR(Invocation &invocation);
llvm::Expected<int> inferJuliaIR(Invocation &invocation);

/// Runs MLIR's verifier, or anything else that reports through diagnostics, and
/// gives the errors as problems of this fault.
llvm::Error collectDiagnostics(mlir::MLIRContext &context, Fault fault,
                               function_ref<LogicalResult()> action);

} // namespace jabs::driver

#endif // JABS_TOOLS_JABS_LANGUAGE_H
