//===- TypeText.cpp - Types in definitions, as text for the loader --------===//
//
// A definition holds its types as text, which the loader evaluates in the
// module. What such text cannot express, such as a local variable, is computed
// by code and handed over in a hidden global or in the type of a closure. Code
// that cannot run first, as it needs a `where` variable, goes in a `let`, which
// the loader gives to `eval`.
//
//===----------------------------------------------------------------------===//

#include "Builder.h"

#include "jabs/Frontend/Julia/Parser.h"
#include "llvm/ADT/SmallString.h"

namespace jabs::syntax::lowering {

Node *Builder::coreName(StringRef name) {
  return arena.globalRef({}, Symbol::get("Core"), Symbol::get(name));
}

Node *Builder::baseName(StringRef name) {
  return arena.globalRef({}, Symbol::get("Base"), Symbol::get(name));
}

Symbol *Builder::signatureVariableName(size_t index) {
  return Symbol::get(("#" + Twine(index + 1)).str());
}

StringRef Builder::spell(Node *type) {
  if (!type || unit.hasFailed())
    return {};
  llvm::SmallString<64> text;
  llvm::raw_svector_ostream os(text);
  printSource(os, type, [&](raw_ostream &out, Object *value) {
    unit.context.host.printValue(out, value);
  });
  return unit.save(text);
}

Node *Builder::hide(Node *node, const TypeContext &context) {
  auto isBound = [&](Symbol *name) {
    return llvm::is_contained(context.bound, name);
  };
  auto located = at(node);
  if (!body->isToplevel || mentions(node, isBound)) {
    if (!mentions(node, [&](Symbol *name) {
          return !isBound(name) && scope->lookup(name);
        }))
      return arena.expr({}, Head::Let, {arena.expr({}, Head::Block, {}), node});
    fail("this kind of type expression is not supported in a definition",
         Fault::Tool);
    return node;
  }
  Symbol *name = asSymbol(node);
  Node *hidden = arena.name({}, unit.hiddenName(name ? name->str() : "type"));
  assignName(hidden, lower(node), loopDepth == 0 && !body->hasLabels);
  hiddenStores.push_back(block->insts.back());
  return hidden;
}

Node *Builder::portableName(Name *name, TypeContext &context,
                            bool isUnderCall) {
  Variable *variable = llvm::is_contained(context.bound, name->symbol)
                           ? nullptr
                           : findLocal(name);
  if (!variable)
    return name;
  bool isStatic = variable->kind == Variable::Kind::StaticParameter;
  if (!isStatic && !variable->root->body->isToplevel) {
    fail(name, "the local variable '" + name->symbol->str() +
                   "' cannot be used in the signature of a local function");
    return name;
  }
  Closure *closure = context.closure;
  if (!closure || (!isStatic && (isUnderCall || closure->isMade)))
    return hide(name, context);

  auto &variables = closure->signatureVariables;
  size_t index = llvm::find(variables, variable) - variables.begin();
  if (index == variables.size())
    variables.push_back(variable);
  context.usesCaptures = true;
  return arena.name({}, signatureVariableName(index));
}

void Builder::makePortable(TypeParameter &parameter, TypeContext &context) {
  parameter.lower = portable(parameter.lower, context);
  parameter.upper = portable(parameter.upper, context);
  context.bound.push_back(parameter.name);
}

Node *Builder::portableWhere(Expr *expr, TypeContext &context,
                             bool isUnderCall) {
  size_t outerCount = context.bound.size();
  SmallVector<Node *, 4> args{nullptr};
  for (Node *node : expr->args.drop_front()) {
    std::optional<TypeParameter> parameter = parseTypeParameter(node);
    if (!parameter) {
      fail(node, "invalid variable in a 'where' clause");
      return expr;
    }
    makePortable(*parameter, context);
    args.push_back(toSyntax(arena, *parameter));
  }
  args[0] = portable(expr->args[0], context, isUnderCall);
  context.bound.truncate(outerCount);
  return args.size() == 1 ? args[0] : arena.expr(expr->loc, Head::Where, args);
}

/// Whether the loader can evaluate `expr`, if it can evaluate the arguments.
static bool isEvaluable(Expr *expr) {
  auto isPlain = [](Node *arg) {
    return !asField(arg) && !asExpr(arg, Head::Parameters);
  };
  switch (expr->head) {
  case Head::Subtype:
  case Head::Supertype:
    return expr->args.size() == 1;
  case Head::Dot:
    return expr->args.size() == 2 && isa<QuoteNode>(expr->args[1]) &&
           asQuotedSymbol(expr->args[1]);
  case Head::Splat:
    return true;
  case Head::Curly:
    return llvm::all_of(expr->args, isPlain);
  case Head::Call:
    if (withoutDot(unqualifiedName(expr->args[0])))
      return false;
    [[fallthrough]];
  case Head::Tuple:
    return llvm::all_of(expr->args, isPlain) &&
           llvm::none_of(expr->args, isSplat);
  default:
    return false;
  }
}

Node *Builder::portable(Node *type, TypeContext &context, bool isUnderCall) {
  if (auto *name = dyn_cast_if_present<Name>(type))
    return portableName(name, context, isUnderCall);
  auto *expr = dyn_cast_if_present<Expr>(type);
  if (!expr)
    return type;
  if (Symbol *quoted = asQuotedSymbol(expr))
    return arena.quoteNode(expr->loc, arena.name({}, quoted));
  if (expr->head == Head::Where)
    return portableWhere(expr, context, isUnderCall);

  SmallVector<Node *, 4> args(expr->args);
  if (expr->head == Head::Block) {
    llvm::erase_if(args, llvm::IsaPred<LineNumber>);
    if (args.size() == 1)
      return portable(args[0], context, isUnderCall);
  }
  if (expr->head == Head::Dot && args.size() == 2 && isa<Expr>(args[1]) &&
      asQuotedSymbol(args[1])) {
    args[1] = portable(args[1], context);
    expr = arena.expr(expr->loc, Head::Dot, args);
  }
  if (expr->head == Head::Ref && !usesBounds(expr->args)) {
    args.insert(args.begin(), baseName("getindex"));
    expr = arena.expr(expr->loc, Head::Call, args);
  }
  if (!isEvaluable(expr))
    return hide(type, context);

  isUnderCall |= expr->head == Head::Call || expr->head == Head::Dot ||
                 expr->head == Head::Splat || expr->head == Head::Tuple;
  for (auto [index, arg] : llvm::enumerate(args))
    arg = portable(arg, context,
                   isUnderCall || (index == 0 && expr->head == Head::Curly));
  return llvm::equal(args, expr->args)
             ? expr
             : arena.expr(expr->loc, expr->head, args);
}

} // namespace jabs::syntax::lowering
