//===- UnifierVariables.cpp - Solving the variables of an intersection ----===//

#include "SubtypeSolver.h"
#include "Unifier.h"
#include "jabs/Types/Relations.h"

using namespace jabs;

//===----------------------------------------------------------------------===//
// Opening and closing
//===----------------------------------------------------------------------===//

Unifier::Unknown &Unifier::declare(TypeVar *var) {
  Unknown &unknown = unknowns.emplace_back();
  unknown.var = var;
  unknown.lower = var->lower;
  unknown.upper = var->upper;
  unknownOfVar[var] = &unknown;
  return unknown;
}

Unifier::Unknown *Unifier::unknownOf(Object *term) {
  auto *var = dyn_cast<TypeVar>(term);
  return var ? unknownOfVar.lookup(var) : nullptr;
}

Type *Unifier::open(Type *type) {
  while (auto *all = dyn_cast<UnionAll>(type)) {
    TypeVar *var = all->var;
    type = all->body;
    if (unknownOf(var)) {
      var = TypeVar::create(var->name, var->lower, var->upper);
      type = replaceVar(type, all->var, var);
    }
    declare(var).occurrences = findOccurrences(type, var);
  }
  return type;
}

Object *Unifier::resolve(Object *term) {
  return replaceFreeVars(term, [&](TypeVar *var) -> Object * {
    Unknown *unknown = unknownOf(var);
    if (!unknown || !unknown->value)
      return nullptr;
    return unknown->value = recurse([&] { return resolve(unknown->value); });
  });
}

Type *Unifier::resolveType(Type *type) {
  auto *result = dyn_cast<Type>(resolve(type));
  return result ? result : core().any;
}

/// Lists the variables that `term` needs, each after those in its bounds. A
/// bound that would close a circle is dropped.
void Unifier::orderVariables(Object *term, SmallVectorImpl<Unknown *> &order,
                             SmallVectorImpl<Unknown *> &path) {
  auto closesCircle = [&](Type *bound) {
    return anyFreeVar(bound, [&](TypeVar *var) {
      return llvm::is_contained(path, unknownOf(var));
    });
  };
  anyFreeVar(term, [&](TypeVar *var) {
    Unknown *unknown = unknownOf(var);
    if (llvm::is_contained(order, unknown))
      return false;
    path.push_back(unknown);
    auto *lower = dyn_cast<Type>(resolve(unknown->lower));
    unknown->lower = !lower || closesCircle(lower) ? core().bottom : lower;
    Type *upper = resolveType(unknown->upper);
    unknown->upper = closesCircle(upper) ? core().any : upper;
    recurse([&] {
      orderVariables(unknown->lower, order, path);
      orderVariables(unknown->upper, order, path);
    });
    order.push_back(path.pop_back_val());
    return false;
  });
}

Type *Unifier::close(Object *term) {
  auto *body = dyn_cast<Type>(resolve(term));
  if (!body)
    return core().any;
  SmallVector<Unknown *, 4> order, path;
  orderVariables(body, order, path);
  for (Unknown *unknown : llvm::reverse(order)) {
    Occurrences uses = findOccurrences(body, unknown->var);
    if (uses.isDiagonal() && !unknown->isDiagonal) {
      if (uses.inBound)
        return core().any;
      body = replaceVar(body, unknown->var, unknown->upper);
      continue;
    }
    TypeVar *var = withBounds(unknown->var, unknown->lower, unknown->upper);
    if (var != unknown->var && mentionsVar(body, var))
      var = TypeVar::create(var->name, var->lower, var->upper);
    body = makeUnionAll(var, replaceVar(body, unknown->var, var));
  }
  return body;
}

//===----------------------------------------------------------------------===//
// Equations
//===----------------------------------------------------------------------===//

bool Unifier::unify(Object *a, Object *b) {
  a = resolve(a);
  b = resolve(b);
  if (a == b)
    return true;
  if (Unknown *unknown = unknownOf(b))
    return assign(*unknown, a);
  if (Unknown *unknown = unknownOf(a))
    return assign(*unknown, b);
  if (isClosed(a) && isClosed(b))
    return isa<Type>(a) && isa<Type>(b) &&
           isSameType(cast<Type>(a), cast<Type>(b));
  auto *left = dyn_cast<DataType>(a), *right = dyn_cast<DataType>(b);
  if (!left || !right || isKind(left) || isKind(right))
    return recurse([&] { return require(a, b) && require(b, a); });
  if (left->name != right->name)
    return false;
  return recurse([&] {
    if (left->isTuple())
      return unifyTuples(left, right);
    for (auto [x, y] : llvm::zip_equal(left->parameters, right->parameters))
      if (!unify(x, y))
        return false;
    return true;
  });
}

