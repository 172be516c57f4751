//===- Expressions.cpp - The dispatch on heads, and simple forms ----------===//

#include "Builder.h"

namespace jabs::syntax::lowering {

Value Builder::lower(Node *node, Use use) {
  // After an error nothing is emitted, so the rest need not be looked at.
  if (failed(unit.countWork(loc)))
    return nothing();
  // A constant cannot fail, so it shares the location of what uses it.
  if (isa<Literal, Spliced>(node))
    return constant(node);
  auto located = at(node);
  switch (node->kind) {
  case Node::Kind::Expr:
    return lowerExpr(cast<Expr>(node), use);
  case Node::Kind::Name:
    return lowerName(cast<Name>(node));
  case Node::Kind::QuoteNode:
    return lowerQuoted(cast<QuoteNode>(node)->value, std::nullopt);
  case Node::Kind::GlobalRef:
    if (Node *op = undotted(node))
      return call(broadcast("BroadcastFunction"), lower(op));
    return place(lowerCallee(node));
  default:
    return nothing();
  }
}

/// Why an expression that is only part of others cannot stand alone.
static std::string describeMisplaced(Expr *expr) {
  switch (expr->head) {
  case Head::Splat:
    return "'...' outside a call";
  case Head::Dollar:
    return "'$' outside a quote";
  case Head::Keyword:
    return "a keyword argument outside a call";
  case Head::Parameters:
    return "unexpected semicolon";
  case Head::Braces:
  case Head::BracesCat:
    return "'{ }' is not an expression";
  case Head::Escape:
    return "'esc' outside the result of a macro";
  case Head::Module:
    return "a module must be defined at the top level";
  case Head::MacroCall:
    return "a macro call is not allowed here";
  case Head::Generated:
    return "'@generated' outside the body of a function";
  default:
    return ("invalid '" + expr->headSymbol->str() + "' expression").str();
  }
}

Value Builder::lowerExpr(Expr *expr, Use use) {
  if (isBroadcast(expr))
    return call(broadcast("materialize"), lowerFused(expr));
  ArrayRef<Node *> args = expr->args;
  switch (expr->head) {
  case Head::Block:
    return lowerStatements(args, use);
  case Head::Call:
    return lowerCall(expr);
  case Head::Do:
    return lowerDo(expr, use);
  case Head::Dot:
    return lowerDot(expr);
  case Head::Tuple:
    return lowerTuple(expr);
  case Head::String:
    return call(base("string"), lowerElements(args));
  case Head::Transpose:
    return call(base("adjoint"), lowerElements(args));
  case Head::Subtype:
  case Head::Supertype:
    return lowerHeadAsCall(expr);
  case Head::TypeAssert:
    return lowerTypeAssert(expr);
  case Head::Curly:
    return lowerCurly(expr);
  case Head::Where:
    return lowerWhere(args[0], args.drop_front());
  case Head::Ref: {
    Value array = lower(args[0]);
    return callIndexed(base("getindex"), array,
                       lowerIndices(array, args.drop_front()));
  }
  case Head::Vect:
  case Head::VCat:
  case Head::HCat:
  case Head::NCat:
  case Head::TypedVCat:
  case Head::TypedHCat:
  case Head::TypedNCat:
    return lowerArrayLiteral(expr);
  case Head::Comprehension:
  case Head::TypedComprehension:
    return lowerComprehension(expr);
  case Head::Generator:
    return lowerGenerator(expr);
  case Head::Flatten:
    return call(iterators("Flatten"), lower(args[0]));

  case Head::Assign:
    return lowerAssignment(expr, use);
  case Head::DotAssign:
    return lowerDotAssign(args[0], nullptr, args[1]);
  case Head::Local:
  case Head::Global:
    return lowerDeclaration(expr, use);
  case Head::Const:
    return lowerConst(expr, use);
  case Head::IsDefined:
    return lowerIsDefined(expr);

  case Head::If:
  case Head::ElseIf:
    return lowerIf(expr, use);
  case Head::And:
  case Head::Or:
    return lowerShortCircuit(expr, use);
  case Head::Comparison:
    return lowerComparison(expr, use);
  case Head::Let:
    return lowerLet(expr, use);
  case Head::While:
    return lowerWhile(expr);
  case Head::For:
    return lowerFor(expr);
  case Head::Break:
  case Head::Continue:
    return lowerLoopExit(expr);
  case Head::Return:
    return lowerReturn(expr);
  case Head::Goto:
  case Head::Label:
    return lowerGotoOrLabel(expr);
  case Head::Try:
    return lowerTry(expr, use);

  case Head::Quote:
    return lowerQuoted(args[0], 1);
  case Head::Inert:
    return lowerQuoted(args[0], std::nullopt);
  case Head::CopyAst:
    return call(core("copyast"), lower(args[0]));

  case Head::Function:
  case Head::Arrow:
    return lowerFunction(expr, use);
  case Head::Macro:
    return lowerMacro(expr, use);
  case Head::Struct:
    return lowerStruct(expr);
  case Head::Abstract:
  case Head::Primitive:
    return lowerAbstractOrPrimitive(expr);
  case Head::Import:
  case Head::Using:
    return lowerImport(expr);
  case Head::Export:
    return lowerExport(expr);
  case Head::Toplevel:
    return lowerNestedToplevel(expr, use);

  case Head::Meta:
  case Head::Inbounds:
    return nothing();
  case Head::Boundscheck:
    return boolean(true);
  case Head::Other:
    return lowerOtherHead(expr, use);
  default:
    return fail(describeMisplaced(expr));
  }
}

Value Builder::lowerHeadAsCall(Expr *expr) {
  Value callee = lowerCallee(arena.name({}, expr->headSymbol));
  return call(callee, lowerElements(expr->args));
}

Value Builder::lowerOtherHead(Expr *expr, Use use) {
  static constexpr StringLiteral hints[] = {
      "loopinfo", "simdloop",   "inline",        "noinline",
      "purity",   "aliasscope", "popaliasscope", "softscope"};
  static constexpr StringLiteral lacking[] = {"foreigncall", "cfunction",
                                              "opaque_closure"};
  ArrayRef<Node *> args = expr->args;
  if (Symbol *op = updatingOperator(expr)) {
    if (Symbol *plain = withoutDot(op))
      return lowerDotAssign(args[0], plain, args[1]);
    return lowerUpdate(args[0], [&](Value old) {
      Node *name = arena.name({}, op);
      Value callee = lowerCallee(name);
      if (Value exponent = literalExponent(name, args))
        return call(base("literal_pow"), {callee, old, exponent});
      return call(callee, {old, lowerElement(args[1])});
    });
  }

  StringRef head = expr->headSymbol->str();
  if (llvm::is_contained(hints, head))
    return nothing();
  if (head == "locals")
    return lowerLocals();
  if (llvm::is_contained(lacking, head))
    return unsupported(head);
  if (head == "new" || head == "splatnew")
    return builtin(head, lowerElements(args));
  if (head == "gc_preserve" && !args.empty())
    return lower(args[0], use);
  if (head == "islocal" && args.size() == 1)
    return boolean(isa<Name>(args[0]) && scope->lookup(asSymbol(args[0])));
  if (head == "thismodule")
    return moduleValue(module);
  if (head == "-->")
    return lowerHeadAsCall(expr);
  if (head == "error" && args.size() == 1)
    if (Literal *message = asLiteral(args[0], Literal::Type::String))
      return fail(message->text);
  return fail(describeMisplaced(expr));
}

Value Builder::lowerStatements(ArrayRef<Node *> statements, Use use) {
  while (!statements.empty() && isa<LineNumber>(statements.back()))
    statements = statements.drop_back();
  if (statements.empty())
    return nothing();
  for (Node *statement : statements.drop_back()) {
    if (!isa<LineNumber>(statement))
      lower(statement, Use::Ignored);
    else if (statement->loc.isValid())
      loc = statement->loc;
  }
  return lower(statements.back(), use);
}

Value Builder::lowerScoped(Node *code, Use use) {
  NestedScope nested(*this);
  declareNamesIn(code);
  return lower(code, use);
}

Value Builder::lowerTypeAssert(Expr *expr) {
  if (expr->args.size() != 2)
    return fail("'::' needs a value on its left here");
  Value value = lower(expr->args[0]);
  Variable *variable = findLocal(expr->args[0]);
  unsigned writeCount = variable ? variable->writeCount : 0;
  Value result = builtin("typeassert", {value, lower(expr->args[1])});
  if (variable && variable->writeCount == writeCount)
    access(Op::Refine, variable, result);
  return result;
}

Value Builder::lowerDot(Expr *expr) {
  Value object = lower(expr->args[0]);
  if (expr->args.size() == 1)
    return call(broadcast("BroadcastFunction"), object);
  return call(base("getproperty"), {object, lower(expr->args[1])});
}

//===----------------------------------------------------------------------===//
// Types
//===----------------------------------------------------------------------===//

Value Builder::makeTypeVar(const TypeParameter &parameter) {
  Value lowerBound = parameter.lower ? lower(parameter.lower)
                                     : builtin("apply_type", core("Union"));
  Value upperBound = parameter.upper ? lower(parameter.upper) : core("Any");
  return builtin("_typevar", {symbol(parameter.name), lowerBound, upperBound});
}

Value Builder::lowerCurly(Expr *expr) {
  Values operands(expr->args.size()), variables;
  for (auto [index, arg] : llvm::enumerate(expr->args)) {
    if (asField(arg))
      return fail(arg, "an assignment cannot be a type's parameter");
    if (std::optional<TypeParameter> implicit = parseImplicitParameter(arg)) {
      implicit->name = Symbol::get(("#s" + Twine(index)).str());
      variables.push_back(operands[index] = makeTypeVar(*implicit));
    }
  }
  for (auto [operand, arg] : llvm::zip(operands, expr->args))
    if (!operand)
      operand = lowerElement(arg);
  Value type = builtin("apply_type", operands);
  for (Value variable : llvm::reverse(variables))
    type = builtin("_unionall", {variable, type});
  return type;
}

Value Builder::lowerWhere(Node *type, ArrayRef<Node *> parameters) {
  NestedScope nested(*this);
  Values variables;
  for (Node *node : parameters) {
    std::optional<TypeParameter> parameter = parseTypeParameter(node);
    if (!parameter)
      return fail(node, "invalid variable in a 'where' clause");
    variables.push_back(makeTypeVar(*parameter));
    write(declareVariable(parameter->name, Variable::Kind::Local),
          variables.back());
  }
  Value result = lower(type);
  for (Value variable : llvm::reverse(variables))
    result = builtin("_unionall", {variable, result});
  return result;
}

} // namespace jabs::syntax::lowering
