//===- Specialization.cpp - One predicate, one call pattern ---------------===//

#include "jabs/Analysis/Modes/GraphInference.h"

#include "jabs/Analysis/Solver/BodyAnalysis.h"

#include <list>
#include <map>
#include <queue>

using namespace jabs;
using namespace jabs::ghc;
using mlir::Operation;
using mlir::Value;

/// How often a result, and a graph within a clause, may get deeper before it is
/// normalised. The latter follows each step of the former, so it needs more.
static constexpr unsigned resultPatience = 2, clausePatience = 5;
static constexpr size_t mostSenders = 64;

bool Writes::send(GraphStore &store, Port port, Graph graph) {
  if (graph == Graph::Empty)
    return false;
  auto *found = llvm::find_if(
      senders, [&](auto &sender) { return sender.first == port; });
  if (found == senders.end() && senders.size() == mostSenders)
    return crowd.absorb(store, graph, clausePatience);
  if (found == senders.end())
    found = &senders.emplace_back(port, GrowingGraph());
  return found->second.absorb(store, graph, clausePatience);
}

Graph Writes::receive(GraphStore &store, Port port) const {
  Graph graph = crowd.get();
  for (const auto &[sender, sent] : senders)
    if (sender != port)
      graph = store.join(graph, sent.get());
  return graph;
}

Graph Writes::all(GraphStore &store) const {
  Graph graph = crowd.get();
  forEachSender([&](Port, Graph sent) { graph = store.join(graph, sent); });
  return graph;
}

namespace {
class WritesState : public mlir::dataflow::AbstractSparseLattice {
public:
  MLIR_DEFINE_EXPLICIT_INTERNAL_INLINE_TYPE_ID(WritesState)
  using AbstractSparseLattice::AbstractSparseLattice;

  void print(raw_ostream &os) const override {
    writes.forEachSender([&](Writes::Port port, Graph graph) {
      os << (port ? port->getOwner()->getName().getStringRef() : "definition")
         << ": graph " << static_cast<uint32_t>(graph) << ' ';
    });
  }

  Writes writes;
};

/// Finds who may have written what a callee has merely passed on.
class CallerWriters {
public:
  CallerWriters(GraphStore &store, ArrayRef<Graph> arguments) : store(store) {
    for (Graph argument : arguments) {
      store.forEachWrite(argument, [&](const Branch &branch) {
        for (Writers *writers : {&byFunctor[branch.functor],
                                 &byClass[store.classOf(branch.functor)]})
          *writers = store.unite(*writers, branch.writers);
      });
    }
  }

  Writers operator()(const Branch &branch) {
    ArrayRef<Occurrence> members = store.members(branch.writers);
    if (members.empty() || members.front() != callerOccurrence)
      return branch.writers;
    Functor group = store.classOf(branch.functor);
    Writers writers = group == branch.functor
                          ? byClass.lookup(group)
                          : store.unite(byFunctor.lookup(branch.functor),
                                        byFunctor.lookup(group));
    return store.unite(writers, store.writersOf(members.drop_front()));
  }

  bool operator==(const CallerWriters &other) const {
    return byFunctor == other.byFunctor;
  }

private:
  GraphStore &store;
  llvm::SmallDenseMap<Functor, Writers, 8> byFunctor, byClass;
};
} // namespace

static bool isTest(Operation *op) { return isa<MatchOp, GuardOp, FailOp>(op); }

/// Writes flow from uses to definitions too, and not back to their sender, so a
/// change schedules the other ports itself. A call is not solved when it is
/// visited, but queued until the rest has settled, which spares the callee many
/// passing patterns.
class Specialization::Analysis : public BodyAnalysis<WritesState> {
public:
  MLIR_DEFINE_EXPLICIT_INTERNAL_INLINE_TYPE_ID(Analysis)

  Analysis(mlir::DataFlowSolver &solver, Specialization &owner)
      : BodyAnalysis(solver), workList(solver), owner(owner),
        store(owner.inference.store) {}

  LogicalResult visitOperation(Operation *op, ArrayRef<const WritesState *>,
                               ArrayRef<WritesState *>) override {
    if (auto clause = dyn_cast<ClauseOp>(op)) {
      enter(clause);
    } else if (auto group = dyn_cast<SwitchOp>(op)) {
      for (ClauseOp member : group.getOps<ClauseOp>())
        enter(member);
    } else if (auto call = dyn_cast<CallOp>(op)) {
      idle.insert(op);
      visitCall(call);
    } else if (!isa<VarOp, CommitOp, OtherwiseOp, AlternativelyOp>(op)) {
      idle.insert(op);
      visitReacting(op);
    }
    return success();
  }

