//===- PrintKeywords.cpp - Keyword forms as Julia source ------------------===//

#include "SourcePrinter.h"

using namespace jabs;
using namespace jabs::syntax;

void SourcePrinter::printBody(Node *block) {
  for (Node *statement : statementsOf(block)) {
    os << "; ";
    print(statement, Precedence::None);
  }
  os << "; ";
}

//===----------------------------------------------------------------------===//
// Control flow
//===----------------------------------------------------------------------===//

static bool isBranch(Expr *expr) {
  return expr && (expr->args.size() == 2 || expr->args.size() == 3);
}

bool SourcePrinter::printIf(Expr *expr) {
  if (!isBranch(expr))
    return false;
  ArrayRef<Node *> args = expr->args;
  if (args.size() == 3 && !asExpr(args[2], Head::ElseIf) &&
      !(asExpr(args[1], Head::Block) && asExpr(args[2], Head::Block))) {
    print(args[0], Precedence::Arrow);
    os << " ? ";
    print(args[1], Precedence::Plus);
    os << " : ";
    print(args[2], Precedence::Arrow);
    return true;
  }

  os << "if ";
  print(args[0], Precedence::Conditional);
  printBody(args[1]);
  while (args.size() == 3 && isBranch(asExpr(args[2], Head::ElseIf))) {
    args = cast<Expr>(args[2])->args;
    SmallVector<Node *> condition = statementsOf(args[0]);
    os << "elseif ";
    print(condition.size() == 1 ? condition[0] : args[0],
          Precedence::Conditional);
    printBody(args[1]);
  }
  if (args.size() == 3) {
    os << "else";
    printBody(args[2]);
  }
  os << "end";
  return true;
}

bool SourcePrinter::printTry(Expr *expr) {
  ArrayRef<Node *> args = expr->args;
  if (args.size() < 3 || args.size() > 5)
    return false;
  auto has = [&](size_t index) {
    return index < args.size() && !asLiteral(args[index], Literal::Type::Bool);
  };
  auto printClause = [&](StringRef keyword, size_t index) {
    if (has(index)) {
      os << keyword;
      printBody(args[index]);
    }
  };
  os << "try";
  printBody(args[0]);
  if (has(1) && has(2)) {
    os << "catch ";
    print(args[1], Precedence::Dot);
  }
  printClause(has(1) ? "" : "catch", 2);
  printClause("else", 4);
  printClause("finally", 3);
  os << "end";
  return true;
}

bool SourcePrinter::printDo(Expr *expr) {
  Expr *closure =
      expr->args.size() == 2 ? asExpr(expr->args[1], Head::Arrow) : nullptr;
  Expr *parameters = closure && closure->args.size() == 2
                         ? asExpr(closure->args[0], Head::Tuple)
                         : nullptr;
  if (!parameters)
    return false;
  if (Expr *call = asExpr(expr->args[0], Head::Call);
      !call || !printApplication(call, "()"))
    print(expr->args[0], Precedence::Dot);
  os << " do ";
  llvm::interleaveComma(parameters->args, os, [&](Node *parameter) {
    print(parameter, Precedence::Range);
  });
  printBody(closure->args[1]);
  os << "end";
  return true;
}

//===----------------------------------------------------------------------===//
// Definitions
//===----------------------------------------------------------------------===//

void SourcePrinter::printSignature(Node *signature) {
  if (Expr *call = asExpr(signature, Head::Call);
      call && printApplication(call, "()"))
    return;
  if (Expr *where = asExpr(signature, Head::Where);
      where && printWhere(where, /*isSignature=*/true))
    return;
  Expr *typed = asExpr(signature, Head::TypeAssert);
  if (!typed || typed->args.size() != 2)
    return print(signature, asExpr(signature, Head::Splat) ? Precedence::Dot
                                                           : Precedence::None);
  printSignature(typed->args[0]);
  os << "::";
  print(typed->args[1], Precedence::Dot);
}

