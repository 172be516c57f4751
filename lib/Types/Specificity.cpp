//===- Specificity.cpp - Which of two signatures dispatch prefers ---------===//
//
// A strict subtype is always preferred. Julia goes further, by rules that it
// does not document; those here were fitted to its answers. A signature wins if
// some argument is sharper, and each other is sharper or a subtype. If none is
// sharper, the signature that fixes more of the length wins, and then a
// variable that ties two arguments together.
//
//===----------------------------------------------------------------------===//

#include "Storage.h"
#include "Terms.h"
#include "jabs/Types/Relations.h"

using namespace jabs;

namespace {
/// A part of a signature, whose variables `wrapper` binds.
struct Part {
  Object *term;
  Type *wrapper;
  /// Whether it is in a parameter of a type other than a tuple.
  bool isInvariant = false;

  Part inner(Object *part) const { return {part, wrapper, isInvariant}; }
  Part covariant(Object *part) const { return {part, wrapper, false}; }
  Type *closed() const {
    auto *type = dyn_cast<Type>(term);
    return type ? rewrapUnionAll(type, wrapper) : core().any;
  }
  Part unwrapped() const {
    if (!isa<UnionAll>(term))
      return *this;
    Type *whole = closed();
    return {unwrapUnionAll(whole), whole, isInvariant};
  }
};
} // namespace

/// Whether `part` is, or has as a member, a variable that occurs again.
static bool isTied(Part part) {
  if (auto *type = dyn_cast<UnionType>(part.term))
    return llvm::any_of(type->members, [&](Type *member) {
      return isTied(part.inner(member));
    });
  unsigned count = 0;
  return isa<TypeVar>(part.term) &&
         anyFreeVar(unwrapUnionAll(part.wrapper), [&](TypeVar *var) {
           return var == part.term && ++count > 1;
         });
}

static bool winsByTie(Part a, Part b) {
  return isTied(a) && !isTied(b) && isSameType(a.closed(), b.closed());
}

/// `Any` is worse than a variable that is tied or in a union, though equal to
/// it.
static bool isNoWorse(Part a, Part b) {
  if (a.term == core().any && (isTied(b) || isa<UnionType>(b.term)))
    return false;
  return isSubtype(a.closed(), b.closed());
}

static bool isSharper(Part a, Part b);

//===----------------------------------------------------------------------===//
// Tuples and parameters
//===----------------------------------------------------------------------===//

/// A method for `Type{Union{}}` exists to settle the ambiguities of those for
/// `Type{<:A}` and `Type{<:B}`, so the leftmost such argument decides.
static std::optional<bool> compareEmptyTypes(const TupleParts &a,
                                             const TupleParts &b) {
  Type *emptyType = makeTypeOf(core().bottom);
  for (size_t i = 0; i < std::max(a.fixed.size(), b.fixed.size()); ++i)
    if ((a[i] == emptyType) != (b[i] == emptyType))
      return a[i] == emptyType;
  return std::nullopt;
}

/// Whether `a` spells out elements for which `b` has a `Vararg`.
static bool fixesMoreLength(const TupleParts &a, const TupleParts &b) {
  return b.rest && (!a.rest || a.fixed.size() > b.fixed.size());
}

/// Whether `a` has a variable for its last element, and that alone stands
/// against the `Vararg` of `b`.
static bool endsInLoneVariable(const TupleParts &a, const TupleParts &b) {
  return !a.rest && a.fixed.size() == b.fixed.size() + 1 &&
         isa<TypeVar>(a.fixed.back());
}

static bool isSharperTuple(Part a, Part b) {
  TupleParts left(cast<DataType>(a.term)), right(cast<DataType>(b.term));
  if (!left.sharesLengthWith(right))
    return false;
  if (std::optional<bool> verdict = compareEmptyTypes(left, right))
    return *verdict;

  bool hasSharper = false, winsTie = false, losesTie = false;
  for (size_t i = 0; i < std::max(left.fixed.size(), right.fixed.size()); ++i) {
    Part x = a.inner(left[i]), y = b.inner(right[i]);
    if (isSharper(x, y)) {
      hasSharper = true;
      continue;
    }
    bool loses = winsByTie(y, x);
    if (isSharper(y, x) || !isNoWorse(x, y) ||
        (loses && i == right.fixed.size() && endsInLoneVariable(left, right)))
      return false;
    losesTie |= loses;
    winsTie |= winsByTie(x, y);
  }
  // There may be no repeated elements, so these need not be related if another
  // element decides.
  if (left.rest && right.rest) {
    Part x = a.inner(left.rest->element), y = b.inner(right.rest->element);
    if (isSharper(y, x))
      return false;
    hasSharper = hasSharper || isSharper(x, y);
    if (!hasSharper && !winsTie && !isNoWorse(x, y))
      return false;
  }
  return hasSharper || fixesMoreLength(left, right) ||
         (winsTie && !losesTie && !fixesMoreLength(right, left));
}

/// Whether `a` has one variable for two parameters, and `b` does not.
static bool tiesParameters(DataType *a, DataType *b) {
  auto areTied = [](DataType *type, size_t i, size_t j) {
    return isa<TypeVar>(type->parameters[i]) &&
           type->parameters[i] == type->parameters[j];
  };
  for (size_t i = 0; i < a->parameters.size(); ++i)
    for (size_t j = 0; j < i; ++j)
      if (areTied(a, i, j) && !areTied(b, i, j))
        return true;
  return false;
}

