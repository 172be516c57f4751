//===- Scopes.cpp - Which names a scope binds -----------------------------===//

#include "Scopes.h"

#include "jabs/Frontend/Julia/Shapes.h"

namespace jabs::syntax::lowering {

Scope *Scope::find(Symbol *name) {
  Scope *scope = this;
  while (scope && !scope->names.contains(name))
    scope = scope->parent;
  return scope;
}

Variable *Scope::lookup(Symbol *name) {
  Scope *scope = find(name);
  return scope ? scope->names.lookup(name) : nullptr;
}

bool Scope::seesLocals() const {
  for (const Scope *scope = this; scope; scope = scope->parent)
    if (llvm::any_of(scope->names, [](auto &entry) { return entry.second; }))
      return true;
  return false;
}

namespace {

/// Walks the code of one scope, and stops at those nested in it.
class Finder {
public:
  using Kind = Declaration::Kind;

  explicit Finder(Declarations &out) : out(out) {}

  void run(Node *code) {
    push(code);
    while (!pending.empty()) {
      Expr *expr = pending.pop_back_val();
      size_t start = pending.size();
      visit(expr);
      std::reverse(pending.begin() + start, pending.end());
    }
  }

  void addTargets(Node *pattern, Kind kind, Node *type = nullptr);

private:
  void push(Node *node) {
    if (auto *expr = dyn_cast<Expr>(node))
      pending.push_back(expr);
  }
  void visit(Expr *expr);
  void visitDeclared(Node *node, Kind kind);
  void visitFirstBinding(Expr *expr);
  void visitIterators(ArrayRef<Node *> iterators);
  void visitFields(Expr *expr);

  Declarations &out;
  SmallVector<Expr *, 32> pending;
};

} // namespace

void Finder::addTargets(Node *pattern, Kind kind, Node *type) {
  if (Node *callee = calleeOf(pattern)) {
    if (isa<Name>(callee))
      addTargets(callee, kind);
    return;
  }
  if (auto *name = dyn_cast<Name>(pattern)) {
    if (!isPlaceholder(name->symbol))
      out.push_back({kind, name, type});
    return;
  }
  auto *expr = dyn_cast<Expr>(pattern);
  if (!expr)
    return;
  switch (expr->head) {
  case Head::TypeAssert:
    if (expr->args.size() == 2)
      addTargets(expr->args[0], kind, expr->args[1]);
    return;
  case Head::Curly:
    return addTargets(expr->args[0], kind);
  case Head::Tuple:
  case Head::Parameters:
  case Head::Splat:
    for (Node *element : expr->args)
      addTargets(element, kind);
    return;
  default:
    return push(expr);
  }
}

/// An argument of `local` or `global`.
void Finder::visitDeclared(Node *node, Kind kind) {
  auto *expr = dyn_cast<Expr>(node);
  if (expr && expr->head == Head::Const)
    return visitDeclared(expr->args[0], kind);
  if (!expr || (expr->head != Head::Assign && expr->head != Head::Function &&
                !updatingOperator(expr)))
    return addTargets(node, kind);
  addTargets(expr->args[0], kind);
  if (!isFunctionDefinition(expr))
    push(expr->args[1]);
}

/// Only the first value of a `let` or a `for` is computed outside it.
void Finder::visitFirstBinding(Expr *expr) {
  SmallVector<Node *> bindings = statementsOf(expr->args[0]);
  Expr *first = bindings.empty() ? nullptr : asExpr(bindings[0], Head::Assign);
  if (first && !isFunctionDefinition(first))
    push(first->args[1]);
}

void Finder::visitIterators(ArrayRef<Node *> iterators) {
  for (Node *iterator : iterators) {
    if (Expr *filter = asExpr(iterator, Head::Filter))
      visitIterators(filter->args.drop_front());
    else if (Expr *binding = asExpr(iterator, Head::Assign))
      push(binding->args[1]);
  }
}

void Finder::visitFields(Expr *expr) {
  for (Node *arg : expr->args) {
    Expr *field = asField(arg);
    push(field ? field->args[1] : arg);
  }
}

void Finder::visit(Expr *expr) {
  switch (expr->head) {
  case Head::Assign:
  case Head::Function:
    return visitDeclared(expr, Kind::Assigned);
  case Head::Local:
  case Head::Global:
    for (Node *arg : expr->args)
      visitDeclared(arg,
                    expr->head == Head::Local ? Kind::Local : Kind::Global);
    return;
  case Head::Let:
  case Head::For:
    return visitFirstBinding(expr);
  case Head::While:
    return push(expr->args[0]);
  case Head::Generator:
    return visitIterators(expr->args.drop_front());
  case Head::Tuple:
  case Head::Parameters:
    return visitFields(expr);
  case Head::Quote:
    return forEachInterpolation(expr, [&](Node *code) { push(code); });
  case Head::Abstract:
  case Head::Arrow:
  case Head::Import:
  case Head::Inert:
  case Head::Macro:
  case Head::MacroCall:
  case Head::Meta:
  case Head::Module:
  case Head::Primitive:
  case Head::Struct:
  case Head::Toplevel:
  case Head::Try:
  case Head::Using:
    return;
  default:
    break;
  }
  if (Symbol *op = updatingOperator(expr); op && !withoutDot(op)) {
    Expr *typed = asExpr(expr->args[0], Head::TypeAssert);
    addTargets((typed ? typed : expr)->args[0], Kind::Assigned);
    return push(expr->args[1]);
  }
  for (Node *arg : expr->args)
    push(arg);
}

void findDeclarations(Node *code, Declarations &out) { Finder(out).run(code); }

void findTargets(Node *pattern, Declaration::Kind kind, Declarations &out) {
  Finder(out).addTargets(pattern, kind);
}

} // namespace jabs::syntax::lowering
