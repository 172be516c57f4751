//===- Handlers.cpp - Which failures a program expects --------------------===//

#include "Handlers.h"

using namespace jabs;
using namespace jabs::jl;
using mlir::Block;
using mlir::Operation;

namespace {
/// Follows an exception of one of these types through a handler.
struct Handling {
  bool mayPass(mlir::BlockOperand &edge) const;
  bool isRethrow(Operation *op) const;
  bool isSwallowed() const;

  TypeInference &inference;
  const Specialization &code;
  CatchOp start;
  ArrayRef<StringLiteral> typeNames;
};
} // namespace

bool Handling::mayPass(mlir::BlockOperand &edge) const {
  auto branch = dyn_cast<IfOp>(edge.getOwner());
  const Conditional *test =
      branch ? factOf(code, branch.getCondition()).conditional() : nullptr;
  auto mayBeThrown = [&](Type *type) {
    return !nameOf(type) || isAbstract(type) ||
           llvm::is_contained(typeNames, nameOf(type)->name->str());
  };
  auto allows = [&](const Refinement &refinement) {
    return subjectOf(refinement).getDefiningOp() != start ||
           llvm::any_of(unionMembers(refinement.fact.type()), mayBeThrown);
  };
  return isTaken(inference, code, edge) &&
         (!test ||
          llvm::all_of(test->on(!edge.getOperandNumber()).refinements, allows));
}

bool Handling::isRethrow(Operation *op) const {
  return callsOneOf(op, {"rethrow", "_rethrow", "throw"}) &&
         llvm::all_of(op->getOperands(), [&](mlir::Value thrown) {
           return inference.originOf(thrown).getDefiningOp() == start;
         });
}

bool Handling::isSwallowed() const {
  llvm::SetVector<Block *> blocks;
  blocks.insert(start->getBlock());
  for (size_t next = 0; next < blocks.size(); ++next) {
    for (Operation &op : *blocks[next]) {
      if (isRethrow(&op))
        break;
      if (isa<EndCatchOp, ReturnOp, UnreachableOp>(op) || !isReached(code, &op))
        return true;
      for (mlir::BlockOperand &edge : op.getBlockOperands())
        if (mayPass(edge))
          blocks.insert(edge.get());
    }
  }
  return false;
}

static Exceptions caughtBy(TypeInference &inference, const Specialization &code,
                           TryOp op) {
  auto start = dyn_cast<CatchOp>(op.getHandler()->front());
  using enum Exceptions;
  auto test = [&](Exceptions set, ArrayRef<StringLiteral> names) {
    return start && Handling{inference, code, start, names}.isSwallowed()
               ? set
               : None;
  };
  return test(MethodErrors, {"MethodError", "UndefKeywordError"}) |
         test(UndefVarErrors, {"UndefVarError"}) |
         test(TypeErrors, {"TypeError"}) |
         test(BuiltinErrors, {"ErrorException", "BoundsError"});
}

Handlers::Handlers(TypeInference &inference, const Specialization &code) {
  mlir::Region &body = code.code->getRegion(0);
  if (body.getOps<TryOp>().empty())
    return;
  // For each open `try`, what it and those around it catch.
  using Open = SmallVector<Exceptions, 2>;
  SmallVector<std::pair<Block *, Open>> pending = {
      {&body.front(), {Exceptions::None}}};
  llvm::DenseSet<Block *> seen;
  while (!pending.empty()) {
    auto [block, open] = pending.pop_back_val();
    if (!seen.insert(block).second)
      continue;
    for (Operation &op : *block) {
      if (isa<EndTryOp>(op) && open.size() > 1)
        open.pop_back();
      if (open.back() != Exceptions::None)
        caught[&op] = open.back();
    }
    for (mlir::BlockOperand &edge :
         block->getTerminator()->getBlockOperands()) {
      Open &next = pending.emplace_back(edge.get(), open).second;
      if (auto op = dyn_cast<TryOp>(edge.getOwner());
          op && edge.getOperandNumber() == 0)
        next.push_back(open.back() | caughtBy(inference, code, op));
    }
  }
}
