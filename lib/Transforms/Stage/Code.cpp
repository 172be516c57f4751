//===- Code.cpp - Generated code ------------------------------------------===//

#include "jabs/Transforms/Stage/Code.h"

#include "jabs/Support/Recursion.h"

using namespace jabs;
using namespace jabs::stage;
using Kind = Code::Kind;

namespace {
class CodePrinter {
public:
  explicit CodePrinter(raw_ostream &os) : os(os) {}

  void print(const Code &code) {
    recurse([&] { printNode(code); });
  }

private:
  void printNode(const Code &code);
  void printForm(const Code &code);
  /// Prints each part after its prefix, and then `end`.
  void printParts(const Code &code, ArrayRef<StringRef> prefixes,
                  StringRef end = ")");
  void printBinder(const Code &code, StringRef keyword,
                   ArrayRef<StringRef> prefixes, StringRef end = ")");

  raw_ostream &os;
  /// The printed number of each name that is in scope.
  DenseMap<int64_t, uint64_t> numbers;
  uint64_t binders = 0;
};
} // namespace

void CodePrinter::printParts(const Code &code, ArrayRef<StringRef> prefixes,
                             StringRef end) {
  for (auto [prefix, part] : llvm::zip_equal(prefixes, code.parts)) {
    os << prefix;
    print(*part);
  }
  os << end;
}

void CodePrinter::printBinder(const Code &code, StringRef keyword,
                              ArrayRef<StringRef> prefixes, StringRef end) {
  uint64_t own = ++binders, hidden = numbers.lookup(code.number);
  os << '(' << keyword << " x" << own;
  for (auto [index, part] : llvm::enumerate(code.parts)) {
    if (index + 1 == code.parts.size())
      numbers[code.number] = own;
    os << prefixes[index];
    print(*part);
  }
  numbers[code.number] = hidden;
  os << end;
}

void CodePrinter::printForm(const Code &code) {
  switch (code.form) {
  case Form::Int:
    os << code.number;
    return;
  case Form::Bool:
    os << (code.number ? "true" : "false");
    return;
  case Form::Unit:
    os << "()";
    return;
  case Form::Apply:
    return printParts(code, {"(", " "});
  case Form::If:
    return printParts(code, {"(if ", " then ", " else "});
  case Form::Array:
    return printParts(code, {"(array ", " "});
  case Form::Get:
    return printParts(code, {"(get ", " "});
  case Form::Set:
    return printParts(code, {"(set ", " ", " "});
  default:
    return printParts(code,
                      {"(", (" " + spellOperator(code.form) + " ").str()});
  }
}

void CodePrinter::printNode(const Code &code) {
  switch (code.kind) {
  case Kind::Form:
    return printForm(code);
  case Kind::Variable:
    os << 'x' << numbers.lookup(code.number);
    return;
  case Kind::Sequence:
    return printParts(code, {"(", "; "});
  case Kind::Fun:
    return printBinder(code, "fun", {" -> "});
  case Kind::Let:
    return printBinder(code, "let", {" = ", " in "});
  case Kind::For:
    return printBinder(code, "for", {" = ", " to ", " do "}, " done)");
  }
}

void stage::printCode(raw_ostream &os, const Code &code) {
  CodePrinter(os).print(code);
}

/// `binders` counts the enclosing binders of each name.
static const Code *findFree(const Code &code,
                            DenseMap<int64_t, unsigned> &binders) {
  if (code.kind == Kind::Variable)
    return binders.lookup(code.number) ? nullptr : &code;
  for (size_t index = 0; index < code.parts.size(); ++index) {
    bool isBody = code.isBinder() && index + 1 == code.parts.size();
    if (isBody)
      ++binders[code.number];
    if (const Code *free =
            recurse([&] { return findFree(*code.parts[index], binders); }))
      return free;
    if (isBody)
      --binders[code.number];
  }
  return nullptr;
}

const Code *stage::findFreeVariable(const Code &code) {
  DenseMap<int64_t, unsigned> binders;
  return findFree(code, binders);
}
