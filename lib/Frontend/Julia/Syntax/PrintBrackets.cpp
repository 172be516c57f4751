//===- PrintBrackets.cpp - Calls and brackets as Julia source -------------===//

#include "Lexer.h"
#include "SourcePrinter.h"

using namespace jabs;
using namespace jabs::syntax;

//===----------------------------------------------------------------------===//
// Lists
//===----------------------------------------------------------------------===//

void SourcePrinter::printItems(ArrayRef<Node *> items) {
  Expr *parameters = parametersOf(items);
  llvm::interleaveComma(
      items.drop_front(parameters ? 1 : 0), os,
      [&](Node *item) { print(item, Precedence::Assignment); });
  if (parameters) {
    os << "; ";
    printItems(parameters->args);
  }
}

void SourcePrinter::printArguments(StringRef brackets,
                                   ArrayRef<Node *> arguments) {
  os << brackets[0];
  printItems(arguments);
  os << brackets[1];
}

bool SourcePrinter::printApplication(Expr *expr, StringRef brackets) {
  if (expr->args.empty())
    return false;
  print(expr->args[0], Precedence::Dot);
  printArguments(brackets, expr->args.drop_front());
  return true;
}

bool SourcePrinter::printTuple(Expr *expr) {
  ArrayRef<Node *> items = expr->args;
  size_t leading = parametersOf(items) ? 1 : 0;
  if (items.size() != leading + 1) {
    printArguments("()", items);
    return true;
  }
  os << '(';
  print(items.back(), Precedence::Assignment);
  os << ',';
  printItems(items.drop_back());
  os << ')';
  return true;
}

//===----------------------------------------------------------------------===//
// Fields and macro calls
//===----------------------------------------------------------------------===//

bool SourcePrinter::printDot(Expr *expr) {
  ArrayRef<Node *> args = expr->args;
  if (args.size() == 1 && isa<Name>(args[0])) {
    os << "(." << asSymbol(args[0])->str() << ')';
    return true;
  }
  if (args.size() != 2)
    return false;
  Expr *arguments = asExpr(args[1], Head::Tuple);
  auto *field = dyn_cast<QuoteNode>(args[1]);
  if (!arguments && !field && !asExpr(args[1], Head::Quote))
    return false;

  print(args[0], Precedence::Dot);
  if (field && isa<Name>(field->value)) {
    printField(asSymbol(field->value));
    return true;
  }
  os << '.';
  if (arguments)
    printArguments("()", arguments->args);
  else
    print(field && asExpr(field->value, Head::Dollar) ? field->value : args[1],
          Precedence::Dot);
  return true;
}

Literal *syntax::asWideInteger(Node *node) {
  Expr *call = asExpr(node, Head::MacroCall);
  auto *macro = call && call->args.size() == 3
                    ? dyn_cast<GlobalRef>(call->args[0])
                    : nullptr;
  if (!macro || macro->module->str() != "Core" ||
      !llvm::is_contained({"@int128_str", "@uint128_str", "@big_str"},
                          macro->name->str()))
    return nullptr;
  return asLiteral(call->args[2], Literal::Type::String);
}

/// The `@name` that ends the path of a macro, or null.
static Symbol *macroNameOf(Node *path) {
  Name *last = lastNameOf(path);
  Symbol *name = last ? last->symbol : unqualifiedName(path);
  return name && name->str().starts_with("@") ? name : nullptr;
}

void SourcePrinter::printMacroName(Node *name) {
  if (auto *global = dyn_cast<GlobalRef>(name))
    printPath(global->module->str());
  else if (Expr *dot = asExpr(name, Head::Dot))
    print(dot->args[0], Precedence::Dot);
  os << (isa<Name>(name) ? "@" : ".@");
  printName(Symbol::get(macroNameOf(name)->str().drop_front()));
}

bool SourcePrinter::printMacroCall(Expr *expr) {
  if (Literal *digits = asWideInteger(expr)) {
    os << digits->text;
    return true;
  }
  if (expr->args.size() < 2 || !macroNameOf(expr->args[0]))
    return false;
  printMacroName(expr->args[0]);
  ArrayRef<Node *> arguments = expr->args.drop_front(2);
  if (arguments.size() == 1 && asExpr(arguments[0], Head::Braces))
    print(arguments[0], Precedence::Dot);
  else
    printArguments("()", arguments);
  return true;
}

//===----------------------------------------------------------------------===//
// Concatenations
//===----------------------------------------------------------------------===//

