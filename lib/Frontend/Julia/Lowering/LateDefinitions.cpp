//===- LateDefinitions.cpp - Definitions that code makes by `eval` --------===//
//
// The operations that define things are fixed when they are lowered. What they
// cannot express is built as syntax, with the values in it, and evaluated.
//
//===----------------------------------------------------------------------===//

#include "Builder.h"

#include "llvm/ADT/SetVector.h"

namespace jabs::syntax::lowering {

Value Builder::makeExpr(StringRef head, ArrayRef<Value> args) {
  Values parts{symbol(Symbol::get(head))};
  llvm::append_range(parts, args);
  return builtin("_expr", parts);
}

Value Builder::evalInModule(Value syntax) {
  return call(core("eval"), {moduleValue(module), syntax});
}

Value Builder::definePrimitiveLate(Expr *expr) {
  Value bits = builtin("typeassert", {lower(expr->args[1]), core("Int")});
  return evalInModule(
      makeExpr("primitive", {lowerQuoted(expr->args[0], std::nullopt), bits}));
}

/// Evaluates `let x = VALUE, ...; global f; DEFINITION end`, so that each time
/// the method has its own copy of the locals that it uses.
void Builder::defineMethodLate(Expr *definition, Function *function) {
  if (scope->constructed) {
    fail("a constructor that a loop defines for several types cannot use local "
         "variables",
         Fault::Tool);
    return;
  }
  llvm::SmallSetVector<Symbol *, 4> names;
  for (Variable *variable :
       llvm::make_first_range(function->closure->captures)) {
    variable->root->copiedAt = loc;
    names.insert(variable->name);
  }
  // As a closure, it shows whether a variable may change after this.
  function->closure->isLate = true;
  makeClosure(function->closure);
  walk(definition->args[0], [&](Node *node) {
    if (findLocal(node))
      names.insert(asSymbol(node));
    return true;
  });

  Values bindings, statements;
  for (Symbol *name : names) {
    // An argument may have the name of a local that is not set.
    Node *variable = arena.name({}, name);
    Value value = lower(arena.expr(
        {}, Head::If, {arena.expr({}, Head::IsDefined, variable), variable}));
    bindings.push_back(makeExpr(
        "=", {symbol(name), builtin("new", {core("QuoteNode"), value})}));
  }
  if (function->globalName)
    statements.push_back(makeExpr("global", symbol(function->globalName)));
  statements.push_back(lowerQuoted(definition, std::nullopt));
  evalInModule(makeExpr(
      "let", {makeExpr("block", bindings), makeExpr("block", statements)}));
}

} // namespace jabs::syntax::lowering
