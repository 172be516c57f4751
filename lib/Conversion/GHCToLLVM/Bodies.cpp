//===- Bodies.cpp - Runs the body of a clause -----------------------------===//

#include "PredicateWriter.h"

using namespace jabs;
using namespace jabs::ghc;
using mlir::Value;

void PredicateWriter::writeBody(ClauseOp clause) {
  SmallVector<Operation *> goals;
  for (Operation &op : clause.getGoals()) {
    b.setLocation(op.getLoc());
    if (isGoal(&op))
      goals.push_back(&op);
    else if (isa<UnifyOp, AssignOp>(op))
      writeUnification(&op);
    else if (auto builtin = dyn_cast<BuiltinOp>(op))
      writeBuiltin(builtin);
  }
  // The ready goals are a stack, so this runs them in the source's order.
  for (Operation *goal : llvm::reverse(goals)) {
    b.setLocation(goal->getLoc());
    auto call = dyn_cast<CallOp>(goal);
    if (goal == goals.front() && !(call && call.getPriority()))
      return execute(goal);
    spawn(goal);
  }
  b.jump(proceed);
}

void PredicateWriter::requireDone(Value outcome) {
  b.jumpIf(b.equals(outcome, static_cast<Word>(Outcome::Fail)), stop,
           Odds::Rarely);
}

/// A variable for which no goal waits is bound by a store.
void PredicateWriter::writeUnification(Operation *op) {
  SmallVector<Value> sides = operandsOf(op);
  Value left = sides[0], right = sides[1];
  auto side = op->getAttrOfType<mlir::IntegerAttr>(fact::first);
  Value unbound = side ? sides[side.getInt()] : Value();
  if (!isFresh(left) && (isFresh(right) || unbound == right))
    std::swap(left, right);
  Value value = use(right);
  // A variable that does not exist yet can simply be the other side.
  if (isFresh(left))
    return define(left, value);

  Value variable = use(left);
  bool isVariable = unbound == left && !isBound(variable);
  if (isBound(variable))
    std::swap(variable, value);
  Block *general = b.addBlock(), *done = b.addBlock();
  if (!isBound(variable)) {
    Value term = resolve(value);
    if (!isVariable)
      b.jumpUnless(hasTag(variable, Tag::Variable), general);
    b.jumpIf(b.compare(Compare::Ne, b.load(variable), variable), general,
             Odds::Rarely);
    // If the two are one variable, this leaves it as it is.
    b.store(term, variable);
    b.jump(done);
  } else {
    b.jump(general);
  }
  b.enter(general);
  requireDone(b.callService(service::unify,
                            {siteOf(op), use(sides[0]), use(sides[1])}));
  b.jump(done);
  b.enter(done);
}

void PredicateWriter::writeBuiltin(BuiltinOp op) {
  Builtin builtin = op.getBuiltin();
  SmallVector<Value> inputs = use(op.getInputs());
  bool isArithmetic = infoOf(builtin).family == BuiltinInfo::Arithmetic;
  Block *general = b.addBlock(), *done = b.addBlock(op.getNumResults());
  if (isArithmetic) {
    Knowledge::ScopeTy scope(known);
    Value left = requireInteger(op, inputs.front(), general);
    Value right = requireInteger(op, use(op.getInputs().back()), general);
    b.jump(done, calculate(op, left, right, general));
  } else {
    writeArrayShortcut(builtin, inputs, done);
    b.jump(general);
  }

  bool mayWait = !isArithmetic || !llvm::all_of(inputs, [&](Value input) {
    return isBound(input);
  });
  needs.heap |= mayWait;
  b.enter(general);
  requireDone(callBuiltin(service::apply, siteOf(op), inputs));
  // Arithmetic on bound terms comes here only to fail.
  if (mayWait)
    b.jump(done, takeResults(op.getNumResults()));
  else
    b.jump(stop);
  b.enter(done);
  define(op.getResults(), done->getArguments());
  if (!mayWait)
    learn(done->getArgument(0), done->getArgument(0), /*isInteger=*/true);
}

/// The arguments of a builtin's goal are its inputs, its results, and a word in
/// which it keeps its progress.
SmallVector<Value> PredicateWriter::argumentsOf(Operation *goal) {
  if (auto call = dyn_cast<CallOp>(goal))
    return use(
        ValueRange(operandsOf(call)).take_front(call.getArguments().size()));
  SmallVector<Value> arguments = use(goal->getOperands());
  arguments.append(use(goal->getResults()));
  arguments.push_back(b.word(nil));
  return arguments;
}

Value PredicateWriter::pushFrame(ValueRange arguments, size_t firstWritten) {
  auto arity = static_cast<int32_t>(arguments.size());
  b.advance(MachineBuilder::StackTop, arity + 1);
  Value top = b.read(MachineBuilder::StackTop);
  for (auto index = static_cast<int32_t>(firstWritten); index < arity; ++index)
    b.store(arguments[index], top, -2 - index);
  return top;
}

void PredicateWriter::spawn(Operation *goal) {
  needs.stack = true;
  Value top = pushFrame(argumentsOf(goal), 0);
  b.store(integerFrom(siteOf(goal)), top, -1);
  if (auto call = dyn_cast<CallOp>(goal); call && call.getPriority()) {
    needs.heap = true;
    b.callService(service::prioritize,
                  {use(call.getPriority()), b.word(call.getLower())});
  }
}

mlir::ValueRange PredicateWriter::passArguments(ValueRange arguments) {
  pushFrame(arguments, numArgumentRegisters);
  return arguments.take_front(numArgumentRegisters);
}

void PredicateWriter::execute(Operation *goal) {
  SmallVector<Value> arguments = argumentsOf(goal);
  Value site = siteOf(goal);
  b.storeState(site, offsetof(NativeState, site));
  Value turn = b.binary(Binary::Sub, b.read(MachineBuilder::Turn), 1);
  b.write(MachineBuilder::Turn, turn);
  Block *leaving = b.addBlock();
  b.jumpIf(b.compare(Compare::Slt, turn, b.word(0)), leaving, Odds::Rarely);

  auto call = dyn_cast<CallOp>(goal);
  if (call && call.getCallee() == predicate.getSymName())
    enterLoop(arguments, leaving);
  else if (call && unit.contains(call.getCallee()))
    b.tailCall(functionNameOf(call.getCallee()), passArguments(arguments));
  else
    b.tailCallSite(site, passArguments(arguments));
  b.enter(leaving);
  b.tailCall(leaveName, passArguments(arguments));
}
