//===- BodyShape.cpp - What all specializations of a body share -----------===//

#include "BodyShape.h"

#include "jabs/Dialect/JL/JLOps.h"

using namespace jabs;
using mlir::Block;
using mlir::Value;

BodyShape::BodyShape(mlir::Region &body) {
  for (Block &block : body) {
    if (!body.hasOneBlock())
      order.try_emplace(&block, order.size());
    operationCount += block.getOperations().size();
  }
  findOrigins(body);
}

Value BodyShape::originOf(Value value) const {
  if (Value known = origins.lookup(value))
    return known;
  return value;
}

/// Follows copies in the order of the blocks. An argument is a copy if all its
/// predecessors come earlier and pass the same.
void BodyShape::findOrigins(mlir::Region &body) {
  for (Block &block : body) {
    for (mlir::BlockArgument argument : block.getArguments()) {
      Value common;
      for (mlir::BlockOperand &edge : block.getUses()) {
        Value passed =
            originOf(cast<mlir::BranchOpInterface>(edge.getOwner())
                         .getSuccessorOperands(
                             edge.getOperandNumber())[argument.getArgNumber()]);
        bool isBack = isBackEdge(edge.getOwner()->getBlock(), &block);
        common = isBack || (common && common != passed) ? argument : passed;
        if (common == argument)
          break;
      }
      if (common && common != argument)
        origins[argument] = common;
    }
    for (mlir::Operation &op : block)
      if (isa<jl::NarrowOp, jl::RequireSetOp, jl::AssumeOp>(op)) {
        Value origin = originOf(op.getOperand(0));
        origins[op.getResult(0)] = origin;
      }
  }
}
