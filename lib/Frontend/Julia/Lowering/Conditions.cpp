//===- Conditions.cpp - Branches, and the variables that they test --------===//

#include "Builder.h"

#include "llvm/ADT/SetVector.h"

namespace jabs::syntax::lowering {

//===----------------------------------------------------------------------===//
// Joins
//===----------------------------------------------------------------------===//

/// How many of the latest things that a flag was computed from are considered.
static constexpr size_t maxFlagSources = 8;

Builder::Join Builder::makeJoin(Use use) {
  return {use, newBlock(), use == Use::Operand ? newTemporary() : nullptr,
          conditions.size()};
}

void Builder::arrive(const Join &join, Value value) {
  if (join.use == Use::Returned)
    return emitReturn(value);
  if (join.result)
    write(join.result, value);
  jump(join.block);
}

Value Builder::finishJoin(const Join &join) {
  startBlock(join.block);
  if (!join.result)
    return nothing();
  llvm::append_range(join.result->sources, ArrayRef(conditions)
                                               .drop_front(join.firstCondition)
                                               .take_back(maxFlagSources / 2));
  return read(join.result);
}

//===----------------------------------------------------------------------===//
// Narrowing
//===----------------------------------------------------------------------===//

namespace {

/// Finds the variables that a condition could tell something about.
class TestedVariables {
public:
  explicit TestedVariables(Value condition) { visit(condition, true); }

  ArrayRef<Variable *> get() const { return found.getArrayRef(); }

private:
  static bool isCallOf(Value value, ArrayRef<StringLiteral> names) {
    return value->op == Op::Call && value->name &&
           llvm::is_contained(names, value->name->str());
  }

  /// `isTruth` says that `value` is the condition, or is logically part of it.
  void visit(Value value, bool isTruth) {
    static constexpr StringLiteral arithmetic[] = {
        "+",  "-", "*",  "/", "\\", "^",  "%",  "÷",   "//",         "<",
        "<=", ">", ">=", "≤", "≥",  "<<", ">>", ">>>", "literal_pow"};
    static constexpr StringLiteral logic[] = {"!", "&", "|"};
    if (budget == 0)
      return;
    --budget;
    if (value->assignedTo)
      found.insert(value->assignedTo);
    switch (value->op) {
    case Op::Read:
    case Op::Peek:
      if (value->variable->kind != Variable::Kind::Temporary)
        found.insert(value->variable);
      if (isTruth)
        for (Value source :
             ArrayRef(value->variable->sources).take_back(maxFlagSources))
          visit(source, true);
      return;
    case Op::Call:
    case Op::Builtin:
    case Op::IsSet:
      if (!isCallOf(value, arithmetic))
        for (Value operand : value->operands)
          visit(operand, isTruth && isCallOf(value, logic));
      return;
    default:
      return;
    }
  }

