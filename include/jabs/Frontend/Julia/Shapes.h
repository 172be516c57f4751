//===- Shapes.h - Recognising the forms in syntax trees ---------*- C++ -*-===//
//
// A macro can make any tree, so nothing here trusts the number of arguments.
//
//===----------------------------------------------------------------------===//

#ifndef JABS_FRONTEND_JULIA_SHAPES_H
#define JABS_FRONTEND_JULIA_SHAPES_H

#include "jabs/Frontend/Julia/Syntax.h"

#include <optional>

namespace jabs::syntax {

/// Calls `visit` on `node` and the nodes below it, parents first and in source
/// order, without recursion. It returns whether to enter the node.
void walk(Node *node, function_ref<bool(Node *)> visit);

/// Whether an unquoted name in `node` satisfies `isWanted`.
bool mentions(Node *node, function_ref<bool(Symbol *)> isWanted);
bool mentions(Node *node, Symbol *name);

/// Calls `visit` on the code that a `quote` expression interpolates.
void forEachInterpolation(Expr *quote, function_ref<void(Node *)> visit);

/// The statements of a block without its line numbers, or else `node` alone.
SmallVector<Node *> statementsOf(Node *node);

/// The call under the `where` clauses and the return type of `signature`, or
/// null. It has a callee.
Expr *callOf(Node *signature);
/// What that calls, or null.
Node *calleeOf(Node *signature);
/// Whether the parser puts the value of `target = value` in a block, as the
/// body of a method. Like Julia's, it does so for `::typeof(f) = value` too.
bool looksLikeSignature(Node *target);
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
/// The name that ends `a` or `A.b`, else null.
Name *lastNameOf(Node *path);
/// Whether `symbol` is `ccall` or `cglobal`, which are syntax.
bool isForeignCall(Symbol *symbol);
/// Whether a name is all underscores, and so can only be assigned.
bool isPlaceholder(Symbol *symbol);
/// The symbol `x` of `:x`, else null.
Symbol *asQuotedSymbol(Node *node);
/// `node` if it is a literal of this type, else null.
Literal *asLiteral(Node *node, Literal::Type type);
bool isFalse(Node *node);
inline bool isSplat(Node *node) { return asExpr(node, Head::Splat); }
/// The target if `node` is an assignment, else null.
Node *assignedIn(Node *node);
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
/// Reads `<:U` or `>:L` among the parameters of a type. It has no name.
std::optional<TypeParameter> parseImplicitParameter(Node *node);
Node *toSyntax(Arena &arena, const TypeParameter &parameter);

} // namespace jabs::syntax

#endif // JABS_FRONTEND_JULIA_SHAPES_H
