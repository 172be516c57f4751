//===- ShapeCheck.cpp - Refuses malformed syntax trees --------------------===//

#include "ShapeCheck.h"

#include "jabs/Frontend/Julia/Parser.h"
#include "jabs/Frontend/Julia/Shapes.h"

namespace jabs::syntax::lowering {

/// The least and the greatest number of arguments.
static std::pair<size_t, size_t> arityOf(Expr *expr) {
  constexpr size_t many = ~size_t(0);
  switch (expr->head) {
  case Head::Break:
  case Head::Continue:
    return {0, 0};
  case Head::Return:
    return {0, 1};
  case Head::Abstract:
  case Head::Const:
  case Head::CopyAst:
  case Head::Flatten:
  case Head::Goto:
  case Head::Inert:
  case Head::IsDefined:
  case Head::Label:
  case Head::Outer:
  case Head::Quote:
  case Head::Splat:
  case Head::Transpose:
    return {1, 1};
  case Head::Dot:
  case Head::Function:
  case Head::Macro:
  case Head::Subtype:
  case Head::Supertype:
  case Head::TypeAssert:
    return {1, 2};
  case Head::Call:
  case Head::Comparison:
  case Head::Comprehension:
  case Head::Curly:
  case Head::Global:
  case Head::Import:
  case Head::Local:
  case Head::NCat:
  case Head::NRow:
  case Head::Ref:
  case Head::TypedHCat:
  case Head::TypedVCat:
  case Head::Using:
  case Head::Where:
    return {1, many};
  case Head::Arrow:
  case Head::Assign:
  case Head::Do:
  case Head::DotAnd:
  case Head::DotAssign:
  case Head::DotOr:
  case Head::For:
  case Head::Keyword:
  case Head::Let:
  case Head::Primitive:
  case Head::While:
    return {2, 2};
  case Head::ElseIf:
  case Head::If:
    return {2, 3};
  case Head::Filter:
  case Head::Generator:
  case Head::TypedComprehension:
  case Head::TypedNCat:
    return {2, many};
  case Head::Struct:
    return {3, 3};
  case Head::Try:
    return {3, 5};
  default:
    if (updatingOperator(expr))
      return {2, 2};
    return {0, many};
  }
}

/// Whether the arguments are something other than code.
static bool holdsData(Expr *expr) {
  return llvm::is_contained({Head::Quote, Head::Inert, Head::Meta,
                             Head::MacroCall, Head::Import, Head::Using,
                             Head::Toplevel, Head::Module},
                            expr->head);
}

LogicalResult checkShape(Unit &unit, Node *node, SMLoc loc) {
  struct Item {
    Node *node;
    SMLoc loc;
    unsigned depth;
    bool isCode;
  };
  SmallVector<Item, 32> pending{{node, loc, 0, true}};
  // These are searched for code once their own depth is known to be safe.
  SmallVector<Item, 4> quotes;
  while (!pending.empty() || !quotes.empty()) {
    if (pending.empty()) {
      Item quote = quotes.pop_back_val();
      forEachInterpolation(cast<Expr>(quote.node), [&](Node *code) {
        pending.push_back({code, quote.loc, quote.depth + 1, true});
      });
      continue;
    }
    Item item = pending.pop_back_val();
    if (item.node->loc.isValid())
      item.loc = item.node->loc;
    if (item.depth > maxTreeDepth) {
      unit.fail(item.loc, "this expression is nested too deeply", Fault::Tool);
      return failure();
    }
    if (auto *quoted = dyn_cast<QuoteNode>(item.node))
      pending.push_back({quoted->value, item.loc, item.depth + 1, false});
    auto *expr = dyn_cast<Expr>(item.node);
    if (!expr)
      continue;
    auto [least, most] = arityOf(expr);
    if (item.isCode &&
        (expr->args.size() < least || expr->args.size() > most)) {
      unit.fail(item.loc, "malformed '" + expr->headSymbol->str() +
                              "' expression: wrong number of arguments");
      return failure();
    }
    if (item.isCode && expr->head == Head::Quote)
      quotes.push_back({expr, item.loc, item.depth, true});
    bool isCode = item.isCode && !holdsData(expr);
    unit.allowWorkFor(expr->args.size());
    for (Node *arg : llvm::reverse(expr->args))
      if (isa<Expr, QuoteNode>(arg))
        pending.push_back({arg, item.loc, item.depth + 1, isCode});
  }
  return success();
}

} // namespace jabs::syntax::lowering
