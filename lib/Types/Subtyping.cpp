//===- Subtyping.cpp - Subtyping where no variable needs solving ----------===//

#include "Storage.h"
#include "SubtypeSolver.h"
#include "jabs/Types/Relations.h"

using namespace jabs;

static bool solve(Type *a, Type *b) {
  static thread_local PairMemo<bool> memo;
  return memo.get(a, b, [&] {
    return recurse([&] {
      // With each variable bound where it is used, the unions in different
      // elements need not be split together.
      Type *simpler = isa<UnionAll>(b) && hasCases(a) ? simplify(b) : b;
      return isa<DataType>(simpler) && simpler != b
                 ? isSubtype(a, simpler)
                 : SubtypeSolver().isSubtype(a, simpler);
    });
  });
}

static bool isElementSubtype(Object *a, Object *b) {
  if (a == b || b == core().any)
    return true;
  return isa<Type>(a) && isa<Type>(b) &&
         isSubtype(cast<Type>(a), cast<Type>(b));
}

static bool haveSubtypeElements(const TupleParts &a, const TupleParts &b) {
  for (auto [index, element] : llvm::enumerate(a.fixed))
    if (!isElementSubtype(element, b[index]))
      return false;
  return !a.rest || isSubtype(a.rest->element, b.rest->element);
}

static bool isTupleSubtype(DataType *a, DataType *b) {
  TupleParts left(a), right(b);
  if ((left.rest && left.rest->count) || (right.rest && right.rest->count))
    return solve(a, b);
  if (!right.allowsLength(left.fixed.size()) || (left.rest && !right.rest))
    return false;
  // Deep tuples may share parts, and be much larger as trees than in memory.
  constexpr unsigned shallow = 4;
  if (std::min(a->depth, b->depth) <= shallow)
    return haveSubtypeElements(left, right);
  static thread_local PairMemo<bool> memo;
  return memo.get(a, b, [&] {
    return recurse([&] { return haveSubtypeElements(left, right); });
  });
}

static bool isDataSubtype(DataType *a, DataType *b) {
  if (isTypeOf(a)) {
    Object *argument = a->parameters[0];
    if (!isTypeOf(b))
      return argument->type == b && isKind(b);
    return isa<Type>(argument) && isa<Type>(b->parameters[0]) &&
           isSameType(cast<Type>(argument), cast<Type>(b->parameters[0]));
  }
  if (!a->name->isBelow(b->name))
    return false;
  if (b->isTuple())
    return isTupleSubtype(a, b);
  return b->parameters.empty() || ancestorNamed(a, b->name) == b;
}

/// The answer if the names at the heads of two types give it.
static std::optional<bool> compareHeads(Type *a, Type *b) {
  DataType *left = unwrapDataType(a);
  DataType *right = unwrapDataType(b);
  if (!left || !right)
    return std::nullopt;
  if (!left->name->isBelow(right->name))
    return isTypeOf(left) && isKind(right) ? std::nullopt
                                           : std::optional(false);
  // `Complex{T} where T` is not below `Complex`, whose `T` has a bound.
  auto isUnbounded = [](TypeVar *var) {
    return var->lower->isBottom() && var->upper == core().any;
  };
  if (b == right->name->wrapper &&
      (a == left || llvm::all_of(right->name->parameters, isUnbounded)))
    return true;
  return std::nullopt;
}

static bool isBelowUnion(Type *a, UnionType *b) {
  if (llvm::is_contained(b->members, a) ||
      llvm::any_of(b->members, [&](Type *part) { return isSubtype(a, part); }))
    return true;
  // Only unions and tuples can be spread over several members.
  DataType *body = unwrapDataType(a);
  return (!body || (body->isTuple() && !body->isConcrete)) && solve(a, b);
}

bool jabs::isSubtype(Type *a, Type *b) {
  if (a == b || a->isBottom() || b == core().any)
    return true;
  if (a->hasFreeVars || b->hasFreeVars)
    return solve(a, b);
  if (isa<DataType>(a) && isa<DataType>(b))
    return isDataSubtype(cast<DataType>(a), cast<DataType>(b));
  if (auto *members = dyn_cast<UnionType>(a))
    return llvm::all_of(members->members,
                        [&](Type *member) { return isSubtype(member, b); });
  if (auto *members = dyn_cast<UnionType>(b))
    return isBelowUnion(a, members);
  if (std::optional<bool> answer = compareHeads(a, b))
    return *answer;
  return (isa<UnionAll>(a) || isa<UnionAll>(b)) && solve(a, b);
}

