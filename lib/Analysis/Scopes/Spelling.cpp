//===- Spelling.cpp - Types and effects as text ---------------------------===//

#include "Solving.h"
#include "jabs/Support/Recursion.h"

using namespace jabs;
using namespace jabs::stage;
using Kind = Term::Kind;

namespace {
class Speller {
public:
  Speller(const Partition &shapes, unsigned limit)
      : shapes(shapes), budget(limit) {}

  std::string spell(TermId term) {
    print(term);
    return std::move(text);
  }

  /// Both are null until the system is solved.
  const ConstraintSystem *solved = nullptr;
  const Partition *equals = nullptr;

private:
  const Term &resolve(TermId term) const {
    return equals && !(*equals)[term].isUnknown() ? (*equals)[term]
                                                  : shapes[term];
  }
  void print(TermId term) {
    if (budget == 0) {
      os << "...";
      return;
    }
    --budget;
    recurse([&] { printResolved(term, resolve(term)); });
  }
  void printResolved(TermId id, const Term &term);
  void printArrow(const Term &term);

  const Partition &shapes;
  unsigned budget;
  std::string text;
  llvm::raw_string_ostream os{text};
};
} // namespace

void Speller::printArrow(const Term &term) {
  Kind parameter = shapes[term.parts()[0]].kind;
  bool isNested = parameter == Kind::Arrow || parameter == Kind::Function;
  os << (isNested ? "(" : "");
  print(term.parts()[0]);
  os << (isNested ? ") " : " ");
  if (term.kind == Kind::Function &&
      shapes[term.parts()[2]].kind == Kind::Answer) {
    os << "-[";
    print(term.parts()[2]);
    os << ']';
  }
  os << "-> ";
  print(term.parts()[1]);
}

void Speller::printResolved(TermId id, const Term &term) {
  switch (term.kind) {
  case Kind::UnknownType:
    os << (solved ? "int" : "_");
    return;
  case Kind::UnknownEffect:
    os << (solved ? "[]" : "_");
    return;
  case Kind::Int:
    os << "int";
    return;
  case Kind::Bool:
    os << "bool";
    return;
  case Kind::Unit:
    os << "unit";
    return;
  case Kind::Array:
    os << "array";
    return;
  case Kind::Pure:
    os << "[]";
    return;
  case Kind::Arrow:
  case Kind::Function:
    return printArrow(term);
  case Kind::Code:
    os << '<';
    print(term.parts()[0]);
    os << '>';
    if (solved)
      solved->classifiers.print(os << '^',
                                solved->terms[id].classifier.value_or(closed));
    return;
  case Kind::Answer:
    print(term.parts()[0]);
    os << " :: ";
    return print(term.parts()[1]);
  }
}

std::string stage::spellShape(const Partition &shapes, TermId term) {
  constexpr unsigned partsInMessage = 24;
  return Speller(shapes, partsInMessage).spell(term);
}

std::string stage::spellSolution(const ConstraintSystem &system,
                                 const Partition &shapes,
                                 const Partition &equals, TermId term,
                                 unsigned limit) {
  Speller speller(shapes, limit);
  speller.solved = &system;
  speller.equals = &equals;
  return speller.spell(term);
}
