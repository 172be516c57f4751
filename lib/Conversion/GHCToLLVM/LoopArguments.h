//===- LoopArguments.h - What holds around a predicate's loop ---*- C++ -*-===//

#ifndef JABS_LIB_CONVERSION_GHCTOLLVM_LOOPARGUMENTS_H
#define JABS_LIB_CONVERSION_GHCTOLLVM_LOOPARGUMENTS_H

#include "jabs/Dialect/GHC/GHCOps.h"
#include "llvm/ADT/BitVector.h"

namespace jabs::ghc {

/// A predicate loops where the first goal of a body calls it again. Each of
/// these has a bit for each argument.
struct LoopArguments {
  explicit LoopArguments(PredicateOp predicate);

  /// Those that start bound and are inspected. They are followed to their
  /// values on the way into the loop.
  llvm::BitVector resolved;
  /// Those that each turn calculates with, and for the next. They are tested on
  /// the way in; a goal with anything else is left to the interpreter.
  llvm::BitVector integers;
  /// Those that the loop divides by, and that never change.
  llvm::BitVector divisors;
};

/// Whether `op` is a call or a process.
bool isGoal(mlir::Operation *op);

} // namespace jabs::ghc

#endif // JABS_LIB_CONVERSION_GHCTOLLVM_LOOPARGUMENTS_H
