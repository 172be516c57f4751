//===- TypeReader.cpp - Evaluates the spelling of types -------------------===//

#include "Parts.h"

#include "jabs/Frontend/Julia/Parser.h"
#include "jabs/Runtime/Julia/Builtin.h"

using namespace jabs;
using namespace jabs::syntax;

Type *jabs::wrapInVariables(Type *body, ArrayRef<TypeVar *> vars) {
  for (TypeVar *var : llvm::reverse(vars))
    body = makeUnionAll(var, body);
  return body;
}

Node *TypeReader::parse(StringRef text) {
  if (Node *known = parsed.lookup(text))
    return known;
  llvm::Expected<Node *> node =
      parseExpression(text, parts.sources, parts.arena);
  if (node)
    return parsed[text] = *node;
  return parts.interpreter.halt(
      {Halt::Kind::Invalid, ("cannot read '" + text +
                             "' as Julia: " + llvm::toString(node.takeError()))
                                .str()});
}

Type *TypeReader::read(StringRef text, Scope &scope) {
  if (text == "Any")
    return core().any;
  Node *node = parse(text);
  return node ? evaluateTerm(node, scope) : nullptr;
}

Type *TypeReader::evaluateTerm(Node *node, Scope &scope) {
  Object *value = evaluate(node, scope);
  if (!value || isa<Type>(value))
    return llvm::cast_if_present<Type>(value);
  return parts.interpreter.raiseTypeError("type declaration",
                                          core().type->wrapper, value);
}

Object *TypeReader::evaluate(Node *node, Scope &scope) {
  if (auto *name = dyn_cast<Name>(node))
    return evaluateName(name, scope);
  if (auto *expr = dyn_cast<Expr>(node))
    return evaluateExpr(expr, scope);
  if (auto *quoted = dyn_cast<QuoteNode>(node))
    return parts.expander.toValue(quoted->value);
  auto *global = dyn_cast<GlobalRef>(node);
  if (Module *owner =
          global ? parts.program.findModule(global->module) : nullptr)
    return parts.interpreter.getGlobal(*owner, global->name);
  return parts.expander.toValue(node);
}

Object *TypeReader::evaluateName(Name *name, Scope &scope) {
  for (auto [local, value] : llvm::reverse(scope.locals))
    if (local == name->symbol)
      return value;
  if (scope.resolve)
    return scope.resolve(name);
  // A path may start at a root module that the scope has not imported.
  if (!parts.program.lookup(scope.module, name->symbol, /*peek=*/true))
    if (Module *root = parts.program.findModule(name->symbol))
      return root;
  return parts.interpreter.getGlobal(scope.module, name->symbol);
}

LogicalResult TypeReader::evaluateAll(ArrayRef<Node *> nodes, Scope &scope,
                                      ValueList &values) {
  Interpreter &interpreter = parts.interpreter;
  for (Node *node : nodes) {
    Expr *splat = asExpr(node, Head::Splat);
    Object *value = evaluate(splat ? splat->args.front() : node, scope);
    if (value && splat)
      value = interpreter.callLatest(
          {parts.program.libraryValue(parts.program.baseModule(), "Tuple"),
           value});
    if (!value)
      return failure();
    if (!splat)
      values.push_back(value);
    for (unsigned i = 0; splat && i < fieldCount(value); ++i)
      values.push_back(getField(value, i));
  }
  return success();
}

Object *TypeReader::evaluateExpr(Expr *expr, Scope &scope) {
  ValueList values;
  switch (expr->args.empty() && expr->head != Head::Tuple ? Head::Other
                                                          : expr->head) {
  case Head::Curly:
    return evaluateCurly(expr, scope);
  case Head::Where:
    return evaluateWhere(expr, scope);
  case Head::Dot:
    return evaluateDot(expr, scope);
  case Head::Tuple:
    return failed(evaluateAll(expr->args, scope, values))
               ? nullptr
               : makeTupleValue(values);
  case Head::Call:
    return failed(evaluateAll(expr->args, scope, values))
               ? nullptr
               : parts.interpreter.callLatest(values);
  case Head::Block:
    return evaluate(expr->args.back(), scope);
  case Head::Let:
    return evaluateCode(expr, scope);
  case Head::MacroCall: {
    Node *expanded = parts.expander.expand(expr, scope.module);
    return expanded ? evaluate(expanded, scope) : nullptr;
  }
  default:
    return parts.interpreter.unsupported("`" + expr->headSymbol->str() +
                                         "` in a type declaration");
  }
}

