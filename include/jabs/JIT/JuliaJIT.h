//===- JuliaJIT.h - Compiles the hot code of a Julia program ----*- C++ -*-===//

#ifndef JABS_JIT_JULIAJIT_H
#define JABS_JIT_JULIAJIT_H

#include "jabs/Loader/Loader.h"
#include "jabs/Runtime/Julia/Tiering.h"

namespace jabs {

/// While it lives, the interpreter of a loader hands it hot calls and loops.
/// Neither inference nor LLVM is started before the first of them.
class JuliaJIT : public Compiler {
public:
  struct Options {
    /// Compiles the program's own code the first time that it runs.
    bool isEager = false;
    /// If not null, these receive a line for each unit, and its IR.
    raw_ostream *trace = nullptr, *listing = nullptr;
    /// If set, may rewrite each unit before it is converted to the LLVM
    /// dialect.
    std::function<llvm::Error(mlir::ModuleOp)> transform = nullptr;
  };

  /// The loader is in `Mode::Run`, and `context` is its own.
  JuliaJIT(Loader &loader, mlir::MLIRContext &context, Options options);
  ~JuliaJIT() override;

  NativeEntry compileCall(Type *call, Method &method,
                          mlir::Operation *code) override;
  FailureOr<mlir::Operation *> runLoop(const LoopFrame &frame) override;

private:
  class Session;
  Session &startedSession();

  Loader &loader;
  mlir::MLIRContext &context;
  Options options;
  std::unique_ptr<Session> session;
};

} // namespace jabs

#endif // JABS_JIT_JULIAJIT_H
