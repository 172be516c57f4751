//===- Shapes.cpp - Recognising and checking syntax trees -----------------===//

#include "Shapes.h"

#include "jabs/Frontend/Julia/Parser.h"
#include "llvm/ADT/StringExtras.h"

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

void walk(Node *node, function_ref<bool(Node *)> visit) {
  SmallVector<Node *, 32> pending{node};
  while (!pending.empty()) {
    Node *next = pending.pop_back_val();
    if (visit(next))
      if (auto *expr = dyn_cast<Expr>(next))
        pending.append(expr->args.rbegin(), expr->args.rend());
  }
}

bool mentions(Node *node, function_ref<bool(Symbol *)> isWanted) {
  bool found = false;
  if (node)
    walk(node, [&](Node *child) {
      if (Symbol *symbol = asSymbol(child))
        found = found || isWanted(symbol);
      return !found;
    });
  return found;
}

bool mentions(Node *node, Symbol *name) {
  return mentions(node, [&](Symbol *symbol) { return symbol == name; });
}

static void findInterpolations(Node *node, unsigned level,
                               function_ref<void(Node *)> visit) {
  if (auto *quoted = dyn_cast<QuoteNode>(node))
    return findInterpolations(quoted->value, level, visit);
  auto *expr = dyn_cast<Expr>(node);
  if (!expr)
    return;
  level += expr->head == Head::Quote;
  level -= expr->head == Head::Dollar;
  for (Node *arg : expr->args) {
    if (level == 0)
      visit(arg);
    else
      findInterpolations(arg, level, visit);
  }
}

void forEachInterpolation(Expr *quote, function_ref<void(Node *)> visit) {
  findInterpolations(quote, 0, visit);
}

Node *calleeOf(Node *signature) {
  while (auto *expr = dyn_cast<Expr>(signature)) {
    if (expr->args.empty())
      break;
    if (expr->head == Head::Call)
      return expr->args[0];
    if (expr->head != Head::Where &&
        (expr->head != Head::TypeAssert || expr->args.size() != 2))
      break;
    signature = expr->args[0];
  }
  return nullptr;
}

bool isSignature(Node *node) { return calleeOf(node); }

bool isFunctionDefinition(Expr *expr) {
  return expr->head == Head::Function ||
         (expr->head == Head::Assign && !expr->args.empty() &&
          isSignature(expr->args[0]));
}

bool isCallOfNew(Expr *call) {
  Node *callee = calleeOf(call);
  Expr *curly = asExpr(callee, Head::Curly);
  return isNamed(curly && !curly->args.empty() ? curly->args[0] : callee,
                 "new");
}

Symbol *updatingOperator(Expr *expr) {
  static constexpr StringLiteral operators[] = {
      "+", "-",  "*",  "/",   "//", "\\", "^", "%",
      "÷", "<<", ">>", ">>>", "|",  "&",  "⊻", "$"};
  StringRef spelling = expr->headSymbol->str();
  if (expr->head != Head::Other || !spelling.consume_back("="))
    return nullptr;
  StringRef plain = spelling;
  plain.consume_front(".");
  return llvm::is_contained(operators, plain) ? Symbol::get(spelling) : nullptr;
}

Symbol *withoutDot(Symbol *symbol) {
  StringRef text = symbol ? symbol->str() : "";
  if (!text.consume_front(".") || text.empty() || text[0] == '.' ||
      text[0] == '_' || llvm::isAlnum(text[0]))
    return nullptr;
  return Symbol::get(text);
}

Symbol *unqualifiedName(Node *node) {
  auto *ref = dyn_cast_if_present<GlobalRef>(node);
  return ref ? ref->name : asSymbol(node);
}

bool isNamed(Node *node, StringRef name) {
  Symbol *symbol = unqualifiedName(node);
  return symbol && symbol->str() == name;
}

bool isPlaceholder(Symbol *symbol) {
  StringRef text = symbol->str();
  return text.starts_with("_") && text.ltrim('_').empty();
}

Symbol *asQuotedSymbol(Node *node) {
  if (auto *quoted = dyn_cast<QuoteNode>(node))
    return asSymbol(quoted->value);
  auto *expr = dyn_cast<Expr>(node);
  if (expr && (expr->head == Head::Quote || expr->head == Head::Inert) &&
      expr->args.size() == 1)
    return asSymbol(expr->args[0]);
  return nullptr;
}

Literal *asLiteral(Node *node, Literal::Type type) {
  auto *literal = dyn_cast<Literal>(node);
  return literal && literal->type == type ? literal : nullptr;
}

bool isFalse(Node *node) {
  Literal *literal = asLiteral(node, Literal::Type::Bool);
  return literal && !literal->bits;
}

Expr *asField(Node *node) {
  Expr *keyword = asExpr(node, Head::Keyword);
  return keyword ? keyword : asExpr(node, Head::Assign);
}

Expr *parametersOf(ArrayRef<Node *> args) {
  return args.empty() ? nullptr : asExpr(args.front(), Head::Parameters);
}

std::optional<TypeParameter> parseTypeParameter(Node *node) {
  TypeParameter result{asSymbol(node)};
  auto *expr = dyn_cast<Expr>(node);
  ArrayRef<Node *> args = expr ? expr->args : ArrayRef<Node *>();
  if (args.size() == 2 && expr->head == Head::Subtype)
    result = {asSymbol(args[0]), nullptr, args[1]};
  if (args.size() == 2 && expr->head == Head::Supertype)
    result = {asSymbol(args[0]), args[1], nullptr};
  if (args.size() == 5 && expr->head == Head::Comparison) {
    if (isNamed(args[1], "<:") && isNamed(args[3], "<:"))
      result = {asSymbol(args[2]), args[0], args[4]};
    if (isNamed(args[1], ">:") && isNamed(args[3], ">:"))
      result = {asSymbol(args[2]), args[4], args[0]};
  }
  return result.name ? std::optional(result) : std::nullopt;
}

Node *toSyntax(Arena &arena, const TypeParameter &parameter) {
  Node *name = arena.name({}, parameter.name);
  if (parameter.lower && parameter.upper) {
    Node *below = arena.name({}, "<:");
    return arena.expr({}, Head::Comparison,
                      {parameter.lower, below, name, below, parameter.upper});
  }
  if (parameter.lower)
    return arena.expr({}, Head::Supertype, {name, parameter.lower});
  if (parameter.upper)
    return arena.expr({}, Head::Subtype, {name, parameter.upper});
  return name;
}

} // namespace jabs::syntax::lowering
