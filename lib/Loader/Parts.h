//===- Parts.h - The loader's parts, which know one another -----*- C++ -*-===//
//
// As in the interpreter, a function that gives null or `failure()` has left an
// exception or a halt there.
//
//===----------------------------------------------------------------------===//

#ifndef JABS_LIB_LOADER_PARTS_H
#define JABS_LIB_LOADER_PARTS_H

#include "Constants.h"
#include "Definer.h"
#include "JuliaApi.h"
#include "Library.h"
#include "MissingImports.h"
#include "Packages.h"
#include "Rehearsal.h"
#include "Sequencer.h"
#include "SourceReader.h"
#include "TypeReader.h"
#include "jabs/Loader/Loader.h"
#include "jabs/Loader/MacroExpander.h"

namespace jabs {

struct Loader::Parts final : Host {
  Parts(Loader &loader, mlir::MLIRContext &context, SourceManager &sources,
        Mode mode);

  void loadName(Module &module, Symbol *name) override;
  void loadMethods(MethodFamily &family, bool fully) override;
  bool juliaExports(Module &module, Symbol *name) override;
  bool juliaHasName(Module &module, Symbol *name) override;
  bool juliaHasOtherMethod(Type *call) override;
  mlir::Operation *bodyOf(Method &method, Type *call) override;
  Method *methodOf(mlir::Operation *definition) override;
  Object *valueOf(mlir::Attribute constant) override;
  LogicalResult define(mlir::Operation *definition) override;
  Object *eval(Module &module, Object *syntax) override;
  Object *include(Module &module, StringRef path) override;
  Object *parse(StringRef text, StringRef fileName) override;
  Object *macroExpand(Module &module, Object *syntax,
                      bool recursively) override;
  Type *returnType(Type *call) override;

  /// The module of this path, if it has been loaded.
  Module *moduleAt(StringRef path) {
    return program.findModule(Symbol::get(path));
  }
  mlir::Location locate(llvm::SMLoc location);
  /// Expands the macro calls in `node`, as code that a definition needs.
  syntax::Node *expandForDefinition(syntax::Node *node, Module &module);

  /// Halts with the problem in `error`.
  std::nullptr_t fail(llvm::Error error);
  /// Adds a frame at `location` to the trace of the pending failure.
  std::nullptr_t failedAt(mlir::Location location);
  std::nullptr_t failedAt(llvm::SMLoc location);
  /// Runs code that a definition needs: in a sandbox, under `Mode::Define`.
  Object *runForDefinition(function_ref<Object *()> body);
  /// Halts unless running code may change the program.
  LogicalResult requireMayDefine();

  Loader &loader;
  mlir::MLIRContext &context;
  SourceManager &sources;
  Mode mode;
  std::optional<int> exitStatus;

  syntax::Arena arena;
  Library library;
  Program program;
  Interpreter interpreter;
  MacroExpander expander;
  TypeReader types;
  Constants constants;
  Definer definer;
  Sequencer sequencer;
  SourceReader reader;
  JuliaApi api;
  Packages packages;
  MissingImports missingImports;
  Rehearsal rehearsal{*this};
};

} // namespace jabs

#endif // JABS_LIB_LOADER_PARTS_H
