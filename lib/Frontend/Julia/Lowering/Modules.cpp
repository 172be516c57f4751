//===- Modules.cpp - import, using, export and nested top levels ----------===//

#include "Builder.h"
#include "ShapeCheck.h"

#include "llvm/ADT/StringExtras.h"

namespace jabs::syntax::lowering {

namespace {

/// `..A.b as c`.
struct ImportPath {
  size_t dots = 0;
  SmallVector<StringRef, 4> names;
  StringRef alias;

  LogicalResult parse(Node *node) {
    if (Expr *renamed = asExpr(node, Head::As)) {
      if (renamed->args.size() != 2 || !unqualifiedName(renamed->args[1]))
        return failure();
      alias = unqualifiedName(renamed->args[1])->str();
      node = renamed->args[0];
    }
    Expr *path = asExpr(node, Head::Dot);
    for (Node *part : path ? path->args : ArrayRef<Node *>()) {
      Symbol *name = unqualifiedName(part);
      if (!name && !(name = asQuotedSymbol(part)))
        return failure();
      if (names.empty() && name->str() == ".")
        ++dots;
      else
        names.push_back(name->str());
    }
    return success(!names.empty());
  }

  std::string str() const {
    return std::string(dots, '.') + llvm::join(names, ".");
  }
};

} // namespace

Value Builder::lowerImport(Expr *expr) {
  if (failed(requireToplevel(expr)))
    return nothing();
  bool isUsing = expr->head == Head::Using;
  StringRef invalid =
      isUsing ? "invalid path after 'using'" : "invalid path after 'import'";
  for (Node *clause : expr->args) {
    Expr *list = asExpr(clause, Head::Range);
    ImportPath path;
    if ((list && list->args.empty()) ||
        failed(path.parse(list ? list->args[0] : clause)) ||
        (!path.alias.empty() && (list || isUsing)))
      return fail(clause, invalid);
    if (!list) {
      define(ImportClause{unit.save(path.str()), {}, path.alias, isUsing});
      continue;
    }
    for (Node *node : list->args.drop_front()) {
      ImportPath member, owner = path;
      if (failed(member.parse(node)) || member.dots)
        return fail(node, invalid);
      StringRef name = member.names.pop_back_val();
      llvm::append_range(owner.names, member.names);
      auto located = at(node);
      define(ImportClause{unit.save(owner.str()), name, member.alias, isUsing});
    }
  }
  return nothing();
}

Value Builder::lowerExport(Expr *expr) {
  if (failed(requireToplevel(expr)))
    return nothing();
  ExportClause clause;
  for (Node *arg : expr->args) {
    Symbol *name = unqualifiedName(arg);
    if (!name)
      return fail(arg, "only names can be exported");
    clause.names.push_back(name->str());
  }
  define(std::move(clause));
  return nothing();
}

/// A `toplevel` under control flow, such as a macro gives, is in global scope.
Value Builder::lowerNestedToplevel(Expr *expr, Use use) {
  if (failed(requireToplevel(expr)))
    return nothing();
  llvm::SaveAndRestore outside(scope, unit.make<Scope>(nullptr, nullptr));
  Value result = nothing();
  for (Node *statement : expr->args) {
    if (isa<LineNumber>(statement))
      continue;
    if (asExpr(statement, Head::Module)) {
      result = evalInModule(lowerQuoted(statement, std::nullopt));
      continue;
    }
    llvm::Expected<Node *> code =
        unit.context.host.expandMacros(statement, module);
    if (!code) {
      unit.fail(code.takeError());
      break;
    }
    if (failed(checkShape(unit, *code, loc)))
      break;
    declareNamesIn(*code);
    bool isUsed = use != Use::Ignored && statement == expr->args.back();
    result = lower(*code, isUsed ? Use::Operand : Use::Ignored);
  }
  return result;
}

} // namespace jabs::syntax::lowering
