//===- Shapes.cpp - Recognising the forms in syntax trees -----------------===//

#include "jabs/Frontend/Julia/Shapes.h"

#include "llvm/ADT/SmallVectorExtras.h"
#include "llvm/ADT/StringExtras.h"

using namespace jabs;
using namespace jabs::syntax;

void syntax::walk(Node *node, function_ref<bool(Node *)> visit) {
  SmallVector<Node *, 32> pending{node};
  while (!pending.empty()) {
    Node *next = pending.pop_back_val();
    if (visit(next))
      if (auto *expr = dyn_cast<Expr>(next))
        pending.append(expr->args.rbegin(), expr->args.rend());
  }
}

bool syntax::mentions(Node *node, function_ref<bool(Symbol *)> isWanted) {
  bool found = false;
  if (node)
    walk(node, [&](Node *child) {
      if (Symbol *symbol = asSymbol(child))
        found = found || isWanted(symbol);
      return !found;
    });
  return found;
}

bool syntax::mentions(Node *node, Symbol *name) {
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

void syntax::forEachInterpolation(Expr *quote,
                                  function_ref<void(Node *)> visit) {
  findInterpolations(quote, 0, visit);
}

SmallVector<Node *> syntax::statementsOf(Node *node) {
  Expr *block = asExpr(node, Head::Block);
  if (!block)
    return {node};
  return llvm::filter_to_vector(
      block->args, [](Node *statement) { return !isa<LineNumber>(statement); });
}

Expr *syntax::callOf(Node *signature) {
  while (auto *expr = dyn_cast<Expr>(signature)) {
    if (expr->args.empty())
      break;
    if (expr->head == Head::Call)
      return expr;
    if (expr->head != Head::Where &&
        (expr->head != Head::TypeAssert || expr->args.size() != 2))
      break;
    signature = expr->args[0];
  }
  return nullptr;
}

Node *syntax::calleeOf(Node *signature) {
  Expr *call = callOf(signature);
  return call ? call->args[0] : nullptr;
}

bool syntax::looksLikeSignature(Node *target) {
  Expr *typed = asExpr(target, Head::TypeAssert);
  return callOf(typed && typed->args.size() == 1 ? typed->args[0] : target);
}

bool syntax::isFunctionDefinition(Expr *expr) {
  if (expr->head == Head::Assign)
    return expr->args.size() == 2 && callOf(expr->args[0]);
  return expr->head == Head::Function && !expr->args.empty();
}

bool syntax::isCallOfNew(Expr *call) {
  Node *callee = calleeOf(call);
  Expr *curly = asExpr(callee, Head::Curly);
  return isNamed(curly && !curly->args.empty() ? curly->args[0] : callee,
                 "new");
}

Symbol *syntax::updatingOperator(Expr *expr) {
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

Symbol *syntax::withoutDot(Symbol *symbol) {
  StringRef text = symbol ? symbol->str() : "";
  if (!text.consume_front(".") || text.empty() || text[0] == '.' ||
      text[0] == '_' || llvm::isAlnum(text[0]))
    return nullptr;
  return Symbol::get(text);
}

Symbol *syntax::unqualifiedName(Node *node) {
  auto *ref = dyn_cast_if_present<GlobalRef>(node);
  return ref ? ref->name : asSymbol(node);
}

bool syntax::isNamed(Node *node, StringRef name) {
  Symbol *symbol = unqualifiedName(node);
  return symbol && symbol->str() == name;
}

Name *syntax::lastNameOf(Node *path) {
  if (Expr *dot = asExpr(path, Head::Dot); dot && dot->args.size() == 2)
    if (auto *field = dyn_cast<QuoteNode>(dot->args[1]))
      path = field->value;
  return dyn_cast<Name>(path);
}

bool syntax::isForeignCall(Symbol *symbol) {
  return symbol && (symbol->str() == "ccall" || symbol->str() == "cglobal");
}

bool syntax::isPlaceholder(Symbol *symbol) {
  StringRef text = symbol->str();
  return text.starts_with("_") && text.ltrim('_').empty();
}

Symbol *syntax::asQuotedSymbol(Node *node) {
  if (auto *quoted = dyn_cast<QuoteNode>(node))
    return asSymbol(quoted->value);
  auto *expr = dyn_cast<Expr>(node);
  if (expr && (expr->head == Head::Quote || expr->head == Head::Inert) &&
      expr->args.size() == 1)
    return asSymbol(expr->args[0]);
  return nullptr;
}

Literal *syntax::asLiteral(Node *node, Literal::Type type) {
  auto *literal = dyn_cast_if_present<Literal>(node);
  return literal && literal->type == type ? literal : nullptr;
}

bool syntax::isFalse(Node *node) {
  Literal *literal = asLiteral(node, Literal::Type::Bool);
  return literal && !literal->bits;
}

Node *syntax::assignedIn(Node *node) {
  Expr *assignment = asExpr(node, Head::Assign);
  return assignment && assignment->args.size() == 2 ? assignment->args[0]
                                                    : nullptr;
}

Expr *syntax::asField(Node *node) {
  Expr *keyword = asExpr(node, Head::Keyword);
  return keyword ? keyword : asExpr(node, Head::Assign);
}

Expr *syntax::parametersOf(ArrayRef<Node *> args) {
  return args.empty() ? nullptr : asExpr(args.front(), Head::Parameters);
}

std::optional<TypeParameter> syntax::parseTypeParameter(Node *node) {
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

std::optional<TypeParameter> syntax::parseImplicitParameter(Node *node) {
  auto *bound = dyn_cast<Expr>(node);
  if (!bound || bound->args.size() != 1)
    return std::nullopt;
  if (bound->head == Head::Subtype)
    return TypeParameter{nullptr, nullptr, bound->args[0]};
  if (bound->head == Head::Supertype)
    return TypeParameter{nullptr, bound->args[0], nullptr};
  return std::nullopt;
}

Node *syntax::toSyntax(Arena &arena, const TypeParameter &parameter) {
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
