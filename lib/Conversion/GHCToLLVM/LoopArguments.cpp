//===- LoopArguments.cpp - What holds around a predicate's loop -----------===//

#include "LoopArguments.h"

#include "jabs/Dialect/GHC/Facts.h"

using namespace jabs;
using namespace jabs::ghc;
using mlir::Operation;
using mlir::Value;

bool ghc::isGoal(Operation *op) {
  auto builtin = dyn_cast<BuiltinOp>(op);
  return builtin ? infoOf(builtin.getBuiltin()).isProcess() : isa<CallOp>(op);
}

/// The call with which `clause` loops, or null.
static CallOp findLoop(PredicateOp predicate, ClauseOp clause) {
  for (Operation &op : clause.getGoals())
    if (isGoal(&op)) {
      auto call = dyn_cast<CallOp>(op);
      return call && call.getCallee() == predicate.getSymName() ? call
                                                                : CallOp();
    }
  return {};
}

static bool takesIntegers(Operation *op) {
  std::optional<Builtin> builtin = builtinOf(op);
  return builtin && infoOf(*builtin).takesIntegers();
}

static bool isOperand(Value value) {
  return llvm::any_of(value.getUsers(), takesIntegers);
}

static bool isResult(Value value) {
  Operation *op = value.getDefiningOp();
  auto term = dyn_cast_if_present<TermOp>(op);
  return term ? term.getSymbol().isInteger() : op && takesIntegers(op);
}

/// Whether the clause has `value` as an integer, and need not wait for a goal.
static bool isCalculated(Value value) {
  return isResult(value) || isOperand(value) ||
         llvm::any_of(value.getUsers(), [](Operation *user) {
           return isa<UnifyOp, AssignOp>(user) &&
                  llvm::any_of(user->getOperands(), isResult);
         });
}

static bool isMatchedAsOther(Value value) {
  return llvm::any_of(value.getUsers(), [](Operation *user) {
    auto match = dyn_cast<MatchOp>(user);
    return match && !match.getSymbol().isInteger();
  });
}

static bool isDivisor(Value value) {
  return llvm::any_of(value.getUses(), [](mlir::OpOperand &use) {
    std::optional<Builtin> builtin = builtinOf(use.getOwner());
    return use.getOperandNumber() == 1 &&
           (builtin == Builtin::Divide || builtin == Builtin::Modulo);
  });
}

LoopArguments::LoopArguments(PredicateOp predicate)
    : resolved(predicate.getArity()), integers(resolved.size()),
      divisors(resolved.size()) {
  llvm::BitVector inspected(resolved.size()), changed(resolved.size()),
      maybeOther(resolved.size());
  for (ClauseOp clause : predicate.getClauses()) {
    CallOp loop = findLoop(predicate, clause);
    for (auto [index, argument] : llvm::enumerate(clause.getArguments())) {
      if (!llvm::all_of(argument.getUsers(), llvm::IsaPred<CallOp, TermOp>))
        inspected.set(index);
      if (isMatchedAsOther(argument))
        maybeOther.set(index);
      if (!loop)
        continue;
      Value next = loop.getArguments()[index];
      (isOperand(argument) && isCalculated(next) ? integers : maybeOther)
          .set(index);
      if (next != argument)
        changed.set(index);
      if (isDivisor(argument))
        divisors.set(index);
    }
  }
  if (auto bound = predicate->getAttrOfType<mlir::ArrayAttr>(fact::bound))
    for (auto index : bound.getAsRange<mlir::IntegerAttr>())
      resolved.set(index.getInt());
  resolved &= inspected;
  integers.reset(maybeOther);
  divisors.reset(changed);
}
