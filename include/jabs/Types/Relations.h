//===- Relations.h - Subtyping, intersection and specificity ----*- C++ -*-===//

#ifndef JABS_TYPES_RELATIONS_H
#define JABS_TYPES_RELATIONS_H

#include "jabs/Types/Type.h"

namespace jabs {

/// Julia's `a <: b`.
bool isSubtype(Type *a, Type *b);

/// Like `isSubtype`; on success `env` holds a value for each leading `where`
/// variable of `b`, outermost first, or null where `a` does not fix it.
bool isSubtype(Type *a, Type *b, SmallVectorImpl<Object *> &env);

/// Julia's `a == b`.
bool isSameType(Type *a, Type *b);

/// Julia's `value isa type`.
bool isInstance(Object *value, Type *type);

/// A type that contains every value of both. It may be wider than the exact
/// intersection, never narrower: `Union{}` proves them disjoint.
Type *intersect(Type *a, Type *b);

/// Like `intersect`. For each leading `where` variable of `b`, `env` holds its
/// value if that is the same for all of the intersection, else null.
Type *intersect(Type *a, Type *b, SmallVectorImpl<Object *> &env);

/// Whether `intersect` gives `Union{}`.
bool areDisjoint(Type *a, Type *b);

/// A type that contains the values of `a` that are not in `b`.
Type *subtract(Type *a, Type *b);

/// `Type{<:bound}`.
Type *typesBelow(Type *bound);

/// Julia's `typejoin`: a common supertype that is not a union.
Type *typeJoin(Type *a, Type *b);

/// Whether a method of signature `a` is preferred to one of signature `b`.
bool isMoreSpecific(Type *a, Type *b);

} // namespace jabs

#endif // JABS_TYPES_RELATIONS_H
