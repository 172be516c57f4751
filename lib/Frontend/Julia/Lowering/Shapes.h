//===- Shapes.h - Recognising and checking syntax trees ---------*- C++ -*-===//

#ifndef JABS_LIB_FRONTEND_JULIA_LOWERING_SHAPES_H
#define JABS_LIB_FRONTEND_JULIA_LOWERING_SHAPES_H

#include "Code.h"

namespace jabs::syntax::lowering {

/// Checks that each expression of code in `node` has as many arguments as its
/// head allows, and that the tree is shallow enough to recurse over. All the
/// rest of lowering relies on both. `loc` stands in for missing locations.
LogicalResult checkShape(Unit &unit, Node *node, SMLoc loc);

/// Calls `visit` on `node` and the nodes below it, parents first and in source
/// order, without recursion. It returns whether to enter the node.
void walk(Node *node, function_ref<bool(Node *)> visit);

/// Whether an unquoted name in `node` satisfies `isWanted`.
bool mentions(Node *node, function_ref<bool(Symbol *)> isWanted);
bool mentions(Node *node, Symbol *name);

/// Calls `visit` on the code that a `quote` expression interpolates.
void forEachInterpolation(Expr *quote, function_ref<void(Node *)> visit);

/// Whether `node` is a call, perhaps under `where` and a return type.
bool isSignature(Node *node);
/// What a signature calls.
Node *calleeOf(Node *signature);
/// Whether `expr` is `function ... end` or the short form of it.
bool isFunctionDefinition(Expr *expr);

/// Whether `call` is `new(...)` or `new{...}(...)`.
bool isCallOfNew(Expr *call);

/// `+` for `x += y`, `.+` for `x .+= y`, else null.
Symbol *updatingOperator(Expr *expr);
/// `+` for `.+`, else null.
Symbol *withoutDot(Symbol *symbol);

/// The symbol of a name or a `GlobalRef`, else null.
Symbol *unqualifiedName(Node *node);
bool isNamed(Node *node, StringRef name);
/// Whether a name is all underscores, and so can only be assigned.
bool isPlaceholder(Symbol *symbol);
/// The symbol `x` of `:x`, else null.
Symbol *asQuotedSymbol(Node *node);
Literal *asLiteral(Node *node, Literal::Type type);
bool isFalse(Node *node);
/// `node` if it is `name = value` in a call or a named tuple, else null.
Expr *asField(Node *node);
/// The `parameters` expression that leads `args`, else null.
Expr *parametersOf(ArrayRef<Node *> args);

/// A variable of a `where` clause or of a type's header.
struct TypeParameter {
  Symbol *name;
  Node *lower = nullptr, *upper = nullptr;
};

/// Reads `T`, `T<:U`, `T>:L` or `L<:T<:U`.
std::optional<TypeParameter> parseTypeParameter(Node *node);
Node *toSyntax(Arena &arena, const TypeParameter &parameter);

} // namespace jabs::syntax::lowering

#endif // JABS_LIB_FRONTEND_JULIA_LOWERING_SHAPES_H
