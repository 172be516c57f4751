//===- MethodTable.h - Multiple dispatch ------------------------*- C++ -*-===//

#ifndef JABS_TYPES_METHODTABLE_H
#define JABS_TYPES_METHODTABLE_H

#include "jabs/Types/Type.h"

#include <limits>

namespace jabs {

/// Counts definitions. Code that runs in a world sees the methods up to it.
using World = uint32_t;

/// A summary of a tuple type that shows most others to be disjoint from it.
/// Each bit stands for some type names.
struct TupleSketch {
  static constexpr unsigned width = 4;
  /// The names of each of the first elements, and those of their supertypes.
  uint64_t names[width], ancestors[width];
  uint32_t minLength, maxLength;
};

/// What dispatch knows of a method; the runtime derives from it.
struct MethodEntry {
  /// A tuple type under the method's `where` clauses. Its first element is the
  /// type of the callee.
  Type *signature = nullptr;
  World firstWorld = 0;
  /// Lowered when a method of the same signature replaces this one.
  World lastWorld = std::numeric_limits<World>::max();
  /// `matchMethods` keeps here its summary of the signature `sketched`.
  Type *sketched = nullptr;
  TupleSketch sketch = {};

  bool isActiveIn(World world) const {
    return firstWorld <= world && world <= lastWorld;
  }
};

struct MethodMatch {
  MethodEntry *method;
  /// The part of the call's type that the method accepts, perhaps more.
  Type *argumentTypes;
  /// The method's `where` variables, or null where the call does not fix one.
  SmallVector<Object *, 2> staticParameters;
  /// Whether the method accepts all of the call's type.
  bool covers;
};

struct MethodMatches {
  /// Every method that some call of this type selects, each before those that
  /// it is more specific than. A method that never wins may be left out.
  SmallVector<MethodMatch, 1> matches;
  /// Whether every call of this type has an applicable method.
  bool covered = false;
  /// Whether some call of this type may have no most specific method. If the
  /// call's type is concrete, `matches` then holds the rivals.
  bool ambiguous = false;
};

/// Finds the methods among `candidates` that a call of the tuple type `call`
/// may select in `world`. Gives up if there are more than `limit`.
std::optional<MethodMatches>
matchMethods(ArrayRef<MethodEntry *> candidates, Type *call, World world,
             unsigned limit = std::numeric_limits<unsigned>::max());

} // namespace jabs

#endif // JABS_TYPES_METHODTABLE_H
