//===- PrintSource.cpp - Names and operators as Julia source --------------===//

#include "Lexer.h"
#include "Operators.h"
#include "PrintLiterals.h"
#include "SourcePrinter.h"
#include "jabs/Frontend/Julia/Parser.h"
#include "llvm/ADT/StringExtras.h"

using namespace jabs;
using namespace jabs::syntax;

void syntax::printSource(
    raw_ostream &os, const Node *node,
    function_ref<void(raw_ostream &, Object *)> printSpliced) {
  // The helpers that take trees apart have no constant forms.
  SourcePrinter(os, printSpliced)
      .print(const_cast<Node *>(node), Precedence::None);
}

//===----------------------------------------------------------------------===//
// Parentheses
//===----------------------------------------------------------------------===//

static bool isBareOperator(const Token &token) {
  return token.isOperator() && !token.isSyntacticOperator() &&
         !token.isDotted && token.kind != Token::ColonColon;
}

static bool hasKeywordSyntax(Node *argument) {
  return asExpr(argument, Head::Parameters) ||
         asExpr(argument, Head::Keyword) || asExpr(argument, Head::Splat);
}

/// The level of a call that is written with an infix operator, or `None`.
static Precedence infixLevelOf(Expr *call) {
  Symbol *callee = call->args.size() >= 3 ? asSymbol(call->args[0]) : nullptr;
  if (!callee || llvm::any_of(call->args, hasKeywordSyntax))
    return Precedence::None;
  Token op = lexWhole(callee->str());
  if (op.isSyntacticOperator() || op.isPlain(Token::LongArrow) ||
      op.isPlain(Token::TypeRelation) || op.kind == Token::ColonColon)
    return Precedence::None;
  bool chains = op.isPlain(Token::Plus) || op.isPlain(Token::Star) ||
                (op.kind == Token::Colon && call->args.size() == 4);
  return call->args.size() == 3 || chains ? op.precedence : Precedence::None;
}

static bool isNegative(const Literal &literal) {
  if (literal.type == Literal::Type::Float32)
    return literal.bits >> 31;
  return (literal.type == Literal::Type::Int64 ||
          literal.type == Literal::Type::Float64) &&
         literal.bits >> 63;
}

static Precedence levelOfExpr(Expr *expr) {
  switch (expr->head) {
  case Head::Call:
    return infixLevelOf(expr) == Precedence::None ? Precedence::Dot
                                                  : infixLevelOf(expr);
  case Head::MacroCall:
    return asWideInteger(expr) ? Precedence::Shift : Precedence::Dot;
  case Head::Comparison:
    return Precedence::Comparison;
  case Head::Where:
  case Head::Splat:
  case Head::Keyword:
    return Precedence::Assignment;
  case Head::Dot:
  case Head::Dollar:
  case Head::Transpose:
  case Head::Range:
    return Precedence::Dot;
  case Head::Arrow:
  case Head::Abstract:
  case Head::Block:
  case Head::Break:
  case Head::Continue:
  case Head::For:
  case Head::Function:
  case Head::If:
  case Head::Let:
  case Head::Macro:
  case Head::Module:
  case Head::Primitive:
  case Head::Struct:
  case Head::Try:
  case Head::While:
    return Precedence::Assignment;
  case Head::Const:
  case Head::Export:
  case Head::Global:
  case Head::Import:
  case Head::Local:
  case Head::Return:
  case Head::Toplevel:
  case Head::Using:
    return Precedence::None;
  default:
    break;
  }
  Token op = lexWhole(expr->headSymbol->str());
  if (!op.isOperator() || expr->args.size() > 2)
    return Precedence::Dot;
  return expr->args.size() == 2 ? op.precedence : Precedence::Assignment;
}

/// How tightly the text for `node` holds together.
static Precedence levelOf(Node *node) {
  if (auto *expr = dyn_cast<Expr>(node))
    return levelOfExpr(expr);
  if (Symbol *name = asSymbol(node);
      name && isBareOperator(lexWhole(name->str())))
    return Precedence::Assignment;
  if (auto *literal = dyn_cast<Literal>(node))
    return isNegative(*literal) ? Precedence::Shift : Precedence::Declaration;
  return Precedence::Dot;
}

