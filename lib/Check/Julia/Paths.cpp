//===- Paths.cpp - Looks for a path that a bad value can take -------------===//

#include "Paths.h"

#include "mlir/Interfaces/ControlFlowInterfaces.h"

using namespace jabs;
using namespace jabs::jl;
using mlir::Operation;
using mlir::Value;
using Found = std::optional<Paths::Witness>;

/// How many operations one question may pass.
constexpr unsigned searchSteps = 10'000;
constexpr size_t mostConditions = 24;

//===----------------------------------------------------------------------===//
// Conditions
//===----------------------------------------------------------------------===//

static Fact both(FactLattice &lattice, Fact a, Fact b) {
  Fact values = a.isBottom() || b.isBottom()
                    ? Fact()
                    : lattice.meet(lattice.forgetRefinements(a),
                                   lattice.forgetRefinements(b));
  return values.withUnset(a.maybeUnset() && b.maybeUnset());
}

static PathState::Condition *conditionOn(PathState &state, const Term *term) {
  auto *found = llvm::find_if(
      state.conditions, [&](const auto &known) { return known.term == term; });
  return found == state.conditions.end() ? nullptr : found;
}

bool Paths::Search::require(PathState &state, const Term *term, Fact fact) {
  std::optional<bool> outcome = fact.constantBool();
  if (term->constant)
    return fact.contains(term->constant);
  if (outcome && term->calls("!", 1))
    return require(state, term->arguments[0], lattice.boolean(!*outcome));
  if (outcome && term->calls("==", 2)) {
    const Term *left = term->arguments[0], *right = term->arguments[1];
    // Numbers of different types may be equal, so only constants conflict.
    auto isOtherValue = [&](const PathState::Condition &known) {
      return known.term != term && known.term->calls("==", 2) &&
             known.term->arguments.front() == left &&
             known.term->arguments.back()->constant && known.fact == fact;
    };
    if (*outcome && right->constant &&
        llvm::any_of(state.conditions, isOtherValue))
      return false;
  }
  if (const Term *implied = outcome ? terms.impliedBy(term, *outcome) : nullptr;
      implied && implied != term && implied != terms.apply("!", term) &&
      !require(state, implied, lattice.boolean(true)))
    return false;
  if (PathState::Condition *known = conditionOn(state, term))
    return (known->fact = both(lattice, known->fact, fact)) != Fact();
  if (term == state.goal || (state.conditions.size() < mostConditions &&
                             term->size <= Terms::largest))
    state.conditions.push_back({term, lattice.forgetRefinements(fact)});
  return true;
}

bool Paths::Search::replace(PathState &state,
                            ArrayRef<Terms::Replacement> replacements) {
  const Term *before = state.goal;
  if (before)
    state.goal = terms.replace(before, replacements);
  for (auto [term, fact] : std::exchange(state.conditions, {}))
    if (!require(state, terms.replace(term, replacements), fact))
      return false;
  for (const Term *&read : state.reads)
    read = terms.replace(read, replacements);
  llvm::erase_if(state.reads, [&](const Term *read) {
    return llvm::none_of(state.conditions, [&](const auto &known) {
      return known.term->mentions(read);
    });
  });
  // A chain of reads such as `node.next.next` has shown what it can.
  if (state.goal && (state.goal->constant || state.goal->size > Terms::largest))
    state.goal = nullptr;
  return true;
}

//===----------------------------------------------------------------------===//
// Operations
//===----------------------------------------------------------------------===//

/// Whether `op`, if it uses the goal, lets the member pass. If not, the failure
/// is there and not later.
bool Paths::Search::survives(const PathState &state, Operation *op) {
  auto site = code.sites.find(op);
  const ResolvedCall *known =
      site == code.sites.end() ? callAt(code, op) : &site->second;
  if (!known || (!known->leads.isDoomed && known->targets.size() < 2))
    return true;
  const ResolvedCall &call = *known;
  for (size_t position = 0; position <= op->getNumOperands(); ++position) {
    Value operand = operandAt(op, position);
    if (!operand || terms.of(code, operand) != state.goal)
      continue;
    if (isa<RequireSetOp>(op))
      return !member.isBottom();
    auto hasMember = [&](Type *taken) {
      SmallVector<Type *, 4> types = tupleShape(taken).fixed;
      return position < types.size() && types[position] == member.type();
    };
    auto isFault = [&](const TypeFault &fault) {
      return fault.isCertain &&
             fault.kind != TypeFault::Kind::UndefinedGlobal &&
             hasMember(fault.call.type());
    };
    auto isDoomed = [&](const CallTarget &target) {
      return target.specialization &&
             target.specialization->result.isBottom() &&
             hasMember(target.signature);
    };
    if (llvm::any_of(call.faults, isFault) ||
        llvm::any_of(call.targets, isDoomed))
      return false;
  }
  return true;
}

