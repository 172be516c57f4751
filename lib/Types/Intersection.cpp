//===- Intersection.cpp - Intersection, difference and typejoin -----------===//

#include "Storage.h"
#include "Unifier.h"
#include "jabs/Types/Relations.h"

using namespace jabs;

//===----------------------------------------------------------------------===//
// Intersection
//===----------------------------------------------------------------------===//

/// Whether `tupleShape` says all about a tuple type.
static bool hasExactShape(DataType *tuple) {
  TupleParts parts(tuple);
  return !tuple->hasFreeVars && !(parts.rest && parts.rest->count) &&
         llvm::all_of(parts.fixed, llvm::IsaPred<Type>);
}

static Type *intersectTuples(const TupleParts &a, const TupleParts &b) {
  SmallVector<Type *, 8> elements;
  for (size_t i = 0; i < std::max(a.fixed.size(), b.fixed.size()); ++i) {
    elements.push_back(intersect(cast<Type>(a[i]), cast<Type>(b[i])));
    if (elements.back()->isBottom())
      return core().bottom;
  }
  if (a.rest && b.rest)
    elements.push_back(makeVararg(intersect(a.rest->element, b.rest->element)));
  return makeTuple(elements);
}

static Type *intersectByUnifying(Type *a, Type *b) {
  constexpr unsigned mostCases = 128;
  UnionCases cases;
  SmallVector<Type *, 4> parts;
  do {
    if (parts.size() == mostCases)
      return simplify(Unifier(nullptr).intersect(a, b));
    parts.push_back(simplify(Unifier(&cases).intersect(a, b)));
  } while (cases.advance());
  return makeUnion(parts);
}

static Type *intersectUnrelated(Type *a, Type *b) {
  if (a->isBottom() || b->isBottom())
    return core().bottom;
  for (auto [whole, other] : {std::pair(a, b), std::pair(b, a)}) {
    if (!isa<UnionType>(unwrapUnionAll(whole)))
      continue;
    SmallVector<Type *, 4> parts = unionMembers(whole);
    for (Type *&part : parts)
      part = whole == a ? intersect(part, other) : intersect(other, part);
    return makeUnion(parts);
  }
  if (isa<DataType>(a) && isa<DataType>(b)) {
    DataType *left = asTuple(a), *right = asTuple(b);
    if (!left || !right)
      return core().bottom;
    if (hasExactShape(left) && hasExactShape(right))
      return intersectTuples(TupleParts(left), TupleParts(right));
  }
  return intersectByUnifying(a, b);
}

Type *jabs::intersect(Type *a, Type *b) {
  if (isSubtype(a, b))
    return a;
  if (a->hasFreeVars || b->hasFreeVars)
    return areObviouslyDisjoint(a, b) ? core().bottom : a == core().any ? b : a;
  if (a->isAtom || areObviouslyDisjoint(a, b))
    return core().bottom;
  if (isSubtype(b, a))
    return b;
  if (b->isAtom || !a->isProper() || !b->isProper())
    return core().bottom;
  static thread_local PairMemo<Type *> memo;
  return memo.get(a, b, [&] {
    return recurse(
        [&] { return intersectUnrelated(simplify(a), simplify(b)); });
  });
}

Type *jabs::intersect(Type *a, Type *b, SmallVectorImpl<Object *> &env) {
  Type *result = intersect(a, b);
  if (!result->isBottom() && isSubtype(result, b, env))
    return result;
  env.clear();
  for (; isa<UnionAll>(b); b = cast<UnionAll>(b)->body)
    env.push_back(nullptr);
  return result;
}

bool jabs::areDisjoint(Type *a, Type *b) { return intersect(a, b)->isBottom(); }

//===----------------------------------------------------------------------===//
// Difference
//===----------------------------------------------------------------------===//

