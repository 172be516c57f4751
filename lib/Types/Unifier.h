//===- Unifier.h - Intersection with type variables -------------*- C++ -*-===//
//
// A value is in two `where` types if the variables of both can be given values
// that fit it. The unifier finds what those values must be like. It may drop
// any condition that is hard to keep, as that only makes the result wider.
//
//===----------------------------------------------------------------------===//

#ifndef JABS_LIB_TYPES_UNIFIER_H
#define JABS_LIB_TYPES_UNIFIER_H

#include "Terms.h"

#include <deque>

namespace jabs {

/// Leads one unifier after another through all ways to pick members of unions.
class UnionCases {
public:
  /// Which of `count` members to take now.
  unsigned pick(unsigned count);
  /// Moves to the next way, if there is one.
  bool advance();

private:
  struct Pick {
    unsigned index, count;
  };
  SmallVector<Pick, 4> picks;
  size_t position = 0;
};

class Unifier {
public:
  /// Without `cases`, a union with several fitting members constrains nothing.
  explicit Unifier(UnionCases *cases) : cases(cases) {}

  /// The intersection of two closed types, in the current case.
  Type *intersect(Type *a, Type *b);

private:
  struct Unknown {
    TypeVar *var;
    Type *lower, *upper;
    Object *value = nullptr;
    Occurrences occurrences;
    /// How many elements of every value have it as their type.
    unsigned elementUses = 0;
    bool isRepeated = false, isDiagonal = false;
  };
  /// An intersection that waits until more is known of the variables in it.
  struct Postponed {
    /// Stands for the result meanwhile.
    TypeVar *slot;
    Object *a, *b;
    /// Whether these are the element types of two `Vararg`s, with this count.
    bool isRest = false;
    Object *count = nullptr;
  };

  /// What can teach most about the variables is resumed first.
  enum class Turn : uint8_t { Solved, Covariant, Diagonal, Invariant, Rest };

  // Elements. These give `Union{}` if there is no intersection.
  Object *meet(Object *a, Object *b);
  Object *meetUnions(Type *a, Type *b);
  Object *meetDataTypes(DataType *a, DataType *b);
  Object *meetTuples(DataType *a, DataType *b);
  Object *meetVariable(Unknown &unknown, Object *other);
  Object *meetDiagonal(Unknown &unknown, Object *other);
  Object *meetRests(const Postponed &rests);
  TypeVar *postpone(Postponed item);
  Turn turnOf(const Postponed &item);
  Object *resume(const Postponed &item);
  bool resumeAll();

  // Parameters. These give false if there is no solution.
  bool unify(Object *a, Object *b);
  bool unifyTuples(DataType *a, DataType *b);
  bool assign(Unknown &unknown, Object *value);
  bool require(Object *below, Object *above);
  bool requireData(DataType *below, Type *above);
  bool leaveForLater(Object *below, Object *above);
  bool mayHoldLater();

  // Variables.
  Unknown &declare(TypeVar *var);
  Unknown *unknownOf(Object *term);
  Type *open(Type *type);
  Object *resolve(Object *term);
  Type *resolveType(Type *type);
  void orderVariables(Object *term, SmallVectorImpl<Unknown *> &order,
                      SmallVectorImpl<Unknown *> &path);
  Type *close(Object *term);

  UnionCases *cases;
  std::deque<Unknown> unknowns;
  llvm::SmallDenseMap<TypeVar *, Unknown *, 8> unknownOfVar;
  SmallVector<Postponed, 4> postponed;
  /// Subtypings that give no simple bound.
  SmallVector<std::pair<Object *, Object *>, 2> hardConstraints;
  bool isResuming = false;
  /// How many more bounds may be followed. They can form circles.
  unsigned budget = 1024;
};

} // namespace jabs

#endif // JABS_LIB_TYPES_UNIFIER_H
