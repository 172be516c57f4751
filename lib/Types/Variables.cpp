//===- Variables.cpp - Finding and replacing type variables ---------------===//

#include "Terms.h"

using namespace jabs;

/// Whether `visit` holds of some direct part of a term that binds nothing.
static bool anyPart(Type *term, function_ref<bool(Object *)> visit) {
  if (auto *type = dyn_cast<DataType>(term))
    return llvm::any_of(type->parameters, visit);
  if (auto *type = dyn_cast<UnionType>(term))
    return llvm::any_of(type->members, visit);
  auto *rest = cast<Vararg>(term);
  return visit(rest->element) || (rest->count && visit(rest->count));
}

//===----------------------------------------------------------------------===//
// Searching
//===----------------------------------------------------------------------===//

static bool anyFreeVar(Object *object, SmallVectorImpl<TypeVar *> &bound,
                       function_ref<bool(TypeVar *)> visit) {
  if (isClosed(object))
    return false;
  if (auto *var = dyn_cast<TypeVar>(object))
    return !llvm::is_contained(llvm::reverse(bound), var) && visit(var);
  auto search = [&](Object *part) { return anyFreeVar(part, bound, visit); };
  return recurse([&] {
    auto *all = dyn_cast<UnionAll>(object);
    if (!all)
      return anyPart(cast<Type>(object), search);
    if (search(all->var->lower) || search(all->var->upper))
      return true;
    bound.push_back(all->var);
    bool found = search(all->body);
    bound.pop_back();
    return found;
  });
}

bool jabs::anyFreeVar(Object *term, function_ref<bool(TypeVar *)> visit) {
  SmallVector<TypeVar *, 4> bound;
  return ::anyFreeVar(term, bound, visit);
}

bool jabs::mentionsVar(Object *term, TypeVar *var) {
  if (isClosed(term) || isa<TypeVar>(term))
    return term == var;
  auto search = [&](Object *part) { return mentionsVar(part, var); };
  return recurse([&] {
    auto *all = dyn_cast<UnionAll>(term);
    if (!all)
      return anyPart(cast<Type>(term), search);
    return search(all->var->lower) || search(all->var->upper) ||
           (all->var != var && search(all->body));
  });
}

/// How many elements have the type `var`, if `term` is the type of `weight`.
/// The other ways to use it are noted in `found`.
static unsigned countUses(Object *term, TypeVar *var, unsigned weight,
                          Occurrences &found) {
  if (isClosed(term) || isa<TypeVar>(term))
    return term == var ? weight : 0;
  return recurse([&] {
    unsigned count = 0;
    if (auto *type = dyn_cast<UnionType>(term)) {
      for (Type *member : type->members)
        count = std::max(count, countUses(member, var, weight, found));
    } else if (auto *all = dyn_cast<UnionAll>(term)) {
      for (Type *bound : {all->var->lower, all->var->upper}) {
        found.inBound |= mentionsVar(bound, var);
        count += countUses(bound, var, 0, found);
      }
      if (all->var != var)
        count += countUses(all->body, var, weight, found);
    } else if (auto *rest = dyn_cast<Vararg>(term)) {
      found.invariant |= rest->count == var;
      count = countUses(rest->element, var, 2, found);
    } else if (DataType *tuple = asTuple(term)) {
      for (Object *element : tuple->parameters)
        count += countUses(element, var, std::max(weight, 1U), found);
    } else {
      found.invariant |= mentionsVar(term, var);
    }
    return std::min(count, 2U);
  });
}

Occurrences jabs::findOccurrences(Object *term, TypeVar *var) {
  Occurrences found;
  found.covariant = countUses(term, var, 0, found);
  return found;
}

//===----------------------------------------------------------------------===//
// Comparing
//===----------------------------------------------------------------------===//

namespace {
class AlphaComparison {
public:
  bool equal(const Object *a, const Object *b) {
    if (!a || !b || a->type != b->type || isClosed(a) || isClosed(b))
      return a == b;
    return recurse([&] { return equalParts(cast<Type>(a), cast<Type>(b)); });
  }

  /// Requires terms of one kind.
  bool equalParts(const Type *a, const Type *b);

private:
  template <typename T> bool allEqual(ArrayRef<T> a, ArrayRef<T> b) {
    return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                      [&](T x, T y) { return equal(x, y); });
  }

  SmallVector<std::pair<const Type *, const Type *>, 4> binders;
};
} // namespace