/// Follows the goal into the program's own methods that give `result`.
bool Paths::Search::crossCall(PathState &state, Operation *op,
                              const Term *result) {
  PathState inside{state.goal};
  for (const PathState::Condition &condition : state.conditions)
    if (condition.term->mentions(result))
      inside.conditions.push_back(condition);
  for (const CallTarget &target : callAt(code, op)->targets) {
    Specialization *callee = target.specialization;
    if (!callee || !callee->details || nesting >= deepestNesting)
      continue;
    Visit call = visit;
    call.code = callee;
    call.caller = &visit;
    call.site = op;
    if (Found found = Search(paths, call, member, budget, nesting + 1)
                          .runFromReturns(result, inside)) {
      state.source = found->source ? found->source : op;
      return true;
    }
  }
  return false;
}

/// Whether `term` is `result`, or an element of that tuple.
static bool isPartOf(const Term *term, const Term *result) {
  return term == result ||
         (term->is(Term::Kind::Item) && isPartOf(term->arguments[0], result));
}

bool Paths::Search::crossDefinition(PathState &state, Operation *op) {
  Value result = op->getResult(0);
  if (paths.inference.originOf(result) != result)
    return true;
  const Term *term = terms.of(code, result);
  if (conditionOn(state, term) && !require(state, term, factOf(code, result)))
    return false;

  if (!term->constant && !term->leaf &&
      !llvm::is_contained(state.reads, term) &&
      llvm::any_of(state.conditions, [&](const PathState::Condition &known) {
        return known.term->mentions(term);
      }))
    state.reads.push_back(term);

  const ResolvedCall *call = callAt(code, op);
  bool canEnter =
      call && llvm::any_of(call->targets, [](const CallTarget &target) {
        return target.specialization && target.specialization->details;
      });
  bool isGoal = state.goal == term && !followsVector;
  if (isGoal && !isTrueSource(state, op))
    return false;
  if (canEnter && state.goal && !followsVector && isPartOf(state.goal, term) &&
      (isGoal || nameOf(unionMembers(call->outcome.value.type()).front()) ==
                     core().tuple) &&
      !crossCall(state, op, term))
    return false;

  if (term->leaf == result) {
    llvm::erase_if(state.conditions, [&](const PathState::Condition &known) {
      return known.term->mentions(term);
    });
    if (state.goal && state.goal->mentions(term))
      state.goal = nullptr;
  }
  return true;
}

/// Inference goes on after such an operation, only to find further faults.
static bool alwaysFails(const Specialization &code, Operation *op) {
  auto site = code.sites.find(op);
  return site != code.sites.end() && site->second.leads.isDoomed &&
         site->second.outcome.value.isBottom();
}

bool Paths::Search::crossOperation(PathState &state, Operation *op) {
  if (nesting > 0 && alwaysFails(code, op))
    return false;
  if (std::optional<Terms::Replacement> store = terms.storeBy(code, op);
      store && !followsVector) {
    if (!llvm::is_contained(state.reads, store->first))
      return true;
    llvm::erase(state.reads, store->first);
    if (store->first == state.goal)
      state.source = op;
    return replace(state, *store);
  }
  if (state.goal && (!survives(state, op) || mayBeRepairedBy(state, op) ||
                     isAssertedBy(state, op)))
    return false;
  return !op->getNumResults() || factOf(code, op->getResult(0)) == Fact() ||
         crossDefinition(state, op);
}

//===----------------------------------------------------------------------===//
// Blocks
//===----------------------------------------------------------------------===//

bool Paths::Search::crossEdge(PathState &state, mlir::BlockOperand &edge) {
  auto branch = cast<mlir::BranchOpInterface>(edge.getOwner());
  SmallVector<Terms::Replacement> passed;
  for (auto [argument, value] :
       llvm::zip(edge.get()->getArguments(),
                 branch.getSuccessorOperands(edge.getOperandNumber())
                     .getForwardedOperands())) {
    const Term *term = terms.of(code, argument);
    if (term->leaf != argument)
      continue;
    if (conditionOn(state, term) && !require(state, term, factOf(code, value)))
      return false;
    // One operation stands for all equal constants, so its place tells little.
    if (term == state.goal)
      state.source = value.getDefiningOp<ConstantOp>()
                         ? edge.getOwner()
                         : paths.inference.originOf(value).getDefiningOp();
    passed.emplace_back(term, terms.of(code, value));
  }
  if (!passed.empty() && !replace(state, passed))
    return false;

  auto choice = dyn_cast<IfOp>(edge.getOwner());
  if (!choice)
    return true;
  bool outcome = edge.getOperandNumber() == 0;
  const Term *test = terms.of(code, choice.getCondition());
  if (const Conditional *tells =
          factOf(code, choice.getCondition()).conditional())
    for (const Refinement &refinement : tells->on(outcome).refinements)
      if (!require(state, terms.of(code, subjectOf(refinement)),
                   refinement.fact))
        return false;
  return (code.sites.contains(choice) && test->constant) ||
         (require(state, test, lattice.boolean(outcome)) &&
          !isGuardedBy(state, test, outcome) &&
          !isExhaustive(state, test, choice));
}