void SourcePrinter::print(Node *node, Precedence context) {
  bool needsParentheses = levelOf(node) < context;
  os << (needsParentheses ? "(" : "");
  printUnwrapped(node);
  os << (needsParentheses ? ")" : "");
}

//===----------------------------------------------------------------------===//
// Names and quotations
//===----------------------------------------------------------------------===//

void SourcePrinter::printName(Symbol *name) {
  Token token = lexWhole(name->str());
  if (token.kind == Token::Identifier || isBareOperator(token)) {
    os << name->str();
    return;
  }
  os << "var";
  printRawString(os, name->str());
}

void SourcePrinter::printQuoted(Node *value) {
  Symbol *name = asSymbol(value);
  if (name && isIdentifier(name->str())) {
    os << ':' << name->str();
  } else if (name && !isBareOperator(lexWhole(name->str()))) {
    os << ':';
    printName(name);
  } else {
    os << ":(";
    print(value, Precedence::None);
    os << ')';
  }
}

void SourcePrinter::printField(Symbol *name) {
  bool isOperator = isBareOperator(lexWhole(name->str()));
  // Julia leaves out the parentheses unless the operator could join the colon.
  bool isWrapped = isOperator && StringRef(":=.").contains(name->str()[0]);
  os << (isWrapped ? ".:(" : isOperator ? ".:" : ".");
  printName(name);
  os << (isWrapped ? ")" : "");
}

void SourcePrinter::printPath(StringRef module) {
  auto [root, rest] = module.split('.');
  printName(Symbol::get(root));
  if (!rest.empty())
    for (StringRef part : llvm::split(rest, '.'))
      printField(Symbol::get(part));
}

void SourcePrinter::printConstructor(Expr *expr) {
  Name head{{Node::Kind::Name, {}}, expr->headSymbol};
  os << "$(Expr(";
  printQuoted(&head);
  for (Node *arg : expr->args) {
    os << ", ";
    if (isa<Expr, Name, QuoteNode>(arg))
      printQuoted(arg);
    else
      print(arg, Precedence::Assignment);
  }
  os << "))";
}

void SourcePrinter::printUnwrapped(Node *node) {
  switch (node->kind) {
  case Node::Kind::Expr:
    if (!printExpr(cast<Expr>(node)))
      printConstructor(cast<Expr>(node));
    return;
  case Node::Kind::Name:
    return printName(cast<Name>(node)->symbol);
  case Node::Kind::Literal:
    return printLiteral(os, *cast<Literal>(node));
  case Node::Kind::QuoteNode:
    return printQuoted(cast<QuoteNode>(node)->value);
  case Node::Kind::GlobalRef:
    printPath(cast<GlobalRef>(node)->module->str());
    return printField(cast<GlobalRef>(node)->name);
  case Node::Kind::LineNumber:
    os << "nothing";
    return;
  case Node::Kind::Spliced:
    return printSpliced(os, cast<Spliced>(node)->value);
  }
}

bool SourcePrinter::printString(Expr *expr) {
  auto isText = [](Node *part) {
    return asLiteral(part, Literal::Type::String);
  };
  if (llvm::all_of(expr->args, isText))
    return false;
  os << '"';
  for (Node *part : expr->args) {
    if (Literal *text = isText(part)) {
      printEscaped(os, text->text);
      continue;
    }
    // This is what the parser makes of `$("text")`.
    Expr *inner = asExpr(part, Head::String);
    if (inner && inner->args.size() == 1 && isText(inner->args[0]))
      part = inner->args[0];
    os << "$(";
    print(part, Precedence::Assignment);
    os << ')';
  }
  os << '"';
  return true;
}

//===----------------------------------------------------------------------===//
// Operators
//===----------------------------------------------------------------------===//

static bool isTight(StringRef op) {
  return op == "<:" || op == ">:" || op == "::";
}

void SourcePrinter::printInfix(ArrayRef<Node *> operands, StringRef op,
                               Precedence level) {
  StringRef space = isTight(op) ? "" : " ";
  for (auto [index, operand] : llvm::enumerate(operands)) {
    if (index > 0)
      os << space << op << space;
    bool continues = index + 1 == operands.size() && isRightAssociative(level);
    print(operand, continues ? level : above(level));
  }
}

