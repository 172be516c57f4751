//===- Transfer.h - What transfer functions share ---------------*- C++ -*-===//

#ifndef JABS_LIB_RUNTIME_JULIA_BUILTINS_TRANSFER_H
#define JABS_LIB_RUNTIME_JULIA_BUILTINS_TRANSFER_H

#include "jabs/Runtime/Julia/Builtin.h"

namespace jabs::builtins {

/// The outcome of a call that always refuses its arguments' types.
inline Inferred rejected() { return {Fact(), Effects::Throws, true}; }

/// Records that a call may refuse its arguments' types.
inline void allowRejection(Inferred &result) {
  result.effects |= Effects::Throws;
  result.mayReject = true;
}

/// Adds the outcomes of one case to `result`.
void merge(FactLattice &lattice, Inferred &result, const Inferred &other);

/// Whether every value of `fact` is a `type`.
bool mustBe(Fact fact, Type *type);
/// Whether some value of `fact` may be a `type`.
bool mayBe(Fact fact, Type *type);

/// The part of an argument that is a `type`; the rest is rejected.
Fact require(FactLattice &lattice, Inferred &result, Fact fact, Type *type);

/// A `Bool` that may have the outcomes that are given as possible.
Fact booleanOf(FactLattice &lattice, bool mayBeTrue, bool mayBeFalse);

/// A `Bool` whose outcomes refine the arguments, which are listed in order. An
/// outcome that leaves an argument no value is impossible.
Fact testOf(FactLattice &lattice, ArrayRef<Fact> arguments,
            ArrayRef<Fact> ifTrue, ArrayRef<Fact> ifFalse);

/// Julia's `Type`.
inline Type *anyType() { return core().type->wrapper; }

/// `value` if it is a type, as opposed to a variable or any other value.
Type *asType(Object *value);
/// Like `asType`, but null also if the type has free variables.
Type *asClosedType(Object *value);

/// A type that holds all that `term` can stand for, for any values of the
/// variables that `wrapper` binds.
Type *closeOver(Object *term, Type *wrapper);

/// What is known of a type that is passed as a value.
struct TypeBound {
  /// A supertype of it; null if the value is never a type.
  Type *upper = nullptr;
  /// Whether the value equals `upper`, if it is a type at all.
  bool isExact = false;
  bool mayBeBottom = false;
};
/// One bound for each member of a union.
SmallVector<TypeBound, 2> typeBounds(Fact fact);
TypeBound typeBound(Fact fact);
/// The type that `fact` certainly equals, or null.
Type *exactType(Fact fact);

} // namespace jabs::builtins

#endif // JABS_LIB_RUNTIME_JULIA_BUILTINS_TRANSFER_H
