//===- Type.h - Julia's types -----------------------------------*- C++ -*-===//

#ifndef JABS_TYPES_TYPE_H
#define JABS_TYPES_TYPE_H

#include "jabs/Types/Object.h"
#include "llvm/Support/Error.h"

#include <atomic>
#include <optional>

namespace jabs {

enum class TypeKind : uint8_t { Bottom, Data, Union, UnionAll, Var, Vararg };

/// A term of the type language: a type, a type variable or a `Vararg`. Terms
/// are immortal, and all but variables are interned by structure. So concrete
/// types are equal exactly when they are the same pointer.
struct Type : Object {
  TypeKind kind;
  bool hasFreeVars;
  /// Whether the term stands for all that are equal to it when it is a
  /// parameter. Two such terms are equal exactly when they are one pointer.
  bool isCanonical;
  /// Whether the term is a type that has values and no smaller subtype that has
  /// any: `Int` or `Type{Int}`, but not `DataType`.
  bool isAtom;
  /// Levels of nesting in braces: 0 for `Int`, 1 for `Vector{Int}`.
  uint32_t depth;
  /// Ignores the names of bound variables, and is the same in every run.
  uint64_t hash;
  /// Filled in on first use by `makeTypeOf` and `canonicalize`.
  std::atomic<DataType *> cachedTypeOf;
  std::atomic<Type *> cachedCanonical;

  bool isBottom() const { return kind == TypeKind::Bottom; }
  /// Julia's `isa(x, Type)`: neither a variable nor a `Vararg`.
  bool isProper() const {
    return kind != TypeKind::Var && kind != TypeKind::Vararg;
  }

  static inline bool classof(const Object *object);
};

struct TypeVar : Type {
  Symbol *name;
  Type *lower;
  Type *upper;

  /// Makes a variable that differs from every other.
  static TypeVar *create(Symbol *name, Type *lower, Type *upper);
  static inline bool classof(const Object *object);
  static bool classof(const Type *term) { return term->kind == TypeKind::Var; }
};

/// What the instantiations of one declaration share.
struct TypeName : Object {
  enum class Form : uint8_t {
    Abstract,
    Struct,
    Mutable,
    Primitive,
    /// Concrete, with a layout that only builtins know: `Array`, `String`.
    Opaque,
  };

  /// `#f` for the type of the function `f`.
  Symbol *name;
  /// The path of the declaring module, such as `Main.Geometry`.
  Symbol *module;
  Form form;
  /// The declared type under its `where` clauses.
  Type *wrapper;
  ArrayRef<TypeVar *> parameters;
  ArrayRef<Symbol *> fieldNames;
  ArrayRef<bool> fieldIsConst;
  /// How many leading fields every constructor sets.
  unsigned initializedFields;
  /// The name of the function, if this is the type of a named function.
  Symbol *functionName;

  /// The names of the supertypes, from `Any` down to this one.
  ArrayRef<TypeName *> ancestry;
  /// In terms of `parameters`. The supertype is null until it is set.
  DataType *declaredSupertype;
  ArrayRef<Type *> declaredFieldTypes;
  /// The same in every run.
  uint64_t hash;
  unsigned primitiveBits;
  /// Whether values have an identity.
  bool isMutable;
  /// Whether the fields are known.
  bool isComplete;
  /// False if no instantiation is a bits type.
  bool mayBeBits;

  /// What people call it: `f` for the type `#f` of a function.
  Symbol *displayName() const { return functionName ? functionName : name; }
  /// Whether its values are made of fields that `Layout` describes.
  bool hasFields() const {
    return form == Form::Struct || form == Form::Mutable;
  }
  /// Whether the field at `index` of a value may be assigned.
  bool isFieldMutable(size_t index) const {
    return isMutable && !(index < fieldIsConst.size() && fieldIsConst[index]);
  }
  /// Whether `other` is this name or that of a supertype.
  bool isBelow(const TypeName *other) const {
    size_t level = other->ancestry.size() - 1;
    return level < ancestry.size() && ancestry[level] == other;
  }

  static inline bool classof(const Object *object);
};

/// Where the fields of a concrete type are stored. A field of a bits type is
/// inline; any other is a pointer, which is null while the field is unset.
struct Layout {
  struct Field {
    uint32_t offset;
    /// The field's type if it is inline, else null.
    DataType *inlineType;
  };

