//===- PrintSExpr.cpp - Syntax trees as S-expressions ---------------------===//

#include "PrintLiterals.h"
#include "jabs/Frontend/Julia/Parser.h"

using namespace jabs;
using namespace jabs::syntax;

static void printExpr(raw_ostream &os, const Expr &expr) {
  os << '(' << expr.headSymbol->str();
  for (auto [index, arg] : llvm::enumerate(expr.args)) {
    // A macro call has a place for a line number, even if it holds `nothing`.
    if (isa<LineNumber>(arg) || (expr.head == Head::MacroCall && index == 1))
      continue;
    os << ' ';
    printSExpr(os, arg);
  }
  os << ')';
}

void syntax::printSExpr(raw_ostream &os, const Node *node) {
  switch (node->kind) {
  case Node::Kind::Expr:
    return printExpr(os, *cast<Expr>(node));
  case Node::Kind::Name:
    os << cast<Name>(node)->symbol->str();
    return;
  case Node::Kind::Literal:
    return printLiteral(os, *cast<Literal>(node));
  case Node::Kind::QuoteNode:
    os << "(inert ";
    printSExpr(os, cast<QuoteNode>(node)->value);
    os << ')';
    return;
  case Node::Kind::GlobalRef:
    os << cast<GlobalRef>(node)->module->str() << '.'
       << cast<GlobalRef>(node)->name->str();
    return;
  case Node::Kind::LineNumber:
    os << "(line)";
    return;
  case Node::Kind::Spliced:
    os << "(value)";
    return;
  }
}