/// The dimension that leads the arguments of `ncat` or `nrow`, or 0.
static uint64_t dimensionOf(ArrayRef<Node *> args) {
  constexpr uint64_t highest = 1 << 16;
  Literal *first =
      args.empty() ? nullptr : asLiteral(args[0], Literal::Type::Int64);
  return first && first->bits <= highest ? first->bits : 0;
}

void SourcePrinter::printSlices(ArrayRef<Node *> slices, uint64_t dimension,
                                bool isLast) {
  std::string separator(dimension, ';');
  for (auto [index, slice] : llvm::enumerate(slices)) {
    if (index > 0)
      os << separator << ' ';
    bool endsArray = isLast && slices.size() > 1 && index + 1 == slices.size();
    Expr *nested = asExpr(slice, Head::NRow);
    if (Expr *row = asExpr(slice, Head::Row))
      printSlices(row->args, 0, endsArray);
    else if (nested && dimensionOf(nested->args))
      printSlices(nested->args.drop_front(), dimensionOf(nested->args),
                  endsArray);
    else
      print(slice, isa<Literal>(slice) ? Precedence::None : Precedence::Dot);
  }
  // A lone slice shows its dimension by a separator after it.
  if (isLast && slices.size() <= 1)
    os << separator;
}

bool SourcePrinter::printConcatenation(Expr *expr) {
  using enum Head;
  Head head = expr->head;
  bool isTyped = head == TypedHCat || head == TypedVCat || head == TypedNCat;
  bool isVertical = head == VCat || head == TypedVCat || head == BracesCat;
  bool hasDimension = head == NCat || head == TypedNCat;
  if ((!isTyped && !isVertical && !hasDimension && head != HCat) ||
      expr->args.empty())
    return false;
  ArrayRef<Node *> slices = expr->args.drop_front(isTyped);
  uint64_t dimension = hasDimension ? dimensionOf(slices) : isVertical;
  if (hasDimension && !dimension)
    return false;
  if (isTyped)
    print(expr->args[0], Precedence::Dot);
  os << (head == BracesCat ? '{' : '[');
  printSlices(slices.drop_front(hasDimension), dimension, /*isLast=*/true);
  os << (head == BracesCat ? '}' : ']');
  return true;
}

//===----------------------------------------------------------------------===//
// Generators
//===----------------------------------------------------------------------===//

static bool isGenerator(Node *node) {
  while (Expr *flatten = asExpr(node, Head::Flatten)) {
    Expr *outer = flatten->args.size() == 1
                      ? asExpr(flatten->args[0], Head::Generator)
                      : nullptr;
    if (!outer || outer->args.size() < 2)
      return false;
    node = outer->args[0];
  }
  Expr *generator = asExpr(node, Head::Generator);
  return generator && generator->args.size() >= 2;
}

void SourcePrinter::printIterations(ArrayRef<Node *> iterations) {
  llvm::interleaveComma(iterations, os, [&](Node *iteration) {
    Expr *binding = asExpr(iteration, Head::Assign);
    if (!binding || binding->args.size() != 2)
      return print(iteration, Precedence::Assignment);
    print(binding->args[0], Precedence::PipeLeft);
    os << " in ";
    print(binding->args[1], Precedence::PipeLeft);
  });
}

void SourcePrinter::printGenerator(Expr *expr) {
  SmallVector<Expr *, 2> clauses;
  while (expr->head == Head::Flatten) {
    clauses.push_back(cast<Expr>(expr->args[0]));
    expr = cast<Expr>(clauses.back()->args[0]);
  }
  clauses.push_back(expr);

  print(expr->args[0], Precedence::Pair);
  for (Expr *clause : clauses) {
    Expr *filter = asExpr(clause->args[1], Head::Filter);
    bool isFiltered = filter && !filter->args.empty();
    os << " for ";
    printIterations((isFiltered ? filter : clause)->args.drop_front());
    if (isFiltered) {
      os << " if ";
      print(filter->args[0], Precedence::Conditional);
    }
  }
}

bool SourcePrinter::printComprehension(Expr *expr) {
  if (isGenerator(expr)) {
    os << '(';
    printGenerator(expr);
    os << ')';
    return true;
  }
  size_t types = expr->head == Head::TypedComprehension;
  if ((!types && expr->head != Head::Comprehension) ||
      expr->args.size() != types + 1 || !isGenerator(expr->args.back()))
    return false;
  if (types)
    print(expr->args[0], Precedence::Dot);
  os << '[';
  printGenerator(cast<Expr>(expr->args.back()));
  os << ']';
  return true;
}
