//===- Scopes.h - Which names a scope binds ---------------------*- C++ -*-===//

#ifndef JABS_LIB_FRONTEND_JULIA_LOWERING_SCOPES_H
#define JABS_LIB_FRONTEND_JULIA_LOWERING_SCOPES_H

#include "Code.h"

namespace jabs::syntax::lowering {

/// What `new` makes inside a `struct` definition.
struct Constructed {
  Symbol *name;
  size_t parameterCount;
  /// For each field, whether it has a type that values are converted to.
  SmallVector<bool, 8> isFieldTyped = {};
  /// `{T}` of the enclosing constructor `Name{T}(...)`.
  ArrayRef<Node *> impliedParameters = {};
};

struct Scope {
  /// Null in the global scope.
  Scope *parent;
  const Constructed *constructed;
  /// Null for a name that is declared `global`.
  llvm::SmallDenseMap<Symbol *, Variable *, 4> names{};

  /// The innermost scope that declares `name`, or null.
  Scope *find(Symbol *name);
  /// The local variable called `name`, or null if that is a global.
  Variable *lookup(Symbol *name);
  bool seesLocals() const;
};

/// A mention of a name that bears on what it means in a scope.
struct Declaration {
  enum class Kind : uint8_t { Assigned, Local, Global };

  Kind kind;
  Name *name;
  /// The `T` of `name::T`, or null.
  Node *type;
};

using Declarations = SmallVector<Declaration, 8>;

/// Finds the declarations and assignments that belong to the scope that `code`
/// is directly in.
void findDeclarations(Node *code, Declarations &out);

/// Finds the names that assigning to `pattern` binds.
void findTargets(Node *pattern, Declaration::Kind kind, Declarations &out);

} // namespace jabs::syntax::lowering

#endif // JABS_LIB_FRONTEND_JULIA_LOWERING_SCOPES_H
