//===- Boundness.h - Terms that are surely bound ----------------*- C++ -*-===//

#ifndef JABS_ANALYSIS_MODES_BOUNDNESS_H
#define JABS_ANALYSIS_MODES_BOUNDNESS_H

#include "jabs/Dialect/GHC/GHCOps.h"

namespace jabs::ghc {

/// Finds the uses of terms that are bound whenever control comes to them. The
/// type graphs say what is written, but not when, so this is separate. Without
/// an entry, nothing is assumed of any predicate's arguments.
class Boundness {
public:
  explicit Boundness(mlir::ModuleOp module);

  bool isBound(mlir::OpOperand &use) const { return boundUses.contains(&use); }
  /// Whether every goal of `predicate` starts with this argument bound.
  bool isBound(PredicateOp predicate, unsigned argument) const {
    return arguments.at(predicate.getSymNameAttr())[argument];
  }

private:
  void visit(ClauseOp clause, ArrayRef<bool> boundArguments,
             function_ref<void(mlir::Attribute)> calleeChanged);

  DenseMap<mlir::Attribute, SmallVector<bool>> arguments;
  llvm::DenseSet<mlir::OpOperand *> boundUses;
};

} // namespace jabs::ghc

#endif // JABS_ANALYSIS_MODES_BOUNDNESS_H
