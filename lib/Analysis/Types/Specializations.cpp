//===- Specializations.cpp - The cache, and what bounds it ----------------===//
//
// A result should not depend on which call was inferred first. So arguments are
// widened by looking only at the call itself and at its direct caller. The
// chain of callers matters only past a budget that ordinary programs do not
// reach.
//
//===----------------------------------------------------------------------===//

#include "Specializations.h"

using namespace jabs;

/// How much larger than in direct recursion the types of any call may be.
constexpr unsigned looseLimitFactor = 4;
/// How often the arguments of a body may grow through other functions, before
/// they are widened, and before they are given up.
constexpr unsigned growthBeforeWidening = 32, growthBeforeGivingUp = 96;
constexpr unsigned mostOpenWithConstants = 24;

unsigned CallKey::Info::getHashValue(const CallKey &key) {
  return llvm::hash_combine(key.owner, llvm::hash_combine_range(key.values),
                            key.rest, key.constantDepth);
}

CallFacts jabs::factsOfCall(FactLattice &lattice, Type *call) {
  TupleShape shape = tupleShape(call);
  CallFacts facts;
  for (Type *element : shape.fixed)
    facts.values.push_back(lattice.ofType(element));
  facts.rest = shape.rest;
  return facts;
}

Specialization &Specializations::get(mlir::Operation *code, Method *method,
                                     const CallFacts &arguments,
                                     unsigned constantDepth) {
  if (Specialization *known =
          byArguments.lookup(CallKey(code, arguments, constantDepth)))
    return *known;
  Specialization &added =
      all.emplace_back(inference, code, method, arguments, constantDepth);
  byArguments[CallKey(code, added.arguments, constantDepth)] = &added;
  if (auto recursion = recursions.find(code); recursion != recursions.end())
    recursion->second.growthCount +=
        hasGrown(recursion->second.open.back()->signature, added.signature);
  return added;
}

CallFacts Specializations::limit(mlir::Operation *code, Method *method,
                                 CallFacts arguments, Specialization *caller,
                                 bool &isReusable) {
  const WideningLimits &limits = inference.options.widening;
  Type *call = arguments.type(), *widened = call;
  if (caller && caller->code == code) {
    isReusable = false;
    widened = widenArguments(caller->signature, call, limits);
  }
  if (arguments.values.size() > looseLimitFactor * limits.tupleLength)
    widened = limitTupleLength(widened, looseLimitFactor * limits.tupleLength);
  if (widened->depth > looseLimitFactor * limits.typeDepth)
    widened = limitDepth(widened, looseLimitFactor * limits.typeDepth);

  auto recursion = recursions.find(code);
  unsigned growth =
      recursion == recursions.end() ? 0 : recursion->second.growthCount;
  if (growth >= growthBeforeWidening &&
      !byArguments.contains(
          CallKey(code, factsOfCall(inference.lattice, widened), 0))) {
    isReusable = false;
    if (growth < growthBeforeGivingUp)
      widened = widenArguments(recursion->second.open.back()->signature,
                               widened, limits);
    else
      widened = method ? method->signature : core().anyTuple;
  }
  if (widened == call)
    return arguments;
  CallFacts facts = factsOfCall(inference.lattice, widened);
  if (facts.values.empty())
    facts.values.push_back(inference.lattice.any());
  return facts;
}

bool Specializations::hasTooManyConstants(mlir::Operation *code) const {
  auto recursion = recursions.find(code);
  return recursion != recursions.end() &&
         recursion->second.constantCount >= mostOpenWithConstants;
}

bool Specializations::isTooDeepToEvaluate() const {
  constexpr unsigned mostExhausted = 100, deepestEvaluation = 32;
  return exhaustedCount > mostExhausted &&
         recursions.size() > deepestEvaluation;
}

void Specializations::noteStarted(Specialization &specialization) {
  Recursion &recursion = recursions[specialization.code];
  recursion.open.push_back(&specialization);
  recursion.constantCount += specialization.hasConstants();
}

void Specializations::noteFinished(Specialization &specialization) {
  if (hasAny(specialization.effects, Effects::Assumes))
    assuming.push_back(&specialization);
  auto found = recursions.find(specialization.code);
  Recursion &recursion = found->second;
  recursion.open.erase(std::prev(
      llvm::find(llvm::reverse(recursion.open), &specialization).base()));
  recursion.constantCount -= specialization.hasConstants();
  if (recursion.open.empty())
    recursions.erase(found);
}

void Specializations::addCall(CallKey key, const ResolvedCall &call) {
  key.values = key.values.copy(keyStorage);
  (hasAny(call.outcome.effects, Effects::Assumes) ? assumingCalls
                                                  : calls)[key] =
      &callStorage.emplace_back(call);
}

void Specializations::dropAssumptions() {
  for (Specialization *stale : std::exchange(assuming, {}))
    byArguments.erase(
        CallKey(stale->code, stale->arguments, stale->constantDepth));
  assumingCalls.clear();
}

void Specializations::clear() {
  dropAssumptions();
  byArguments.clear();
  calls.clear();
  callStorage.clear();
  keyStorage.Reset();
}
