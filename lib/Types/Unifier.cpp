//===- Unifier.cpp - Intersecting elements that have variables ------------===//

#include "Unifier.h"
#include "jabs/Types/Relations.h"

using namespace jabs;

unsigned UnionCases::pick(unsigned count) {
  if (position == picks.size())
    picks.push_back({0, count});
  return picks[position++].index;
}

bool UnionCases::advance() {
  position = 0;
  while (!picks.empty() && ++picks.back().index == picks.back().count)
    picks.pop_back();
  return !picks.empty();
}

Type *Unifier::intersect(Type *a, Type *b) {
  Type *left = open(a), *right = open(b);
  Object *result = left->hasFreeVars || right->hasFreeVars
                       ? meet(left, right)
                       : meetDataTypes(cast<DataType>(a), cast<DataType>(b));
  if (result == core().bottom)
    return core().bottom;
  // Which variables are diagonal depends on the members that were picked.
  for (Unknown &unknown : unknowns) {
    bool mayRepeat = unknown.isRepeated && unknown.elementUses == 1 &&
                     unknown.lower->isBottom() && !unknown.occurrences.inBound;
    unknown.isDiagonal = !unknown.occurrences.invariant &&
                         (unknown.elementUses > 1 || mayRepeat);
  }
  return resumeAll() && mayHoldLater() ? close(result) : core().bottom;
}

Object *Unifier::meet(Object *a, Object *b) {
  if (isa<TypeVar>(a) || isa<TypeVar>(b)) {
    for (Object *term : {a, b})
      if (Unknown *unknown = unknownOf(term); unknown && !isResuming)
        ++unknown->elementUses;
    return postpone({nullptr, a, b});
  }
  auto *left = dyn_cast<Type>(a), *right = dyn_cast<Type>(b);
  if (!left || !right)
    return a == b || b == core().any ? a : a == core().any ? b : core().bottom;
  if (!left->hasFreeVars && !right->hasFreeVars)
    return jabs::intersect(left, right);
  if (left->isBottom() || right->isBottom())
    return core().bottom;
  return recurse([&]() -> Object * {
    if (isa<UnionType>(left) || isa<UnionType>(right))
      return meetUnions(left, right);
    if (isa<UnionAll>(left) || isa<UnionAll>(right)) {
      Type *body = open(left);
      return meet(body, open(right));
    }
    return meetDataTypes(cast<DataType>(left), cast<DataType>(right));
  });
}

Object *Unifier::meetUnions(Type *a, Type *b) {
  bool isLeft = isa<UnionType>(a);
  Type *other = isLeft ? b : a;
  SmallVector<Type *, 4> fitting;
  for (Type *member : cast<UnionType>(isLeft ? a : b)->members)
    if (!areObviouslyDisjoint(member, other))
      fitting.push_back(member);
  if (fitting.empty())
    return core().bottom;
  if (fitting.size() > 1 && !cases) {
    // Without the variables, the two can only get simpler.
    Type *member = close(makeUnion(fitting));
    return jabs::intersect(simplify(member), simplify(close(other)));
  }
  Type *member = fitting[fitting.size() > 1 ? cases->pick(fitting.size()) : 0];
  return isLeft ? meet(member, other) : meet(other, member);
}

Object *Unifier::meetDataTypes(DataType *a, DataType *b) {
  if (!a->name->isBelow(b->name)) {
    if (!b->name->isBelow(a->name))
      return core().bottom;
    std::swap(a, b);
  }
  if (a->isTuple()) {
    DataType *other = b->isTuple() ? b : core().anyTuple;
    auto hasCount = [](DataType *tuple) {
      Vararg *rest = TupleParts(tuple).rest;
      return rest && isa_and_present<TypeVar>(rest->count);
    };
    if (!isResuming && TupleParts(a).rest && TupleParts(other).rest &&
        (hasCount(a) || hasCount(other)))
      return postpone({nullptr, a, other});
    return meetTuples(a, other);
  }
  if (isTypeOf(b) && !isTypeOf(a) && a != core().typeofBottom) {
    Object *argument = b->parameters[0];
    bool isSettled = isa<DataType>(argument) || isClosed(argument);
    return !isSettled || argument->type == a ? b : core().bottom;
  }
  DataType *ancestor = ancestorNamed(a, b->name);
  for (auto [x, y] : llvm::zip_equal(ancestor->parameters, b->parameters))
    if (!unify(x, y))
      return core().bottom;
  if (a->name != b->name || a->parameters.empty())
    return a;
  // Where a condition was dropped, a closed parameter still says it all.
  SmallVector<Object *, 4> parameters;
  for (auto [x, y] : llvm::zip_equal(a->parameters, b->parameters))
    parameters.push_back(isClosed(y) ? y : x);
  return makeDataType(a->name, parameters);
}

Object *Unifier::meetTuples(DataType *a, DataType *b) {
  TupleParts left(a), right(b);
  if (!left.sharesLengthWith(right))
    return core().bottom;
  size_t length = std::max(left.fixed.size(), right.fixed.size());
  SmallVector<Object *, 8> elements;
  for (size_t i = 0; i < length; ++i) {
    elements.push_back(meet(left[i], right[i]));
    if (elements.back() == core().bottom)
      return core().bottom;
  }

  Object *count = nullptr;
  for (const TupleParts &parts : {left, right}) {
    if (!parts.rest || !parts.rest->count)
      continue;
    size_t used = length - parts.fixed.size();
    if (!left.rest || !right.rest) {
      if (!unify(parts.rest->count, internInt(used)))
        return core().bottom;
    } else if (used == 0) {
      if (count && !unify(count, parts.rest->count))
        return core().bottom;
      count = parts.rest->count;
    }
  }
  if (left.rest && right.rest) {
    for (Type *element : {left.rest->element, right.rest->element})
      if (Unknown *unknown = unknownOf(element))
        unknown->isRepeated = true;
    TypeVar *slot = postpone(
        {nullptr, left.rest->element, right.rest->element, true, count});
    elements.push_back(makeVararg(slot, count));
  }
  return makeTupleOf(elements);
}

