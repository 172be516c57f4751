//===- Moding.h - The mode constraints of a program -------------*- C++ -*-===//

#ifndef JABS_ANALYSIS_MODES_MODING_H
#define JABS_ANALYSIS_MODES_MODING_H

#include "jabs/Analysis/Modes/ModeSolver.h"
#include "jabs/Dialect/GHC/GHCOps.h"

namespace jabs::ghc {

/// Whether a program uses vectors as arrays, so that their elements cannot be
/// told apart. Else they are tuples.
bool usesVectorsAsArrays(mlir::ModuleOp module);

/// Why a constraint holds.
struct ModeReason {
  enum Rule : uint8_t {
    /// `op` matches `value`.
    HeadFunctor,
    /// The guard test `op` reads the symbol of `value`, or all of it.
    GuardRead,
    GuardDeepRead,
    /// `op` is a unification.
    Unification,
    /// `op` makes the symbol of `value`.
    BodyFunctor,
    /// The variable `value` has one writer among `numOccurrences`.
    HeadVariable,
    BodyVariable,
    /// `op` is a builtin, or a call that reads its priority.
    BuiltinMode,
  };

  Rule rule;
  mlir::Operation *op;
  mlir::Value value;
  unsigned numOccurrences = 0;
};

/// A change to try without making it: `use` is of `value`, and `dropped`, a
/// guard, is gone.
struct Respelling {
  mlir::OpOperand *use = nullptr;
  mlir::Value value;
  mlir::Operation *dropped = nullptr;
};

/// Ueda and Morita's modes: one for each predicate, whatever the entry.
class Moding {
public:
  explicit Moding(mlir::ModuleOp module, const Respelling &respelling = {});

  /// The polarity of an argument's principal symbol, if it is forced. Where
  /// constraints conflict, it is what the rest force.
  std::optional<Polarity> polarityOf(PredicateOp predicate,
                                     unsigned argument) const {
    return polarities[firstArguments.at(predicate.getSymNameAttr()) + argument];
  }
  /// Minimal sets of constraints that contradict each other.
  ArrayRef<SmallVector<ModeReason, 0>> getConflicts() const {
    return conflicts;
  }
  /// Whether a mode was found. Then no run has a multiple write.
  bool isWellModed() const { return wellModed; }

private:
  DenseMap<mlir::Attribute, unsigned> firstArguments;
  std::vector<std::optional<Polarity>> polarities;
  std::vector<SmallVector<ModeReason, 0>> conflicts;
  bool wellModed = false;
};

} // namespace jabs::ghc

#endif // JABS_ANALYSIS_MODES_MODING_H
