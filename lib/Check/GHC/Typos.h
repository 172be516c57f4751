//===- Typos.h - Misspellings that would explain a conflict -----*- C++ -*-===//

#ifndef JABS_LIB_CHECK_GHC_TYPOS_H
#define JABS_LIB_CHECK_GHC_TYPOS_H

#include "jabs/Analysis/Modes/Moding.h"

namespace jabs::ghc {

/// One occurrence of a variable that was probably meant to be another.
struct Typo {
  mlir::Value written, meant;
  /// The variable of the two that occurs only once.
  mlir::Value lonely;
  Respelling repair;
};

/// A slip in a name nearly always leaves a variable that occurs only once. This
/// tries each way to join such a variable with another, and keeps the likeliest
/// that leaves the program with fewer conflicts.
class TypoFinder {
public:
  TypoFinder(mlir::ModuleOp module, const Moding &moding);

  std::optional<Typo> find(ArrayRef<ModeReason> conflict);

private:
  mlir::ModuleOp module;
  size_t numConflicts;
  /// Each trial solves the whole program, so a large one gets fewer.
  size_t trialsPerConflict;
};

} // namespace jabs::ghc

#endif // JABS_LIB_CHECK_GHC_TYPOS_H