bool AlphaComparison::equalParts(const Type *a, const Type *b) {
  if (a->hash != b->hash)
    return false;
  if (const auto *x = dyn_cast<DataType>(a))
    return x->name == cast<DataType>(b)->name &&
           allEqual(x->parameters, cast<DataType>(b)->parameters);
  if (const auto *x = dyn_cast<UnionType>(a))
    return allEqual(x->members, cast<UnionType>(b)->members);
  if (const auto *x = dyn_cast<Vararg>(a))
    return equal(x->element, cast<Vararg>(b)->element) &&
           equal(x->count, cast<Vararg>(b)->count);
  if (const auto *x = dyn_cast<UnionAll>(a)) {
    const auto *y = cast<UnionAll>(b);
    if (x->var->name != y->var->name || !equal(x->var->lower, y->var->lower) ||
        !equal(x->var->upper, y->var->upper))
      return false;
    binders.emplace_back(x->var, y->var);
    bool result = equal(x->body, y->body);
    binders.pop_back();
    return result;
  }
  for (auto [x, y] : llvm::reverse(binders))
    if (x == a || y == b)
      return x == a && y == b;
  return a == b;
}

bool jabs::areAlphaEquivalent(const Object *a, const Object *b) {
  AlphaComparison comparison;
  if (isa<UnionAll>(a) && isa<UnionAll>(b))
    return comparison.equalParts(cast<Type>(a), cast<Type>(b));
  return comparison.equal(a, b);
}

//===----------------------------------------------------------------------===//
// Replacing
//===----------------------------------------------------------------------===//

namespace {
/// Keeps the bound variables where it can, for new ones are never freed.
class Replacer {
public:
  explicit Replacer(function_ref<Object *(TypeVar *)> valueOf)
      : valueOf(valueOf) {}

  Object *run(Object *term) {
    Object *result = replace(term);
    if (!hasCaptured)
      return result;
    renamesBinders = true;
    return replace(term);
  }

private:
  Object *replace(Object *term) {
    if (isClosed(term))
      return term;
    if (auto *var = dyn_cast<TypeVar>(term))
      return replaceVariable(var);
    return recurse([&] { return replaceParts(cast<Type>(term)); });
  }
  Type *replaceType(Type *term) {
    auto *result = dyn_cast<Type>(replace(term));
    return result ? result : core().bottom;
  }
  Object *replaceVariable(TypeVar *var);
  Type *replaceParts(Type *term);
  Type *replaceUnder(UnionAll *all);

  function_ref<Object *(TypeVar *)> valueOf;
  /// Each enclosing binder, and what it becomes.
  SmallVector<std::pair<TypeVar *, TypeVar *>, 4> binders;
  bool hasCaptured = false, renamesBinders = false;
};
} // namespace

Object *Replacer::replaceVariable(TypeVar *var) {
  ArrayRef<std::pair<TypeVar *, TypeVar *>> inner = binders;
  Object *value = nullptr;
  for (size_t i = binders.size(); !value && i-- > 0;)
    if (binders[i].first == var) {
      value = binders[i].second;
      inner = inner.drop_front(i + 1);
    }
  if (!value)
    value = valueOf(var);
  if (!value)
    value = var;
  if (!isClosed(value))
    for (auto [original, binder] : inner)
      hasCaptured |= mentionsVar(value, binder);
  return value;
}

Type *Replacer::replaceUnder(UnionAll *all) {
  Type *lower = replaceType(all->var->lower);
  Type *upper = replaceType(all->var->upper);
  TypeVar *var = renamesBinders ? TypeVar::create(all->var->name, lower, upper)
                                : withBounds(all->var, lower, upper);
  binders.emplace_back(all->var, var);
  Type *body = replaceType(all->body);
  binders.pop_back();
  return var == all->var && body == all->body ? all : makeUnionAll(var, body);
}

Type *Replacer::replaceParts(Type *term) {
  if (auto *all = dyn_cast<UnionAll>(term))
    return replaceUnder(all);
  if (auto *rest = dyn_cast<Vararg>(term))
    return makeVararg(replaceType(rest->element),
                      rest->count ? replace(rest->count) : nullptr);
  if (auto *type = dyn_cast<UnionType>(term)) {
    SmallVector<Type *, 4> members;
    for (Type *member : type->members)
      members.push_back(replaceType(member));
    return ArrayRef(members) == type->members ? type : makeUnion(members);
  }
  auto *type = cast<DataType>(term);
  SmallVector<Object *, 4> parameters;
  for (Object *parameter : type->parameters)
    parameters.push_back(replace(parameter));
  if (ArrayRef(parameters) == type->parameters)
    return type;
  return type->isTuple() ? makeTupleOf(parameters)
                         : makeDataType(type->name, parameters);
}

Object *jabs::replaceFreeVars(Object *term,
                              function_ref<Object *(TypeVar *)> valueOf) {
  return isClosed(term) ? term : Replacer(valueOf).run(term);
}

Object *jabs::substitute(Type *term, ArrayRef<TypeVar *> vars,
                         ArrayRef<Object *> values) {
  return replaceFreeVars(term, [&](TypeVar *var) -> Object * {
    for (auto [candidate, value] : llvm::zip(vars, values))
      if (candidate == var)
        return value;
    return nullptr;
  });
}

Type *jabs::replaceVar(Type *term, TypeVar *var, Object *value) {
  auto *result = dyn_cast<Type>(substitute(term, var, value));
  return result ? result : core().bottom;
}
