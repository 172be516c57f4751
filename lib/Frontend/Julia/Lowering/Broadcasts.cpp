//===- Broadcasts.cpp - Dotted calls, operators and assignments -----------===//

#include "Builder.h"

namespace jabs::syntax::lowering {

static bool isDottedOperator(Node *node) {
  Expr *dot = asExpr(node, Head::Dot);
  return dot ? dot->args.size() == 1
             : withoutDot(unqualifiedName(node)) != nullptr;
}

bool Builder::isBroadcast(Node *node) {
  auto *expr = dyn_cast<Expr>(node);
  if (!expr)
    return false;
  switch (expr->head) {
  case Head::Call:
    return isDottedOperator(expr->args[0]);
  case Head::Dot:
    return expr->args.size() == 2 && asExpr(expr->args[1], Head::Tuple);
  case Head::DotAnd:
  case Head::DotOr:
    return true;
  case Head::Comparison:
    for (size_t i = 1; i < expr->args.size(); i += 2)
      if (isDottedOperator(expr->args[i]))
        return expr->args.size() % 2 == 1;
    return false;
  default:
    return false;
  }
}

Node *Builder::undotted(Node *node) {
  if (!isDottedOperator(node))
    return nullptr;
  if (auto *dot = dyn_cast<Expr>(node))
    return dot->args[0];
  Symbol *plain = withoutDot(unqualifiedName(node));
  if (auto *ref = dyn_cast<GlobalRef>(node))
    return arena.globalRef(node->loc, ref->module, plain);
  return arena.name(node->loc, plain);
}

Value Builder::lowerFused(Node *node) {
  if (!isBroadcast(node))
    return lowerElement(node);
  auto located = at(node);
  auto *expr = cast<Expr>(node);
  ArrayRef<Node *> args = expr->args;
  switch (expr->head) {
  case Head::Call:
    return lowerDotCall(undotted(args[0]), args.drop_front());
  case Head::Dot:
    return lowerDotCall(args[0], cast<Expr>(args[1])->args);
  case Head::Comparison:
    return lowerDotComparison(expr);
  default:
    return call(broadcast("broadcasted"),
                {broadcast(expr->head == Head::DotAnd ? "andand" : "oror"),
                 lowerFused(args[0]), lowerFused(args[1])});
  }
}

Value Builder::lowerDotCall(Node *callee, ArrayRef<Node *> nodes) {
  Value function = lower(callee);
  if (Value exponent = literalExponent(callee, nodes))
    return call(broadcast("broadcasted"), {base("literal_pow"), function,
                                           lowerFused(nodes[0]), exponent});
  Arguments arguments{{function}, {}};
  lowerArguments(nodes, arguments, /*isFused=*/true);
  return finishCall(broadcast(arguments.keywords.empty()
                                  ? "broadcasted"
                                  : "broadcasted_kwsyntax"),
                    arguments);
}

Value Builder::lowerDotComparison(Expr *expr) {
  ArrayRef<Node *> args = expr->args;
  // An operand in the middle is used twice, so it is computed in full.
  auto operand = [&](size_t index, bool isDotted) {
    bool isOuter = index == 0 || index + 1 == args.size();
    return isOuter && isDotted ? lowerFused(args[index]) : lower(args[index]);
  };
  Value result = nullptr;
  Value left = operand(0, isDottedOperator(args[1]));
  for (size_t i = 1; i < args.size(); i += 2) {
    Node *plain = undotted(args[i]);
    Value right = operand(i + 1, plain);
    Value link =
        plain ? call(broadcast("broadcasted"), {lower(plain), left, right})
              : call(lowerCallee(args[i]), {left, right});
    result = result ? call(broadcast("broadcasted"), {base("&"), result, link})
                    : link;
    left = right;
  }
  return result;
}

Value Builder::lowerDotAssign(Node *target, Symbol *op, Node *source) {
  Value destination, old = nullptr;
  Expr *dot = asExpr(target, Head::Dot);
  if (Expr *ref = asExpr(target, Head::Ref)) {
    Value array = lower(ref->args[0]);
    Arguments indices = lowerIndices(array, ref->args.drop_front());
    destination = callIndexed(broadcast("dotview"), array, indices);
    if (op)
      old = callIndexed(base("getindex"), array, indices);
  } else if (dot && dot->args.size() == 2 && !isBroadcast(dot)) {
    Values property{lower(dot->args[0]), lower(dot->args[1])};
    destination = call(base("dotgetproperty"), property);
    if (op)
      old = call(base("getproperty"), property);
  } else {
    destination = old = lower(target);
  }

  Value lazy;
  if (!op) {
    lazy = lowerFused(source);
    if (!isBroadcast(source))
      lazy = call(broadcast("broadcasted"), {base("identity"), lazy});
  } else if (Node *name = arena.name({}, op);
             Value exponent = literalExponent(name, {target, source})) {
    lazy = call(broadcast("broadcasted"),
                {base("literal_pow"), lower(name), old, exponent});
  } else {
    lazy =
        call(broadcast("broadcasted"), {lower(name), old, lowerFused(source)});
  }
  return call(broadcast("materialize!"), {destination, lazy});
}

} // namespace jabs::syntax::lowering
