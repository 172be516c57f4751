//===- Transforms.h - Running and annotating generators ---------*- C++ -*-===//

#ifndef JABS_TRANSFORMS_STAGE_TRANSFORMS_H
#define JABS_TRANSFORMS_STAGE_TRANSFORMS_H

#include "jabs/Support/Problem.h"
#include "llvm/Support/Allocator.h"

namespace jabs::stage {

struct Code;
class GeneratorOp;
class ScopeInference;

struct ExpansionLimits {
  /// The operations that a generator may run. Its memory grows with them.
  uint64_t steps = 10000000;
  /// The nodes of the code, in which a shared one counts at each use.
  uint32_t codeSize = 4000000;
};

/// Runs `generator`, and gives closed code that lives in `arena` and refers to
/// the generator's operations. It does not rely on types: a generator that gets
/// stuck or builds open code gives an error.
llvm::Expected<const Code *> generateCode(GeneratorOp generator,
                                          llvm::BumpPtrAllocator &arena,
                                          const ExpansionLimits &limits = {});

/// Replaces an accepted generator by a Julia program, in the jl dialect, that
/// runs the generated code and prints its value.
llvm::Error expandStages(GeneratorOp generator, const ScopeInference &inference,
                         const ExpansionLimits &limits = {});

/// Writes what is inferred for an accepted generator onto its operations.
void annotateScopes(GeneratorOp generator, const ScopeInference &inference);

} // namespace jabs::stage

#endif // JABS_TRANSFORMS_STAGE_TRANSFORMS_H
