//===- Construction.cpp - Making and interning terms ----------------------===//

#include "Storage.h"
#include "Terms.h"

using namespace jabs;

static constinit InternTable<DataType> dataTypes;
static constinit InternTable<Vararg> varargs;
static constinit InternTable<UnionAll> unionAlls;

namespace {
struct ReboundVar {
  TypeVar *original, *result;
};
} // namespace
static constinit InternTable<ReboundVar> reboundVars;

static void initializeTerm(Type *term, TypeKind kind) {
  term->type = &detail::termTypes[static_cast<unsigned>(kind)];
  term->kind = kind;
}

template <typename T> static T *createTerm(TypeKind kind) {
  auto *term = createImmortal<T>();
  initializeTerm(term, kind);
  return term;
}

//===----------------------------------------------------------------------===//
// Variables
//===----------------------------------------------------------------------===//

TypeVar *TypeVar::create(Symbol *name, Type *lower, Type *upper) {
  auto *var = createTerm<TypeVar>(TypeKind::Var);
  var->name = name;
  var->lower = lower;
  var->upper = upper;
  var->hasFreeVars = true;
  var->depth = std::max(lower->depth, upper->depth);
  var->hash = mixHash(mixHash(3, lower->hash), upper->hash);
  return var;
}

TypeVar *jabs::withBounds(TypeVar *var, Type *lower, Type *upper) {
  if (var->lower == lower && var->upper == upper)
    return var;
  auto matches = [&](ReboundVar *entry) {
    return entry->original == var && entry->result->lower == lower &&
           entry->result->upper == upper;
  };
  auto create = [&] {
    auto *entry = createImmortal<ReboundVar>();
    *entry = {var, TypeVar::create(var->name, lower, upper)};
    return entry;
  };
  uint64_t key = mixAddress(mixAddress(mixAddress(0, var), lower), upper);
  return reboundVars.findOrCreate(key, matches, create)->result;
}

Type *jabs::makeUnionAll(TypeVar *var, Type *body) {
  if (body == var)
    return var->upper;
  if (!mentionsVar(body, var))
    return body;
  if (auto *rest = dyn_cast<Vararg>(body))
    return makeVararg(makeUnionAll(var, rest->element),
                      rest->count == var ? nullptr : rest->count);

  UnionAll wanted{};
  initializeTerm(&wanted, TypeKind::UnionAll);
  wanted.var = var;
  wanted.body = body;
  wanted.hash = mixHash(body->hash, var->hash);
  wanted.hasFreeVars =
      var->lower->hasFreeVars || var->upper->hasFreeVars ||
      anyFreeVar(body, [&](TypeVar *other) { return other != var; });

  // Closed types are shared whichever variables they were built from, so that
  // `===` on them compares addresses.
  bool isOpen = wanted.hasFreeVars;
  uint64_t key = isOpen ? mixAddress(mixAddress(0, var), body)
                        : mixAddress(wanted.hash, var->name);
  auto matches = [&](UnionAll *other) {
    if (other->var == var && other->body == body)
      return true;
    return !isOpen && !other->hasFreeVars && other->var->name == var->name &&
           other->var->lower == var->lower && other->var->upper == var->upper &&
           areAlphaEquivalent(other, &wanted);
  };
  return unionAlls.findOrCreate(key, matches, [&] {
    auto *result = createTerm<UnionAll>(TypeKind::UnionAll);
    result->var = var;
    result->body = body;
    result->hash = wanted.hash;
    result->hasFreeVars = isOpen;
    result->depth = body->depth;
    return result;
  });
}

//===----------------------------------------------------------------------===//
// Declared types and tuples
//===----------------------------------------------------------------------===//

static bool isConcreteTerm(Object *term) {
  auto *type = dyn_cast<DataType>(term);
  return type && type->isConcrete;
}

static bool isConcreteInstance(DataType *type) {
  if (type->hasFreeVars || type->name->form == TypeName::Form::Abstract)
    return false;
  if (type->isTuple())
    return llvm::all_of(type->parameters, isConcreteTerm);
  if (type->name != detail::coreTypes.namedTuple)
    return true;
  Object *names = type->parameters[0];
  DataType *fields = asTuple(type->parameters[1]);
  return isTupleOfSymbols(names) && fields && !TupleParts(fields).rest &&
         names->type->parameters.size() == fields->parameters.size();
}

void jabs::initializeDataType(DataType *type, TypeName *name,
                              ArrayRef<Object *> parameters) {
  initializeTerm(type, TypeKind::Data);
  type->name = name;
  type->parameters = parameters;
  type->hash = name->hash;
  bool allCanonical = true, allAtoms = true;
  for (Object *parameter : parameters) {
    type->hash = mixHash(type->hash, hashObject(parameter));
    auto *term = dyn_cast<Type>(parameter);
    type->depth = std::max(type->depth, 1 + (term ? term->depth : 0));
    if (!term)
      continue;
    type->hasFreeVars |= term->hasFreeVars;
    allCanonical &= term->isCanonical;
    allAtoms &= term->isAtom;
  }
  type->isConcrete = isConcreteInstance(type);
  if (type->isTuple()) {
    type->isCanonical = allCanonical;
    type->isAtom = type->isConcrete && allAtoms;
  } else if (isTypeOf(type)) {
    type->isCanonical = allCanonical;
    type->isAtom = !type->hasFreeVars;
  } else {
    type->isCanonical = !type->hasFreeVars;
    type->isAtom = type->isConcrete;
  }
}

