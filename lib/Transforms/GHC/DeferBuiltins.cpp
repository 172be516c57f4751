//===- DeferBuiltins.cpp - Runs builtins after their producers ------------===//
//
// A body's builtins run before its calls. In `fib(A, X), fib(B, Y), F := X + Y`
// the sum would always suspend, which costs ten times as much as a call.
//
//===----------------------------------------------------------------------===//

#include "Rewrites.h"

using namespace mlir;
using namespace jabs::ghc;

/// Whether `op` is a builtin that is done once its inputs are there.
static bool isFunction(Operation *op) {
  auto builtin = dyn_cast_if_present<BuiltinOp>(op);
  return builtin && !infoOf(builtin.getBuiltin()).isProcess();
}

static Operation *onlyUserOf(Value value) {
  return value.hasOneUse() ? *value.user_begin() : nullptr;
}

static bool isAtomic(Value value) {
  auto term = value.getDefiningOp<TermOp>();
  return term && term.getArguments().empty();
}

namespace {
class Deferrer {
public:
  Deferrer(ClauseOp clause, function_ref<PredicateOp(Location)> addPredicate)
      : clause(clause), addPredicate(addPredicate),
        builder(clause.getContext()) {}

  void run() {
    auto goals = llvm::to_vector(llvm::make_pointer_range(clause.getGoals()));
    for (Operation *op : goals) {
      if (auto call = dyn_cast<CallOp>(op))
        for (Value argument : call.getArguments())
          firstCalls.try_emplace(argument, call);
      else if (isa<UnifyOp, AssignOp>(op))
        unified.insert_range(op->getOperands());
    }
    for (Operation *op : goals)
      if (op->getParentOp() == clause && isFunction(op) &&
          llvm::any_of(op->getOperands(),
                       [&](Value input) { return producerOf(input); }))
        defer(gather(op));
  }

private:
  using Group = llvm::SetVector<Operation *>;

  /// The call that is likely to bind `value`, if that is sure to be unbound.
  Operation *producerOf(Value value) {
    return value.getDefiningOp<VarOp>() && !unified.contains(value)
               ? firstCalls.lookup(value)
               : nullptr;
  }

  /// The rest of the expression that `first` is in, and what takes its results.
  Group gather(Operation *first) {
    Group group;
    group.insert(first);
    while (group.back()->getNumResults() == 1 &&
           isFunction(onlyUserOf(group.back()->getResult(0))))
      group.insert(onlyUserOf(group.back()->getResult(0)));
    for (Value result : group.back()->getResults()) {
      Operation *user = onlyUserOf(result);
      if (!isa_and_present<UnifyOp, AssignOp>(user)) {
        builder.setInsertionPointAfterValue(result);
        Value variable =
            VarOp::create(builder, result.getLoc(), result.getType());
        result.replaceAllUsesWith(variable);
        user = UnifyOp::create(builder, result.getLoc(), variable, result);
      }
      group.insert(user);
    }
    return group;
  }

  void defer(const Group &group) {
    llvm::SetVector<Value> inputs;
    Operation *last = group.front();
    auto follow = [&](Operation *op) {
      if (op && last->isBeforeInBlock(op))
        last = op;
    };
    for (Operation *op : group) {
      follow(op);
      for (Value operand : op->getOperands()) {
        if (!group.contains(operand.getDefiningOp()) && !isAtomic(operand))
          inputs.insert(operand);
        follow(isFunction(op) ? producerOf(operand) : nullptr);
      }
    }

    Location loc = group.front()->getLoc();
    PredicateOp predicate = addPredicate(loc);
    builder.setInsertionPointAfter(last);
    auto call = CallOp::create(builder, loc, predicate.getSymName(),
                               inputs.getArrayRef(), /*priority=*/Value());
    // What the group unifies now comes from the call.
    for (Operation *op :
         llvm::make_filter_range(group, llvm::IsaPred<UnifyOp, AssignOp>))
      for (Value operand : op->getOperands()) {
        unified.erase(operand);
        firstCalls[operand] = call;
      }
    fill(predicate, group, inputs.getArrayRef());
  }

  void fill(PredicateOp predicate, const Group &group, ArrayRef<Value> inputs) {
    Location loc = predicate.getLoc();
    builder.createBlock(&predicate.getBodyRegion());
    Block *body =
        builder.createBlock(&ClauseOp::create(builder, loc).getBodyRegion());
    DenseMap<Value, Value> arguments;
    for (Value input : inputs)
      arguments[input] = body->addArgument(input.getType(), input.getLoc());
    CommitOp::create(builder, loc);
    for (Operation *op : group) {
      for (OpOperand &use : op->getOpOperands())
        use.set(isAtomic(use.get())
                    ? builder.clone(*use.get().getDefiningOp())->getResult(0)
                    : arguments.lookup_or(use.get(), use.get()));
      op->moveBefore(body, body->end());
    }
  }

  ClauseOp clause;
  function_ref<PredicateOp(Location)> addPredicate;
  OpBuilder builder;
  DenseMap<Value, Operation *> firstCalls;
  DenseSet<Value> unified;
};
} // namespace

void jabs::ghc::deferBuiltins(ModuleOp module) {
  SymbolTable symbols(module);
  OpBuilder builder(module.getContext());
  for (PredicateOp owner : llvm::to_vector(module.getOps<PredicateOp>())) {
    unsigned count = 0;
    auto addPredicate = [&](Location loc) {
      auto added = PredicateOp::create(builder, loc,
                                       nameForPartOf(owner, symbols, count));
      symbols.insert(added);
      return added;
    };
    for (ClauseOp clause : owner.getClauses())
      Deferrer(clause, addPredicate).run();
  }
}