  LogicalResult visit(mlir::ProgramPoint *point) override {
    LogicalResult result = BodyAnalysis::visit(point);
    scheduled.pop_front();
    return result;
  }

  void queueCall(Operation *op) {
    if (!std::exchange(calls[op].isQueued, true))
      queuedCalls.push(op);
  }

  enum class Progress : uint8_t { Made, NeedsCallee, Settled };

  /// Arranges the next run of the solver.
  Progress prepare() {
    if (barrier && unfailing.empty()) {
      revisit(std::exchange(barrier, nullptr));
      return Progress::Made;
    }
    if (queuedCalls.empty())
      return Progress::Settled;
    auto op = cast<CallOp>(queuedCalls.front());
    queuedCalls.pop();
    Call &call = calls[op];
    call.isQueued = false;
    Specialization *&callee = owner.callees[op];
    if (std::exchange(call.hasNewArguments, false))
      callee = &owner.inference.specialize(op.getCalleeAttr().getAttr(),
                                           call.arguments);
    if (!owner.inference.driver.request(op, *callee))
      return Progress::NeedsCallee;
    call.hasNewResult = true;
    revisit(op);
    return Progress::Made;
  }

  Writes &writesTo(Value value) { return getLatticeElement(value)->writes; }

private:
  struct Call {
    SmallVector<Graph, 4> arguments;
    /// The results that were last sent, and how they were relabelled.
    SmallVector<Graph, 4> results;
    std::optional<CallerWriters> callerWriters;
    bool isQueued = false, hasNewArguments = false, hasNewResult = false;
  };

  void setToEntryState(WritesState *) override {}

  bool canComplete(Operation *op, ArrayRef<WritesState *>) override {
    if (!isa<OtherwiseOp>(op))
      return !isTest(op) || lastTestCanPass;
    barrier = unfailing.empty() ? nullptr : op;
    return !barrier;
  }

  SmallVector<Graph, 8> receivedBy(Operation *op) {
    return owner.inference.receive(
        op, [&](Value value) -> const Writes & { return writesTo(value); });
  }

  /// The solver would intern the point, at a cost that grows with the number of
  /// solvers alive.
  void schedule(Operation *op) {
    if (idle.erase(op))
      workList.enqueue({&scheduled.emplace_back(op->getBlock(),
                                                std::next(op->getIterator())),
                        this});
  }

  void send(Value value, Writes::Port port, Graph graph) {
    Writes &writes = writesTo(value);
    if (!writes.send(store, port, graph))
      return;
    for (mlir::OpOperand &use : value.getUses())
      if (&use != port || writes.isCrowded())
        schedule(use.getOwner());
    if (port || writes.isCrowded())
      schedule(value.getDefiningOp());
  }

  void enter(ClauseOp clause) {
    owner.clauses.push_back({clause});
    unfailing.insert(clause);
    for (auto [argument, graph] :
         llvm::zip(clause.getArguments(), owner.pattern))
      send(argument, nullptr, graph);
    reach(clause.getBody());
  }

  void visitReacting(Operation *op) {
    Reaction reaction = owner.inference.react(op, receivedBy(op));
    lastTestCanPass = reaction.canSucceed;
    if (isTest(op) && reaction.canFail)
      unfailing.erase(op->getParentOp());
    unsigned port = 0;
    auto sendNext = [&](Value value, Writes::Port use) {
      send(value, use,
           store.join(reaction.written[port], reaction.passed[port]));
      ++port;
    };
    for (mlir::OpOperand &use : op->getOpOperands())
      sendNext(use.get(), &use);
    for (Value result : op->getResults())
      sendNext(result, nullptr);
  }