template <typename Parameter>
static uint64_t keyOf(TypeName *name, ArrayRef<Parameter *> parameters) {
  uint64_t key = mixAddress(0, name);
  for (Parameter *parameter : parameters)
    key = mixAddress(key, parameter);
  return key;
}

template <typename Parameter>
static auto matcherOf(TypeName *name, ArrayRef<Parameter *> parameters) {
  return [=](DataType *type) {
    return type->name == name && llvm::equal(type->parameters, parameters);
  };
}

/// Finds nothing unless the parameters are in normal form already.
template <typename Parameter>
static DataType *findDataType(TypeName *name,
                              ArrayRef<Parameter *> parameters) {
  return dataTypes.find(keyOf(name, parameters), matcherOf(name, parameters));
}

static DataType *internDataType(TypeName *name, ArrayRef<Object *> parameters) {
  return dataTypes.findOrCreate(
      keyOf(name, parameters), matcherOf(name, parameters), [&] {
        auto *type = createImmortal<DataType>();
        initializeDataType(type, name, copyImmortal(parameters));
        return type;
      });
}

DataType *jabs::makeDataType(TypeName *name, ArrayRef<Object *> parameters) {
  if (name == &detail::tupleName) {
    // A tuple type that is `Union{}` has no `DataType`; any other contains it.
    auto *tuple = dyn_cast<DataType>(makeTupleOf(parameters));
    return tuple ? tuple : core().anyTuple;
  }
  if (parameters.empty())
    return cast<DataType>(name->wrapper);
  if (DataType *known = findDataType(name, parameters))
    return known;
  SmallVector<Object *, 4> normal;
  for (Object *parameter : parameters) {
    auto *term = dyn_cast<Type>(parameter);
    if (!term)
      normal.push_back(internValue(parameter));
    else
      normal.push_back(name == &detail::typeName ? term : canonicalize(term));
  }
  return internDataType(name, normal);
}

DataType *jabs::makeTypeOf(Type *type) {
  DataType *result = type->cachedTypeOf.load(std::memory_order_acquire);
  if (!result) {
    result = internDataType(&detail::typeName, {type});
    type->cachedTypeOf.store(result, std::memory_order_release);
  }
  return result;
}

Vararg *jabs::makeVararg(Type *element, Object *count) {
  if (count)
    count = internValue(count);
  auto matches = [&](Vararg *other) {
    return other->element == element && other->count == count;
  };
  uint64_t key = mixAddress(mixAddress(0, element), count);
  return varargs.findOrCreate(key, matches, [&] {
    auto *result = createTerm<Vararg>(TypeKind::Vararg);
    result->element = element;
    result->count = count;
    result->hasFreeVars = element->hasFreeVars || (count && !isClosed(count));
    result->isCanonical = element->isCanonical && !result->hasFreeVars;
    result->depth = element->depth;
    result->hash =
        mixHash(mixHash(5, element->hash), count ? hashObject(count) : 0);
    return result;
  });
}

/// Appends the elements that `rest` stands for. Fails if it allows no tuple.
static LogicalResult appendRest(SmallVectorImpl<Object *> &elements,
                                Vararg *rest) {
  std::optional<int64_t> count = asInt(rest->count);
  if (rest->count && !isa<TypeVar>(rest->count) && (!count || *count < 0))
    return failure();
  if (rest->element->isBottom())
    return success(count.value_or(0) == 0);
  if (count && *count <= longestExpansion)
    elements.append(*count, rest->element);
  else
    elements.push_back(rest);
  return success();
}

Type *jabs::makeTupleOf(ArrayRef<Object *> elements) {
  if (DataType *known = findDataType(&detail::tupleName, elements))
    return known;
  Type *bottom = core().bottom;
  SmallVector<Object *, 8> normal;
  for (Object *element : elements) {
    if (element == bottom)
      return bottom;
    auto *rest = dyn_cast<Vararg>(element);
    if (!rest)
      normal.push_back(internValue(element));
    else if (failed(appendRest(normal, rest)))
      return bottom;
  }
  return internDataType(&detail::tupleName, normal);
}

Type *jabs::makeTuple(ArrayRef<Type *> elements) {
  if (DataType *known = findDataType(&detail::tupleName, elements))
    return known;
  return makeTupleOf(SmallVector<Object *, 8>(elements));
}

Type *jabs::makeTuple(const TupleShape &shape) {
  if (!shape.rest)
    return makeTuple(shape.fixed);
  SmallVector<Type *, 8> elements(shape.fixed.begin(), shape.fixed.end());
  elements.push_back(makeVararg(shape.rest));
  return makeTuple(elements);
}
