//===- Quotation.cpp - Code that builds syntax ----------------------------===//

#include "Builder.h"

namespace jabs::syntax::lowering {

Value Builder::lowerQuotedLine(LineNumber *line) {
  unsigned number = line->line;
  Symbol *file = line->file;
  if (!number && !file && line->loc.isValid()) {
    SourceManager::Position position = unit.context.sources.locate(line->loc);
    number = position.line;
    file = Symbol::get(position.file);
  }
  return builtin("new", {core("LineNumberNode"), integer(number),
                         file ? symbol(file) : nothing()});
}

Value Builder::lowerQuotedExpr(Expr *expr, std::optional<unsigned> level) {
  if (level && expr->head == Head::Quote)
    ++*level;
  if (level && expr->head == Head::Dollar && --*level == 0) {
    if (expr->args.size() != 1)
      return fail(expr, "'$' takes one expression");
    return lowerElement(expr->args[0]);
  }
  Values parts{symbol(expr->headSymbol)};
  for (Node *arg : expr->args) {
    auto *child = dyn_cast<Expr>(arg);
    parts.push_back(child ? lowerQuotedExpr(child, level)
                          : lowerQuoted(arg, level));
  }
  return builtin("_expr", parts);
}

Value Builder::lowerQuoted(Node *node, std::optional<unsigned> level) {
  if (auto *expr = dyn_cast<Expr>(node)) {
    Value value = lowerQuotedExpr(expr, level);
    return value->op == Op::Splat ? fail(node, "'...' outside a call") : value;
  }
  if (auto *quoted = dyn_cast<QuoteNode>(node))
    return builtin("new",
                   {core("QuoteNode"), lowerQuoted(quoted->value, level)});
  if (auto *ref = dyn_cast<GlobalRef>(node))
    return builtin("new", {core("GlobalRef"), moduleValue(ref->module),
                           symbol(ref->name)});
  if (auto *line = dyn_cast<LineNumber>(node))
    return lowerQuotedLine(line);
  return constant(node);
}

} // namespace jabs::syntax::lowering
