//===- ScopeInference.h - Types, effects and classifiers --------*- C++ -*-===//

#ifndef JABS_ANALYSIS_SCOPES_SCOPEINFERENCE_H
#define JABS_ANALYSIS_SCOPES_SCOPEINFERENCE_H

#include "jabs/Analysis/Scopes/Faults.h"
#include "jabs/Analysis/Scopes/ScopeOptions.h"
#include "jabs/Dialect/Stage/StageOps.h"
#include "jabs/Support/Problem.h"

namespace jabs::stage {

/// The outermost constructor of a type of generated code.
enum class CodeType : uint8_t { Int, Bool, Unit, Array, Function };

/// What inference has found for one generator. If it has no fault, then it does
/// not get stuck, and the code that it builds is closed and well typed.
class ScopeInference {
public:
  /// Fails only when it reaches a limit.
  static llvm::Expected<ScopeInference> run(GeneratorOp generator,
                                            const ScopeOptions &options = {});

  ScopeInference(ScopeInference &&) noexcept;
  ~ScopeInference();

  ArrayRef<TypeFault> typeFaults() const;
  /// Empty if there is a type fault.
  ArrayRef<ScopeFault> scopeFaults() const;
  bool isAccepted() const {
    return typeFaults().empty() && scopeFaults().empty();
  }

  // These need an accepted generator. Inside a named function they describe its
  // first use. The text is empty where the operation has no such fact.

  CodeType codeType() const;
  /// The type of the generator itself, or of an operation's result.
  std::string typeOf(mlir::Operation *op) const;
  /// The effect under which an operation that may transfer control runs.
  std::string effectOf(mlir::Operation *op) const;
  /// The assumption, such as `d2 >= d1`, that a binder or delimiter makes.
  std::string assumptionOf(mlir::Operation *op) const;

private:
  struct State;
  explicit ScopeInference(std::unique_ptr<State> state);

  std::unique_ptr<State> state;
};

} // namespace jabs::stage

#endif // JABS_ANALYSIS_SCOPES_SCOPEINFERENCE_H
