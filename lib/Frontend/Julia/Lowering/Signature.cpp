//===- Signature.cpp - The parts of a function's signature ----------------===//

#include "Signature.h"

#include "ShapeCheck.h"

#include "llvm/ADT/SmallPtrSet.h"

namespace jabs::syntax::lowering {

namespace {

class SignatureParser {
public:
  SignatureParser(Unit &unit, SMLoc loc) : unit(unit), loc(loc) {}

  FailureOr<Signature> parse(Expr *definition);

private:
  void fail(Node *node, const Twine &message) {
    unit.fail(node->loc.isValid() ? node->loc : loc, message);
  }
  Node *parseClauses(Node *node, bool mayHaveReturnType);
  void parseList(ArrayRef<Node *> args);
  void parseBlock(Expr *block);
  Parameter parseParameter(Node *node);
  void addPositional(Node *node);
  void addKeyword(Node *node);
  void claimName(Node *node, Symbol *name);

  Unit &unit;
  SMLoc loc;
  Signature result;
  llvm::SmallPtrSet<Symbol *, 8> names;
};

} // namespace

/// Strips what `@nospecialize` wraps an argument in.
static Node *withoutHints(Unit &unit, Node *node, SMLoc loc) {
  while (Expr *meta = asExpr(node, Head::Meta)) {
    if (meta->args.size() != 2 || failed(checkShape(unit, meta->args[1], loc)))
      break;
    node = meta->args[1];
  }
  return node;
}

static bool isVarargType(Node *type) {
  auto *expr = dyn_cast<Expr>(type);
  if (!expr)
    return isNamed(type, "Vararg");
  if (expr->head == Head::Curly || expr->head == Head::Where)
    return isVarargType(expr->args[0]);
  Symbol *member =
      expr->head == Head::Dot ? asQuotedSymbol(expr->args.back()) : nullptr;
  return member && member->str() == "Vararg";
}

void SignatureParser::claimName(Node *node, Symbol *name) {
  if (!isPlaceholder(name) && !names.insert(name).second)
    fail(node,
         "the name '" + name->str() + "' is used twice in this signature");
}

Parameter SignatureParser::parseParameter(Node *node) {
  Parameter parameter;
  node = withoutHints(unit, node, loc);
  if (Expr *field = asField(node)) {
    parameter.defaultValue = field->args[1];
    node = withoutHints(unit, field->args[0], loc);
  }
  Expr *splat = asExpr(node, Head::Splat);
  if (splat)
    node = withoutHints(unit, splat->args[0], loc);
  if (Expr *typed = asExpr(node, Head::TypeAssert)) {
    parameter.type = parameter.writtenType = typed->args.back();
    node = typed->args.size() == 2 ? typed->args[0] : nullptr;
  }
  parameter.isVariadic =
      splat || (parameter.type && isVarargType(parameter.type));
  if (splat) {
    Arena &arena = unit.context.arena;
    Node *element = parameter.type ? parameter.type : arena.name({}, "Any");
    parameter.type =
        arena.expr({}, Head::Curly, {arena.name({}, "Vararg"), element});
  }

  if (Symbol *name = asSymbol(node)) {
    claimName(node, name);
    parameter.name = isPlaceholder(name) ? nullptr : name;
  } else if (asExpr(node, Head::Tuple)) {
    parameter.pattern = node;
  } else if (node) {
    fail(node, "this is not a valid name for an argument");
  }
  return parameter;
}

void SignatureParser::addPositional(Node *node) {
  Parameter parameter = parseParameter(node);
  if (!result.positional.empty()) {
    const Parameter &previous = result.positional.back();
    if (previous.isVariadic)
      fail(node, "only the last positional argument may have '...'");
    if (previous.defaultValue && !parameter.defaultValue &&
        !parameter.isVariadic)
      fail(node, "optional positional arguments must come last");
  }
  result.positional.push_back(parameter);
}

void SignatureParser::addKeyword(Node *node) {
  if (asExpr(node, Head::Parameters))
    return fail(node, "more than one semicolon in the argument list");
  Parameter parameter = parseParameter(node);
  if (result.otherKeywords)
    fail(node, "only the last keyword argument may have '...'");
  if (parameter.pattern ||
      (parameter.isVariadic ? parameter.defaultValue != nullptr
                            : !parameter.name))
    return fail(node, "invalid keyword argument");
  if (parameter.isVariadic)
    result.otherKeywords = Parameter{parameter.name};
  else
    result.keywords.push_back(parameter);
}

void SignatureParser::parseList(ArrayRef<Node *> args) {
  Expr *keywords = parametersOf(args);
  for (Node *arg : args.drop_front(keywords ? 1 : 0))
    addPositional(arg);
  if (keywords)
    for (Node *arg : keywords->args)
      addKeyword(arg);
}

/// `(x; k = 1) -> ...` parses as a block.
void SignatureParser::parseBlock(Expr *block) {
  unsigned count = 0;
  for (Node *arg : block->args) {
    if (isa<LineNumber>(arg))
      continue;
    if (++count == 1)
      addPositional(arg);
    else if (count == 2)
      addKeyword(arg);
    else
      fail(arg, "more than one semicolon in the argument list");
  }
}

/// Takes off `where` clauses and the return type.
Node *SignatureParser::parseClauses(Node *node, bool mayHaveReturnType) {
  while (auto *expr = dyn_cast<Expr>(node)) {
    if (expr->head == Head::Where) {
      for (Node *arg : expr->args.drop_front()) {
        std::optional<TypeParameter> parameter = parseTypeParameter(arg);
        if (!parameter) {
          fail(arg, "invalid variable in a 'where' clause");
          continue;
        }
        claimName(arg, parameter->name);
        result.typeParameters.push_back(*parameter);
      }
    } else if (expr->head == Head::TypeAssert && expr->args.size() == 2 &&
               mayHaveReturnType && !result.returnType &&
               isa<Expr>(expr->args[0])) {
      result.returnType = expr->args[1];
    } else {
      break;
    }
    node = expr->args[0];
  }
  return node;
}

FailureOr<Signature> SignatureParser::parse(Expr *definition) {
  bool isArrow = definition->head == Head::Arrow;
  Node *node = parseClauses(definition->args[0], !isArrow);
  if (Expr *call = asExpr(node, Head::Call); call && !isArrow) {
    result.callee = call->args[0];
    Expr *typed = asExpr(result.callee, Head::TypeAssert);
    if (typed && typed->args.size() == 2 && isa<Name>(typed->args[0]))
      claimName(typed, asSymbol(typed->args[0]));
    parseList(call->args.drop_front());
  } else if (Expr *tuple = asExpr(node, Head::Tuple)) {
    parseList(tuple->args);
  } else if (Expr *block = asExpr(node, Head::Block)) {
    parseBlock(block);
  } else if (isArrow || asExpr(node, Head::Splat)) {
    addPositional(node);
  } else {
    fail(node, "invalid function signature");
  }
  if (unit.hasFailed())
    return failure();
  return std::move(result);
}

FailureOr<Signature> parseSignature(Unit &unit, Expr *definition, SMLoc loc) {
  return SignatureParser(unit, loc).parse(definition);
}

} // namespace jabs::syntax::lowering