bool Unifier::unifyTuples(DataType *a, DataType *b) {
  TupleParts left(a), right(b);
  if (!left.sharesLengthWith(right))
    return false;
  size_t length = std::max(left.fixed.size(), right.fixed.size());
  for (size_t i = 0; i < length; ++i)
    if (!unify(left[i], right[i]))
      return false;
  if (!left.rest && !right.rest)
    return true;
  if (!left.rest)
    std::swap(left, right);
  if (!right.rest && left.rest->count)
    return unify(left.rest->count, internInt(length - left.fixed.size()));
  if (right.rest && !left.rest->count && !right.rest->count)
    return left.fixed.size() == right.fixed.size() &&
           unify(left.rest->element, right.rest->element);
  return leaveForLater(a, b) && leaveForLater(b, a);
}

/// Requires a resolved value.
bool Unifier::assign(Unknown &unknown, Object *value) {
  if (mentionsVar(value, unknown.var))
    return !isa<DataType>(value) && leaveForLater(unknown.var, value) &&
           leaveForLater(value, unknown.var);
  if (Unknown *other = unknownOf(value))
    other->occurrences.invariant |= unknown.occurrences.invariant;
  unknown.value = value;
  return require(unknown.lower, value) && require(value, unknown.upper);
}

//===----------------------------------------------------------------------===//
// Bounds
//===----------------------------------------------------------------------===//

/// Whether the names alone show that only `Union{}` is below both.
static bool haveUnrelatedNames(Type *a, Type *b) {
  DataType *left = unwrapDataType(a), *right = unwrapDataType(b);
  return left && right && !left->name->isBelow(core().type) &&
         !left->name->isBelow(right->name) && !right->name->isBelow(left->name);
}

bool Unifier::require(Object *below, Object *above) {
  below = resolve(below);
  above = resolve(above);
  if (below == above || below == core().bottom || above == core().any)
    return true;
  auto *low = dyn_cast<Type>(below), *high = dyn_cast<Type>(above);
  if (isClosed(below) && isClosed(above))
    return low && high && isSubtype(low, high);
  if (!low || !high || budget == 0)
    return leaveForLater(below, above);
  --budget;

  return recurse([&] {
    if (Unknown *unknown = unknownOf(low)) {
      Type *upper = resolveType(unknown->upper);
      if (!upper->hasFreeVars && !high->hasFreeVars)
        unknown->upper = jabs::intersect(upper, high);
      else if (haveUnrelatedNames(upper, high))
        unknown->upper = core().bottom;
      else if (upper == core().any && !mentionsVar(high, unknown->var))
        unknown->upper = high;
      else if (upper != high)
        leaveForLater(low, high);
      return require(unknown->lower, high);
    }
    if (Unknown *unknown = unknownOf(high)) {
      if (low->hasFreeVars)
        leaveForLater(low, high);
      else
        unknown->lower = makeUnion({unknown->lower, low});
      return require(low, unknown->upper);
    }
    if (auto *members = dyn_cast<UnionType>(low))
      return llvm::all_of(members->members,
                          [&](Type *member) { return require(member, high); });
    auto *data = dyn_cast<DataType>(low);
    return data ? requireData(data, high) : leaveForLater(low, high);
  });
}

bool Unifier::requireData(DataType *below, Type *above) {
  DataType *head = unwrapDataType(above);
  if (!head || isKind(head) || isKind(below))
    return leaveForLater(below, above);
  if (!below->name->isBelow(head->name))
    return false;
  if (above == head->name->wrapper)
    return true;
  if (!head->isTuple())
    return unify(ancestorNamed(below, head->name), open(above));

  // A union among the elements lets each case have its own variables.
  TupleParts low(below), high(head);
  if (low.rest || above != head || (high.rest && high.rest->count))
    return leaveForLater(below, above);
  if (!high.allowsLength(low.fixed.size()))
    return false;
  for (auto [index, element] : llvm::enumerate(low.fixed))
    if (!require(element, high[index]))
      return false;
  return true;
}

bool Unifier::leaveForLater(Object *below, Object *above) {
  hardConstraints.emplace_back(below, above);
  return true;
}

bool Unifier::mayHoldLater() {
  if (hardConstraints.empty())
    return true;
  SmallVector<TypeVar *, 4> vars;
  SmallVector<std::pair<Object *, Object *>, 8> subtypings;
  for (Unknown &unknown : unknowns) {
    if (unknown.value)
      continue;
    vars.push_back(unknown.var);
    if (!unknown.lower->isBottom())
      subtypings.emplace_back(resolve(unknown.lower), unknown.var);
    subtypings.emplace_back(unknown.var, resolve(unknown.upper));
  }
  for (auto [below, above] : hardConstraints)
    subtypings.emplace_back(resolve(below), resolve(above));
  SubtypeSolver solver;
  return solver.isSatisfiable(vars, subtypings) || solver.isUnsure();
}