/// Requires types of one name. The one that is sharper in more parameters wins.
/// One like `Pair{T, T}` never loses, and wins a draw.
static bool hasSharperParameters(Part a, Part b) {
  auto *left = cast<DataType>(a.term), *right = cast<DataType>(b.term);
  if (tiesParameters(right, left))
    return false;
  a.isInvariant = b.isInvariant = true;
  int lead = 0;
  for (auto [p, q] : llvm::zip_equal(left->parameters, right->parameters)) {
    Part x = a.inner(p), y = b.inner(q);
    if (isClosed(p) && isClosed(q)) {
      if (p != q)
        return false;
    } else if (isClosed(p) || isClosed(q)) {
      auto [fixed, open] = isClosed(p) ? std::pair(x, y) : std::pair(y, x);
      if (isa<Type>(fixed.term) && !isSubtype(fixed.closed(), open.closed()))
        return false;
      lead += isClosed(p) ? 1 : -1;
    } else if (isSharper(x, y)) {
      ++lead;
    } else if (isSharper(y, x)) {
      --lead;
    }
  }
  return lead > 0 || (lead == 0 && tiesParameters(left, right));
}

//===----------------------------------------------------------------------===//
// Unions and variables
//===----------------------------------------------------------------------===//

static bool hasSharperMember(Part a, Part b) {
  a = a.unwrapped();
  b = b.unwrapped();
  if (auto *type = dyn_cast<UnionType>(a.term))
    return llvm::any_of(type->members, [&](Type *member) {
      return hasSharperMember(a.inner(member), b);
    });
  if (auto *type = dyn_cast<UnionType>(b.term))
    return llvm::any_of(type->members, [&](Type *member) {
      return isSharper(a, b.inner(member));
    });
  return isSharper(a, b);
}

static bool isSharperUnion(Part a, Part b) {
  return !isSubtype(b.closed(), a.closed()) && hasSharperMember(a, b) &&
         !(isa<UnionType>(a.term) && hasSharperMember(b, a));
}

static bool isSharperVariable(Part a, Part b) {
  auto *x = dyn_cast<TypeVar>(a.term), *y = dyn_cast<TypeVar>(b.term);
  Part left = a.covariant(x ? x->upper : a.term);
  Part right = b.covariant(y ? y->upper : b.term);
  if (!a.isInvariant)
    return (b.term == core().any && isTied(a)) || isSharper(left, right);
  if (!y)
    return false;
  bool isNarrower = !x || isSharper(b.inner(y->lower), a.inner(x->lower));
  return (isNarrower && isNoWorse(left, right)) || isSharper(left, right);
}

static bool isSharperBody(Part a, Part b) {
  if (a.term == core().bottom || b.term == core().bottom)
    return b.term != core().bottom;
  if (isa<UnionType>(a.term) || isa<UnionType>(b.term))
    return isSharperUnion(a, b);
  if (isa<TypeVar>(a.term) || isa<TypeVar>(b.term))
    return isSharperVariable(a, b);
  auto *left = dyn_cast<DataType>(a.term), *right = dyn_cast<DataType>(b.term);
  if (!left || !right)
    return false;
  if (isTypeOf(left) && isKind(right))
    return !isSameType(a.closed(), core().type->wrapper);
  if (isKind(left) && isTypeOf(right))
    return isSameType(b.closed(), core().type->wrapper);
  if (left->name != right->name)
    return left->name->isBelow(right->name);
  return left->isTuple() ? isSharperTuple(a, b) : hasSharperParameters(a, b);
}

static bool isSharper(Part a, Part b) {
  auto compute = [&] {
    return recurse([&] { return isSharperBody(a.unwrapped(), b.unwrapped()); });
  };
  auto *left = dyn_cast<Type>(a.term), *right = dyn_cast<Type>(b.term);
  if (!left || !right || left->hasFreeVars || right->hasFreeVars ||
      left->depth == 0)
    return compute();
  // Each level of a tuple is compared both ways.
  static thread_local PairMemo<bool> memos[2];
  return left != right && memos[a.isInvariant].get(left, right, compute);
}

//===----------------------------------------------------------------------===//
// Signatures
//===----------------------------------------------------------------------===//

/// `signature` for as many arguments as `other` has, if the number of its
/// arguments is tied to one of them, as in `getindex(::Array{T, N},
/// ::Vararg{Int, N})`.
static Type *fitLength(Type *signature, Type *other) {
  DataType *tuple = asTuple(unwrapUnionAll(signature));
  DataType *model = asTuple(unwrapUnionAll(other));
  if (!tuple || !model)
    return signature;
  TupleParts parts(tuple), wanted(model);
  auto *count =
      parts.rest ? dyn_cast_if_present<TypeVar>(parts.rest->count) : nullptr;
  if (!count || wanted.rest || !isTied({count, signature}))
    return signature;
  Object *length = internInt(wanted.fixed.size() - parts.fixed.size());
  return rewrapUnionAll(replaceVar(tuple, count, length), signature);
}

bool jabs::isMoreSpecific(Type *a, Type *b) {
  if (areObviouslyDisjoint(a, b) || isSubtype(b, a))
    return false;
  if (isSubtype(a, b))
    return true;
  Type *left = fitLength(a, b), *right = fitLength(b, a);
  if (right != b && isSubtype(a, right))
    return true;
  if (left != a && isSubtype(b, left))
    return false;
  return isSharper({left, left}, {right, right});
}
