//===- Ruler.h - Measuring types, and cutting them down ---------*- C++ -*-===//

#ifndef JABS_LIB_LATTICE_RULER_H
#define JABS_LIB_LATTICE_RULER_H

#include "jabs/Types/Type.h"
#include "llvm/ADT/SmallPtrSet.h"

namespace jabs::widening {

constexpr unsigned unlimited = ~0U;

/// The measures in which a type can grow for ever.
struct Size {
  unsigned depth = 0;
  /// The most elements of a tuple, and the most before a `Vararg`.
  unsigned length = 0, openLength = 0;
  /// The greatest magnitude of an integer parameter.
  uint64_t magnitude = 0;
  /// Whether some other parameter is a value that is not known from before.
  bool hasNewValue = false;

  void include(const Size &part) {
    depth = std::max(depth, part.depth);
    length = std::max(length, part.length);
    openLength = std::max(openLength, part.openLength);
    magnitude = std::max(magnitude, part.magnitude);
    hasNewValue |= part.hasNewValue;
  }
  bool fits(const Size &limit) const {
    return depth <= limit.depth && length <= limit.length &&
           openLength <= limit.openLength && magnitude <= limit.magnitude &&
           (!hasNewValue || limit.hasNewValue);
  }
  static Size any() { return {unlimited, unlimited, unlimited, ~0ULL, true}; }
};

/// Measures terms, and cuts them down to size.
class Ruler {
public:
  /// Measures `term`, whose values are then no longer new.
  Size learn(Object *term);
  Size measure(Object *term);
  /// A supertype that fits `limit`, but for the depth of the last names.
  Type *trim(Type *type, Size limit);

  /// Whether symbols that look written by hand count as known.
  bool acceptsWords = false;

private:
  Size measureParts(Object *term);
  Size measureValue(Object *value);
  Type *trimMember(Type *member, Size limit);

  /// Types may share parts, and be much larger as trees than in memory.
  llvm::SmallDenseMap<Object *, Size, 8> sizes;
  llvm::SmallDenseMap<std::pair<Type *, unsigned>, Type *> trimmed;
  llvm::SmallPtrSet<Object *, 4> knownValues;
  bool isLearning = false;
};

/// Moves the elements after the first `length` into the `Vararg`.
void foldTail(TupleShape &shape, size_t length, unsigned unionLength);

} // namespace jabs::widening

#endif // JABS_LIB_LATTICE_RULER_H
