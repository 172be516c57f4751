//===- BuiltinCalls.cpp - Calls of builtins, and what they ask ------------===//

#include "CallResolver.h"

#include "Refinements.h"
#include "jabs/Loader/Doubts.h"
#include "jabs/Types/Relations.h"

using namespace jabs;

/// The field that a call of `getfield` reads, if it is known and immutable.
static std::optional<FieldRead> fieldReadBy(const CallFacts &call) {
  if (call.rest || call.values.size() < 3)
    return std::nullopt;
  auto *type = dyn_cast<DataType>(call.values[1].type());
  if (!type || type->name->form != TypeName::Form::Struct ||
      (type->isTuple() ? tupleShape(type).rest != nullptr : !type->isConcrete))
    return std::nullopt;
  size_t count = type->fieldTypes().size();
  if (!type->isTuple() && type->name != core().namedTuple &&
      type->name->initializedFields < count)
    return std::nullopt;
  std::optional<int64_t> index = call.values[2].constantInt();
  if (index && *index >= 1 && *index <= std::ssize(type->fieldTypes()))
    return FieldRead{1, type, static_cast<unsigned>(*index - 1)};
  Symbol *name = call.values[2].constantOf<Symbol>();
  if (std::optional<unsigned> named =
          name ? type->fieldIndex(name) : std::nullopt)
    return FieldRead{1, type, *named};
  return std::nullopt;
}

void CallResolver::addBuiltin(const Builtin &builtin, const CallFacts &call) {
  if (builtin.name == "getfield")
    result.fieldRead = fieldReadBy(call);
  result.targets.push_back({call.type(), nullptr, &builtin});
  Inferred outcome = inferBuiltin(builtin, call);
  if (inference.options.findsFaults)
    addRejections(builtin, call, outcome);
  // A builtin does not count itself among its arguments.
  if (outcome.value.conditional())
    outcome.value = rewriteRefinements(
        lattice, outcome.value,
        [](bool, ArrayRef<Refinement> old, RefinementList &list) {
          for (auto [position, fact] : old)
            list.push_back({position + 1, fact});
          return true;
        });
  addOutcome(outcome, call);
}

Inferred CallResolver::inferBuiltin(const Builtin &builtin,
                                    const CallFacts &call) {
  ArrayRef<Fact> arguments = ArrayRef(call.values).drop_front();
  if (call.rest)
    return builtin.name == "tuple"
               ? Inferred{lattice.tupleOf(arguments, call.rest)}
               : inference.unknown();
  if (!builtin.accepts(arguments.size()))
    return {Fact(), Effects::Throws, /*mayReject=*/true};

  Inferred outcome = builtin.transfer(*this, arguments);
  std::optional<SmallVector<Object *>> values = frozenValues(call);
  if (!values || outcome.value.isBottom() ||
      builtin.reach != Builtin::Reach::Arguments)
    return outcome;

  // A type variable is new each time, but all that one operation makes are
  // alike. Keeping one lets `Vector{<:Real}` be a constant.
  if (builtin.name == "_typevar" && site) {
    result.isReusable = false;
    CallKey key(site, call, 0);
    if (const ResolvedCall *known = inference.specializations().findCall(key))
      return known->outcome;
    Interpreter &interpreter = inference.loader.interpreter();
    if (Object *var =
            interpreter.callBuiltin(builtin, ArrayRef(*values).drop_front()))
      outcome = {lattice.constant(var)};
    (void)interpreter.takeFailure();
    inference.specializations().addCall(key, {nullptr, outcome, {}});
    return outcome;
  }
  if (hasAny(outcome.effects,
             Effects::Reads | Effects::Writes | Effects::Allocates) ||
      (outcome.value.constant() && outcome.effects == Effects::None))
    return outcome;

  Interpreter &interpreter = inference.loader.interpreter();
  Sandbox sandbox{inference.options.evaluationSteps};
  Object *value = interpreter.runIn(
      &sandbox, [&] { return interpreter.callLatest(*values); });
  if (value)
    return isDeeplyImmutable(value) ? Inferred{lattice.constant(value)}
                                    : outcome;
  if (!interpreter.takeFailure().halt)
    return {Fact(), outcome.effects | Effects::Throws, outcome.mayReject};
  return outcome;
}

