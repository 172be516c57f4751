//===- SubtypeSolver.h - Subtyping with type variables ----------*- C++ -*-===//
//
// A `where` on the left of `<:` gives a rigid variable, which stands for every
// type within its bounds. One on the right gives a flexible variable, which
// collects lower and upper bounds; each lower bound must be below each upper.
//
// The solver works through a list of goals, and backtracks when a union on the
// right offers a choice. Terms are paired with scopes and never rewritten.
//
//===----------------------------------------------------------------------===//

#ifndef JABS_LIB_TYPES_SUBTYPESOLVER_H
#define JABS_LIB_TYPES_SUBTYPESOLVER_H

#include "Terms.h"
#include "llvm/Support/Allocator.h"

namespace jabs {

class SubtypeSolver {
public:
  /// Whether `a <: b`. If `env` is not null, it gets the values of the leading
  /// variables of `b`, and one choice of these must do for all of `a`.
  bool isSubtype(Type *a, Type *b, SmallVectorImpl<Object *> *env = nullptr);

  /// Whether `vars` have values, whatever their declared bounds, such that the
  /// first of each pair is below the second.
  bool isSatisfiable(ArrayRef<TypeVar *> vars,
                     ArrayRef<std::pair<Object *, Object *>> subtypings);

  /// Whether an answer of false may be wrong, as the search was cut short.
  bool isUnsure() const { return gaveUp; }

private:
  struct Variable;
  struct Scope {
    TypeVar *var;
    Variable *variable;
    Scope *parent;
  };
  struct Term {
    Object *object = nullptr;
    Scope *scope = nullptr;

    Term part(Object *inner) const { return {inner, scope}; }
  };
  struct Context {
    /// How many invariant parameters enclose the goal.
    unsigned level = 0;
    /// Whether the terms are the types of a tuple's element.
    bool isElement = false;
    /// Whether some values on the left do not have this part.
    bool isOptional = false;
    /// Whether the left is the question itself, or a case of a split union.
    bool isCase = false;
  };
  struct Bound {
    Term term;
    unsigned level;
    /// Whether every value on the left gives this same bound.
    bool isExact;
    Bound *next;
  };
  /// What backtracking undoes.
  struct Constraints {
    Bound *lowers = nullptr, *uppers = nullptr;
    /// A term that the variable equals for every value on the left.
    Term value;
    unsigned elementUses = 0;
  };
  struct Variable {
    /// The declaration, in the scope of its bounds.
    Term declaration;
    /// The clause that binds it, if any.
    UnionAll *binder = nullptr;
    /// Later variables have greater numbers.
    unsigned number = 0, level = 0;
    bool isRigid = false;
    Constraints constraints;
    /// A rigid count may be known to exceed another by `offset`.
    Term base;
    size_t offset = 0;

    TypeVar *var() const { return cast<TypeVar>(declaration.object); }
    Term lower() const { return declaration.part(var()->lower); }
    Term upper() const { return declaration.part(var()->upper); }
  };
  /// Where a choice was made.
  struct Mark {
    size_t choices, trail;
    unsigned variables;
  };
  struct Goal {
    enum class Kind : uint8_t { Subtype, Equal, Open, Split, Close, Commit };
    Kind kind;
    Context context;
    Term a, b;
    Mark mark;
    Goal *next;
  };
  struct Choice {
    Goal *goals;
    size_t trail;
  };
  /// A tuple type whose count, if it is known, has been spelt out.
  struct Sequence {
    TupleParts parts;
    size_t length;
    bool isOpen;
    Term count;
  };

  // The search.
  template <typename T> T *create(T value) {
    return new (arena.Allocate<T>()) T(value);
  }
  void push(Goal::Kind kind, Term a, Term b, Context context);
  void choose(ArrayRef<Goal> alternatives);
  void commit(Mark mark);
  bool spend(unsigned cost = 1);
  bool backtrack();
  bool run();
  bool step(const Goal &goal);

  // The rules for each form of term.
  bool subtype(Term a, Term b, Context context);
  bool equal(Term a, Term b, Context context);
  bool rigidBelow(Variable *variable, Term a, Term b, Context context);
  bool belowUnion(Term a, Term b, Context context);
  bool belowUnionAll(Term a, Term b, Context context);
  bool split(Term a, Term b, Context context);
  bool dataTypes(Term a, Term b, Context context);
  bool tuples(Term a, Term b, Context context);
  bool matchCounts(const Sequence &a, const Sequence &b, Context context);
  Sequence sequenceOf(Term tuple);

  // Variables.
  Variable *variableOf(Term term);
  Scope *declare(Term declaration, bool isRigid, unsigned level);
  Term open(Term all, bool isRigid, Context context);
  Term unknownCount(Term base, size_t offset, unsigned level);
  Constraints &change(Variable *variable);
  bool isSameTerm(Term a, Term b);
  Term generalize(Term term, Variable *holder);
  void addLower(Variable *variable, Term lower, Context context);
  void addUpper(Variable *variable, Term upper, Context context);
  bool isOneConcreteType(Term lower, Term &found);
  bool obeysDiagonalRule(Variable *variable);
  Object *valueOf(Term term, unsigned depth);
  Object *valueOf(Variable *variable, unsigned depth);

  llvm::BumpPtrAllocator arena;
  Goal *goals = nullptr;
  SmallVector<Choice, 8> choices;
  SmallVector<std::pair<Variable *, Constraints>, 8> trail;
  /// The variables that are free in the question.
  Scope *freeVariables = nullptr;
  SmallVector<Term, 2> offsetCounts;
  unsigned variableCount = 0;
  /// Turning back, checking a bound and splitting all use this up.
  unsigned budget = 1 << 16;
  bool gaveUp = false;
};

} // namespace jabs

#endif // JABS_LIB_TYPES_SUBTYPESOLVER_H
