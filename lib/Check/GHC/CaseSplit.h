//===- CaseSplit.h - Goals that exclude each other --------------*- C++ -*-===//

#ifndef JABS_LIB_CHECK_GHC_CASESPLIT_H
#define JABS_LIB_CHECK_GHC_CASESPLIT_H

#include "jabs/Analysis/Modes/GraphInference.h"

namespace jabs::ghc {

/// A copy of a program in which some clauses are repeated, once for each symbol
/// that a variable of theirs may have. Inference keeps no relations between the
/// goals of a body, but it does keep clauses apart. So in the copy it sees that
/// goals which test one switch in opposite ways do not both write.
class CaseSplit {
public:
  /// Splits those of `clauses` that have a variable worth it.
  CaseSplit(mlir::ModuleOp original, GraphInference &inference,
            ArrayRef<mlir::Operation *> clauses);

  /// Null if nothing was split.
  mlir::ModuleOp getModule() const { return *module; }
  const Assumptions &getAssumptions() const { return assumptions; }

private:
  mlir::OwningOpRef<mlir::ModuleOp> module;
  Assumptions assumptions;
};

} // namespace jabs::ghc

#endif // JABS_LIB_CHECK_GHC_CASESPLIT_H
