//===- Parser.h - Julia source to syntax trees ------------------*- C++ -*-===//

#ifndef JABS_FRONTEND_JULIA_PARSER_H
#define JABS_FRONTEND_JULIA_PARSER_H

#include "jabs/Frontend/Julia/Syntax.h"
#include "jabs/Support/SourceManager.h"

namespace jabs::syntax {

/// No parsed tree is deeper than this, so passes may recurse on trees. Deeper
/// source is refused as a `Fault::Tool`.
constexpr unsigned maxTreeDepth = 2000;

/// Parses as `Meta.parseall` does, into a `toplevel` expression. `text` is all
/// or part of a file of `sources`. The error is the first syntax error.
llvm::Expected<Expr *> parseAll(StringRef text, SourceManager &sources,
                                Arena &arena);

struct RecoveredFile {
  /// A `toplevel` expression of the forms that have no error.
  Expr *tree = nullptr;
  std::vector<Problem> problems;
  /// The text of the other forms.
  std::vector<StringRef> skipped;
};

/// Like `parseAll`, but leaves out each top-level form that has an error.
RecoveredFile parseRecovering(SourceFile file, SourceManager &sources,
                              Arena &arena);

/// Parses `text` as exactly one expression.
llvm::Expected<Node *> parseExpression(StringRef text, SourceManager &sources,
                                       Arena &arena);

/// One statement of a file.
struct TopLevelForm {
  Node *node;
  /// From its first token to its last.
  StringRef text;
};

/// Like `parseAll`, but gives the statements without line numbers between them.
llvm::Expected<SmallVector<TopLevelForm>>
parseForms(StringRef text, SourceManager &sources, Arena &arena);

/// These answer as their namesakes in Julia's `Base` do for a symbol.
bool isIdentifier(StringRef name);
bool isOperator(StringRef name);
bool isUnaryOperator(StringRef name);
int operatorPrecedence(StringRef name);

/// Prints a tree as `(head arg ...)`, without line numbers.
void printSExpr(raw_ostream &os, const Node *node);

/// Prints a tree as Julia source on one line, which parses to an equal tree.
/// `printSpliced` spells run-time values.
void printSource(raw_ostream &os, const Node *node,
                 function_ref<void(raw_ostream &, Object *)> printSpliced);

} // namespace jabs::syntax

#endif // JABS_FRONTEND_JULIA_PARSER_H
