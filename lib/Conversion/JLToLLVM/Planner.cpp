//===- Planner.cpp - What of a specialization is compiled, and how --------===//
//
// Code from which every path ends in a throw is cold. Its calls stay dynamic,
// so what they reach is compiled only if it turns out hot by itself.
//
//===----------------------------------------------------------------------===//

#include "Planner.h"

#include "llvm/Support/SaveAndRestore.h"

using namespace jabs;
using namespace jabs::jl;
using mlir::Block;
using mlir::Operation;

/// The highest cost of a callee that is inlined, and of one in cold code.
constexpr unsigned inlineCost = 120, coldInlineCost = 1;
constexpr unsigned callCost = 8;
/// Calls that only pass values on cost nothing, so they need limits of their
/// own.
constexpr unsigned deepestInlining = 48, mostInlinedBodies = 400;
/// The most cases of a call; fewer if the types in one are abstract.
constexpr unsigned mostCases = 24, mostAbstractCases = 4;

Object *Planner::constantOf(Fact fact) {
  return fact.maybeUnset()
             ? nullptr
             : inference.lattice.forgetRefinements(fact).constant();
}

bool Planner::endsBlock(Specialization &body, Operation *op) {
  if (!body.details->effects.contains(op) || isa<UnreachableOp>(op))
    return true;
  return op->getNumResults() == 1 && !isa<NewSlotOp>(op) &&
         body.details->facts.lookup(op->getResult(0)) == Fact();
}

bool Planner::isFolded(Specialization &body, Operation *op) {
  constexpr jabs::Effects lasting =
      jabs::Effects::Throws | jabs::Effects::Writes | jabs::Effects::Diverges;
  if (op->getNumResults() != 1 || isa<NewSlotOp>(op) ||
      hasAny(body.details->effects.lookup(op), lasting))
    return false;
  return op->use_empty() ||
         constantOf(body.details->facts.lookup(op->getResult(0)));
}

//===----------------------------------------------------------------------===//
// Blocks
//===----------------------------------------------------------------------===//

bool Planner::isTaken(Specialization &body, Operation *branch,
                      unsigned successor) {
  auto test = dyn_cast<IfOp>(branch);
  if (!test)
    return true;
  Fact condition = body.details->facts.lookup(test.getCondition());
  return inference.lattice.outcomes(condition.withUnset(false))
      .on(successor == 0)
      .isPossible;
}

static bool reachesTerminator(Specialization &body, Block *block) {
  return llvm::none_of(
      *block, [&](Operation &op) { return Planner::endsBlock(body, &op); });
}

SmallVector<Block *, 2> Planner::successorsOf(Specialization &body,
                                              Block *block) {
  SmallVector<Block *, 2> taken;
  if (reachesTerminator(body, block))
    for (auto [index, next] : llvm::enumerate(block->getSuccessors()))
      if (isTaken(body, block->getTerminator(), index))
        taken.push_back(next);
  return taken;
}

/// Lists the blocks in postorder.
void Planner::findBlocks(Specialization &body, BodyPlan &plan) {
  Block *entry = &body.code->getRegion(0).front();
  SmallVector<std::pair<Block *, SmallVector<Block *, 2>>> path;
  path.emplace_back(entry, successorsOf(body, entry));
  while (!path.empty()) {
    if (path.back().second.empty()) {
      plan.blocks.push_back(path.pop_back_val().first);
      continue;
    }
    Block *next = path.back().second.pop_back_val();
    if (plan.edgeCounts[next]++ == 0)
      path.emplace_back(next, successorsOf(body, next));
  }
}

const BodyPlan &Planner::planOf(Specialization &body) {
  auto [known, isNew] = plans.try_emplace(&body);
  if (!isNew)
    return *known->second;
  BodyPlan &plan = *(known->second = std::make_unique<BodyPlan>());
  llvm::SaveAndRestore nested(depth, depth + 1);
  findBlocks(body, plan);

  DenseMap<Block *, bool> isCold;
  for (Block *block : plan.blocks) {
    bool returns =
        isa<ReturnOp>(block->getTerminator()) && reachesTerminator(body, block);
    bool cold = !returns;
    for (Block *next : successorsOf(body, block)) {
      plan.hasLoop |= !isCold.contains(next);
      cold &= isCold.lookup(next);
    }
    isCold[block] = cold;
    plan.returnCount += returns;
    for (Operation &op : *block) {
      planOperation(body, &op, cold, plan);
      if (endsBlock(body, &op))
        break;
    }
  }
  std::reverse(plan.blocks.begin(), plan.blocks.end());
  plan.isComplete = true;
  return plan;
}

//===----------------------------------------------------------------------===//
// Operations
//===----------------------------------------------------------------------===//

