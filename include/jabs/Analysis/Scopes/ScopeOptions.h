//===- ScopeOptions.h - The limits of scope inference -----------*- C++ -*-===//

#ifndef JABS_ANALYSIS_SCOPES_SCOPEOPTIONS_H
#define JABS_ANALYSIS_SCOPES_SCOPEOPTIONS_H

#include <cstdint>

namespace jabs::stage {

struct ScopeOptions {
  /// A named function is typed anew at each use. This bounds the operations
  /// that are visited for that, beyond one visit to each.
  uint64_t mostCopies = 500000;
  /// Without eigenvariables the rules are unsound. Turning them off shows that
  /// a test of soundness can fail.
  bool hasEigenvariables = true;
};

} // namespace jabs::stage

#endif // JABS_ANALYSIS_SCOPES_SCOPEOPTIONS_H
