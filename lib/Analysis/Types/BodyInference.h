//===- BodyInference.h - The analysis of one specialization -----*- C++ -*-===//

#ifndef JABS_LIB_ANALYSIS_TYPES_BODYINFERENCE_H
#define JABS_LIB_ANALYSIS_TYPES_BODYINFERENCE_H

#include "BodyShape.h"
#include "Refinements.h"
#include "jabs/Analysis/Solver/BodyAnalysis.h"
#include "jabs/Analysis/Types/TypeInference.h"

#include "jabs/Analysis/Types/TransferOpInterface.h.inc"

namespace jabs {

/// The fact of one SSA value. Its lattice's operations need a `FactLattice`, so
/// `BodyInference` does the joining.
class FactState : public mlir::dataflow::AbstractSparseLattice {
public:
  MLIR_DEFINE_EXPLICIT_INTERNAL_INLINE_TYPE_ID(FactState)
  using AbstractSparseLattice::AbstractSparseLattice;

  void print(raw_ostream &os) const override { fact.print(os); }

  Fact fact;
};

/// A sparse forward analysis of one body.
///
/// Facts accumulate only in block arguments, slots and the result, and widen
/// where they can flow in a cycle. The fact of an operation is replaced
/// whenever it is visited, which is more precise than a join and cannot loop.
class BodyInference : public BodyAnalysis<FactState> {
public:
  MLIR_DEFINE_EXPLICIT_INTERNAL_INLINE_TYPE_ID(BodyInference)

  BodyInference(mlir::DataFlowSolver &solver, TypeInference &inference,
                Specialization &specialization);

  LogicalResult visitOperation(mlir::Operation *op,
                               ArrayRef<const FactState *> operands,
                               ArrayRef<FactState *> results) override;
  /// Updates the specialization's result, and returns whether it has changed.
  bool publish();
  /// The field of an argument that the body always returns, if there is one.
  std::optional<FieldRead> returnedField() const;

  //===--------------------------------------------------------------------===//
  // For transfer functions
  //===--------------------------------------------------------------------===//

  /// The outcome of an operation that has no result, and lets control go on.
  Inferred done(Effects effects = Effects::None) {
    return {lattice.constant(core().nothing), effects};
  }
  /// Sends control along an edge of `branch`.
  Effects follow(mlir::Operation *branch, unsigned successor);
  void returns(mlir::Operation *op, Fact value);
  /// Widens the fact of a slot.
  void accumulate(mlir::Value slot, Fact value);
  /// Notes that `op` stores to a global or a box.
  void stores(mlir::Operation *op, Fact value);
  /// Notes whether the result of `op` is a field of one of these values.
  void noteFieldRead(mlir::Operation *op, std::optional<FieldRead> read,
                     ArrayRef<mlir::Value> operands);
  Fact currentFact(mlir::Value value) { return readState(value)->fact; }
  Fact staticParameter(uint64_t index);

  /// Notes the faults of `op`, and gives the outcome to go on with.
  Inferred noteFaults(mlir::Operation *op, const ResolvedCall &call,
                      Inferred outcome);
  /// The same for an operation on one value, which fails on these parts of it.
  Inferred noteFaults(mlir::Operation *op, TypeFault::Kind kind, Fact whole,
                      ArrayRef<Fact> failing, Inferred outcome);
  /// The same for a branch.
  Fact checkCondition(mlir::Operation *op, Fact condition);

  /// What `condition` tells of `value` when it has this outcome.
  Fact narrow(mlir::Value value, mlir::Value condition, bool outcome);
  /// Turns the refinements in the result of a call into ones of its operands.
  /// An operand is null if the value is not an SSA value.
  Fact bindRefinements(Fact result, ArrayRef<mlir::Value> operands);

  TypeInference &inference;
  FactLattice &lattice;
  Specialization &specialization;

protected:
  void setToEntryState(FactState *state) override;
  bool canComplete(mlir::Operation *op, ArrayRef<FactState *>) override {
    return lastCompleted;
  }

private:
  /// How a value was read from another, and that one from a third, and so on.
  struct FieldStep {
    mlir::Value owner;
    DataType *type;
    unsigned index;

    bool operator==(const FieldStep &) const = default;
  };
  using FieldPath = SmallVector<FieldStep, 1>;

  bool publishLeads();
  FieldPath pathOf(mlir::Value value);
  void refineOwners(mlir::Value field, Fact fact, RefinementList &list);
  void update(FactState *state, Fact fact);
  uintptr_t subjectOf(mlir::Value value) const {
    return reinterpret_cast<uintptr_t>(
        shape.originOf(value).getAsOpaquePointer());
  }
  Fact withPathConditions(Fact flag, mlir::Operation *at,
                          mlir::BlockOperand *edge);
  Fact exportRefinements(Fact result, mlir::Value returned);

  const BodyShape &shape;
  llvm::SmallMapVector<mlir::Operation *, Fact, 2> returned;
  llvm::SmallMapVector<mlir::Operation *, std::pair<Cell *, Fact>, 1> stored;
  DenseMap<mlir::Value, FieldPath> fieldPaths;
  /// The operations that have failed for certain, and given an unknown value.
  llvm::SmallPtrSet<mlir::Operation *, 1> recovered;
  mlir::Operation *visiting = nullptr;
  Effects effects = Effects::None;
  bool lastCompleted = false;
  std::optional<SmallVector<Object *, 2>> staticParameters;
};

} // namespace jabs

#endif // JABS_LIB_ANALYSIS_TYPES_BODYINFERENCE_H
