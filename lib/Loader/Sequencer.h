//===- Sequencer.h - Decides which top-level code runs ----------*- C++ -*-===//

#ifndef JABS_LIB_LOADER_SEQUENCER_H
#define JABS_LIB_LOADER_SEQUENCER_H

#include "jabs/Dialect/JL/JLOps.h"
#include "jabs/Loader/Loader.h"

namespace jabs {

/// Tells by names alone whether code may reach `eval` or `include`. The library
/// calls neither of its own accord.
class EvalReach {
public:
  /// Notes what a method of the function `name` mentions.
  void addMethod(jl::MethodOp method, StringRef name);
  /// Whether the statement may define something. If so, so may whatever uses
  /// the constants that it makes.
  bool addStatement(jl::ToplevelOp statement);
  /// Whether the statement names something that may evaluate code.
  bool reachesEval(jl::ToplevelOp statement) const;
  bool isMentioned() const { return wasMentioned; }

private:
  void taint(StringRef name);
  bool isTainted(StringRef name) const;

  bool wasMentioned = false;
  llvm::DenseSet<StringRef> tainted;
  /// For each name, the functions that mention it. The empty name stands for
  /// methods that can be called without being named.
  DenseMap<StringRef, SmallVector<StringRef, 2>> mentionedBy;
};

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
  void passStatement(jl::ToplevelOp statement);
  void checkStatement(jl::ToplevelOp statement, ArrayRef<Binding *> constants);

  Loader::Parts &parts;
  EvalReach evalReach;
};

} // namespace jabs

#endif // JABS_LIB_LOADER_SEQUENCER_H
