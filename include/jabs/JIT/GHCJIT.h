//===- GHCJIT.h - Compiles hot Flat GHC predicates --------------*- C++ -*-===//

#ifndef JABS_JIT_GHCJIT_H
#define JABS_JIT_GHCJIT_H

#include "jabs/Runtime/GHC/Native.h"
#include "mlir/IR/BuiltinOps.h"

namespace jabs {

class NativeCompiler;

/// The compiler for `ghc::RunOptions`, good for one run of one module. Neither
/// inference nor LLVM is started before a predicate is hot.
class GHCJIT : public ghc::Compiler {
public:
  struct Options {
    bool isEager = false;
    /// Infers modes even if the module holds none. Those that it holds are
    /// always inferred anew, since a wrong one would corrupt memory.
    bool infersModes = true;
    /// If not null, these receive a line for each predicate, and its IR.
    raw_ostream *trace = nullptr, *listing = nullptr;
  };

  GHCJIT(mlir::ModuleOp module, Options options);
  ~GHCJIT() override;

  bool isEager() const override { return options.isEager; }
  std::optional<size_t> costOf(mlir::Operation *predicate) override;
  llvm::Expected<ghc::NativeUnit> compile(ArrayRef<mlir::Operation *> ops,
                                          ghc::Linkage &linkage) override;

private:
  llvm::Error start();

  mlir::ModuleOp module;
  Options options;
  std::unique_ptr<NativeCompiler> compiler;
  DenseMap<mlir::Operation *, std::optional<size_t>> costs;
};

} // namespace jabs

#endif // JABS_JIT_GHCJIT_H
