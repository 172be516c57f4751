//===- Calls.cpp - Calls, keywords, tuples and named tuples ---------------===//

#include "Builder.h"

#include "llvm/ADT/SmallPtrSet.h"

namespace jabs::syntax::lowering {

Value Builder::lowerCallee(Node *node) {
  auto located = at(node);
  if (auto *ref = dyn_cast<GlobalRef>(node))
    return global(ref->module, ref->name);
  Symbol *name = asSymbol(node);
  if (name && !isPlaceholder(name) && !scope->lookup(name) && !withoutDot(name))
    return global(module, name);
  return lower(node);
}

Value Builder::lowerElement(Node *node) {
  Expr *splatted = asExpr(node, Head::Splat);
  if (!splatted)
    return lower(node);
  Value value = lowerElement(splatted->args[0]);
  if (value->op != Op::Splat)
    return splat(value);
  // `xs... ...` splats each element of `xs`.
  return splat(call(iterators("Flatten"), tuple(value)));
}

Values Builder::lowerElements(ArrayRef<Node *> nodes) {
  Values values;
  for (Node *node : nodes)
    values.push_back(lowerElement(node));
  return values;
}

Builder::Field Builder::lowerField(Node *node) {
  if (Expr *field = asField(node)) {
    Symbol *name = unqualifiedName(field->args[0]);
    if (!name)
      return {nullptr, nullptr,
              fail(field->args[0], "invalid name for a keyword or a field")};
    return {name, nullptr, lower(field->args[1])};
  }
  if (Symbol *name = unqualifiedName(node))
    return {name, nullptr, lower(node)};
  if (Expr *dot = asExpr(node, Head::Dot))
    if (Symbol *name = asQuotedSymbol(dot->args.back()))
      return {name, nullptr, lower(node)};
  if (Expr *splatted = asExpr(node, Head::Splat))
    return {nullptr, nullptr, lower(splatted->args[0])};
  Expr *pair = asExpr(node, Head::Call);
  if (pair && pair->args.size() == 3 && isNamed(pair->args[0], "=>"))
    return {nullptr, lower(pair->args[1]), lower(pair->args[2])};
  if (asExpr(node, Head::Parameters))
    return {nullptr, nullptr,
            fail(node, "more than one semicolon in this list")};
  return {nullptr, nullptr, fail(node, "expected 'name = value' here")};
}

Value Builder::namedTuple(Value names, ArrayRef<Value> values) {
  return call(builtin("apply_type", {core("NamedTuple"), names}),
              tuple(values));
}

Value Builder::mergeFields(ArrayRef<Field> fields) {
  llvm::SmallPtrSet<Symbol *, 8> seen;
  Value result = nullptr;
  auto add = [&](Value part) {
    result = result ? call(base("merge"), {result, part}) : part;
  };
  // A leading run of names is made even if it is empty, so that what is
  // splatted is always merged into a named tuple.
  do {
    SmallVector<Symbol *, 4> names;
    Values values;
    for (; !fields.empty() && fields[0].name; fields = fields.drop_front()) {
      if (!seen.insert(fields[0].name).second)
        return fail("the name '" + fields[0].name->str() + "' is given twice");
      names.push_back(fields[0].name);
      values.push_back(fields[0].value);
    }
    if (!names.empty() || !result)
      add(namedTuple(symbolTuple(names), values));
    if (fields.empty())
      break;
    const Field &field = fields.consume_front();
    add(field.key ? namedTuple(tuple(field.key), field.value) : field.value);
  } while (!fields.empty());
  return result;
}

Value Builder::lowerTuple(Expr *expr) {
  ArrayRef<Node *> entries = expr->args;
  if (Expr *parameters = parametersOf(entries)) {
    if (entries.size() > 1)
      return fail(parameters, "unexpected semicolon in a tuple");
    entries = parameters->args;
  } else if (llvm::none_of(entries, asField)) {
    return tuple(lowerElements(entries));
  }
  SmallVector<Field, 4> fields;
  for (Node *entry : entries)
    fields.push_back(lowerField(entry));
  return mergeFields(fields);
}

void Builder::lowerArguments(ArrayRef<Node *> nodes, Arguments &out,
                             bool isFused) {
  Expr *parameters = parametersOf(nodes);
  for (Node *node : nodes.drop_front(parameters ? 1 : 0)) {
    if (asExpr(node, Head::Keyword))
      out.keywords.push_back(lowerField(node));
    else
      out.positional.push_back(isFused ? lowerFused(node) : lowerElement(node));
  }
  if (parameters)
    for (Node *node : parameters->args)
      out.keywords.push_back(lowerField(node));
}

Value Builder::finishCall(Value callee, const Arguments &arguments) {
  if (arguments.keywords.empty())
    return call(callee, arguments.positional);
  Value keywords = mergeFields(arguments.keywords);
  Values operands{keywords, callee};
  llvm::append_range(operands, arguments.positional);
  if (llvm::any_of(arguments.keywords,
                   [](const Field &field) { return field.name || field.key; }))
    return call(core("kwcall"), operands);

  // If the splats give no keywords, a method that takes none must do.
  Join join = makeJoin(Use::Operand);
  Block *without = newBlock(), *with = newBlock();
  branch(call(base("isempty"), keywords), without, with, {});
  startBlock(without);
  arrive(join, call(callee, arguments.positional));
  startBlock(with);
  arrive(join, call(core("kwcall"), operands));
  return finishJoin(join);
}

Value Builder::literalExponent(Node *callee, ArrayRef<Node *> arguments) {
  if (arguments.size() != 2 || !asLiteral(arguments[1], Literal::Type::Int64) ||
      !isNamed(callee, "^") || asExpr(arguments[0], Head::Splat))
    return nullptr;
  Value value = emit(Op::Val);
  value->constant = arguments[1];
  return value;
}

/// The function that `ccall(:jl_name, R, (A...,), ...)` asks of Julia's own
/// runtime, some of which the library has, or null.
static Symbol *runtimeEntry(ArrayRef<Node *> operands) {
  Symbol *name = operands.size() >= 3 && asExpr(operands[2], Head::Tuple)
                     ? asQuotedSymbol(operands[0])
                     : nullptr;
  return name && name->str().starts_with("jl_") ? name : nullptr;
}

Value Builder::lowerCall(Expr *expr) {
  Node *name = expr->args[0];
  ArrayRef<Node *> nodes = expr->args.drop_front();
  if (scope->constructed && isCallOfNew(expr))
    return lowerNew(expr);
  if (Symbol *entry = isNamed(name, "ccall") ? runtimeEntry(nodes) : nullptr) {
    Arguments arguments;
    lowerArguments(nodes.drop_front(3), arguments);
    return finishCall(call(base("runtime_entry"), {symbol(entry)}), arguments);
  }
  if (isForeignCall(unqualifiedName(name)))
    return unsupported(unqualifiedName(name)->str());

  Value callee = lowerCallee(name);
  if (Value exponent = literalExponent(name, nodes))
    return call(base("literal_pow"), {callee, lower(nodes[0]), exponent});
  Arguments arguments;
  lowerArguments(nodes, arguments);
  return finishCall(callee, arguments);
}

Value Builder::lowerDo(Expr *expr, Use use) {
  auto withFunction = [&](Expr *list, size_t position) {
    SmallVector<Node *, 4> args(list->args);
    position += parametersOf(list->args.drop_front(position)) ? 1 : 0;
    args.insert(args.begin() + position, expr->args[1]);
    return arena.expr(list->loc, list->head, args);
  };
  if (Expr *plain = asExpr(expr->args[0], Head::Call))
    return lower(withFunction(plain, 1), use);
  Expr *dot = asExpr(expr->args[0], Head::Dot);
  if (!dot || !isBroadcast(dot))
    return fail("'do' must follow a call");
  Node *list = withFunction(cast<Expr>(dot->args[1]), 0);
  return lower(arena.expr(dot->loc, Head::Dot, {dot->args[0], list}), use);
}

} // namespace jabs::syntax::lowering