/// The body of `f(x) = y` or `x -> y`, without the block that the parser adds.
static Node *shortBody(Node *body) {
  SmallVector<Node *> statements = statementsOf(body);
  return statements.size() == 1 && !asExpr(statements[0], Head::Block)
             ? statements[0]
             : body;
}

/// Prints an expression whose head is an operator.
bool SourcePrinter::printOperator(Expr *expr) {
  StringRef spelling =
      expr->head == Head::Keyword ? "=" : expr->headSymbol->str();
  Token op = lexWhole(spelling);
  ArrayRef<Node *> args = expr->args;
  bool isRelation = op.isPlain(Token::TypeRelation);
  if (args.size() == 1 &&
      (isRelation || op.kind == Token::ColonColon || op.kind == Token::Dollar ||
       op.isPlain(Token::Ampersand))) {
    os << spelling;
    bool isAtom = op.kind != Token::Dollar || isa<Name>(args[0]);
    os << (isAtom ? "" : "(");
    print(args[0], isAtom ? Precedence::Dot : Precedence::None);
    os << (isAtom ? "" : ")");
    return true;
  }
  bool isInfix = isRelation || op.kind == Token::ColonColon ||
                 op.isPlain(Token::LongArrow) ||
                 (op.kind >= Token::Assign && op.kind <= Token::OrOr) ||
                 op.kind == Token::Lambda;
  if (args.size() != 2 || !isInfix)
    return false;
  if (op.kind == Token::Lambda) {
    print(args[0], Precedence::Declaration);
    os << " -> ";
    print(shortBody(args[1]), Precedence::Assignment);
    return true;
  }
  bool definesMethod = op.isPlain(Token::Assign) && looksLikeSignature(args[0]);
  printInfix({args[0], definesMethod ? shortBody(args[1]) : args[1]}, spelling,
             op.precedence);
  return true;
}

bool SourcePrinter::printComparison(Expr *expr) {
  ArrayRef<Node *> args = expr->args;
  if (args.size() < 3 || args.size() % 2 == 0)
    return false;
  for (size_t i = 1; i < args.size(); i += 2)
    if (!isa<Name>(args[i]))
      return false;
  for (auto [index, arg] : llvm::enumerate(args)) {
    if (index % 2 == 0) {
      print(arg, above(Precedence::Comparison));
      continue;
    }
    StringRef op = asSymbol(arg)->str(), space = isTight(op) ? "" : " ";
    os << space << op << space;
  }
  return true;
}

bool SourcePrinter::printWhere(Expr *expr, bool isSignature) {
  if (expr->args.empty())
    return false;
  Node *body = expr->args[0];
  if (isSignature)
    printSignature(body);
  else
    print(body, asExpr(body, Head::Where) ? Precedence::None : Precedence::Dot);
  os << " where ";
  ArrayRef<Node *> variables = expr->args.drop_front();
  if (variables.size() == 1 && !asExpr(variables[0], Head::Braces))
    print(variables[0], Precedence::Comparison);
  else
    printArguments("{}", variables);
  return true;
}

bool SourcePrinter::printExpr(Expr *expr) {
  ArrayRef<Node *> args = expr->args;
  switch (expr->head) {
  case Head::Call:
    if (infixLevelOf(expr) == Precedence::None)
      return printApplication(expr, "()");
    printInfix(args.drop_front(), asSymbol(args[0])->str(), infixLevelOf(expr));
    return true;
  case Head::Curly:
    return printApplication(expr, "{}");
  case Head::Ref:
    return printApplication(expr, "[]");
  case Head::Vect:
  case Head::Braces:
    printArguments(expr->head == Head::Vect ? "[]" : "{}", args);
    return true;
  case Head::Tuple:
    return printTuple(expr);
  case Head::Dot:
    return printDot(expr);
  case Head::MacroCall:
    return printMacroCall(expr);
  case Head::Comparison:
    return printComparison(expr);
  case Head::Where:
    return printWhere(expr);
  case Head::String:
    return printString(expr);
  case Head::Quote:
    if (args.size() == 1)
      printQuoted(args[0]);
    return args.size() == 1;
  case Head::Splat:
  case Head::Transpose:
    if (args.size() != 1)
      return false;
    print(args[0], Precedence::Dot);
    os << expr->headSymbol->str();
    return true;
  default:
    return printOperator(expr) || printConcatenation(expr) ||
           printComprehension(expr) || printKeywordForm(expr);
  }
}