/// Tuples that are not in `b` because of one element, or of their length.
static Type *subtractTuples(DataType *a, DataType *b) {
  TupleParts left(a), right(b);
  SmallVector<Object *, 8> elements(left.fixed);
  std::optional<size_t> outside;
  if (!right.allowsLength(left.fixed.size()))
    return a;
  for (auto [index, element] : llvm::enumerate(left.fixed)) {
    if (isSubtype(cast<Type>(element), cast<Type>(right[index])))
      continue;
    if (outside || left.rest)
      return a;
    outside = index;
  }
  if (left.rest)
    elements.append({left.rest->element, left.rest});
  else if (outside)
    elements[*outside] = recurse([&] {
      return subtract(cast<Type>(left[*outside]), cast<Type>(right[*outside]));
    });
  return makeTupleOf(elements);
}

Type *jabs::subtract(Type *a, Type *b) {
  if (isSubtype(a, b))
    return core().bottom;
  if (a->isAtom || areObviouslyDisjoint(a, b))
    return a;
  if (isa<UnionType>(unwrapUnionAll(a))) {
    SmallVector<Type *, 4> members = unionMembers(a), parts;
    for (Type *member : members)
      parts.push_back(subtract(member, b));
    return parts == members ? a : makeUnion(parts);
  }
  DataType *tuple = asTuple(a);
  if (!tuple || !hasExactShape(tuple))
    return a;
  if (auto *members = dyn_cast<UnionType>(b)) {
    for (Type *member : members->members)
      a = subtract(a, member);
    return a;
  }
  DataType *other = asTuple(b);
  return other && hasExactShape(other) ? subtractTuples(tuple, other) : a;
}

//===----------------------------------------------------------------------===//
// typejoin
//===----------------------------------------------------------------------===//

static Type *joinTuples(const TupleShape &a, const TupleShape &b) {
  size_t shared = std::min(a.fixed.size(), b.fixed.size());
  TupleShape result;
  for (size_t i = 0; i < shared; ++i)
    result.fixed.push_back(typeJoin(a.fixed[i], b.fixed[i]));
  auto absorb = [&](Type *element) {
    result.rest = result.rest ? typeJoin(result.rest, element) : element;
  };
  for (const TupleShape *shape : {&a, &b}) {
    for (Type *element : llvm::drop_begin(shape->fixed, shared))
      absorb(element);
    if (shape->rest)
      absorb(shape->rest);
  }
  return makeTuple(result);
}

/// The nearest common supertype, with the parameters that the two share.
static Type *joinNominal(DataType *a, DataType *b) {
  while (!b->name->isBelow(a->name))
    a = a->supertype();
  b = ancestorNamed(b, a->name);
  ArrayRef<TypeVar *> vars = a->name->parameters;
  if (a->parameters.empty())
    return a;
  Type *result = unwrapUnionAll(a->name->wrapper);
  for (size_t i = vars.size(); i-- > 0;) {
    Object *shared = a->parameters[i];
    result = shared == b->parameters[i] && isClosed(shared)
                 ? replaceVar(result, vars[i], shared)
                 : makeUnionAll(vars[i], result);
  }
  return result;
}

Type *jabs::typeJoin(Type *a, Type *b) {
  if (isSubtype(a, b))
    return b;
  if (isSubtype(b, a))
    return a;
  return recurse([&]() -> Type * {
    for (auto [whole, other] : {std::pair(a, b), std::pair(b, a)}) {
      if (auto *var = dyn_cast<TypeVar>(whole))
        return typeJoin(var->upper, other);
      if (!isa<UnionType>(unwrapUnionAll(whole)))
        continue;
      Type *joined = core().bottom;
      for (Type *member : unionMembers(whole))
        joined = typeJoin(joined, member);
      return typeJoin(joined, other);
    }
    DataType *left = unwrapDataType(a);
    DataType *right = unwrapDataType(b);
    if (!left || !right)
      return core().any;
    if (left->isTuple() && right->isTuple())
      return joinTuples(tupleShape(a), tupleShape(b));
    return joinNominal(left, right);
  });
}

Type *jabs::typesBelow(Type *bound) {
  if (bound == core().any)
    return core().type->wrapper;
  TypeVar *var = TypeVar::create(Symbol::get("#T"), core().bottom, bound);
  return makeUnionAll(var, makeTypeOf(var));
}
