//===- Checks.h - Finds type errors in Julia programs -----------*- C++ -*-===//

#ifndef JABS_CHECK_JULIA_CHECKS_H
#define JABS_CHECK_JULIA_CHECKS_H

#include "jabs/Support/Finding.h"

#include <functional>

namespace mlir {
class MLIRContext;
class ModuleOp;
} // namespace mlir

namespace jabs::jl {

struct CheckOptions {
  /// Whether to report all that cannot be proved safe.
  bool isStrict = false;
  /// Whether to add notes on dynamic dispatch and boxed variables.
  bool notesPerformance = false;
  /// A folder to search for packages before all others.
  std::string project;
  /// How many programs are checked at once; 0 for one on each core.
  unsigned jobs = 0;
  /// Hears how many programs are done, and of how many. Calls do not overlap.
  std::function<void(size_t, size_t)> onProgress;
};

/// Checks the programs and packages that `files` make up. A file that another
/// includes, or that belongs to a package, is checked as part of that. The
/// result does not depend on the number of jobs. What a single file takes is
/// not freed, so a process that goes on should call this in a child.
llvm::Error checkFiles(mlir::MLIRContext &context, ArrayRef<SourceFile> files,
                       const CheckOptions &options, Findings &findings);

/// Checks the operations of the jl dialect in `module`.
llvm::Error checkModule(mlir::ModuleOp module, const CheckOptions &options,
                        Findings &findings);

} // namespace jabs::jl

#endif // JABS_CHECK_JULIA_CHECKS_H
