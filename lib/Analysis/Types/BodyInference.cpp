//===- BodyInference.cpp - The analysis of one specialization -------------===//

#include "BodyInference.h"

#include "Cells.h"
#include "StaticParameters.h"
#include "jabs/Types/Relations.h"

#include "jabs/Analysis/Types/TransferOpInterface.cpp.inc"

using namespace jabs;
using mlir::Block;
using mlir::Operation;
using mlir::Value;

BodyInference::BodyInference(mlir::DataFlowSolver &solver,
                             TypeInference &inference,
                             Specialization &specialization)
    : BodyAnalysis(solver), inference(inference), lattice(inference.lattice),
      specialization(specialization),
      shape(inference.shapeOf(specialization.code)) {}

void BodyInference::update(FactState *state, Fact fact) {
  if (state->fact == fact)
    return;
  state->fact = fact;
  if (specialization.details)
    specialization.details->facts[state->getAnchor()] = fact;
  propagateIfChanged(state, mlir::ChangeResult::Change);
}

//===----------------------------------------------------------------------===//
// Entry
//===----------------------------------------------------------------------===//

void BodyInference::setToEntryState(FactState *state) {
  auto argument = cast<mlir::BlockArgument>(state->getAnchor());
  const CallFacts &call = specialization.arguments;
  Method *method = specialization.method;
  size_t position = argument.getArgNumber() + 1;
  ArrayRef<Fact> remaining =
      ArrayRef(call.values).drop_front(std::min(position, call.values.size()));

  Fact fact;
  if (method && method->isVariadic && position == method->argumentCount)
    fact = lattice.tupleOf(remaining, call.rest);
  else if (!remaining.empty())
    fact = remaining.front();
  else
    fact = lattice.ofType(call.rest ? call.rest : core().any);

  if (isa<jl::FuncOp>(specialization.code))
    fact = inference.asDeclared(fact, argument.getType());
  update(state, fact);
}

Fact BodyInference::staticParameter(uint64_t index) {
  Method *method = specialization.method;
  // A method is checked even if its signature cannot be read.
  if (!method && inference.options.findsFaults)
    return lattice.any();
  if (!method || index >= method->staticParameterPositions.size() ||
      method->staticParameterPositions[index] < 0)
    return Fact().withUnset();
  if (!staticParameters) {
    Type *call = specialization.signature;
    if (!isDispatchTuple(call) ||
        !isSubtype(call, method->signature, staticParameters.emplace()))
      intersect(call, method->signature, staticParameters.emplace());
  }
  Object *value = method->staticParameter(index, *staticParameters);
  if (value && !(isa<Type>(value) && cast<Type>(value)->hasFreeVars))
    return lattice.constant(value);

  return openStaticParameter(lattice, method->signature,
                             method->staticParameterPositions[index],
                             specialization.signature);
}

//===----------------------------------------------------------------------===//
// Operations
//===----------------------------------------------------------------------===//

LogicalResult
BodyInference::visitOperation(Operation *op,
                              ArrayRef<const FactState *> operands,
                              ArrayRef<FactState *> results) {
  visiting = op;
  SmallVector<Fact, 8> facts;
  bool hasOperands = true;
  for (auto [use, state] : llvm::zip(op->getOpOperands(), operands)) {
    Fact fact = state->fact;
    if (fact.maybeUnset() && !jl::acceptsUnset(use))
      fact = fact.withUnset(false);
    hasOperands &= fact != Fact() || isa<jl::StoreSlotOp>(op);
    facts.push_back(fact);
  }

  bool prunes = inference.options.prunesBranches;
  Inferred outcome = {Fact(), Effects::Throws};
  if (hasOperands || (!prunes && op->getNumSuccessors())) {
    auto rule = dyn_cast<TransferOpInterface>(op);
    outcome = rule ? rule.transfer(*this, facts) : inference.unknown();
  }
  effects |= outcome.effects;
  if (specialization.details)
    specialization.details->effects[op] = outcome.effects;

  lastCompleted = outcome.value != Fact() || !prunes;
  // A call that waits for its callee keeps what it had, and a slot its
  // contents.
  if (!results.empty() && outcome.value != Fact() && !isa<jl::NewSlotOp>(op))
    update(results.front(), outcome.value);
  return success();
}

void BodyInference::accumulate(Value slot, Fact value) {
  FactState *state = getLatticeElement(slot);
  update(state, lattice.widen(state->fact, lattice.forgetRefinements(value)));
}

Effects BodyInference::follow(Operation *branch, unsigned successor) {
  Block *target = branch->getSuccessor(successor);
  bool isBack = shape.isBackEdge(branch->getBlock(), target);
  if (target->getNumArguments()) {
    mlir::OperandRange passed = cast<mlir::BranchOpInterface>(branch)
                                    .getSuccessorOperands(successor)
                                    .getForwardedOperands();
    // The arguments are assigned at once: one may be the next one's source.
    auto facts = llvm::map_to_vector(
        passed, [&](Value value) { return currentFact(value); });
    for (auto [argument, fact] : llvm::zip(target->getArguments(), facts)) {
      FactState *state = getLatticeElement(argument);
      // After a back edge, the subject of a test may be another object.
      if (isBack)
        fact = lattice.widen(state->fact, lattice.forgetRefinements(fact));
      else
        fact = lattice.join(
            state->fact,
            withPathConditions(fact, branch,
                               &branch->getBlockOperands()[successor]));
      update(state, fact);
    }
  }
  reach(target);
  return isBack ? Effects::Diverges : Effects::None;
}

void BodyInference::returns(Operation *op, Fact value) {
  if (isBool(value))
    value = exportRefinements(withPathConditions(value, op, nullptr),
                              op->getOperand(0));
  returned[op] = value;
}

void BodyInference::stores(Operation *op, Fact value) {
  if (Cell *cell = inference.cells().storedBy(op))
    stored[op] = {cell, lattice.forgetRefinements(value)};
}

bool BodyInference::publish() {
  decltype(specialization.stores) joined;
  for (auto [op, store] : stored)
    joined[store.first] = lattice.join(joined[store.first], store.second);
  Fact result;
  for (auto [op, value] : returned)
    result = lattice.join(result, value);
  // Only a result that has been read must rise, and do so finitely often.
  if (specialization.isRecursive())
    result = lattice.widen(specialization.result, result);
  bool hasChanged = result != specialization.result ||
                    effects != specialization.effects ||
                    !llvm::equal(joined, specialization.stores);
  specialization.stores = std::move(joined);
  specialization.result = result;
  specialization.effects = effects;
  return publishLeads() || hasChanged;
}