//===----------------------------------------------------------------------===//
// Elements whose type is a variable
//===----------------------------------------------------------------------===//

/// Whether `type` tells types apart more finely than by their kinds.
static bool holdsTypeOf(Type *type) {
  return llvm::any_of(unionMembers(type), [](Type *member) {
    DataType *body = unwrapDataType(member);
    return body && isTypeOf(body);
  });
}

/// The variable is the concrete type of the element.
Object *Unifier::meetDiagonal(Unknown &unknown, Object *other) {
  if (Unknown *second = unknownOf(other)) {
    if (second->isDiagonal)
      return assign(*second, unknown.var) ? unknown.var : core().bottom;
    return meet(unknown.var, second->upper);
  }
  auto *upper = dyn_cast<Type>(meet(resolve(unknown.upper), other));
  if (!upper || upper->isBottom())
    return upper ? upper : other;
  if (holdsTypeOf(upper)) {
    if (Type *argument = typeOfArgument(upper))
      unknown.value = argument->type;
    return upper;
  }
  unknown.upper = upper;
  // As in Julia, a lower bound does not make such an intersection empty.
  Type *lower = resolveType(unknown.lower);
  if (lower->hasFreeVars || upper->hasFreeVars || !isSubtype(lower, upper))
    unknown.lower = core().bottom;
  return !isDispatchLeaf(upper) || assign(unknown, upper) ? unknown.var
                                                          : core().bottom;
}

/// The variable contains the element, and perhaps much more.
Object *Unifier::meetVariable(Unknown &unknown, Object *other) {
  Type *upper = resolveType(unknown.upper);
  if (!unknown.occurrences.invariant)
    return meet(upper, other);
  if (Unknown *second = unknownOf(other)) {
    Type *otherUpper = resolveType(second->upper);
    return meet(unknown.var,
                otherUpper == unknown.var ? core().any : otherUpper);
  }
  auto *type = dyn_cast<Type>(other);
  if (type && !type->hasFreeVars && !upper->isBottom() &&
      isSubtype(close(upper), type))
    return unknown.var;
  Object *result = meet(upper, other);
  auto *exact = dyn_cast<Type>(result);
  if (exact && exact->isAtom && !require(exact, unknown.var))
    return core().bottom;
  return result;
}

/// There may be no such elements, so they tell nothing about the variables.
Object *Unifier::meetRests(const Postponed &rests) {
  Object *a = resolve(rests.a), *b = resolve(rests.b);
  Type *left = simplify(close(a)), *right = simplify(close(b));
  if (a == b || (isClosed(b) && isSubtype(left, right)))
    return a;
  if (isClosed(a) && isSubtype(right, left))
    return b;
  return jabs::intersect(left, right);
}

TypeVar *Unifier::postpone(Postponed item) {
  item.slot = TypeVar::create(core().type->parameters.front()->name,
                              core().bottom, core().any);
  declare(item.slot);
  postponed.push_back(item);
  return item.slot;
}

Unifier::Turn Unifier::turnOf(const Postponed &item) {
  if (item.isRest)
    return Turn::Rest;
  Turn turn = Turn::Solved;
  for (Object *term : {item.a, item.b}) {
    Unknown *unknown = unknownOf(term);
    while (unknown && unknown->value)
      unknown = unknownOf(unknown->value);
    if (!unknown)
      continue;
    if (unknown->isDiagonal)
      return Turn::Diagonal;
    turn = std::max(turn, unknown->occurrences.invariant ? Turn::Invariant
                                                         : Turn::Covariant);
  }
  return turn;
}

Object *Unifier::resume(const Postponed &item) {
  if (item.isRest)
    return meetRests(item);
  Object *a = resolve(item.a), *b = resolve(item.b);
  Unknown *x = unknownOf(a), *y = unknownOf(b);
  if (!x && !y)
    return meet(a, b);
  if (x == y)
    return a;
  auto rank = [](Unknown *unknown) {
    return !unknown                         ? 0
           : unknown->isDiagonal            ? 3
           : unknown->occurrences.invariant ? 1
                                            : 2;
  };
  if (rank(y) > rank(x)) {
    std::swap(a, b);
    std::swap(x, y);
  }
  if (x->upper->hasFreeVars || (y && y->upper->hasFreeVars)) {
    if (budget == 0)
      return core().any;
    --budget;
  }
  return x->isDiagonal ? meetDiagonal(*x, b) : meetVariable(*x, b);
}

bool Unifier::resumeAll() {
  isResuming = true;
  while (!postponed.empty()) {
    Turn least = Turn::Rest;
    for (const Postponed &item : postponed)
      least = std::min(least, turnOf(item));
    SmallVector<Postponed, 4> waiting = std::move(postponed);
    postponed.clear();
    for (const Postponed &item : waiting) {
      if (turnOf(item) > least) {
        postponed.push_back(item);
        continue;
      }
      Object *result = resume(item);
      if (result == core().bottom &&
          (!item.isRest || (item.count && !unify(item.count, internInt(0)))))
        return false;
      // A slot in the bound of a diagonal variable can come to mention itself.
      Unknown *slot = unknownOf(item.slot);
      if (!slot->value && !mentionsVar(resolve(result), item.slot))
        slot->value = result;
    }
  }
  return true;
}
