//===- BodyShape.h - What all specializations of a body share ---*- C++ -*-===//

#ifndef JABS_LIB_ANALYSIS_TYPES_BODYSHAPE_H
#define JABS_LIB_ANALYSIS_TYPES_BODYSHAPE_H

#include "jabs/Support/LLVM.h"
#include "mlir/IR/Block.h"

namespace jabs {

class BodyShape {
public:
  explicit BodyShape(mlir::Region &body);

  /// Every cycle of blocks has such an edge.
  bool isBackEdge(mlir::Block *from, mlir::Block *to) const {
    return order.lookup(to) <= order.lookup(from);
  }
  /// The earliest SSA value that is sure to be the same object as `value`.
  mlir::Value originOf(mlir::Value value) const;

  size_t operationCount = 0;

private:
  void findOrigins(mlir::Region &body);

  DenseMap<mlir::Block *, unsigned> order;
  DenseMap<mlir::Value, mlir::Value> origins;
};

} // namespace jabs

#endif // JABS_LIB_ANALYSIS_TYPES_BODYSHAPE_H