  uint32_t size;
  uint32_t alignment;
  /// Julia's `isbitstype`.
  bool isBits;
  bool hasPointers;
  /// Whether some bytes belong to no field.
  bool hasPadding;
  ArrayRef<Field> fields;
};

/// A declared type with its parameters: `Int`, `Vector{T}`, `Tuple{A, B}`.
struct DataType : Type {
  TypeName *name;
  /// Terms, symbols and bits values. Equal values are the same pointer.
  ArrayRef<Object *> parameters;
  /// Julia's `isconcretetype`.
  bool isConcrete;

  /// `Any` is its own supertype.
  DataType *supertype();
  /// Computed on first use, as declarations may be recursive. Those of a tuple
  /// are its parameters, a trailing `Vararg` included.
  ArrayRef<Type *> fieldTypes();
  /// Those of a named tuple too, if they are known. A tuple has none.
  ArrayRef<Symbol *> fieldNames();
  std::optional<unsigned> fieldIndex(Symbol *field);
  /// Null for the fields of a tuple.
  Symbol *fieldName(unsigned index);
  /// Requires a concrete type.
  const Layout &layout() {
    const Layout *known = cachedLayout.load(std::memory_order_acquire);
    return known ? *known : computeLayout();
  }
  /// The only value of a singleton type, else null.
  Object *instance();

  inline bool isTuple() const;
  /// Whether values have an identity: `mutable struct`, `Array`, `Module`.
  bool isMutable() const { return name->isMutable; }

  static inline bool classof(const Object *object);
  static bool classof(const Type *term) { return term->kind == TypeKind::Data; }

private:
  const Layout &computeLayout();

  std::atomic<DataType *> cachedSupertype;
  std::atomic<Type **> cachedFieldTypes;
  std::atomic<const Layout *> cachedLayout;
  std::atomic<Object *> cachedInstance;
};

/// Two or more members, none a union, in the order that Julia prints them.
struct UnionType : Type {
  ArrayRef<Type *> members;

  static inline bool classof(const Object *object);
  static bool classof(const Type *term) {
    return term->kind == TypeKind::Union;
  }
};

struct UnionAll : Type {
  TypeVar *var;
  Type *body;

  static inline bool classof(const Object *object);
  static bool classof(const Type *term) {
    return term->kind == TypeKind::UnionAll;
  }
};

/// The last parameter of a tuple type of open length.
struct Vararg : Type {
  /// `Any` if left out.
  Type *element;
  /// A variable, an `Int`, or null if left out.
  Object *count;

  static inline bool classof(const Object *object);
  static bool classof(const Type *term) {
    return term->kind == TypeKind::Vararg;
  }
};

namespace detail {
/// The types of terms, by `TypeKind`. Like `symbolType`, these have fixed
/// addresses.
extern DataType termTypes[6], typeNameType;
extern TypeName tupleName, typeName;

inline bool hasKind(const Object *object, TypeKind kind) {
  return object->type == &termTypes[static_cast<unsigned>(kind)];
}
} // namespace detail

bool Type::classof(const Object *object) {
  return reinterpret_cast<uintptr_t>(object->type) -
             reinterpret_cast<uintptr_t>(detail::termTypes) <
         sizeof(detail::termTypes);
}
bool TypeName::classof(const Object *object) {
  return object->type == &detail::typeNameType;
}
bool TypeVar::classof(const Object *object) {
  return detail::hasKind(object, TypeKind::Var);
}
bool DataType::classof(const Object *object) {
  return detail::hasKind(object, TypeKind::Data);
}
bool UnionType::classof(const Object *object) {
  return detail::hasKind(object, TypeKind::Union);
}
bool UnionAll::classof(const Object *object) {
  return detail::hasKind(object, TypeKind::UnionAll);
}
bool Vararg::classof(const Object *object) {
  return detail::hasKind(object, TypeKind::Vararg);
}
bool DataType::isTuple() const { return name == &detail::tupleName; }

//===----------------------------------------------------------------------===//
// Making types
//===----------------------------------------------------------------------===//

/// Flattens, drops members that others contain, and sorts.
Type *makeUnion(ArrayRef<Type *> members);
/// `Union{}` if an element is. Expands a `Vararg` of known length.
Type *makeTuple(ArrayRef<Type *> elements);
Vararg *makeVararg(Type *element, Object *count = nullptr);
/// `body where var`, simplified as Julia does. The result may bind another
/// variable of the same name in place of `var`.
Type *makeUnionAll(TypeVar *var, Type *body);
/// `Type{type}`. Unlike other parameters, `type` keeps its form.
DataType *makeTypeOf(Type *type);
/// The instantiation of `name`, without checking the bounds. Values among the
/// parameters are copied.
DataType *makeDataType(TypeName *name, ArrayRef<Object *> parameters);
/// The type that stands for all that are equal to `type` in parameters.
Type *canonicalize(Type *type);
/// An equal type with as few variables as is easy, each bound where it is used:
/// `Tuple{T, Vector{S}} where {T<:Real, S}` gives `Tuple{Real, Vector}`.
Type *simplify(Type *type);

/// Why Julia refuses to build a type. It is the payload of `applyType`'s error.
class ApplyTypeError : public llvm::ErrorInfo<ApplyTypeError> {
public:
  void log(raw_ostream &os) const override;
  std::error_code convertToErrorCode() const override;
  static char ID; // NOLINT(readability-identifier-naming)

