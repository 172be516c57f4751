//===- Generation.h - The typing rules, as constraints ----------*- C++ -*-===//

#ifndef JABS_LIB_ANALYSIS_SCOPES_GENERATION_H
#define JABS_LIB_ANALYSIS_SCOPES_GENERATION_H

#include "Constraints.h"
#include "jabs/Analysis/Scopes/Faults.h"
#include "jabs/Dialect/Stage/StageOps.h"

namespace jabs::stage {

/// The terms of an operation, from the first visit to it.
struct Typing {
  std::optional<TermId> type, effect;
  std::optional<Classifier> eigenvariable;
};

struct Generation {
  ConstraintSystem system;
  /// That of the generator.
  TermId type = 0;
  DenseMap<mlir::Operation *, Typing> typings;
  std::vector<TypeFault> misusedNames;
  /// The function whose copy would have passed the limit; null if none did.
  mlir::Operation *stoppedAt = nullptr;
};

/// Which uses of a named function get types of their own.
enum class Copying : uint8_t {
  /// All of them, as the rules say.
  EachUse,
  /// Uses in one scope share their types. This accepts fewer programs.
  EachScope,
};

/// Makes the constraints of `generator`, unless copies of named functions need
/// more than `mostCopies` operations.
Generation generateConstraints(GeneratorOp generator, Copying copying,
                               uint64_t mostCopies);

} // namespace jabs::stage

#endif // JABS_LIB_ANALYSIS_SCOPES_GENERATION_H
