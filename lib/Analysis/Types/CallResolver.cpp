//===- CallResolver.cpp - Dispatch on facts -------------------------------===//

#include "CallResolver.h"

#include "Refinements.h"
#include "jabs/Types/Relations.h"

using namespace jabs;

std::optional<SmallVector<Object *>> jabs::frozenValues(const CallFacts &call) {
  if (call.rest ||
      !llvm::all_of(call.values, [](Fact value) { return value.constant(); }))
    return std::nullopt;
  auto values = llvm::map_to_vector(
      call.values, [](Fact value) { return value.constant(); });
  if (!llvm::all_of(values, isDeeplyImmutable))
    return std::nullopt;
  return values;
}

ResolvedCall CallResolver::resolve(CallFacts call) {
  for (Fact &value : call.values)
    value = lattice.forgetRefinements(value);
  whole = &call;
  constantDepth = constantDepthOf(call);

  // A function that calls itself may have to widen what another would not.
  bool mayRecur = caller && caller->method &&
                  caller->arguments.values.front() == call.values.front();
  CallKey key(mayRecur ? caller : nullptr, call, constantDepth);
  if (const ResolvedCall *known = inference.specializations().findCall(key))
    return *known;

  result.signature = call.type();
  resolveUncached(call);
  if (result.targets.size() != 1 || !result.isDecidable)
    result.fieldRead.reset();
  if (!result.isCovered)
    result.outcome.effects |= Effects::Throws;
  if (isWaiting) {
    result.outcome.value = {};
    result.leads.isDoomed = false;
  }
  if (result.isReusable)
    inference.specializations().addCall(key, result);
  return std::move(result);
}

ResolvedCall CallResolver::resolveDirect(mlir::Operation *code, Method *method,
                                         CallFacts call) {
  for (Fact &value : call.values)
    value = lattice.forgetRefinements(value);
  whole = &call;
  constantDepth = constantDepthOf(call);
  result.signature = call.type();
  result.targets.push_back({result.signature, nullptr, nullptr,
                            specialize(code, method, call, result.outcome)});
  return std::move(result);
}

std::optional<Fact> CallResolver::evaluate(const CallFacts &call) {
  std::optional<SmallVector<Object *>> values = frozenValues(call);
  if (!values || inference.loader.isWorldOpen())
    return std::nullopt;
  // The sandbox stops whatever has an effect, or depends on one.
  Interpreter &interpreter = inference.loader.interpreter();
  Sandbox sandbox{inference.options.evaluationSteps};
  Object *value = interpreter.runIn(
      &sandbox, [&] { return interpreter.callLatest(*values); });
  if (!value)
    (void)interpreter.takeFailure();
  if (sandbox.steps == 0)
    inference.specializations().noteExhaustedEvaluation();
  if (!value || !isDeeplyImmutable(value) ||
      (isa<Type>(value) && cast<Type>(value)->hasFreeVars))
    return std::nullopt;
  return lattice.constant(value);
}

//===----------------------------------------------------------------------===//
// Union splitting
//===----------------------------------------------------------------------===//

void CallResolver::resolveUncached(const CallFacts &call) {
  // A builtin's transfer function sees unions whole.
  Object *callee = call.values.front().constant();
  if (const Builtin *builtin = callee ? asBuiltin(callee) : nullptr)
    return addBuiltin(*builtin, call);

  SmallVector<SmallVector<Type *, 4>, 4> members;
  uint64_t count = 1;
  for (Fact value : call.values) {
    members.push_back(unionMembers(value.type()));
    count = llvm::SaturatingMultiply<uint64_t>(count, members.back().size());
  }
  if (count > inference.options.unionSplit) {
    // Dispatch can still tell the members of the arguments apart.
    for (size_t i = 1; i < members.size(); ++i)
      members[i].resize(1);
    count = members.front().size();
  }

  for (uint64_t choice = 0; choice < count; ++choice) {
    CallFacts part = call;
    uint64_t remaining = choice;
    for (auto [value, options] :
         llvm::reverse(llvm::zip(part.values, members))) {
      if (options.size() > 1)
        value = lattice.meet(value, options[remaining % options.size()]);
      remaining /= options.size();
    }
    if (llvm::none_of(part.values, [](Fact value) { return value.isBottom(); }))
      resolveCase(part);
  }
}

void CallResolver::addOutcome(Inferred outcome, const CallFacts &call) {
  // That one case was taken tells of the arguments.
  if (isBool(outcome.value) && &call != whole) {
    SmallVector<Refinement> known;
    for (auto [position, mine, all] :
         llvm::zip(llvm::index_range(0, call.values.size()), call.values,
                   whole->values))
      if (mine != all)
        known.push_back({position, mine});
    outcome.value = addRefinements(lattice, outcome.value, known);
  }
  result.outcome.value = lattice.join(result.outcome.value, outcome.value);
  result.outcome.effects |= outcome.effects;
  result.outcome.mayReject |= outcome.mayReject;
}

