//===- Hygiene.h - Keeps a macro's names from its caller's ------*- C++ -*-===//
//
// Expansion marks each name that a macro wrote with that expansion, and takes
// the `escape` expressions out as it goes. What is left is ordinary code in
// which a variable is a symbol and a mark. One pass over it then renames the
// marked variables that it binds, and turns the other marked names into globals
// of the macro's module.
//
//===----------------------------------------------------------------------===//

#ifndef JABS_LIB_LOADER_MACROS_HYGIENE_H
#define JABS_LIB_LOADER_MACROS_HYGIENE_H

#include "jabs/Frontend/Julia/Syntax.h"
#include "jabs/Runtime/Julia/Module.h"
#include "llvm/ADT/ScopedHashTable.h"

namespace jabs::macros {

/// One call of a macro. Null stands for the code that no macro wrote.
struct Expansion {
  /// The module that defines the macro.
  Module *module;
  /// Whose code the call is, and so whose code `esc` gives.
  const Expansion *caller;
  /// What makes its fresh names unique.
  unsigned number;
};

class Hygiene {
public:
  /// The expanded code is for `module`.
  Hygiene(syntax::Arena &arena, Module &module)
      : arena(arena), module(module) {}

  /// A copy of `name` that belongs to `expansion`.
  syntax::Node *mark(syntax::Name *name, const Expansion &expansion);
  /// Notes that the macro of `expansion` wrote the expression `expr` itself.
  void markExpr(syntax::Node *expr, const Expansion &expansion) {
    marks[expr] = &expansion;
  }

  /// If the whole `result` of an expansion is a method, as opposed to a block
  /// with a method, Julia takes its name for a global. This does so.
  void exposeDefinition(syntax::Node *result, const Expansion &expansion);

  /// Resolves all the marked names, changing the expressions that hold them.
  syntax::Node *resolveAll(syntax::Node *node);

private:
  enum class Role : uint8_t {
    /// Nothing in scope binds it.
    Free,
    Local,
    /// A `global` declaration names it.
    Global,
    /// Other code must be able to spell it, as with a keyword parameter.
    Verbatim,
    /// It means the caller's name, unless the macro's code assigns it.
    Adopted,
  };
  using Variable = std::pair<Symbol *, const Expansion *>;
  using Scope = llvm::ScopedHashTableScope<Variable, Role>;

  Variable variableOf(syntax::Node *node) const;
  void bind(syntax::Node *name, Role role);
  void adoptEscaped(syntax::Node *declared, const Expansion *expansion);
  void bindPattern(syntax::Node *pattern, Role role);
  void bindTypeVariables(ArrayRef<syntax::Node *> variables);
  void bindParameters(ArrayRef<syntax::Node *> parameters, Role role);
  void bindSignature(syntax::Expr *definition);
  void bindAssigned(syntax::Node *code);
  void collectAssigned(syntax::Node *node,
                       SmallVectorImpl<syntax::Node *> &globals);

  syntax::Node *freshName(syntax::Node *name);
  syntax::Node *globalName(syntax::Node *name);
  syntax::Node *resolveName(syntax::Node *name);
  void resolve(syntax::Node *&node);
  void resolveEach(MutableArrayRef<syntax::Node *> nodes);
  void resolveExpr(syntax::Expr *expr);
  void resolveQuoted(syntax::Node *node);
  void resolveDeclared(syntax::Node *&node);
  void resolveField(syntax::Expr *field);
  void resolveFields(syntax::Expr *list);
  void resolveSignature(syntax::Node *&signature);
  void resolveFunction(syntax::Expr *definition);
  void resolveType(syntax::Expr *declaration);
  void resolveBinder(syntax::Expr *expr);

  syntax::Arena &arena;
  Module &module;
  DenseMap<syntax::Node *, const Expansion *> marks;
  llvm::ScopedHashTable<Variable, Role> roles;
  bool isInStruct = false;
};

} // namespace jabs::macros

#endif // JABS_LIB_LOADER_MACROS_HYGIENE_H
