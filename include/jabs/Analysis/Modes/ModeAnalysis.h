//===- ModeAnalysis.h - All that is known of Flat GHC -----------*- C++ -*-===//

#ifndef JABS_ANALYSIS_MODES_MODEANALYSIS_H
#define JABS_ANALYSIS_MODES_MODEANALYSIS_H

#include "jabs/Analysis/Modes/Boundness.h"
#include "jabs/Analysis/Modes/GraphInference.h"
#include "jabs/Analysis/Modes/Moding.h"

namespace jabs::ghc {

/// Runs the analyses, and sums up the specializations for each operation.
class ModeAnalysis {
public:
  explicit ModeAnalysis(mlir::ModuleOp module);

  /// What holds of an operation in all runs from the entry.
  struct Facts {
    bool isReached = false, canSucceed = false, canFail = false;
    /// For a unification: whether another goal may bind each side.
    std::array<bool, 2> mayBeBound = {};
  };
  Facts factsOf(mlir::Operation *op) const { return facts.lookup(op); }

  /// The one atom or integer that `value` can ever be bound to, if so.
  std::optional<Symbol> constantOf(mlir::Value value);
  /// Whether `value` can be bound to nothing but an integer.
  bool isInteger(mlir::Value value);

  /// The clause to which a call surely commits if it does not wait for ever.
  ClauseOp selectedBy(CallOp call) const { return selections.lookup(call); }

  void printText(raw_ostream &os);
  void printDot(raw_ostream &os);

  mlir::ModuleOp module;
  Moding moding;
  Boundness boundness;
  GraphInference graphs;

private:
  /// Returns the clause that the specialization's goals select, if any.
  ClauseOp summarize(const Specialization &specialization);
  void noteOutcome(const Specialization &specialization,
                   const SolvedOp &outcome);
  void noteSymbols(const Specialization &specialization,
                   mlir::ValueRange values);

  DenseMap<mlir::Operation *, Facts> facts;
  /// If there are several: `AnyInteger` if all are integers, else `AnyAtom`.
  DenseMap<mlir::Value, Functor> symbols;
  DenseMap<mlir::Operation *, ClauseOp> selections;
};

} // namespace jabs::ghc

#endif // JABS_ANALYSIS_MODES_MODEANALYSIS_H
