//===- Terms.h - Helpers that the type system shares ------------*- C++ -*-===//

#ifndef JABS_LIB_TYPES_TERMS_H
#define JABS_LIB_TYPES_TERMS_H

#include "jabs/Support/Recursion.h"
#include "jabs/Types/CoreTypes.h"

namespace jabs {

/// Whether a parameter mentions no free variable. Values never do.
inline bool isClosed(const Object *parameter) {
  const auto *term = dyn_cast<Type>(parameter);
  return !term || !term->hasFreeVars;
}

inline bool isTypeOf(const DataType *type) {
  return type->name == &detail::typeName;
}

inline DataType *asTuple(Object *term) {
  auto *type = dyn_cast<DataType>(term);
  return type && type->isTuple() ? type : nullptr;
}

/// `term` without `where` clauses, and with a variable replaced by its bound.
inline Object *outlineOf(Object *term) {
  while (isa<UnionAll, TypeVar>(term))
    term = isa<UnionAll>(term) ? cast<UnionAll>(term)->body
                               : cast<TypeVar>(term)->upper;
  return term;
}

inline std::optional<int64_t> asInt(const Object *value) {
  if (value && value->type == core().int64)
    return value->bits<int64_t>();
  return std::nullopt;
}

inline bool isTupleOfSymbols(const Object *value) {
  return value->type->isTuple() &&
         llvm::all_of(value->type->parameters,
                      [](Object *type) { return type == core().symbol; });
}

/// The parameters of a tuple type, with the trailing `Vararg` set apart.
struct TupleParts {
  explicit TupleParts(const DataType *tuple) : fixed(tuple->parameters) {
    if (!fixed.empty() && (rest = dyn_cast<Vararg>(fixed.back())))
      fixed = fixed.drop_back();
  }

  /// Requires a `rest` if `index` is past the fixed elements.
  Object *operator[](size_t index) const {
    return index < fixed.size() ? fixed[index] : rest->element;
  }
  bool allowsLength(size_t length) const {
    return rest ? length >= fixed.size() : length == fixed.size();
  }
  /// Whether both allow some length, whatever the counts are.
  bool sharesLengthWith(const TupleParts &other) const {
    return allowsLength(other.fixed.size()) || other.allowsLength(fixed.size());
  }

  ArrayRef<Object *> fixed;
  Vararg *rest = nullptr;
};

/// A longer `Vararg` keeps its count, and is not spelt out.
constexpr int64_t longestExpansion = 1 << 20;

/// Like `makeTuple`, for elements that may be values.
Type *makeTupleOf(ArrayRef<Object *> elements);

/// A variable with the name of `var`. The same arguments give the same one.
TypeVar *withBounds(TypeVar *var, Type *lower, Type *upper);

/// Fills in a zeroed `type`, whose parameters must be immortal.
void initializeDataType(DataType *type, TypeName *name,
                        ArrayRef<Object *> parameters);
/// Like `declareType`, in zeroed memory. `type` is for a name that has no
/// parameters.
void initializeTypeName(TypeName *result, DataType *type, Symbol *name,
                        Symbol *module, TypeName::Form form,
                        ArrayRef<TypeVar *> parameters, unsigned primitiveBits);

/// The supertype of `type` that has the name `name`, which it must be below.
inline DataType *ancestorNamed(DataType *type, TypeName *name) {
  while (type->name != name)
    type = type->supertype();
  return type;
}

/// Whether two terms are the same but for the identity of bound variables.
bool areAlphaEquivalent(const Object *a, const Object *b);

/// Whether `visit` holds of some free variable of `term`.
bool anyFreeVar(Object *term, function_ref<bool(TypeVar *)> visit);

/// Replaces each free variable for which `valueOf` gives a value.
Object *replaceFreeVars(Object *term,
                        function_ref<Object *(TypeVar *)> valueOf);
/// `Union{}` if the result is a value and not a term.
Type *replaceVar(Type *term, TypeVar *var, Object *value);

/// How a term uses a variable.
struct Occurrences {
  /// The most elements of one value that can have the variable as their type,
  /// counted up to two.
  unsigned covariant = 0;
  /// As or in a parameter of a type other than a tuple, or as a count.
  bool invariant = false;
  bool inBound = false;

  /// Whether the variable ranges over concrete types only.
  bool isDiagonal() const { return covariant > 1 && !invariant; }
};
Occurrences findOccurrences(Object *term, TypeVar *var);

/// Whether distributing a union in `term` over its tuples gives several cases.
bool hasCases(Object *term);

/// Whether names, lengths and closed parameters show that two terms share no
/// value, whatever their variables stand for.
bool areObviouslyDisjoint(Object *a, Object *b);

} // namespace jabs

#endif // JABS_LIB_TYPES_TERMS_H
