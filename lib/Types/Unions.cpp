//===- Unions.cpp - The normal form of unions -----------------------------===//

#include "Storage.h"
#include "Terms.h"
#include "jabs/Types/Relations.h"
#include "llvm/ADT/SetVector.h"

using namespace jabs;

static constinit InternTable<UnionType> unions;

template <typename T> static int compare(T a, T b) { return (a > b) - (a < b); }

static StringRef moduleNameOf(TypeName *name) {
  StringRef path = name->module->str();
  return path.substr(path.rfind('.') + 1);
}

static int compareTerms(Object *a, Object *b);

static int compareDataTypes(DataType *a, DataType *b) {
  if (a->name != b->name) {
    if (int order = moduleNameOf(a->name).compare(moduleNameOf(b->name)))
      return order;
    if (int order = a->name->name->str().compare(b->name->name->str()))
      return order;
    if (int order = a->name->module->str().compare(b->name->module->str()))
      return order;
  }
  if (int order = compare(a->parameters.size(), b->parameters.size()))
    return order;
  return recurse([&] {
    for (auto [x, y] : llvm::zip_equal(a->parameters, b->parameters))
      if (int order = compareTerms(x, y))
        return order;
    return 0;
  });
}

/// Orders by name as Julia does. Where Julia keeps the order that was written,
/// this goes on, so that a union has one form.
static int compareTerms(Object *a, Object *b) {
  if (a == b)
    return 0;
  auto rank = [](Object *term) {
    if (isa<DataType>(term))
      return 0;
    return asInt(term) ? 1 : isa<Symbol>(term) ? 2 : isa<TypeVar>(term) ? 4 : 3;
  };
  if (int order = compare(rank(a), rank(b)))
    return order;
  if (auto *type = dyn_cast<DataType>(a))
    return compareDataTypes(type, cast<DataType>(b));
  if (std::optional<int64_t> number = asInt(a))
    return compare(*number, *asInt(b));
  if (auto *symbol = dyn_cast<Symbol>(a))
    return symbol->str().compare(cast<Symbol>(b)->str());
  return isa<TypeVar>(a) ? 0 : compare(hashObject(a), hashObject(b));
}

/// Singletons come first, then bits types, other `DataType`s and the rest.
static unsigned groupOf(Type *member) {
  auto *type = dyn_cast<DataType>(member);
  if (!type)
    return 3;
  if (!type->isConcrete || !type->name->mayBeBits || !type->layout().isBits)
    return 2;
  return type->instance() ? 0 : 1;
}

static bool precedes(Type *a, Type *b) {
  if (int order = compare(groupOf(a), groupOf(b)))
    return order < 0;
  if (int order = compareTerms(unwrapUnionAll(a), unwrapUnionAll(b)))
    return order < 0;
  return !isa<TypeVar>(a) && a->hash < b->hash;
}

static void dropContainedMembers(SmallVectorImpl<Type *> &members) {
  // Backwards, so that the first of several equal members stays.
  for (size_t i = members.size(); i-- > 0;) {
    Type *wide = members[i];
    if (!wide || wide->hasFreeVars || (wide->isAtom && wide->isCanonical))
      continue;
    for (size_t j = 0; j < members.size(); ++j) {
      Type *narrow = members[j];
      if (j == i || !narrow || narrow->hasFreeVars || !isSubtype(narrow, wide))
        continue;
      if (j < i && isSubtype(wide, narrow)) {
        members[i] = nullptr;
        break;
      }
      members[j] = nullptr;
    }
  }
  llvm::erase(members, nullptr);
}

static uint64_t keyOf(ArrayRef<Type *> members) {
  uint64_t key = 0;
  for (Type *member : members)
    key = mixAddress(key, member);
  return key;
}

static UnionType *createUnion(ArrayRef<Type *> members) {
  auto *result = createImmortal<UnionType>();
  result->type = core().unionType;
  result->kind = TypeKind::Union;
  result->members = copyImmortal(members);
  result->hash = 7;
  result->isCanonical = true;
  for (Type *member : members) {
    result->hasFreeVars |= member->hasFreeVars;
    // Unions distribute over tuples, so one with tuples has other spellings.
    result->isCanonical &= member->isCanonical && !asTuple(member);
    result->depth = std::max(result->depth, member->depth);
    result->hash = mixHash(result->hash, member->hash);
  }
  return result;
}

static Type *normalizeUnion(ArrayRef<Type *> members) {
  llvm::SmallSetVector<Type *, 8> distinct;
  for (Type *member : members) {
    if (member == core().any)
      return member;
    if (auto *nested = dyn_cast<UnionType>(member))
      distinct.insert_range(nested->members);
    else if (!member->isBottom())
      distinct.insert(member);
  }
  SmallVector<Type *, 8> flat = distinct.takeVector();
  if (flat.size() > 1) {
    // Most members come from unions, and are in order already.
    for (Type **next = flat.begin() + 1; next != flat.end(); ++next)
      if (precedes(*next, next[-1]))
        std::rotate(std::upper_bound(flat.begin(), next, *next, precedes), next,
                    next + 1);
    dropContainedMembers(flat);
  }
  if (flat.size() < 2)
    return flat.empty() ? core().bottom : flat.front();
  return unions.findOrCreate(
      keyOf(flat),
      [&](UnionType *other) { return other->members == ArrayRef(flat); },
      [&] { return createUnion(flat); });
}

Type *jabs::makeUnion(ArrayRef<Type *> members) {
  if (members.size() == 1)
    return members.front();
  if (members.size() != 2)
    return normalizeUnion(members);
  if (members[0] == members[1] || members[1]->isBottom())
    return members[0];
  if (members[0]->isBottom())
    return members[1];
  static thread_local PairMemo<Type *> memo;
  return memo.get(members[0], members[1],
                  [&] { return normalizeUnion(members); });
}
