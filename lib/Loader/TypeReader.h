//===- TypeReader.h - Evaluates the spelling of types -----------*- C++ -*-===//

#ifndef JABS_LIB_LOADER_TYPEREADER_H
#define JABS_LIB_LOADER_TYPEREADER_H

#include "jabs/Frontend/Julia/Shapes.h"
#include "jabs/Loader/Loader.h"

namespace jabs {

/// Evaluates type expressions straight from their syntax, which is far quicker
/// than lowering and running each.
class TypeReader {
public:
  /// Where names are looked up.
  struct Scope {
    Module &module;
    /// Variables and the type being declared, innermost last.
    SmallVector<std::pair<Symbol *, Object *>, 4> locals = {};
    /// If set, gives the value of a qualified or plain name first.
    function_ref<Object *(syntax::Node *)> resolve = nullptr;
  };

  explicit TypeReader(Loader::Parts &parts) : parts(parts) {}

  /// Parses text that outlives the loader.
  syntax::Node *parse(StringRef text);
  Object *evaluate(syntax::Node *node, Scope &scope);
  /// Evaluates `text`, which must give a term of the type language.
  Type *read(StringRef text, Scope &scope);
  /// Makes the variables `T`, `T<:U`, `T>:L` and `L<:T<:U`, and adds them to
  /// `scope` and to `vars`.
  LogicalResult declareVariables(ArrayRef<syntax::Node *> declarations,
                                 Scope &scope,
                                 SmallVectorImpl<TypeVar *> &vars);

private:
  Object *evaluateExpr(syntax::Expr *expr, Scope &scope);
  Object *evaluateName(syntax::Name *name, Scope &scope);
  Object *evaluateCurly(syntax::Expr *curly, Scope &scope);
  Object *evaluateWhere(syntax::Expr *where, Scope &scope);
  Object *evaluateCode(syntax::Expr *code, Scope &scope);
  Object *evaluateDot(syntax::Expr *dot, Scope &scope);
  LogicalResult evaluateAll(ArrayRef<syntax::Node *> nodes, Scope &scope,
                            ValueList &values);
  Type *evaluateTerm(syntax::Node *node, Scope &scope);
  TypeVar *makeVariable(const syntax::TypeParameter &parameter, Scope &scope);

  Loader::Parts &parts;
  DenseMap<StringRef, syntax::Node *> parsed;
};

/// `body` under `vars`, of which the first is outermost.
Type *wrapInVariables(Type *body, ArrayRef<TypeVar *> vars);

} // namespace jabs

#endif // JABS_LIB_LOADER_TYPEREADER_H