/// Lowers and runs `code`, with the variables of `scope` as its locals.
Object *TypeReader::evaluateCode(Expr *code, Scope &scope) {
  if (failed(parts.requireMayDefine()))
    return nullptr;
  Arena &arena = parts.arena;
  SmallVector<Node *> bindings;
  for (auto [name, value] : scope.locals)
    bindings.push_back(arena.expr(
        {}, Head::Assign, {arena.name({}, name), arena.spliced({}, value)}));
  Node *bound =
      arena.expr({}, Head::Let, {arena.expr({}, Head::Block, bindings), code});
  return parts.runForDefinition(
      [&] { return parts.reader.eval(scope.module, bound); });
}

Object *TypeReader::evaluateDot(Expr *dot, Scope &scope) {
  if (scope.resolve)
    return scope.resolve(dot);
  Object *owner = evaluate(dot->args.front(), scope);
  Object *name = owner ? evaluate(dot->args.back(), scope) : nullptr;
  if (!name)
    return nullptr;
  if (auto *module = dyn_cast<Module>(owner); module && isa<Symbol>(name)) {
    parts.api.declareIfLacking(*module, cast<Symbol>(name));
    return parts.interpreter.getGlobal(*module, cast<Symbol>(name));
  }
  return parts.interpreter.callLatest(
      {parts.program.libraryValue(parts.program.baseModule(), "getproperty"),
       owner, name});
}

Object *TypeReader::evaluateCurly(Expr *curly, Scope &scope) {
  ValueList values;
  // `Vector{<:Real}` has a variable without a name.
  SmallVector<TypeVar *> implicit;
  for (Node *argument : curly->args) {
    std::optional<TypeParameter> parameter = parseImplicitParameter(argument);
    if (!parameter) {
      if (failed(evaluateAll(argument, scope, values)))
        return nullptr;
      continue;
    }
    parameter->name = Symbol::get("#s");
    TypeVar *var = makeVariable(*parameter, scope);
    if (!var)
      return nullptr;
    implicit.push_back(var);
    values.push_back(var);
  }
  if (values.empty())
    return parts.interpreter.raiseError("a type is missing before braces");
  llvm::Expected<Type *> applied =
      applyType(values.front(), ArrayRef<Object *>(values).drop_front());
  if (!applied)
    return parts.interpreter.raiseApplyTypeError(applied.takeError());
  return wrapInVariables(*applied, implicit);
}

Object *TypeReader::evaluateWhere(Expr *where, Scope &scope) {
  size_t outerCount = scope.locals.size();
  SmallVector<TypeVar *> vars;
  Type *body =
      succeeded(declareVariables(where->args.drop_front(), scope, vars))
          ? evaluateTerm(where->args.front(), scope)
          : nullptr;
  scope.locals.truncate(outerCount);
  return body ? wrapInVariables(body, vars) : nullptr;
}

TypeVar *TypeReader::makeVariable(const TypeParameter &parameter,
                                  Scope &scope) {
  auto [name, lower, upper] = parameter;
  Object *low = lower ? evaluate(lower, scope) : core().bottom;
  Object *high = !low ? nullptr : upper ? evaluate(upper, scope) : core().any;
  if (!high)
    return nullptr;
  static const Builtin &typeVar = *findBuiltin("_typevar");
  return llvm::cast_if_present<TypeVar>(
      parts.interpreter.callBuiltin(typeVar, {name, low, high}));
}

LogicalResult TypeReader::declareVariables(ArrayRef<Node *> declarations,
                                           Scope &scope,
                                           SmallVectorImpl<TypeVar *> &vars) {
  for (Node *node : declarations) {
    std::optional<TypeParameter> parameter = parseTypeParameter(node);
    TypeVar *var =
        parameter
            ? makeVariable(*parameter, scope)
            : parts.interpreter.raiseError("syntax: invalid type parameter");
    if (!var)
      return failure();
    vars.push_back(var);
    scope.locals.emplace_back(var->name, var);
  }
  return success();
}
