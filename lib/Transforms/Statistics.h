//===- Statistics.h - Counts that a pass reports ----------------*- C++ -*-===//

#ifndef JABS_LIB_TRANSFORMS_STATISTICS_H
#define JABS_LIB_TRANSFORMS_STATISTICS_H

#include "jabs/Support/LLVM.h"
#include "mlir/Pass/Pass.h"
#include "llvm/Support/Format.h"

namespace jabs {

struct Count {
  mlir::Pass::Statistic &statistic;
  StringRef name;
  unsigned value;
};

/// Adds to the statistics of `pass`, and prints the counts if `prints`.
inline void reportCounts(mlir::Pass &pass, bool prints,
                         ArrayRef<Count> counts) {
  for (const Count &count : counts) {
    count.statistic += count.value;
    if (prints)
      llvm::errs() << llvm::format_decimal(count.value, 8) << ' '
                   << pass.getArgument() << '.' << count.name << '\n';
  }
}

} // namespace jabs

#endif // JABS_LIB_TRANSFORMS_STATISTICS_H
