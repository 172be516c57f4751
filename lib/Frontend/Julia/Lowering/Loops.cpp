//===- Loops.cpp - let, while and for -------------------------------------===//

#include "Builder.h"

namespace jabs::syntax::lowering {

/// Each iterator of a `for` is a level of recursion.
static constexpr size_t maxIterators = 256;

Value Builder::lowerLet(Expr *expr, Use use) {
  NestedScope nested(*this);
  for (auto [index, node] : llvm::enumerate(statementsOf(expr->args[0]))) {
    auto located = at(node);
    auto *binding = dyn_cast<Expr>(node);
    if (!binding ? isa<Name>(node) : binding->head == Head::TypeAssert) {
      declareTargets(node);
    } else if (binding && isFunctionDefinition(binding)) {
      declareTargets(binding->args[0]);
      lower(binding, Use::Ignored);
    } else if (binding && binding->head == Head::Assign &&
               (isa<Name>(binding->args[0]) ||
                asExpr(binding->args[0], Head::Tuple) ||
                asExpr(binding->args[0], Head::TypeAssert))) {
      // The value is computed before the new variable hides an old one.
      if (index > 0)
        declareNamesIn(binding->args[1]);
      Value value = lower(binding->args[1]);
      declareTargets(binding->args[0]);
      assign(binding->args[0], value);
    } else {
      return fail("invalid binding in a 'let'");
    }
  }
  return lowerScoped(expr->args[1], use);
}

void Builder::lowerLoopBody(Node *code, const Destination &exit) {
  Loop inner{exit, here(newBlock())};
  llvm::SaveAndRestore<const Loop *> inLoop(loop, &inner);
  lowerScoped(code, Use::Ignored);
  fallInto(inner.next.block);
}

Value Builder::lowerWhile(Expr *expr) {
  llvm::SaveAndRestore deeper(loopDepth, loopDepth + 1);
  Block *header = newBlock(), *start = newBlock(), *done = newBlock();
  fallInto(header);
  {
    // A `break` in the condition leaves this loop.
    Loop testing{here(done), loop ? loop->next : here(header)};
    llvm::SaveAndRestore<const Loop *> inCondition(loop, &testing);
    lowerCondition(expr->args[0], start, done);
  }
  startBlock(start);
  lowerLoopBody(expr->args[1], here(done));
  jump(header);
  startBlock(done);
  return nothing();
}

Value Builder::lowerFor(Expr *expr) {
  SmallVector<Node *> bindings = statementsOf(expr->args[0]);
  if (bindings.size() > maxIterators)
    return fail("this loop has too many iterators", Fault::Tool);
  if (bindings.empty())
    return fail("a 'for' needs something to iterate over");
  for (Node *binding : bindings)
    if (!asExpr(binding, Head::Assign))
      return fail(binding, "invalid iteration specification");
  Block *done = newBlock();
  Declarations outerNames;
  lowerIteration(bindings, expr->args[1], done, here(done), outerNames);
  startBlock(done);
  return nothing();
}

/// Gives what to assign each element to.
Node *Builder::declareLoopTargets(Node *pattern) {
  Expr *outer = asExpr(pattern, Head::Outer);
  if (!outer) {
    declareTargets(pattern);
    return pattern;
  }
  Declarations names;
  findTargets(outer->args[0], Declaration::Kind::Assigned, names);
  for (const Declaration &declaration : names)
    if (!scope->lookup(declaration.name->symbol))
      fail(declaration.name, "'for outer' needs an enclosing local variable");
  return outer->args[0];
}

/// The first step is tested apart from the rest, so that an analysis can tell
/// when a loop runs at least once.
void Builder::lowerIteration(ArrayRef<Node *> bindings, Node *code, Block *done,
                             const Destination &exit,
                             Declarations &outerNames) {
  auto *binding = cast<Expr>(bindings.consume_front());
  auto located = at(binding);
  Value iterable = lower(binding->args[1]);
  Variable *step = newTemporary();
  Block *start = newBlock();
  auto advance = [&](ArrayRef<Value> arguments) {
    Value next = call(base("iterate"), arguments);
    write(step, next);
    branch(builtin("===", {next, nothing()}), done, start, step);
  };
  advance(iterable);

  llvm::SaveAndRestore deeper(loopDepth, loopDepth + 1);
  NestedScope nested(*this);
  startBlock(start);
  // Each run of the body has its own copy of the outer iterators' variables.
  if (bindings.empty()) {
    for (const Declaration &declaration : outerNames) {
      Value value = lower(declaration.name);
      write(declareVariable(declaration.name->symbol, Variable::Kind::Local),
            value);
    }
  }
  Value pair = read(step);
  Value element = builtin("getfield", {pair, integer(1)});
  Value state = builtin("getfield", {pair, integer(2)});
  assign(declareLoopTargets(binding->args[0]), element);

  if (bindings.empty()) {
    lowerLoopBody(code, exit);
  } else {
    findTargets(binding->args[0], Declaration::Kind::Local, outerNames);
    declareNamesIn(cast<Expr>(bindings[0])->args[1]);
    Block *innerDone = newBlock();
    lowerIteration(bindings, code, innerDone, exit, outerNames);
    startBlock(innerDone);
  }
  advance({iterable, state});
}

} // namespace jabs::syntax::lowering