bool Paths::Search::crossEntry(PathState &state) {
  for (Value argument : code.code->getRegion(0).getArguments()) {
    const Term *term = terms.of(code, argument);
    if (conditionOn(state, term) &&
        !require(state, term, factOf(code, argument)))
      return false;
  }
  return !state.goal || isTrueAtEntry(state);
}

static uint64_t hashOf(mlir::Block *block, const PathState &state) {
  uint64_t hash = llvm::hash_combine(block, state.goal);
  for (auto [term, fact] : state.conditions)
    hash += llvm::hash_combine(term, fact);
  // A set keeps its two highest keys for itself.
  return hash >> 1;
}

Found Paths::Search::run(Operation *use, PathState start) {
  SmallVector<std::pair<Operation *, PathState>, 4> pending;
  pending.emplace_back(use, std::move(start));
  llvm::DenseSet<uint64_t> seen;
  while (!pending.empty() && budget) {
    auto [op, state] = pending.pop_back_val();
    mlir::Block *block = op->getBlock();
    bool isPossible = true;
    while (isPossible && (op = op->getPrevNode())) {
      budget -= budget > 0;
      isPossible = crossOperation(state, op);
    }
    budget -= budget > 0;
    if (isPossible && block->isEntryBlock() && crossEntry(state))
      return {{state.source}};
    if (!isPossible)
      continue;
    // Edges that were made first come last, so ways into a loop are tried
    // first.
    for (mlir::BlockOperand &edge : block->getUses()) {
      PathState next = state;
      if (isTaken(paths.inference, code, edge) && crossEdge(next, edge) &&
          seen.insert(hashOf(edge.getOwner()->getBlock(), next)).second)
        pending.emplace_back(edge.getOwner(), std::move(next));
    }
  }
  return std::nullopt;
}

Found Paths::Search::run(Operation *use, Value value) {
  PathState state{terms.of(code, value)};
  if (!require(state, state.goal, member))
    return std::nullopt;
  return run(use, std::move(state));
}

Found Paths::Search::runFromReturns(const Term *result,
                                    const PathState &state) {
  for (ReturnOp exit : code.code->getRegion(0).getOps<ReturnOp>()) {
    if (!isReached(code, exit))
      continue;
    PathState start = state;
    start.source = state.goal == result ? exit.getOperation() : nullptr;
    if (require(start, result, factOf(code, exit.getValue())) &&
        replace(start, {{result, terms.of(code, exit.getValue())}}))
      if (Found found = run(exit, std::move(start)))
        return found;
  }
  return std::nullopt;
}

Found Paths::Search::runFromEnd(const Term *global) {
  for (ReturnOp exit : code.code->getRegion(0).getOps<ReturnOp>())
    if (isReached(code, exit))
      if (Found found = run(exit, {.goal = global,
                                   .conditions = {{global, member}},
                                   .reads = {global}}))
        return found;
  return std::nullopt;
}

//===----------------------------------------------------------------------===//
// Questions
//===----------------------------------------------------------------------===//

bool Paths::mayLeaveUnset(Specialization &statement, StringRef name) {
  unsigned budget = searchSteps;
  return Search(*this, Visit{&statement}, Fact().withUnset(), budget)
      .runFromEnd(terms.variable(Term::Kind::Global, name))
      .has_value();
}

Found Paths::find(const Visit &visit, Operation *use, Value value,
                  Fact member) {
  unsigned budget = searchSteps;
  return Search(*this, visit, member, budget).run(use, value);
}

bool Paths::mayReturn(Specialization &code, Fact member) {
  unsigned budget = searchSteps;
  const Term *result = terms.result();
  Visit visit{&code};
  return Search(*this, visit, member, budget)
      .runFromReturns(result, {result, nullptr, {{result, member}}})
      .has_value();
}

bool Paths::mayStayUnchanged(const Visit &visit, Operation *use, Value vector) {
  unsigned budget = searchSteps;
  Search search(*this, visit, factOf(*visit.code, vector), budget);
  search.followsVector = true;
  return search.run(use, vector).has_value();
}