bool SourcePrinter::printFunction(Expr *expr) {
  if (expr->args.empty() || expr->args.size() > 2)
    return false;
  os << expr->headSymbol->str() << ' ';
  printSignature(expr->args[0]);
  if (expr->args.size() == 2)
    printBody(expr->args[1]);
  else
    os << ' ';
  os << "end";
  return true;
}

bool SourcePrinter::printTypeOrModule(Expr *expr) {
  ArrayRef<Node *> args = expr->args;
  if (expr->head == Head::Abstract || expr->head == Head::Primitive) {
    if (args.size() != (expr->head == Head::Abstract ? 1 : 2))
      return false;
    os << expr->headSymbol->str() << " type ";
    llvm::interleave(
        args, os, [&](Node *arg) { print(arg, Precedence::Comparison); }, " ");
    os << " end";
    return true;
  }
  Literal *flag =
      args.size() == 3 ? asLiteral(args[0], Literal::Type::Bool) : nullptr;
  if (!flag)
    return false;
  if (expr->head == Head::Struct)
    os << (flag->bits ? "mutable struct " : "struct ");
  else
    os << (flag->bits ? "module " : "baremodule ");
  print(args[1], Precedence::Comparison);
  printBody(args[2]);
  os << "end";
  return true;
}

void SourcePrinter::printImported(Node *item) {
  auto printAll = [&](ArrayRef<Node *> items, StringRef separator) {
    llvm::interleave(
        items, os, [&](Node *part) { printImported(part); }, separator);
  };
  auto *expr = dyn_cast<Expr>(item);
  if (expr && expr->head == Head::Dot) {
    ArrayRef<Node *> path = expr->args;
    for (; !path.empty() && asSymbol(path[0]) == expr->headSymbol;
         path = path.drop_front())
      os << '.';
    printAll(path, ".");
  } else if (expr && expr->head == Head::As) {
    printAll(expr->args, " as ");
  } else if (expr && expr->head == Head::Range && !expr->args.empty()) {
    printImported(expr->args[0]);
    os << ": ";
    printAll(expr->args.drop_front(), ", ");
  } else if (Symbol *name = asSymbol(item);
             name && name->str().starts_with("@")) {
    printMacroName(item);
  } else {
    print(item, Precedence::Dot);
  }
}

bool SourcePrinter::printKeywordForm(Expr *expr) {
  ArrayRef<Node *> args = expr->args;
  StringRef keyword = expr->headSymbol->str();
  switch (expr->head) {
  case Head::Block:
    os << "begin";
    printBody(expr);
    os << "end";
    return true;
  case Head::Toplevel:
    for (Node *statement : args) {
      if (!isa<LineNumber>(statement)) {
        print(statement, Precedence::None);
        os << "; ";
      }
    }
    return true;
  case Head::If:
    return printIf(expr);
  case Head::Try:
    return printTry(expr);
  case Head::Do:
    return printDo(expr);
  case Head::For:
  case Head::Let:
  case Head::While:
    if (args.size() != 2)
      return false;
    os << keyword << ' ';
    if (expr->head == Head::While)
      print(args[0], Precedence::Conditional);
    else if (expr->head == Head::For)
      printIterations(statementsOf(args[0]));
    else
      printItems(statementsOf(args[0]));
    printBody(args[1]);
    os << "end";
    return true;
  case Head::Function:
  case Head::Macro:
    return printFunction(expr);
  case Head::Abstract:
  case Head::Primitive:
  case Head::Struct:
  case Head::Module:
    return printTypeOrModule(expr);
  case Head::Import:
  case Head::Using:
  case Head::Export:
    os << keyword << ' ';
    llvm::interleaveComma(args, os, [&](Node *item) { printImported(item); });
    return true;
  case Head::Break:
  case Head::Continue:
  case Head::Return:
  case Head::Const:
  case Head::Global:
  case Head::Local:
  case Head::Outer:
    os << keyword;
    if (args.empty() || (expr->head == Head::Return &&
                         asLiteral(args[0], Literal::Type::Nothing)))
      return true;
    os << ' ';
    if (args.size() == 1)
      print(args[0], Precedence::None);
    else
      printItems(args);
    return true;
  default:
    return false;
  }
}
