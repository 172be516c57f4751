//===- CallResolver.h - What a call reaches and gives -----------*- C++ -*-===//

#ifndef JABS_LIB_ANALYSIS_TYPES_CALLRESOLVER_H
#define JABS_LIB_ANALYSIS_TYPES_CALLRESOLVER_H

#include "Specializations.h"

namespace jabs {

/// Infers one call. Its answer is provisional if a callee's is; the driver then
/// has `site` visited again.
class CallResolver : private TransferContext {
public:
  /// `caller` and `site` are null for a query from outside, for which callees
  /// are solved at once.
  CallResolver(TypeInference &inference, Specialization *caller,
               mlir::Operation *site)
      : TransferContext(inference.lattice), inference(inference),
        caller(caller), site(site) {}

  ResolvedCall resolve(CallFacts call);
  /// A direct call of `code`, which is or specializes `method`.
  ResolvedCall resolveDirect(mlir::Operation *code, Method *method,
                             CallFacts call);

private:
  // CallResolver.cpp
  void resolveUncached(const CallFacts &call);
  void resolveCase(const CallFacts &call);
  void resolveMatches(const CallFacts &call, Type *type);
  void addMethod(Method &method, const CallFacts &call);
  void addOutcome(Inferred outcome, const CallFacts &call);
  void giveUp();
  std::optional<Fact> evaluate(const CallFacts &call);

  // Specializing.cpp
  Specialization *specialize(mlir::Operation *code, Method *method,
                             const CallFacts &call, Inferred &outcome);
  bool await(Specialization &callee, Inferred &outcome);
  CallFacts keepUsefulConstants(mlir::Operation *code, CallFacts call,
                                const CallFacts &types);
  bool mayGainFromNumbers(Specialization &byType);
  unsigned constantDepthOf(const CallFacts &call) const;

  // Faults.cpp
  void addFault(TypeFault::Kind kind, const CallFacts &call);
  void addUnproven(TypeFault::Kind kind, const CallFacts &call);
  void addRejections(const Builtin &builtin, const CallFacts &call,
                     const Inferred &outcome);
  void addMissingMethod(TypeFault::Kind kind, const CallFacts &call);
  void addLeads(const CallTarget &target);
  bool maySelectHiddenMethod(Type *call);
  bool isNotWorthFollowing(const CallFacts &call);
  std::optional<Fact> presumedResult(Method &method);

  // BuiltinCalls.cpp
  void addBuiltin(const Builtin &builtin, const CallFacts &call);
  Inferred inferBuiltin(const Builtin &builtin, const CallFacts &call);
  Inferred readGlobal(Module *module, Symbol *name) override;
  Fact isGlobalDefined(Module *module, Symbol *name) override;
  Inferred invoke(Type *signature, ArrayRef<Fact> arguments) override;
  Fact isApplicable(Type *call) override;
  Fact returnType(Type *call) override;
  Module &coreModule() override { return inference.program.coreModule(); }

  TypeInference &inference;
  Specialization *caller;
  mlir::Operation *site;

  /// The call as a whole, and what has been found for it so far.
  const CallFacts *whole = nullptr;
  unsigned constantDepth = 0;
  ResolvedCall result;
  bool isWaiting = false;
};

/// The values, if they are all constants that nothing can change.
std::optional<SmallVector<Object *>> frozenValues(const CallFacts &call);

} // namespace jabs

#endif // JABS_LIB_ANALYSIS_TYPES_CALLRESOLVER_H
