//===- Canonical.cpp - One spelling for all equal types -------------------===//
//
// `Vector{A}` and `Vector{B}` must be one object if `A == B`. Most spellings
// fall together by simplification. For the rest, the first that is seen stands
// for its class, and is found again by a hash that equal types share.
//
//===----------------------------------------------------------------------===//

#include "Storage.h"
#include "Terms.h"
#include "jabs/Types/Relations.h"
#include "llvm/ADT/SmallVectorExtras.h"

using namespace jabs;

//===----------------------------------------------------------------------===//
// Simplifying
//===----------------------------------------------------------------------===//

static Type *moveInward(TypeVar *var, Type *body);

static Type *bindTightly(TypeVar *var, Type *body) {
  Type *moved = recurse([&] { return moveInward(var, body); });
  return moved ? moved : makeUnionAll(var, body);
}

/// Whether putting `bound` for an element could make a variable diagonal.
static bool hasCovariantVars(Type *bound) {
  return anyFreeVar(bound, [&](TypeVar *var) {
    return !findOccurrences(bound, var).invariant;
  });
}

static Type *moveIntoTuple(TypeVar *var, DataType *tuple) {
  auto mentions = [&](Object *element) { return mentionsVar(element, var); };
  if (llvm::count_if(tuple->parameters, mentions) != 1)
    return nullptr;
  SmallVector<Object *, 8> elements(tuple->parameters);
  Object *&element = *llvm::find_if(elements, mentions);
  if (auto *rest = dyn_cast<Vararg>(element)) {
    if (mentions(rest->element))
      return nullptr;
    element = makeVararg(rest->element);
  } else {
    element = bindTightly(var, cast<Type>(element));
  }
  return makeTupleOf(elements);
}

/// A simpler form of `body where var`, or null.
static Type *moveInward(TypeVar *var, Type *body) {
  if (!mentionsVar(body, var))
    return body;
  if (var->lower == var->upper)
    return simplify(replaceVar(body, var, var->upper));
  Occurrences uses = findOccurrences(body, var);
  if (!uses.invariant) {
    if (hasCovariantVars(var->upper))
      return nullptr;
    if (!uses.inBound && (!uses.isDiagonal() || var->upper->isAtom))
      return replaceVar(body, var, simplify(var->upper));
  }
  if (auto *type = dyn_cast<UnionType>(body)) {
    SmallVector<Type *, 4> members;
    for (Type *member : type->members) {
      if (uses.invariant && findOccurrences(member, var).isDiagonal())
        return nullptr;
      if (!findOccurrences(member, var).invariant &&
          hasCovariantVars(var->upper))
        return nullptr;
      members.push_back(bindTightly(var, member));
    }
    return makeUnion(members);
  }
  if (auto *all = dyn_cast<UnionAll>(body)) {
    if (mentionsVar(all->var->lower, var) ||
        mentionsVar(all->var->upper, var) ||
        mentionsVar(var->lower, all->var) || mentionsVar(var->upper, all->var))
      return nullptr;
    Type *moved = recurse([&] { return moveInward(var, all->body); });
    return moved ? bindTightly(all->var, moved) : nullptr;
  }
  DataType *tuple = asTuple(body);
  return tuple ? moveIntoTuple(var, tuple) : nullptr;
}

/// Applies `change` to the types that a union or a tuple is made of.
static Type *mapCovariantParts(Type *type, Type *(*change)(Type *)) {
  if (auto *rest = dyn_cast<Vararg>(type))
    return makeVararg(change(rest->element), rest->count);
  if (auto *members = dyn_cast<UnionType>(type))
    return makeUnion(llvm::map_to_vector<4>(members->members, change));
  DataType *tuple = asTuple(type);
  if (!tuple)
    return type;
  SmallVector<Object *, 8> elements(tuple->parameters);
  for (Object *&element : elements)
    if (auto *term = dyn_cast<Type>(element))
      element = change(term);
  return makeTupleOf(elements);
}

Type *jabs::simplify(Type *type) {
  if (type->isCanonical)
    return type;
  return recurse([&] {
    if (auto *all = dyn_cast<UnionAll>(type))
      return bindTightly(all->var, simplify(all->body));
    return mapCovariantParts(type, simplify);
  });
}

//===----------------------------------------------------------------------===//
// Choosing among equal types
//===----------------------------------------------------------------------===//

namespace {
/// The least and the greatest hash of the members that a type would have if all
/// unions in it were distributed.
struct HashRange {
  uint64_t least, greatest;
};
} // namespace

