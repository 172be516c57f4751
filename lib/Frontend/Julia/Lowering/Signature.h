//===- Signature.h - The parts of a function's signature --------*- C++ -*-===//

#ifndef JABS_LIB_FRONTEND_JULIA_LOWERING_SIGNATURE_H
#define JABS_LIB_FRONTEND_JULIA_LOWERING_SIGNATURE_H

#include "Code.h"

#include "jabs/Frontend/Julia/Shapes.h"

namespace jabs::syntax::lowering {

struct Parameter {
  /// Null if the body cannot name it.
  Symbol *name = nullptr;
  /// The type as the loader will read it: a `Vararg` if `isVariadic`, and null
  /// for `Any`.
  Node *type = nullptr;
  /// The type as it was written, for code to evaluate.
  Node *writtenType = nullptr;
  Node *defaultValue = nullptr;
  /// What the argument is destructured into.
  Node *pattern = nullptr;
  bool isVariadic = false;
};

struct Signature {
  /// Null for an anonymous function.
  Node *callee = nullptr;
  SmallVector<Parameter, 4> positional;
  SmallVector<Parameter, 0> keywords;
  /// The `rest...` among the keywords.
  std::optional<Parameter> otherKeywords;
  /// Outermost first.
  SmallVector<TypeParameter, 2> typeParameters;
  Node *returnType = nullptr;

  bool hasKeywords() const { return !keywords.empty() || otherKeywords; }
};

/// Reads the first argument of `function`, `=` or `->`. `loc` stands in for
/// missing locations.
FailureOr<Signature> parseSignature(Unit &unit, Expr *definition, SMLoc loc);

} // namespace jabs::syntax::lowering

#endif // JABS_LIB_FRONTEND_JULIA_LOWERING_SIGNATURE_H