/// Whether only the interpreter can do `op`, given that it is not folded.
static bool needsInterpreter(Specialization &body, Operation *op) {
  if (auto store = dyn_cast<SetGlobalOp>(op))
    return store.getIsConst();
  if (isa<StaticParameterOp>(op))
    return !body.details->facts.lookup(op->getResult(0)).isBottom();
  return isa<ConstantOp, DefineOp, InvokeOp>(op);
}

void Planner::planOperation(Specialization &body, Operation *op, bool isCold,
                            BodyPlan &plan) {
  if (!body.details->effects.contains(op) || isFolded(body, op) ||
      isa<SelfOp, NarrowOp, AssumeOp, GotoOp, ReturnOp, UnreachableOp>(op))
    return;
  plan.isCompilable &= !needsInterpreter(body, op);
  if (!isa<CallOp, ApplyOp>(op)) {
    plan.cost += isa<TryOp>(op) ? inlineCost : 1;
    return;
  }
  CallPlan call;
  auto resolved = body.details->calls.find(op);
  if (resolved != body.details->calls.end() &&
      (isa<CallOp>(op) || body.details->splatLengths.contains(op)))
    call = planCall(resolved->second, isCold);

  unsigned outOfLineCost = isCold ? 2 : callCost;
  plan.cost += call.isCovered ? call.cases.size() - 1
                              : call.cases.size() + outOfLineCost;
  for (const CallCase &next : call.cases) {
    if (next.kind == CallCase::Kind::Inline) {
      plan.cost += planOf(*next.callee).cost;
      plan.bodyCount += planOf(*next.callee).bodyCount;
    } else {
      plan.cost += next.kind == CallCase::Kind::Builtin ? 1 : outOfLineCost;
    }
  }
  plan.calls[op] = std::move(call);
}

//===----------------------------------------------------------------------===//
// Calls
//===----------------------------------------------------------------------===//

CallPlan Planner::planCall(const ResolvedCall &call, bool isCold) {
  if (!call.isDecidable || !call.signature)
    return {};
  if (ArrayRef<CallTarget> narrowed =
          isCold ? ArrayRef<CallTarget>() : knownTypes.narrow(call);
      !narrowed.empty() && narrowed.size() <= mostCases)
    return planCases(call, narrowed, /*isCovered=*/false, isCold);

  bool isAbstract = llvm::any_of(call.targets, [](const CallTarget &target) {
    return !isDispatchTuple(target.signature);
  });
  if (call.targets.size() > (isCold       ? 1
                             : isAbstract ? mostAbstractCases
                                          : mostCases))
    return {};
  return planCases(call, call.targets, call.isCovered, isCold);
}

CallPlan Planner::planCases(const ResolvedCall &call,
                            ArrayRef<CallTarget> targets, bool isCovered,
                            bool isCold) {
  size_t count = tupleShape(call.signature).fixed.size();
  CallPlan plan{{}, isCovered && !targets.empty()};
  for (const CallTarget &target : targets) {
    TupleShape shape = tupleShape(target.signature);
    if (shape.rest || shape.fixed.size() != count)
      return {};
    plan.cases.push_back(planCase(target, isCold));
  }
  while (!plan.cases.empty() &&
         plan.cases.back().kind == CallCase::Kind::Dynamic) {
    plan.cases.pop_back();
    plan.isCovered = false;
  }
  return plan;
}

Specialization *Planner::inferByTypes(const CallTarget &target) {
  if (!target.method ||
      (target.method->isGenerated && !isDispatchTuple(target.signature)))
    return nullptr;
  Operation *code =
      inference.program.host().bodyOf(*target.method, target.signature);
  if (code)
    return &inference.inferBody(code, target.method, target.signature);
  (void)inference.loader.interpreter().takeFailure();
  return nullptr;
}

CallCase Planner::planCase(const CallTarget &target, bool isCold) {
  if (target.builtin)
    return {CallCase::Kind::Builtin, &target};
  Specialization *callee =
      target.specialization ? target.specialization : inferByTypes(target);
  if (!callee || callee->result.isBottom())
    return {CallCase::Kind::Dynamic, &target};
  if (!callee->isRecursive() && depth < deepestInlining) {
    const BodyPlan &plan = planOf(*callee);
    // Dispatch gives a loop the concrete types that inference does not know.
    if (plan.isComplete && plan.isCompilable &&
        plan.bodyCount <= mostInlinedBodies &&
        plan.cost <= (isCold ? coldInlineCost : inlineCost) &&
        (!plan.hasLoop || isDispatchTuple(callee->signature)))
      return {CallCase::Kind::Inline, &target, callee};
  }
  return isCold ? CallCase{CallCase::Kind::Dynamic, &target}
                : outOfLine(target);
}

CallCase Planner::outOfLine(const CallTarget &target) {
  Specialization *callee =
      isDispatchTuple(target.signature) ? inferByTypes(target) : nullptr;
  return {callee ? CallCase::Kind::Direct : CallCase::Kind::Dynamic, &target,
          callee};
}