static uint64_t hashNominal(DataType *type) {
  uint64_t hash = type->name->hash;
  for (Object *parameter : type->parameters) {
    if (auto *var = dyn_cast<TypeVar>(parameter))
      parameter = var->upper;
    if (!isClosed(parameter))
      continue;
    auto *term = dyn_cast<Type>(parameter);
    hash = mixHash(hash, hashObject(term ? canonicalize(term) : parameter));
  }
  return hash;
}

static HashRange hashRangeOf(Object *term);

/// A sum with weights grows with each element, so it distributes over unions.
static HashRange hashRangeOfTuple(DataType *tuple) {
  uint64_t length = tuple->parameters.size();
  HashRange sum = {mixHash(0, length) >> 32, mixHash(0, length) >> 32};
  for (auto [index, element] : llvm::enumerate(tuple->parameters)) {
    HashRange part = hashRangeOf(element);
    uint64_t weight = 1 + (mixHash(1, index) % 251);
    sum.least += weight * part.least;
    sum.greatest += weight * part.greatest;
  }
  uint64_t scale = 256 * (length + 1);
  return {sum.least / scale, sum.greatest / scale};
}

static HashRange hashRangeOf(Object *term) {
  // Deep types may share parts, and be much larger as trees than in memory.
  constexpr unsigned deepestTuple = 8;
  return recurse([&]() -> HashRange {
    if (auto *all = dyn_cast<UnionAll>(term))
      return hashRangeOf(all->body);
    if (auto *var = dyn_cast<TypeVar>(term))
      return hashRangeOf(var->upper);
    if (auto *rest = dyn_cast<Vararg>(term))
      return hashRangeOf(rest->element);
    if (auto *type = dyn_cast<UnionType>(term)) {
      HashRange range = {~uint64_t(0), 0};
      for (Type *member : type->members) {
        HashRange part = hashRangeOf(member);
        range = {std::min(range.least, part.least),
                 std::max(range.greatest, part.greatest)};
      }
      return range;
    }
    if (DataType *tuple = asTuple(term))
      return tuple->depth > deepestTuple ? HashRange{tuple->depth, tuple->depth}
                                         : hashRangeOfTuple(tuple);
    auto *type = dyn_cast<DataType>(term);
    uint64_t hash = (type ? hashNominal(type) : hashObject(term)) >> 32;
    return {hash, hash};
  });
}

/// The one tuple type that equals a union of tuples, or null.
static Type *factorTuples(UnionType *type) {
  SmallVector<SmallVector<Type *, 4>, 4> columns;
  for (Type *member : type->members) {
    DataType *tuple = asTuple(member);
    if (!tuple || TupleParts(tuple).rest)
      return nullptr;
    if (member == type->members.front())
      columns.resize(tuple->parameters.size());
    if (columns.size() != tuple->parameters.size())
      return nullptr;
    for (auto [column, element] : llvm::zip_equal(columns, tuple->fieldTypes()))
      column.push_back(element);
  }
  Type *hull = makeTuple(llvm::map_to_vector<4>(columns, makeUnion));
  return isSubtype(hull, type) ? hull : nullptr;
}

static Type *chooseRepresentative(Type *type) {
  static constinit InternTable<Type> representatives;
  if (auto *body = unwrapDataType(type)) {
    Type *wrapper = body->name->wrapper;
    if (wrapper && isSubtype(wrapper, type))
      return wrapper;
  }
  HashRange range = hashRangeOf(type);
  return representatives.findOrCreate(
      mixHash(mixHash(0, range.least), range.greatest),
      [&](Type *other) { return isSameType(other, type); },
      [&] { return type; });
}

static Type *findCanonical(Type *type) {
  if (Type *argument = typeOfArgument(type))
    return argument->isBottom() ? core().typeofBottom
                                : makeTypeOf(canonicalize(argument));
  if (isa<UnionAll>(type)) {
    type = simplify(type);
    return isa<UnionAll>(type) ? chooseRepresentative(type)
                               : canonicalize(type);
  }
  type = mapCovariantParts(type, canonicalize);
  auto *members = dyn_cast<UnionType>(type);
  if (!members || type->isCanonical)
    return type;
  if (Type *tuple = factorTuples(members))
    return canonicalize(tuple);
  return chooseRepresentative(type);
}

Type *jabs::canonicalize(Type *type) {
  if (type->isCanonical || type->hasFreeVars)
    return type;
  Type *result = type->cachedCanonical.load(std::memory_order_acquire);
  if (!result) {
    result = recurse([&] { return findCanonical(type); });
    type->cachedCanonical.store(result, std::memory_order_release);
  }
  return result;
}
