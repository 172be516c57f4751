//===- BodyInference.cpp - The analysis of one specialization -------------===//

#include "BodyInference.h"

#include "jabs/Dialect/JL/JLOps.h"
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

  // The types of a function's arguments are promises of its callers.
  if (isa<jl::FuncOp>(specialization.code))
    if (auto *declared = dyn_cast_if_present<Type>(
            inference.valueOf(mlir::TypeAttr::get(argument.getType()))))
      fact = declared->isProper() ? lattice.meet(fact, declared) : fact;
  update(state, fact);
}

Fact BodyInference::staticParameter(uint64_t index) {
  Method *method = specialization.method;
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

  auto *clause = cast<UnionAll>(method->signature);
  for (int i = 0; i < method->staticParameterPositions[index]; ++i)
    clause = cast<UnionAll>(clause->body);
  Type *bound = clause->var->upper;
  if (bound == core().any || bound->hasFreeVars)
    return lattice.any().withUnset();
  TypeVar *var = TypeVar::create(clause->var->name, core().bottom, bound);
  return lattice.ofType(makeUnionAll(var, makeTypeOf(var))).withUnset();
}

//===----------------------------------------------------------------------===//
// Operations
//===----------------------------------------------------------------------===//

LogicalResult
BodyInference::visitOperation(Operation *op,
                              ArrayRef<const FactState *> operands,
                              ArrayRef<FactState *> results) {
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

bool BodyInference::publish() {
  Fact result;
  for (auto [op, value] : returned)
    result = lattice.join(result, value);
  // Only a result that has been read must rise, and do so finitely often.
  if (specialization.isRecursive())
    result = lattice.widen(specialization.result, result);
  bool hasChanged =
      result != specialization.result || effects != specialization.effects;
  specialization.result = result;
  specialization.effects = effects;
  return hasChanged;
}

//===----------------------------------------------------------------------===//
// Conditions
//===----------------------------------------------------------------------===//

Fact BodyInference::narrow(Value value, Value condition, bool outcome) {
  Fact fact = currentFact(value);
  Conditional test = lattice.outcomes(currentFact(condition));
  if (!test.on(outcome).isPossible)
    return {};
  uintptr_t subject = subjectOf(value);
  if (subject == subjectOf(condition))
    return lattice.meet(fact, lattice.boolean(outcome)).withUnset(false);
  for (const Refinement &refinement : test.on(outcome).refinements)
    if (refinement.subject == subject)
      return lattice.meet(fact, refinement.fact)
          .withUnset(fact.maybeUnset() && refinement.fact.maybeUnset());
  return fact;
}

Fact BodyInference::bindRefinements(Fact result, ArrayRef<Value> operands) {
  if (!result.conditional())
    return result;
  auto bind = [&](bool, ArrayRef<Refinement> byPosition, RefinementList &list) {
    for (auto [position, fact] : byPosition) {
      Value operand = position < operands.size() ? operands[position] : Value();
      if (!operand || operand.getDefiningOp<jl::ConstantOp>())
        continue;
      list.push_back({subjectOf(operand), fact});
      // The outcome of one test may tell that of another, as with `!`.
      const Conditional *inner = currentFact(operand).conditional();
      if (std::optional<bool> outcome = fact.constantBool(); inner && outcome) {
        if (!inner->on(*outcome).isPossible)
          return false;
        llvm::append_range(list, inner->on(*outcome).refinements);
      }
    }
    return true;
  };
  return rewriteRefinements(lattice, result, bind);
}

/// Adds to a `Bool` what the branches that lead straight to `at` have shown, so
/// that `a isa T && b` still tells of `a` after its two paths meet.
Fact BodyInference::withPathConditions(Fact flag, Operation *at,
                                       mlir::BlockOperand *edge) {
  constexpr unsigned longestPath = 12;
  if (!isBool(flag))
    return flag;
  SmallVector<Refinement> known;
  Block *block = at->getBlock();
  for (unsigned length = 0; length < longestPath; ++length) {
    if (!edge && !block->hasOneUse())
      break;
    edge = edge ? edge : &*block->use_begin();
    if (auto branch = dyn_cast<jl::IfOp>(edge->getOwner())) {
      const FactState *condition =
          getLatticeElementFor(getProgramPointAfter(at), branch.getCondition());
      if (const Conditional *test = condition->fact.conditional())
        llvm::append_range(known,
                           test->on(edge->getOperandNumber() == 0).refinements);
    }
    block = std::exchange(edge, nullptr)->getOwner()->getBlock();
  }
  return addRefinements(lattice, flag, known);
}

/// Keeps the refinements of the body's arguments, and names those by position.
Fact BodyInference::exportRefinements(Fact result, Value returnedValue) {
  Block &entry = specialization.code->getRegion(0).front();
  Method *method = specialization.method;
  size_t fixedCount = entry.getNumArguments() - (method && method->isVariadic);
  auto addAs = [&](uintptr_t subject, Fact fact, RefinementList &list) {
    // NOLINTNEXTLINE(performance-no-int-to-ptr)
    auto *pointer = reinterpret_cast<void *>(subject);
    auto argument =
        dyn_cast<mlir::BlockArgument>(Value::getFromOpaquePointer(pointer));
    if (argument && argument.getOwner() == &entry &&
        argument.getArgNumber() < fixedCount)
      list.push_back({argument.getArgNumber() + 1, fact});
  };
  return rewriteRefinements(
      lattice, result,
      [&](bool outcome, ArrayRef<Refinement> old, RefinementList &list) {
        for (auto [subject, fact] : old)
          addAs(subject, fact, list);
        addAs(subjectOf(returnedValue), lattice.boolean(outcome), list);
        return true;
      });
}
