//===- Specializing.cpp - How much of its arguments a callee is told ------===//
//
// A callee is inferred for the types of its arguments. It is inferred again for
// their constants where that is likely to tell more.
//
//===----------------------------------------------------------------------===//

#include "CallResolver.h"

#include "BodyShape.h"

using namespace jabs;

/// A body of at most so many operations is cheap to infer again.
constexpr size_t smallBodySize = 48;

/// Whether `fact` is of the kind that often selects a branch or a type: a flag,
/// a name, a module, or a struct that holds one or hides a type.
static bool isSelector(FactLattice &lattice, Fact fact) {
  if (fact.isJustType())
    return false;
  auto *type = dyn_cast<DataType>(fact.type());
  if (!type || type == core().boolean || type == core().symbol ||
      type == core().module)
    return true;
  if (type->isMutable())
    return false;
  for (auto [index, declared] : llvm::enumerate(type->fieldTypes())) {
    std::optional<Fact> field = lattice.knownField(fact, index);
    if (field && (field->type() != declared || isSelector(lattice, *field)))
      return true;
  }
  return false;
}

static bool isMachineNumber(Fact fact) {
  auto *type = dyn_cast<DataType>(fact.type());
  return type && type->name->form == TypeName::Form::Primitive;
}

unsigned CallResolver::constantDepthOf(const CallFacts &call) const {
  if (!caller || !caller->method || caller->method->isLibrary ||
      !caller->hasConstants())
    return 0;
  // Numbers that are computed from others can multiply the specializations.
  bool hasNewNumber = llvm::any_of(call.values, [&](Fact value) {
    return !value.isJustType() && !isSelector(lattice, value) &&
           !llvm::is_contained(caller->arguments.values, value);
  });
  return caller->constantDepth + hasNewNumber;
}

/// Drops the constants of `call` that could change without end.
CallFacts CallResolver::keepUsefulConstants(mlir::Operation *code,
                                            CallFacts call,
                                            const CallFacts &types) {
  if (inference.specializations().hasTooManyConstants(code)) {
    result.isReusable = false;
    return types;
  }
  // Recursion that changes no type keeps only what it passes on unchanged.
  if (caller && caller->code == code && caller->signature == types.type())
    for (auto [value, type, before] :
         llvm::zip(call.values, types.values, caller->arguments.values))
      value = value == before ? value : type;
  return call;
}

bool CallResolver::mayGainFromNumbers(Specialization &byType) {
  // They may rule out the branch that has the fault.
  if (byType.isComplete() && byType.leads.toFault && byType.details)
    return true;
  if (!byType.isComplete() || byType.isRecursive() ||
      byType.result.isBottom() || byType.result.constant())
    return false;
  if (!isDispatchLeaf(byType.result.type()))
    return true;
  // Arithmetic on an unknown number gives an unknown number.
  bool isArithmetic =
      byType.method && byType.method->isLibrary &&
      byType.effects == Effects::None && isMachineNumber(byType.result) &&
      llvm::all_of(llvm::drop_begin(byType.arguments.values), isMachineNumber);
  return !isArithmetic &&
         inference.shapeOf(byType.code).operationCount <= smallBodySize;
}

bool CallResolver::await(Specialization &callee, Inferred &outcome) {
  if (!caller)
    inference.driver.solve(callee);
  else if (!inference.driver.request(site, callee))
    isWaiting = true;
  outcome = {callee.result, callee.effects};
  if (!callee.isComplete()) {
    result.isReusable = false;
    if (!isWaiting)
      outcome.effects |= Effects::Diverges;
  }
  return !isWaiting;
}

Specialization *CallResolver::specialize(mlir::Operation *code, Method *method,
                                         const CallFacts &call,
                                         Inferred &outcome) {
  Specializations &cache = inference.specializations();
  CallFacts types = call;
  for (Fact &value : types.values)
    value = lattice.ofType(value.type());
  CallFacts limited =
      cache.limit(code, method, types, caller, result.isReusable);
  bool wasWidened =
      limited.values != types.values || limited.rest != types.rest;
  CallFacts sharp =
      wasWidened ? limited : keepUsefulConstants(code, call, types);

  bool isLibrary = method && method->isLibrary;
  bool isAllowed =
      sharp.values != limited.values &&
      (isLibrary || constantDepth <= inference.options.constantDepth);
  bool isSure = isAllowed && llvm::any_of(sharp.values, [&](Fact value) {
                  return isSelector(lattice, value);
                });
  Specialization *byType = nullptr;
  if (!isSure) {
    byType = &cache.get(code, method, limited);
    if (!await(*byType, outcome) || !isAllowed || !mayGainFromNumbers(*byType))
      return byType;
  }

  Specialization &withConstants =
      cache.get(code, method, sharp, isLibrary ? 0 : constantDepth);
  if (!await(withConstants, outcome) || !byType || !withConstants.isComplete())
    return &withConstants;
  // The plainer one is shared by more calls.
  bool hasGained = withConstants.result != byType->result ||
                   withConstants.effects != byType->effects ||
                   withConstants.leads.toFault || byType->leads.toFault;
  return hasGained ? &withConstants : byType;
}
