//===- Sequencer.h - Decides which top-level code runs ----------*- C++ -*-===//

#ifndef JABS_LIB_LOADER_SEQUENCER_H
#define JABS_LIB_LOADER_SEQUENCER_H

#include "EvalReach.h"

#include "jabs/Loader/Loader.h"

namespace jabs {

/// Takes the operations of a program's top level in order.
class Sequencer {
public:
  explicit Sequencer(Loader::Parts &parts) : parts(parts) {}

  /// Returns the operation's value, or `nothing` if it did not run.
  Object *load(mlir::Operation *op);
  /// Whether top-level code is run as it comes.
  bool isExecuting() const;
  bool mayEvaluate() const { return evalReach.isMentioned(); }
  bool mayReachEval(jl::ToplevelOp statement) const {
    return evalReach.reachesEval(statement);
  }

  bool isWorldOpen = false;

private:
  Object *defineWithoutRunning(mlir::Operation *op);
  void noteMentions(mlir::Operation *op);
  Object *computeConstants(jl::ToplevelOp statement);
  void leaveUnknown(ArrayRef<Binding *> constants);
  void passStatement(jl::ToplevelOp statement);
  void checkStatement(jl::ToplevelOp statement, ArrayRef<Binding *> constants);

  Loader::Parts &parts;
  EvalReach evalReach;
};

} // namespace jabs

#endif // JABS_LIB_LOADER_SEQUENCER_H
