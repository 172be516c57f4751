//===- Fact.cpp - What is known of a Julia value --------------------------===//

#include "jabs/Lattice/Fact.h"
#include "jabs/Types/Printing.h"
#include "jabs/Types/Relations.h"
#include "jabs/Values/Heap.h"

using namespace jabs;

Type *Fact::type() const {
  if (isBottom())
    return core().bottom;
  switch (kind()) {
  case Kind::Type:
    return as<Type>(Kind::Type);
  case Kind::Constant:
    return dispatchTypeOf(constant());
  case Kind::Partial:
    return partial()->type;
  case Kind::Conditional:
    return core().boolean;
  }
  llvm_unreachable("unknown kind of fact");
}

bool Fact::isJustType() const {
  if (Object *value = constant())
    return value->type->instance() || dispatchTypeOf(value) != value->type;
  return kind() == Kind::Type;
}

std::optional<int64_t> Fact::constantInt() const {
  Object *value = constant();
  if (value && value->type == core().int64)
    return value->bits<int64_t>();
  return std::nullopt;
}

std::optional<bool> Fact::constantBool() const {
  if (const Conditional *test = conditional())
    if (test->ifTrue.isPossible != test->ifFalse.isPossible)
      return test->ifTrue.isPossible;
  Object *value = constant();
  if (value && value->type == core().boolean)
    return value->bits<bool>();
  return std::nullopt;
}

bool Fact::contains(Object *value) const {
  if (!value)
    return maybeUnset();
  // The constant `T` stands for `Type{T}`, which holds every spelling of `T`.
  if (Object *only = constant())
    return egal(only, value) ||
           (isa<Type>(only) && isJustType() && isInstance(value, type()));
  if (!isInstance(value, type()))
    return false;
  if (const Conditional *test = conditional())
    return test->on(value->bits<bool>()).isPossible;
  if (const PartialStruct *known = partial())
    for (auto [index, field] : llvm::enumerate(known->fields))
      if (!field.contains(getField(value, index)))
        return false;
  return true;
}

static void printOutcome(raw_ostream &os, StringRef label,
                         const Conditional::Outcome &outcome) {
  if (!outcome.isPossible)
    return;
  os << " [" << label;
  for (const Refinement &refinement : outcome.refinements) {
    os << ", #" << refinement.subject << ": ";
    refinement.fact.print(os);
  }
  os << ']';
}

void Fact::print(raw_ostream &os) const {
  printType(os, type());
  if (const PartialStruct *known = partial()) {
    os << '(';
    llvm::interleaveComma(known->fields, os,
                          [&](Fact field) { field.print(os); });
    os << ')';
  } else if (const Conditional *test = conditional()) {
    printOutcome(os, "true", test->ifTrue);
    printOutcome(os, "false", test->ifFalse);
  } else if (!isJustType()) {
    printType(os << " = ", constant());
  }
  if (maybeUnset())
    os << '?';
}
