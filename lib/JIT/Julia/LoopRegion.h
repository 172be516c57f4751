//===- LoopRegion.h - A running loop, as a function -------------*- C++ -*-===//

#ifndef JABS_LIB_JIT_JULIA_LOOPREGION_H
#define JABS_LIB_JIT_JULIA_LOOPREGION_H

#include "jabs/Dialect/JL/JLOps.h"
#include "jabs/Support/LLVM.h"
#include "llvm/ADT/MapVector.h"
#include "llvm/ADT/SetVector.h"

namespace jabs::jl {

/// The blocks of a loop, and those that finish a `try` that it has begun.
struct LoopRegion {
  /// Nothing if the interpreter could not take over wherever the loop is left.
  static std::optional<LoopRegion> find(mlir::Block *header);

  bool defines(mlir::Value value) const {
    return blocks.contains(value.getParentBlock());
  }

  /// With how many `try` and `catch` bodies of its own each starts in. The
  /// header is first.
  llvm::MapVector<mlir::Block *, unsigned> blocks;
  /// What it needs of the frame. A slot stands for its contents.
  llvm::SetVector<mlir::Value> inputs;
};

/// A copy of a loop in a function, which takes the inputs, each slot as a
/// `Core.Box`, and then a box that is watched. It returns the number of an
/// exit, and a box for each of that exit's outputs.
struct LoopFunction {
  struct Exit {
    mlir::Operation *next;
    SmallVector<mlir::Value> outputs;
  };

  /// The constant that a `jl.invoke` calls where it leaves that out, or null.
  using FindCallee = function_ref<mlir::Attribute(FuncOp)>;

  /// `isUnset` has a flag for each input. After the operations in `definers`
  /// the loop is left if the watched box is empty.
  static std::optional<LoopFunction>
  extract(const LoopRegion &region, ArrayRef<bool> isUnset,
          const llvm::DenseSet<mlir::Operation *> &definers,
          FindCallee findCallee);

  mlir::OwningOpRef<FuncOp> function;
  SmallVector<Exit> exits;
  /// For each operation of the loop, its copy.
  DenseMap<mlir::Operation *, mlir::Operation *> copies;
};

} // namespace jabs::jl

#endif // JABS_LIB_JIT_JULIA_LOOPREGION_H
