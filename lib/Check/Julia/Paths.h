//===- Paths.h - Looks for a path that a bad value can take -----*- C++ -*-===//
//
// Inference merges paths, and forgets what it has seen of mutable memory. So a
// union at a use need not mean that each member gets there. Before a member is
// blamed, this search goes backwards from the use to where the member comes
// from, and drops each path whose branches contradict it or one another.
//
// It is no proof either way. Where it cannot tell, it finds no path.
//
//===----------------------------------------------------------------------===//

#ifndef JABS_LIB_CHECK_JULIA_PATHS_H
#define JABS_LIB_CHECK_JULIA_PATHS_H

#include "Survey.h"
#include "Terms.h"

namespace jabs::jl {

/// What is known at one point of a path, going backwards.
struct PathState {
  struct Condition {
    const Term *term;
    Fact fact;
  };

  /// The value that must be the bad member; null once its source is settled.
  const Term *goal;
  /// The operation that is, so far, the earliest to give that value.
  mlir::Operation *source = nullptr;
  /// What the branches after this point, and the goal, require.
  SmallVector<Condition, 4> conditions = {};
  /// A mutable object from which the program's own method has got the goal.
  const Term *stateful = nullptr;
  /// What is read from memory after this point. A store changes only these.
  SmallVector<const Term *, 4> reads = {};
};

class Paths {
public:
  struct Witness {
    /// Where the value comes from; may be null.
    mlir::Operation *source;
  };

  Paths(TypeInference &inference, const Survey &survey)
      : inference(inference), survey(survey), terms(inference) {}

  /// Looks for a path on which `value` is in `member` when it gets to `use`.
  std::optional<Witness> find(const Visit &visit, mlir::Operation *use,
                              mlir::Value value, Fact member);
  bool mayReturn(Specialization &code, Fact member);
  /// Whether `statement` may end without having assigned the global `name`.
  bool mayLeaveUnset(Specialization &statement, StringRef name);
  /// Whether a vector may get to `use` without a call that changes it.
  bool mayStayUnchanged(const Visit &visit, mlir::Operation *use,
                        mlir::Value vector);

private:
  class Search;

  TypeInference &inference;
  const Survey &survey;
  Terms terms;
};

/// One search in one body. A step returns whether the path is still possible.
class Paths::Search {
public:
  Search(Paths &paths, const Visit &visit, Fact member, unsigned &budget,
         unsigned nesting = 0)
      : paths(paths), terms(paths.terms), lattice(paths.inference.lattice),
        visit(visit), code(*visit.code), member(member), budget(budget),
        nesting(nesting) {}

  std::optional<Witness> run(mlir::Operation *use, PathState start);
  std::optional<Witness> run(mlir::Operation *use, mlir::Value value);
  /// The same from each `return`, where the returned value stands for `result`.
  std::optional<Witness> runFromReturns(const Term *result,
                                        const PathState &state);

  /// The same from the end of a statement, for what it leaves in `global`.
  std::optional<Witness> runFromEnd(const Term *global);

  /// Whether the goal is a vector that nothing may change.
  bool followsVector = false;

private:
  /// How many calls, or stores to globals, deep a value is followed.
  static constexpr unsigned deepestNesting = 3;

  // Paths.cpp
  bool require(PathState &state, const Term *term, Fact fact);
  bool replace(PathState &state, ArrayRef<Terms::Replacement> replacements);
  bool crossOperation(PathState &state, mlir::Operation *op);
  bool crossDefinition(PathState &state, mlir::Operation *op);
  bool crossCall(PathState &state, mlir::Operation *op, const Term *result);
  bool crossEdge(PathState &state, mlir::BlockOperand &edge);
  bool crossEntry(PathState &state);
  bool survives(const PathState &state, mlir::Operation *op);

  // Sources.cpp
  bool trustsStoredValues() const;
  bool isTrueSource(PathState &state, mlir::Operation *op);
  bool continues(PathState &state, const Visit &in, mlir::Operation *use,
                 mlir::Value value, Fact bad);
  bool holdsUnsiftedAbsence(Type *type) const;
  bool isTrueWrapper(PathState &state, mlir::Operation *op);
  bool isTrueLibraryResult(PathState &state, mlir::Operation *op,
                           const ResolvedCall &call);
  bool isTrueRead(const PathState &state, mlir::Operation *op);
  bool isTrueAtEntry(PathState &state);
  bool isTrueGlobal(PathState &state);
  bool isTrueArgument(mlir::BlockArgument argument);
  bool isTrueField(PathState &state);
  bool isTrueCapture(PathState &state);
  bool isSetEarlier(const Term *field);

  // Guards.cpp
  bool isOwnCall(const Term *term) const;
  bool isAssertedBy(const PathState &state, mlir::Operation *op);
  bool ensuresSuccess(const Term *test, bool outcome, const Term *search) const;
  bool isGuardedBy(const PathState &state, const Term *test,
                   bool outcome) const;
  bool mayBeRepairedBy(const PathState &state, mlir::Operation *op);
  bool isExhaustive(const PathState &state, const Term *test, IfOp branch);

  Paths &paths;
  Terms &terms;
  FactLattice &lattice;
  const Visit &visit;
  const Specialization &code;
  Fact member;
  unsigned &budget;
  unsigned nesting;
};

} // namespace jabs::jl

#endif // JABS_LIB_CHECK_JULIA_PATHS_H
