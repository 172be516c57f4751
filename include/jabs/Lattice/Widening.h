//===- Widening.h - Why inference ends --------------------------*- C++ -*-===//
//
// Types grow in three ways: unions get more members, tuples get longer, and
// parameters nest deeper. Every function here returns a supertype of its input.
//
//===----------------------------------------------------------------------===//

#ifndef JABS_LATTICE_WIDENING_H
#define JABS_LATTICE_WIDENING_H

#include "jabs/Types/Type.h"

namespace jabs {

struct WideningLimits {
  /// The most members of a union that a merge makes.
  unsigned unionLength = 8;
  /// The most elements of a tuple type that keeps growing.
  unsigned tupleLength = 8;
  /// The deepest nesting of a type that keeps growing.
  unsigned typeDepth = 4;
  /// The greatest magnitude of an integer parameter that keeps growing.
  unsigned integerParameter = 32;
};

/// A supertype of `type` with at most `limit` members. Related members are
/// merged first: `Union{Int64, Float16, Float32}` gives
/// `Union{Int64, AbstractFloat}`.
Type *limitUnionLength(Type *type, unsigned limit);

/// Replaces the elements of tuples past `limit` by a `Vararg`, at any depth.
Type *limitTupleLength(Type *type, unsigned limit);

/// Replaces parameters nested deeper than `limit` by bounded variables.
Type *limitDepth(Type *type, unsigned limit);

/// A supertype of both. Any sequence `t = widenType(t, next)` reaches a fixed
/// point after a few steps, whatever each `next` is. Members that do not show
/// growth are kept as they are, however large.
Type *widenType(Type *previous, Type *next, const WideningLimits &limits);

/// Whether `next` is larger than `previous` in a way that can go on for ever:
/// deeper, longer, or with other values as parameters. Integer parameters that
/// shrink in magnitude do not count.
bool hasGrown(Type *previous, Type *next);

/// Widens `next`, the argument tuple of a recursive call whose caller's was
/// `previous`, such that any chain of such calls repeats. Arguments that have
/// not grown are kept, and those that have are kept within the limits.
Type *widenArguments(Type *previous, Type *next, const WideningLimits &limits);

} // namespace jabs

#endif // JABS_LATTICE_WIDENING_H