bool jabs::isSubtype(Type *a, Type *b, SmallVectorImpl<Object *> &env) {
  env.clear();
  if (!isa<UnionAll>(b))
    return isSubtype(a, b);
  if (areObviouslyDisjoint(a, b) && !isSubtype(a, b))
    return false;
  if (SubtypeSolver().isSubtype(a, b, &env))
    return true;
  // The cases of a union in `a` may each have values of their own.
  if (isDispatchTuple(a) || !isSubtype(a, b))
    return false;
  for (; isa<UnionAll>(b); b = cast<UnionAll>(b)->body)
    env.push_back(nullptr);
  return true;
}

bool jabs::isSameType(Type *a, Type *b) {
  while (a != b && typeOfArgument(a) && typeOfArgument(b)) {
    a = typeOfArgument(a);
    b = typeOfArgument(b);
  }
  if (a == b || (a->isCanonical && b->isCanonical))
    return a == b;
  return recurse([&] { return isSubtype(a, b) && isSubtype(b, a); });
}

bool jabs::isInstance(Object *value, Type *type) {
  if (value->type == type)
    return true;
  auto *term = dyn_cast<Type>(value);
  if (!term || !term->isProper())
    return isSubtype(value->type, type);
  if (isSubtype(value->type, type))
    return true;
  return !areObviouslyDisjoint(value->type, type) &&
         isSubtype(makeTypeOf(term), type);
}

//===----------------------------------------------------------------------===//
// Quick disjointness
//===----------------------------------------------------------------------===//

/// Looking further into tuples is rarely worth its cost.
static constexpr unsigned obviousDepth = 3;

static bool areDisjointAt(Object *a, Object *b, unsigned depth);

static bool areDisjointTuples(DataType *a, DataType *b, unsigned depth) {
  TupleParts left(a), right(b);
  if (!left.sharesLengthWith(right))
    return true;
  size_t length = std::max(left.fixed.size(), right.fixed.size());
  for (size_t i = 0; depth < obviousDepth && i < length; ++i)
    if (areDisjointAt(left[i], right[i], depth + 1))
      return true;
  return false;
}

/// Whether no values of their variables make two parameters equal.
static bool areDifferentParameters(Object *a, Object *b) {
  if (a == b || isa<TypeVar>(a) || isa<TypeVar>(b))
    return false;
  auto *left = dyn_cast<Type>(a), *right = dyn_cast<Type>(b);
  if (!left || !right)
    return isClosed(a) && isClosed(b);
  if (left->isCanonical && right->isCanonical)
    return true;
  DataType *x = unwrapDataType(left);
  DataType *y = unwrapDataType(right);
  return x && y && x->name != y->name && !isKind(x) && !isKind(y);
}

static bool areDisjointAt(Object *a, Object *b, unsigned depth) {
  a = outlineOf(a);
  b = outlineOf(b);
  if (a == b)
    return false;
  if (isa<UnionType>(b))
    std::swap(a, b);
  if (auto *members = dyn_cast<UnionType>(a))
    return llvm::all_of(members->members, [&](Type *member) {
      return recurse([&] { return areDisjointAt(member, b, depth); });
    });
  auto *left = dyn_cast<DataType>(a), *right = dyn_cast<DataType>(b);
  if (!left || !right)
    return false;
  if (left->name != right->name)
    return !left->name->isBelow(right->name) &&
           !right->name->isBelow(left->name);
  if (left->isTuple())
    return areDisjointTuples(left, right, depth);
  for (auto [x, y] : llvm::zip_equal(left->parameters, right->parameters))
    if (areDifferentParameters(x, y))
      return true;
  return false;
}

bool jabs::areObviouslyDisjoint(Object *a, Object *b) {
  return areDisjointAt(a, b, 0);
}