void CallResolver::giveUp() {
  addOutcome(inference.unknown(), *whole);
  result.isDecidable = false;
  addUnproven(TypeFault::Kind::NoMethod, *whole);
}

//===----------------------------------------------------------------------===//
// Methods
//===----------------------------------------------------------------------===//

void CallResolver::resolveCase(const CallFacts &call) {
  Object *callee = call.values.front().constant();
  if (const Builtin *builtin = callee ? asBuiltin(callee) : nullptr)
    return addBuiltin(*builtin, call);
  if (inference.loader.isWorldOpen())
    return giveUp();

  Program &program = inference.program;
  Type *type = call.type();
  if (inference.options.findsFaults &&
      (maySelectHiddenMethod(type) || isNotWorthFollowing(call)))
    return giveUp();
  if (!isDispatchTuple(type))
    return resolveMatches(call, type);
  const Dispatch &selected = program.dispatch(type, program.latestWorld());
  if (selected.method)
    return addMethod(*selected.method, call);
  if (program.host().juliaHasOtherMethod(type))
    return giveUp();
  addMissingMethod(selected.isAmbiguous ? TypeFault::Kind::Ambiguous
                                        : TypeFault::Kind::NoMethod,
                   call);
}

void CallResolver::resolveMatches(const CallFacts &call, Type *type) {
  Program &program = inference.program;
  std::optional<MethodMatches> found =
      program.match(type, program.latestWorld());
  auto isLibrary = [](const MethodMatch &match) {
    return static_cast<Method *>(match.method)->isLibrary;
  };
  if (!found ||
      llvm::count_if(found->matches, isLibrary) >
          inference.options.libraryMethods ||
      program.host().juliaHasOtherMethod(type))
    return giveUp();

  if (found->matches.empty())
    return addMissingMethod(TypeFault::Kind::NoMethod, call);
  if (!found->covered || found->ambiguous)
    addUnproven(found->covered ? TypeFault::Kind::Ambiguous
                               : TypeFault::Kind::NoMethod,
                call);
  result.isCovered &= found->covered && !found->ambiguous;
  result.isDecidable &= !found->ambiguous;
  for (const MethodMatch &match : found->matches) {
    for (Type *accepted :
         unionMembers(match.covers ? type : match.argumentTypes)) {
      CallFacts part = factsOfCall(lattice, accepted);
      for (auto [mine, given] : llvm::zip(part.values, call.values))
        mine = lattice.meet(given, mine.type());
      if (llvm::any_of(part.values,
                       [](Fact value) { return value.isBottom(); }))
        continue;
      // A test of each argument alone may let more through than the method
      // does.
      result.isDecidable &= isSubtype(part.type(), match.method->signature);
      addMethod(*static_cast<Method *>(match.method), part);
    }
  }
}

void CallResolver::addMethod(Method &method, const CallFacts &call) {
  CallTarget target{call.type(), &method};
  if (std::optional<Fact> presumed = inference.options.findsFaults
                                         ? presumedResult(method)
                                         : std::nullopt) {
    result.targets.push_back(target);
    return addOutcome({*presumed, Effects::Writes | Effects::Throws}, call);
  }
  // If a method's recursive calls could be evaluated, so could the first call.
  bool isRecursive = caller && caller->method == &method &&
                     frozenValues(caller->arguments).has_value();
  result.isReusable &= !isRecursive;
  bool isTooDeep =
      !method.isLibrary && inference.specializations().isTooDeepToEvaluate();
  std::optional<Fact> value =
      isRecursive || isTooDeep ? std::nullopt : evaluate(call);
  // The passes show a specialization of the program's own methods regardless.
  if (value && (method.isLibrary || !inference.options.keepsDetails)) {
    result.targets.push_back(target);
    addLeads(target);
    return addOutcome({*value}, call);
  }

  if (method.isGenerated && !isDispatchTuple(target.signature))
    return giveUp();
  mlir::Operation *code =
      inference.program.host().bodyOf(method, target.signature);
  if (!code) {
    (void)inference.loader.interpreter().takeFailure();
    return giveUp();
  }
  Inferred outcome;
  target.specialization = specialize(
      code, &method, value ? factsOfCall(lattice, target.signature) : call,
      outcome);
  result.targets.push_back(target);
  addLeads(target);
  result.fieldRead = target.specialization->fieldRead;
  addOutcome(value ? Inferred{*value} : outcome, call);
}
