//===- Conversion.h - Between syntax trees and Julia values -----*- C++ -*-===//

#ifndef JABS_LIB_LOADER_MACROS_CONVERSION_H
#define JABS_LIB_LOADER_MACROS_CONVERSION_H

#include "jabs/Frontend/Julia/Parser.h"
#include "jabs/Runtime/Julia/Interpreter.h"

namespace jabs::macros {

/// What all parts of macro expansion work with.
struct Environment {
  Interpreter &interpreter;
  SourceManager &sources;
  syntax::Arena &arena;

  /// Halts, since code at `loc` has passed a limit of jabs.
  std::nullptr_t refuse(llvm::SMLoc loc, const Twine &message) const;
  std::nullptr_t refuseDepth(llvm::SMLoc loc) const;
  /// The module that `global` is in. Null on failure.
  Module *moduleOf(const syntax::GlobalRef &global) const;
};

/// Converts trees to values and back. It remembers the values that it has made,
/// so that code which comes back from a macro regains its source locations.
/// Both directions return null on failure.
class Converter {
public:
  explicit Converter(const Environment &environment)
      : environment(environment) {}

  Object *toValue(syntax::Node *node);
  /// Code of unknown origin is placed at `fallback`.
  syntax::Node *toSyntax(Object *value, llvm::SMLoc fallback);

private:
  using Line = std::pair<Symbol *, unsigned>;

  Object *make(StringRef typeName, ArrayRef<Object *> fields);
  Object *exprToValue(syntax::Expr *expr);
  Object *lineToValue(syntax::LineNumber *node);

  syntax::Node *structToSyntax(Object *value, llvm::SMLoc loc);
  syntax::Node *exprToSyntax(Object *value, llvm::SMLoc loc);
  syntax::Node *lineToSyntax(Object *value, llvm::SMLoc loc);

  const Environment &environment;
  DenseMap<Object *, syntax::Expr *> origins;
  /// Keeps the addresses in `origins` from being used again.
  ValueList madeValues;
  /// A macro may rebuild expressions, but it seldom drops their line numbers.
  DenseMap<Line, llvm::SMLoc> lineOrigins;
  /// The line of the program's own `quote` that the value at hand stands on. As
  /// in Julia, code that is put into that line counts as part of it.
  llvm::SMLoc quotedLine;
  unsigned depth = 0;
  size_t nodeCount = 0;
};

} // namespace jabs::macros

#endif // JABS_LIB_LOADER_MACROS_CONVERSION_H
