//===- Specializations.h - The cache, and what bounds it --------*- C++ -*-===//

#ifndef JABS_LIB_ANALYSIS_TYPES_SPECIALIZATIONS_H
#define JABS_LIB_ANALYSIS_TYPES_SPECIALIZATIONS_H

#include "jabs/Analysis/Types/TypeInference.h"
#include "llvm/Support/Allocator.h"

#include <deque>

namespace jabs {

/// Identifies a specialization or a call.
struct CallKey {
  /// The body or the operation, if the answer depends on one.
  const void *owner;
  ArrayRef<Fact> values;
  Type *rest;
  unsigned constantDepth;

  CallKey(const void *owner, const CallFacts &call, unsigned constantDepth)
      : owner(owner), values(call.values), rest(call.rest),
        constantDepth(constantDepth) {}
  explicit CallKey(const void *owner)
      : owner(owner), rest(nullptr), constantDepth(0) {}
  bool operator==(const CallKey &) const = default;

  /// What `DenseMap` asks of a key.
  struct Info {
    static CallKey getEmptyKey() {
      return CallKey(llvm::DenseMapInfo<const void *>::getEmptyKey());
    }
    static CallKey getTombstoneKey() {
      return CallKey(llvm::DenseMapInfo<const void *>::getTombstoneKey());
    }
    static unsigned getHashValue(const CallKey &key);
    static bool isEqual(const CallKey &a, const CallKey &b) { return a == b; }
  };
};

/// Owns the specializations, and sees to it that a program has finitely many.
class Specializations {
public:
  explicit Specializations(TypeInference &inference) : inference(inference) {}

  Specialization &get(mlir::Operation *code, Method *method,
                      const CallFacts &arguments, unsigned constantDepth = 0);

  /// Widens the arguments of a call of `code`, if calls might otherwise go on
  /// growing. `caller` may be null. Clears `isReusable` if the answer depends
  /// on who calls.
  CallFacts limit(mlir::Operation *code, Method *method, CallFacts arguments,
                  Specialization *caller, bool &isReusable);
  /// Whether so many unfinished specializations of `code` have constants that
  /// it should get no more.
  bool hasTooManyConstants(mlir::Operation *code) const;
  /// Whether evaluating a call would probably run a long chain of calls again,
  /// which has run out of steps from each link before.
  bool isTooDeepToEvaluate() const;
  void noteExhaustedEvaluation() { ++exhaustedCount; }

  const ResolvedCall *findCall(const CallKey &key) const {
    const ResolvedCall *known = calls.lookup(key);
    return known || assumingCalls.empty() ? known : assumingCalls.lookup(key);
  }
  void addCall(CallKey key, const ResolvedCall &call);

  void noteStarted(Specialization &specialization);
  void noteFinished(Specialization &specialization);
  /// Forgets every answer. Specializations stay alive for those who hold them.
  void clear();
  /// Forgets the answers that have `Effects::Assumes`.
  void dropAssumptions();
  size_t size() const { return all.size(); }

private:
  /// The unfinished specializations of one body.
  struct Recursion {
    SmallVector<Specialization *, 2> open;
    /// How many have been made larger than the one before.
    unsigned growthCount = 0;
    unsigned constantCount = 0;
  };

  TypeInference &inference;
  std::deque<Specialization> all;
  DenseMap<CallKey, Specialization *, CallKey::Info> byArguments;
  DenseMap<mlir::Operation *, Recursion> recursions;
  unsigned exhaustedCount = 0;

  llvm::BumpPtrAllocator keyStorage;
  std::deque<ResolvedCall> callStorage;
  DenseMap<CallKey, const ResolvedCall *, CallKey::Info> calls, assumingCalls;
  std::vector<Specialization *> assuming;
};

/// The facts for a tuple type, perhaps under `where` clauses.
CallFacts factsOfCall(FactLattice &lattice, Type *call);

} // namespace jabs

#endif // JABS_LIB_ANALYSIS_TYPES_SPECIALIZATIONS_H
