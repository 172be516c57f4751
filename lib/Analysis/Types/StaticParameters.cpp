//===- StaticParameters.cpp - Bounds of where variables -------------------===//

#include "StaticParameters.h"

#include "jabs/Types/Relations.h"

using namespace jabs;

/// Whether the variable of `clause` only stands for whole arguments, so that it
/// is the type of their values.
static bool isTypeOfValues(UnionAll *clause, ArrayRef<Type *> declared) {
  TypeVar *var = clause->var;
  for (auto *inner = dyn_cast<UnionAll>(clause->body); inner;
       inner = dyn_cast<UnionAll>(inner->body))
    if (mentionsVar(inner->var->upper, var) ||
        mentionsVar(inner->var->lower, var))
      return false;
  return var->lower->isBottom() && llvm::is_contained(declared, var) &&
         llvm::all_of(declared, [&](Type *element) {
           auto *rest = dyn_cast<Vararg>(element);
           return (rest ? rest->element : element) == var ||
                  !mentionsVar(element, var);
         });
}

/// What stands in `given` where `var` stands in `declared`, or null. The two
/// must be equal, as invariant parameters are. Tuples and unions do not tell,
/// since equal ones may differ in form.
static Type *counterpart(TypeVar *var, Object *declared, Object *given) {
  if (declared == var)
    return dyn_cast<Type>(given);
  if (!isa<Type>(declared) || !isa<Type>(given) || !mentionsVar(declared, var))
    return nullptr;
  DataType *pattern = unwrapDataType(cast<Type>(declared));
  DataType *actual = unwrapDataType(cast<Type>(given));
  if (!pattern || !actual || pattern->name != actual->name ||
      pattern->isTuple())
    return nullptr;
  for (auto [mine, theirs] : llvm::zip(pattern->parameters, actual->parameters))
    if (Type *found = counterpart(var, mine, theirs))
      return found;
  return nullptr;
}

/// The type of the values that `var` takes when an argument of type `given` is
/// passed for `declared`, or null if that tells nothing.
static Type *rangeInArgument(TypeVar *var, Type *declared, Type *given) {
  DataType *pattern = unwrapDataType(declared), *actual = unwrapDataType(given);
  if (!pattern || !actual || !mentionsVar(declared, var) ||
      !actual->name->isBelow(pattern->name))
    return nullptr;
  while (actual->name != pattern->name)
    actual = actual->supertype();
  Type *found = counterpart(var, pattern, actual);
  if (auto *open = dyn_cast_if_present<TypeVar>(found)) {
    if (open->upper != core().any && !open->upper->hasFreeVars)
      return typesBelow(open->upper);
    // Without a bound it need not be a type, unless it is the argument itself.
    bool isArgument =
        pattern->name == core().type && pattern->parameters[0] == var;
    return isArgument ? core().type->wrapper : nullptr;
  }
  DataType *instance = found ? unwrapDataType(found) : nullptr;
  if (!instance || instance->isTuple())
    return nullptr;
  Type *range = rewrapUnionAll(makeTypeOf(found), given);
  return range->hasFreeVars ? nullptr : range;
}

Fact jabs::openStaticParameter(FactLattice &lattice, Type *signature,
                               int position, Type *call) {
  auto *clause = cast<UnionAll>(signature);
  for (int i = 0; i < position; ++i)
    clause = cast<UnionAll>(clause->body);
  TypeVar *var = clause->var;
  Type *bound = var->upper->hasFreeVars ? core().any : var->upper;
  ArrayRef<Type *> declared = unwrapDataType(signature)->fieldTypes();
  TupleShape arguments = tupleShape(call);

  if (isTypeOfValues(clause, declared)) {
    for (auto [element, given] : llvm::zip(declared, arguments.fixed))
      if (element == var && areDisjoint(given, core().type->wrapper) &&
          isSubtype(given, bound))
        bound = given;
    return lattice.ofType(typesBelow(bound));
  }

  Fact fact =
      bound == core().any ? lattice.any() : lattice.ofType(typesBelow(bound));
  for (auto [element, given] : llvm::zip(declared, arguments.fixed))
    if (Type *range = rangeInArgument(var, element, given))
      fact = lattice.meet(fact, range);
  return fact.withUnset();
}
