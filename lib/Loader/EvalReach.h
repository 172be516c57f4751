//===- EvalReach.h - Which code may reach `eval` ----------------*- C++ -*-===//

#ifndef JABS_LIB_LOADER_EVALREACH_H
#define JABS_LIB_LOADER_EVALREACH_H

#include "jabs/Dialect/JL/JLOps.h"
#include "jabs/Support/LLVM.h"
#include "llvm/ADT/DenseSet.h"

namespace jabs {

/// Tells by names alone whether code may reach `eval` or `include`. The library
/// calls neither of its own accord.
class EvalReach {
public:
  /// The name of all methods that can be called without being named.
  static constexpr StringRef unnamed = "";

  /// Notes what a method of the function `name` mentions.
  void addMethod(jl::MethodOp method, StringRef name);
  /// Whether the statement may define something. If so, so may whatever uses
  /// the constants that it makes.
  bool addStatement(jl::ToplevelOp statement);
  /// Whether the statement names something that may evaluate code.
  bool reachesEval(jl::ToplevelOp statement) const;
  /// Whether any code so far may.
  bool isMentioned() const { return wasMentioned; }

private:
  void taint(StringRef name);
  bool isTainted(StringRef name) const;

  bool wasMentioned = false;
  llvm::DenseSet<StringRef> tainted;
  /// For each name, the functions that mention it.
  DenseMap<StringRef, SmallVector<StringRef, 2>> mentionedBy;
};

} // namespace jabs

#endif // JABS_LIB_LOADER_EVALREACH_H
