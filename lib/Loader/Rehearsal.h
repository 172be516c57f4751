//===- Rehearsal.h - Loads a program for checking ---------------*- C++ -*-===//
//
// Under `Mode::Check` nothing stops the loader. What fails is told to the
// listener, and what it might have defined becomes a doubt. Statements that
// define things are rehearsed: they run in a sandbox that lets them use the
// program's variables, and drops what they print.
//
//===----------------------------------------------------------------------===//

#ifndef JABS_LIB_LOADER_REHEARSAL_H
#define JABS_LIB_LOADER_REHEARSAL_H

#include "jabs/Dialect/JL/JLOps.h"
#include "jabs/Frontend/Julia/Syntax.h"
#include "jabs/Loader/Doubts.h"
#include "jabs/Loader/Loader.h"

namespace jabs {

class Rehearsal {
public:
  explicit Rehearsal(Loader::Parts &parts);

  /// Whether the code at hand is that of a program under `Mode::Check`.
  bool isActive() const;

  /// Parses what can be parsed of a file.
  syntax::Expr *parse(SourceFile file);
  /// Performs a definition, or those of a `jl.define`, as far as it can.
  Object *define(mlir::Operation *definition);
  /// Performs the definitions that running `statement` would.
  void rehearse(jl::ToplevelOp statement);
  /// Notes a statement that is not run, in case a definition needs its work.
  void postpone(jl::ToplevelOp statement);

  /// Says which form of the top level is loaded next.
  void startForm(syntax::Node *form) {
    currentForm = form;
    hasStandIn = false;
  }
  /// Takes the failure with which `form` ended.
  void passOver(Module &module, syntax::Node *form);
  /// Takes the interpreter's failure, and tells the listener of it.
  void tell(Loader::Setback::Stage stage);

  Doubts doubts;

private:
  using Stage = Loader::Setback::Stage;

  void failToDefine(mlir::Operation *definition);
  void failToImport(jl::ImportOp import);
  void doubtDefinition(mlir::Operation *definition);
  void doubtEvaluated(jl::ToplevelOp statement);
  bool usesVariables(jl::ToplevelOp statement);
  void defineSpeculatively(jl::ToplevelOp statement);
  void catchUp(jl::ToplevelOp statement);
  bool run(jl::ToplevelOp statement, uint64_t steps);
  syntax::Node *standIn(syntax::Expr *call, Module &module);

  Loader::Parts &parts;
  llvm::DenseSet<mlir::Operation *> performed;
  bool isSpeculating = false;
  /// The statements that have not run, by the variables that they mention.
  DenseMap<mlir::Attribute, SmallVector<unsigned, 1>> postponedByName;
  std::vector<jl::ToplevelOp> postponed;

  syntax::Node *currentForm = nullptr;
  /// Whether a macro call in the current form has been replaced.
  bool hasStandIn = false;
  llvm::DenseSet<const char *> failedMacroCalls;
};

} // namespace jabs

#endif // JABS_LIB_LOADER_REHEARSAL_H