  void visitCall(CallOp op) {
    SmallVector<Graph, 8> received = receivedBy(op);
    received.truncate(op.getArguments().size());
    auto [entry, isNew] = calls.try_emplace(op);
    Call &call = entry->second;
    if (isNew || call.arguments != received) {
      call.arguments.assign(received.begin(), received.end());
      call.hasNewArguments = true;
      queueCall(op);
    }
    if (!std::exchange(call.hasNewResult, false))
      return;
    CallerWriters callerWriters(store, received);
    if (call.callerWriters != callerWriters) {
      call.callerWriters.emplace(callerWriters);
      call.results.assign(received.size(), Graph::Empty);
    }
    for (auto [use, sent] : llvm::zip(op.getArgumentsMutable(), call.results)) {
      Graph result = owner.callees[op]->getResult(use.getOperandNumber());
      if (std::exchange(sent, result) != result)
        send(use.get(), &use, store.relabel(result, callerWriters));
    }
  }

  mlir::DataFlowSolver &workList;
  Specialization &owner;
  GraphStore &store;
  /// The operations that have been visited and are not scheduled, and the
  /// points of those that are.
  llvm::SmallPtrSet<Operation *, 16> idle;
  std::list<mlir::ProgramPoint> scheduled;
  std::map<Operation *, Call> calls;
  std::queue<Operation *, std::list<Operation *>> queuedCalls;
  /// The clauses not known to be able to fail, and the `otherwise` after them.
  llvm::SmallPtrSet<Operation *, 4> unfailing;
  Operation *barrier = nullptr;
  bool lastTestCanPass = false;
};

struct Specialization::Solving {
  explicit Solving(Specialization &owner)
      : analysis(*solver.load<Analysis>(owner)) {}

  mlir::DataFlowSolver solver;
  Analysis &analysis;
};

Specialization::Specialization(GraphInference &inference, PredicateOp predicate,
                               ArrayRef<Graph> pattern)
    : inference(inference), predicate(predicate), pattern(pattern),
      results(pattern.size()) {}

Specialization::~Specialization() = default;

void Specialization::advance() {
  if (!solving)
    solving = std::make_unique<Solving>(*this);
  Analysis &analysis = solving->analysis;
  Analysis::Progress progress;
  do
    (void)solving->solver.initializeAndRun(predicate);
  while ((progress = analysis.prepare()) == Analysis::Progress::Made);
  if (progress == Analysis::Progress::NeedsCallee)
    return;

  GraphStore &store = inference.store;
  bool hasChanged = false;
  for (auto [index, result] : llvm::enumerate(results)) {
    Graph written = Graph::Empty;
    for (SolvedClause &clause : clauses)
      written =
          store.join(written, analysis.writesTo(clause.op.getArguments()[index])
                                  .receive(store, nullptr));
    hasChanged |= result.absorb(store, written, resultPatience);
  }
  if (hasChanged)
    inference.driver.resultChanged();
}

void Specialization::revisit(Operation *site) {
  solving->analysis.queueCall(site);
}

void Specialization::finish() {
  auto keep = [&](mlir::ValueRange values) {
    for (Value value : values)
      if (const auto *state = solving->solver.lookupState<WritesState>(value);
          state && !state->writes.isEmpty())
        writes.emplace_back(value.getAsOpaquePointer(), state->writes);
  };
  for (SolvedClause &clause : clauses) {
    keep(clause.op.getArguments());
    for (Operation &op : *clause.op.getBody())
      keep(op.getResults());
  }
  llvm::sort(writes, llvm::less_first());
  solving.reset();
  // Now all that this needs is in the cache, which it would not be later.
  for (SolvedClause &clause : clauses)
    recordOutcomes(clause);
}

const Writes &Specialization::writesTo(Value value) const {
  static const Writes none;
  void *key = value.getAsOpaquePointer();
  auto found = llvm::partition_point(
      writes, [&](const auto &entry) { return entry.first < key; });
  return found != writes.end() && found->first == key ? found->second : none;
}

void Specialization::recordOutcomes(SolvedClause &clause) {
  llvm::BumpPtrAllocator &memory = inference.memory;
  SmallVector<SolvedOp, 16> outcomes;
  for (Operation &op : *clause.op.getBody()) {
    SmallVector<Graph, 8> received = inference.receive(
        &op, [&](Value value) -> const Writes & { return writesTo(value); });
    Reaction reaction = inference.react(&op, received);
    outcomes.push_back({&op, ArrayRef(received).copy(memory),
                        ArrayRef(reaction.written).copy(memory),
                        reaction.canSucceed, reaction.canFail});
    clause.canCommit = !isTest(&op) || reaction.canSucceed;
    if (!clause.canCommit)
      break;
  }
  clause.outcomes = ArrayRef(outcomes).copy(memory);
}
