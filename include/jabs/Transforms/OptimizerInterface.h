//===- OptimizerInterface.h - A dialect's share of the passes ---*- C++ -*-===//

#ifndef JABS_TRANSFORMS_OPTIMIZERINTERFACE_H
#define JABS_TRANSFORMS_OPTIMIZERINTERFACE_H

#include "jabs/Support/LLVM.h"
#include "mlir/IR/BuiltinOps.h"
#include "mlir/IR/DialectInterface.h"

#include <atomic>

namespace jabs {

/// Functions are folded on several threads.
struct FoldCounts {
  std::atomic<unsigned> constants = 0, branches = 0;
};

struct DevirtualizeCounts {
  unsigned direct = 0, split = 0, dynamic = 0;
};

/// What `--fold-constants` and `--devirtualize` do to the code of one dialect.
/// They read the facts that its inference has written into the IR.
class OptimizerInterface
    : public mlir::DialectInterface::Base<OptimizerInterface> {
public:
  explicit OptimizerInterface(mlir::Dialect *dialect) : Base(dialect) {}

  /// Runs inference, unless `module` already holds its facts. The others are
  /// called after this, and only if `module` has operations of the dialect.
  virtual LogicalResult requireFacts(mlir::ModuleOp module) const = 0;
  virtual LogicalResult foldConstants(mlir::ModuleOp module,
                                      FoldCounts &counts) const = 0;
  /// No call is split into more than `mostCases`.
  virtual LogicalResult devirtualize(mlir::ModuleOp module, unsigned mostCases,
                                     DevirtualizeCounts &counts) const = 0;
};

} // namespace jabs

#endif // JABS_TRANSFORMS_OPTIMIZERINTERFACE_H