Inferred CallResolver::readGlobal(Module *module, Symbol *name) {
  Inferred outcome = inference.readGlobal(*module, name, site);
  if (hasAny(outcome.effects, Effects::Assumes)) {
    result.isReusable = false;
    result.outcome.effects |= Effects::Assumes;
  }
  return outcome;
}

Fact CallResolver::isGlobalDefined(Module *module, Symbol *name) {
  Binding *binding = inference.program.lookup(*module, name, /*peek=*/true);
  if (!binding && inference.options.findsFaults &&
      !inference.loader.doubts().mayBeDefined(*module, name))
    return lattice.boolean(
        inference.program.host().juliaHasName(*module, name));
  return binding && binding->isConst && binding->value
             ? lattice.boolean(true)
             : lattice.ofType(core().boolean);
}

Inferred CallResolver::invoke(Type *signature, ArrayRef<Fact> arguments) {
  Program &program = inference.program;
  Method *method =
      inference.loader.isWorldOpen()
          ? nullptr
          : program.dispatchCovering(signature, program.latestWorld()).method;
  mlir::Operation *code = method && !method->isGenerated
                              ? program.host().bodyOf(*method, nullptr)
                              : nullptr;
  (void)inference.loader.interpreter().takeFailure();
  if (!code)
    return inference.unknown();

  CallFacts given{llvm::to_vector<4>(arguments)};
  Type *accepted = intersect(given.type(), signature);
  if (accepted->isBottom())
    return {Fact(), Effects::Throws, /*mayReject=*/true};
  CallFacts call = given;
  if (unionMembers(accepted).size() == 1)
    for (auto [value, type] :
         llvm::zip(call.values, tupleShape(accepted).fixed))
      value = lattice.meet(value, type);

  Inferred outcome;
  specialize(code, method, call, outcome);
  outcome.value = lattice.forgetRefinements(outcome.value);
  outcome.mayReject = !isSubtype(given.type(), signature);
  if (outcome.mayReject)
    outcome.effects |= Effects::Throws;
  return outcome;
}

Fact CallResolver::isApplicable(Type *call) {
  Program &program = inference.program;
  std::optional<MethodMatches> found =
      program.match(call, program.latestWorld());
  if (found && !inference.loader.isWorldOpen()) {
    if (found->covered && !found->ambiguous)
      return lattice.boolean(true);
    if (found->matches.empty() && !program.host().juliaHasOtherMethod(call))
      return lattice.boolean(false);
  }
  return lattice.ofType(core().boolean);
}

Fact CallResolver::returnType(Type *call) {
  auto below = [&](Type *bound) { return lattice.ofType(typesBelow(bound)); };
  CallFacts facts = factsOfCall(lattice, call);
  if (facts.values.empty())
    return below(core().any);
  CallResolver nested(inference, caller, site);
  ResolvedCall resolved = nested.resolve(facts);
  result.isReusable &= resolved.isReusable;
  isWaiting |= nested.isWaiting;
  // Inside a cycle the final answer is not known, and may be no bound on this.
  // Nor does a run infer what globals hold.
  if (!resolved.isReusable ||
      hasAny(resolved.outcome.effects, Effects::Assumes))
    return below(core().any);
  // A run knows more than analysis does, and may find a narrower type.
  Type *type = resolved.outcome.value.type();
  SmallVector<Type *, 4> members = unionMembers(type);
  if (members.size() > 3 || !llvm::all_of(members, isDispatchLeaf))
    return below(type);
  Fact narrower = lattice.constant(type);
  for (unsigned subset = 1; subset < 1U << members.size(); ++subset) {
    SmallVector<Type *, 4> kept;
    for (auto [index, member] : llvm::enumerate(members))
      if (subset >> index & 1)
        kept.push_back(member);
    narrower = lattice.join(narrower, lattice.constant(makeUnion(kept)));
  }
  return narrower;
}