  /// For a `TypeError`, what was expected and what was given; both are null for
  /// an `ErrorException`.
  Object *expected = nullptr;
  Object *got = nullptr;
  /// The `ErrorException`'s text, or the name of the type being applied.
  std::string message;
};

/// `head{parameters...}`, for `Union`, `Tuple` and `Vararg` too. Parameters may
/// be mortal: values are copied.
llvm::Expected<Type *> applyType(Object *head, ArrayRef<Object *> parameters);

/// Replaces free occurrences of `vars` in a term.
Object *substitute(Type *term, ArrayRef<TypeVar *> vars,
                   ArrayRef<Object *> values);

//===----------------------------------------------------------------------===//
// Declaring types
//===----------------------------------------------------------------------===//

/// Starts a declaration, whose supertype and field types may mention it.
/// `setSupertype` and, for a struct, `setFields` complete it.
TypeName *declareType(Symbol *name, Symbol *module, TypeName::Form form,
                      ArrayRef<TypeVar *> parameters,
                      unsigned primitiveBits = 0);
void setSupertype(TypeName *name, DataType *supertype);
void setFields(TypeName *name, ArrayRef<Symbol *> names, ArrayRef<Type *> types,
               ArrayRef<bool> isConst, unsigned initializedFields);
/// Makes the singleton type of a new function, below `supertype`.
DataType *declareFunctionType(Symbol *function, Symbol *module,
                              DataType *supertype);

//===----------------------------------------------------------------------===//
// Taking types apart
//===----------------------------------------------------------------------===//

/// The body under all `where` clauses.
Type *unwrapUnionAll(Type *type);
/// That body if it is a declared type or a tuple, else null.
inline DataType *unwrapDataType(Type *type) {
  return dyn_cast<DataType>(unwrapUnionAll(type));
}
/// Puts `body` under the `where` clauses of `wrapper` that it uses. A variable
/// that this would newly confine to concrete types gives way to its bound.
Type *rewrapUnionAll(Type *body, Type *wrapper);
/// The members of a union, also under `where`; none for `Union{}`.
SmallVector<Type *, 4> unionMembers(Type *type);
bool mentionsVar(Object *term, TypeVar *var);
/// `T` if `type` is `Type{T}` and has no free variables, else null.
Type *typeOfArgument(Type *type);
/// Julia's `Core.Typeof`: `Type{T}` for a type, else the value's type.
DataType *dispatchTypeOf(Object *value);
/// Whether all values of `type` dispatch alike: it is concrete and not a kind,
/// or it is `Type{T}`.
bool isDispatchLeaf(Type *type);
/// Whether `type` is a tuple of dispatch leaves, so that all calls of this type
/// select the same method.
bool isDispatchTuple(Type *type);
/// `DataType`, `Union`, `UnionAll` or `typeof(Union{})`.
bool isKind(Type *type);
/// `term` if it is a bits type, whose values are stored inline; else null.
inline DataType *asBitsType(Object *term) {
  auto *type = dyn_cast<DataType>(term);
  return type && type->isConcrete && type->layout().isBits ? type : nullptr;
}

/// A tuple type seen as a sequence. Each element is closed by the tuple's
/// `where` clauses, so the shape may be wider than the type.
struct TupleShape {
  SmallVector<Type *, 4> fixed;
  /// The type of any number of further elements, or null.
  Type *rest = nullptr;
};
/// Requires a tuple type, perhaps under `where`.
TupleShape tupleShape(Type *tuple);
Type *makeTuple(const TupleShape &shape);

} // namespace jabs

#endif // JABS_TYPES_TYPE_H