  llvm::SmallSetVector<Variable *, 4> found;
  /// Bounds the work for one branch, and ends cycles among flags.
  unsigned budget = 96;
};

} // namespace

void Builder::branch(Value condition, Block *onTrue, Block *onFalse) {
  Literal *literal = condition->op == Op::Constant
                         ? asLiteral(condition->constant, Literal::Type::Bool)
                         : nullptr;
  if (literal)
    return jump(literal->bits ? onTrue : onFalse);
  conditions.push_back(condition);
  branch(condition, onTrue, onFalse, TestedVariables(condition).get());
}

void Builder::branch(Value condition, Block *onTrue, Block *onFalse,
                     ArrayRef<Variable *> tested) {
  if (tested.empty())
    return terminate(Op::If, condition, {onTrue, onFalse});
  Block *trueEdge = newBlock(), *falseEdge = newBlock();
  terminate(Op::If, condition, {trueEdge, falseEdge});
  for (bool outcome : {true, false}) {
    startBlock(outcome ? trueEdge : falseEdge);
    for (Variable *variable : tested)
      access(Op::Narrow, variable, condition)->index = outcome;
    jump(outcome ? onTrue : onFalse);
  }
}

//===----------------------------------------------------------------------===//
// Conditions
//===----------------------------------------------------------------------===//

static Expr *asChain(Node *node) {
  Expr *chain = asExpr(node, Head::And);
  return chain ? chain : asExpr(node, Head::Or);
}

static Expr *asIf(Node *node) {
  Expr *expr = asExpr(node, Head::If);
  return expr ? expr : asExpr(node, Head::ElseIf);
}

Node *Builder::lowerChainPrefix(Expr *expr, Block *shortCircuit) {
  bool isAnd = expr->head == Head::And;
  while (!expr->args.empty()) {
    for (Node *operand : expr->args.drop_back()) {
      Block *next = newBlock();
      lowerCondition(operand, isAnd ? next : shortCircuit,
                     isAnd ? shortCircuit : next);
      startBlock(next);
    }
    Expr *rest = asExpr(expr->args.back(), expr->head);
    if (!rest)
      return expr->args.back();
    expr = rest;
  }
  return arena.literal({}, Literal::Type::Bool, isAnd);
}

Value Builder::lowerComparisonPrefix(Expr *expr, Block *onFalse) {
  ArrayRef<Node *> args = expr->args;
  if (args.size() % 2 == 0)
    return fail("malformed chain of comparisons");
  // Julia computes the first shared operand before the one on its left.
  Value shared =
      args.size() > 3 && isa<Expr>(args[2]) ? lower(args[2]) : nullptr;
  Value left = lower(args[0]), link = left;
  for (size_t i = 1; i < args.size(); i += 2) {
    if (i > 1) {
      Block *next = newBlock();
      branch(link, next, onFalse);
      startBlock(next);
    }
    Value right = i == 1 && shared ? shared : lower(args[i + 1]);
    auto located = at(args[i]);
    link = call(lowerCallee(args[i]), {left, right});
    left = right;
  }
  return link;
}

void Builder::lowerArms(Expr *expr, function_ref<void(Node *)> lowerArm) {
  while (true) {
    auto located = at(expr);
    Node *otherwise = expr->args.size() == 3 ? expr->args[2] : nullptr;
    // Of `if @generated`, the part that needs no generator is enough.
    if (!asExpr(expr->args[0], Head::Generated)) {
      Block *onTrue = newBlock(), *onFalse = newBlock();
      lowerCondition(expr->args[0], onTrue, onFalse);
      startBlock(onTrue);
      lowerArm(expr->args[1]);
      startBlock(onFalse);
    }
    expr = asIf(otherwise);
    if (!expr)
      return lowerArm(otherwise);
  }
}

/// Moves the `!` of `!(a && b)` into the arms, so that each has its own branch.
void Builder::lowerNegatedChain(Expr *negation, Block *onTrue, Block *onFalse) {
  auto testNegated = [&](Node *operand) {
    lowerCondition(
        arena.expr(negation->loc, Head::Call, {negation->args[0], operand}),
        onTrue, onFalse);
  };
  Expr *chain = asChain(negation->args[1]);
  Block *shortCircuit = newBlock();
  testNegated(lowerChainPrefix(chain, shortCircuit));
  startBlock(shortCircuit);
  testNegated(arena.literal({}, Literal::Type::Bool, chain->head == Head::Or));
}

void Builder::lowerCondition(Node *node, Block *onTrue, Block *onFalse) {
  auto located = at(node);
  if (Expr *chain = asChain(node)) {
    Block *shortCircuit = chain->head == Head::And ? onFalse : onTrue;
    return lowerCondition(lowerChainPrefix(chain, shortCircuit), onTrue,
                          onFalse);
  }
  if (Expr *choice = asIf(node))
    return lowerArms(choice, [&](Node *arm) {
      if (arm)
        lowerCondition(arm, onTrue, onFalse);
      else
        branch(nothing(), onTrue, onFalse);
    });
  if (Expr *statements = asExpr(node, Head::Block);
      statements && !statements->args.empty() &&
      !isa<LineNumber>(statements->args.back())) {
    lowerStatements(statements->args.drop_back(), Use::Ignored);
    return lowerCondition(statements->args.back(), onTrue, onFalse);
  }
  if (Expr *negation = asExpr(node, Head::Call);
      negation && negation->args.size() == 2 && asChain(negation->args[1]) &&
      isNamed(negation->args[0], "!"))
    return lowerNegatedChain(negation, onTrue, onFalse);
  Expr *comparison = asExpr(node, Head::Comparison);
  branch(comparison && !isBroadcast(comparison)
             ? lowerComparisonPrefix(comparison, onFalse)
             : lower(node),
         onTrue, onFalse);
}

//===----------------------------------------------------------------------===//
// Branching expressions
//===----------------------------------------------------------------------===//

Value Builder::lowerIf(Expr *expr, Use use) {
  Join join = makeJoin(use);
  lowerArms(expr, [&](Node *arm) {
    arrive(join, arm ? lower(arm, use) : nothing());
  });
  return finishJoin(join);
}

Value Builder::lowerShortCircuit(Expr *expr, Use use) {
  Join join = makeJoin(use);
  Block *shortCircuit = newBlock();
  arrive(join, lower(lowerChainPrefix(expr, shortCircuit), use));
  startBlock(shortCircuit);
  arrive(join, boolean(expr->head == Head::Or));
  return finishJoin(join);
}

Value Builder::lowerComparison(Expr *expr, Use use) {
  Join join = makeJoin(use);
  Block *onFalse = newBlock();
  arrive(join, lowerComparisonPrefix(expr, onFalse));
  startBlock(onFalse);
  arrive(join, boolean(false));
  return finishJoin(join);
}

} // namespace jabs::syntax::lowering
