//===- SourcePrinter.h - Syntax trees as Julia source -----------*- C++ -*-===//
//
// Macros can make any tree, so each rule first checks the shape of its
// expression, and returns false, having printed nothing, if it has no syntax
// for it. Such a tree is printed as `$(Expr(:head, ...))`, as Julia does.
//
//===----------------------------------------------------------------------===//

#ifndef JABS_LIB_FRONTEND_JULIA_SYNTAX_SOURCEPRINTER_H
#define JABS_LIB_FRONTEND_JULIA_SYNTAX_SOURCEPRINTER_H

#include "Token.h"
#include "jabs/Frontend/Julia/Shapes.h"

namespace jabs::syntax {

class SourcePrinter {
public:
  SourcePrinter(raw_ostream &os,
                function_ref<void(raw_ostream &, Object *)> printSpliced)
      : os(os), printSpliced(printSpliced) {}

  /// Prints `node` in parentheses if it binds less tightly than `context`.
  /// `None` is a statement, `Assignment` an item of a list, and `Dot` what
  /// postfix forms apply to.
  void print(Node *node, Precedence context);

private:
  // Names, operators and the choice of a rule (PrintSource.cpp).
  void printUnwrapped(Node *node);
  void printName(Symbol *name);
  void printQuoted(Node *value);
  void printField(Symbol *name);
  void printPath(StringRef module);
  void printConstructor(Expr *expr);
  bool printExpr(Expr *expr);
  void printInfix(ArrayRef<Node *> operands, StringRef op, Precedence level);
  bool printOperator(Expr *expr);
  bool printComparison(Expr *expr);
  bool printWhere(Expr *expr, bool isSignature = false);
  bool printString(Expr *expr);

  // Calls and brackets (PrintBrackets.cpp).
  void printItems(ArrayRef<Node *> items);
  void printArguments(StringRef brackets, ArrayRef<Node *> arguments);
  bool printApplication(Expr *expr, StringRef brackets);
  bool printTuple(Expr *expr);
  bool printDot(Expr *expr);
  bool printMacroCall(Expr *expr);
  void printMacroName(Node *name);
  bool printConcatenation(Expr *expr);
  void printSlices(ArrayRef<Node *> slices, uint64_t dimension, bool isLast);
  bool printComprehension(Expr *expr);
  void printIterations(ArrayRef<Node *> iterations);
  void printGenerator(Expr *expr);

  // Keywords (PrintKeywords.cpp).
  bool printKeywordForm(Expr *expr);
  /// Prints `; statement` for each statement of `block`.
  void printBody(Node *block);

  bool printIf(Expr *expr);
  bool printTry(Expr *expr);
  bool printDo(Expr *expr);
  bool printFunction(Expr *expr);
  void printSignature(Node *signature);
  bool printTypeOrModule(Expr *expr);
  void printImported(Node *item);

  raw_ostream &os;
  function_ref<void(raw_ostream &, Object *)> printSpliced;
};

/// The digits of `node` if it is a literal that is too wide for 64 bits.
Literal *asWideInteger(Node *node);

} // namespace jabs::syntax

#endif // JABS_LIB_FRONTEND_JULIA_SYNTAX_SOURCEPRINTER_H
