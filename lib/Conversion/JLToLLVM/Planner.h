//===- Planner.h - What is compiled, and how --------------------*- C++ -*-===//

#ifndef JABS_LIB_CONVERSION_JLTOLLVM_PLANNER_H
#define JABS_LIB_CONVERSION_JLTOLLVM_PLANNER_H

#include "KnownTypes.h"
#include "jabs/Analysis/Types/TypeInference.h"

namespace jabs::jl {

/// How the calls that fit `target->signature` are made.
struct CallCase {
  enum class Kind : uint8_t { Builtin, Inline, Direct, Dynamic };

  Kind kind;
  const CallTarget *target;
  /// What is inlined, or called directly.
  Specialization *callee = nullptr;
};

/// The cases of a call, in the order that they are tested. It is dispatched as
/// usual if none fits.
struct CallPlan {
  SmallVector<CallCase, 1> cases;
  /// Whether the last case needs no test.
  bool isCovered = false;
};

struct BodyPlan {
  /// The blocks that control may reach, each after those that dominate it.
  SmallVector<mlir::Block *> blocks;
  /// How many edges that may be taken lead to each.
  DenseMap<mlir::Block *, unsigned> edgeCounts;
  DenseMap<mlir::Operation *, CallPlan> calls;
  /// Roughly how many machine instructions it takes, with what it inlines.
  unsigned cost = 0;
  /// How many bodies are written for it, its own included.
  unsigned bodyCount = 1;
  unsigned returnCount = 0;
  bool hasLoop = false;
  bool isCompilable = true;
  /// False while it is being made.
  bool isComplete = false;
};

class Planner {
public:
  explicit Planner(TypeInference &inference)
      : inference(inference), knownTypes(inference.program) {}

  const BodyPlan &planOf(Specialization &body);
  /// The case for `target` if its callee is not to be inlined.
  CallCase outOfLine(const CallTarget &target);

  /// The only value of `fact`, or null.
  Object *constantOf(Fact fact);
  /// Whether nothing is left to do of `op`, once its result is folded.
  bool isFolded(Specialization &body, mlir::Operation *op);
  /// Whether control never gets past `op`.
  static bool endsBlock(Specialization &body, mlir::Operation *op);
  bool isTaken(Specialization &body, mlir::Operation *branch,
               unsigned successor);

private:
  SmallVector<mlir::Block *, 2> successorsOf(Specialization &body,
                                             mlir::Block *block);
  void findBlocks(Specialization &body, BodyPlan &plan);
  void planOperation(Specialization &body, mlir::Operation *op, bool isCold,
                     BodyPlan &plan);
  CallPlan planCall(const ResolvedCall &call, bool isCold);
  CallPlan planCases(const ResolvedCall &call, ArrayRef<CallTarget> targets,
                     bool isCovered, bool isCold);
  CallCase planCase(const CallTarget &target, bool isCold);
  Specialization *inferByTypes(const CallTarget &target);

  TypeInference &inference;
  KnownTypes knownTypes;
  DenseMap<Specialization *, std::unique_ptr<BodyPlan>> plans;
  unsigned depth = 0;
};

} // namespace jabs::jl

#endif // JABS_LIB_CONVERSION_JLTOLLVM_PLANNER_H
