//===- GraphInference.cpp - The choice of call patterns -------------------===//

#include "jabs/Analysis/Modes/GraphInference.h"

#include "jabs/Analysis/Modes/Moding.h"
#include "jabs/Support/Locations.h"
#include "llvm/ADT/StringSet.h"
#include "llvm/ADT/TypeSwitch.h"

using namespace jabs;
using namespace jabs::ghc;
using mlir::Operation;

/// A recursion is followed exactly this many calls deep, while the predicate
/// has fewer than `fewPatterns`. After that its patterns are normal and rising.
static constexpr unsigned unrollingDepth = 5, fewPatterns = 16;
/// A predicate may have this many more patterns for each of its calls. After
/// that all callers share a normal, rising one. So their number is linear.
static constexpr unsigned patternsPerCall = 8;

GraphInference::GraphInference(mlir::ModuleOp module,
                               const Assumptions &assumptions)
    : store(usesVectorsAsArrays(module)) {
  llvm::StringSet<> files;
  for (PredicateOp predicate : module.getOps<PredicateOp>()) {
    predicates[predicate.getSymNameAttr()].op = predicate;
    files.insert(placeOf(predicate.getLoc()).file);
    for (ClauseOp clause : predicate.getClauses()) {
      numberOccurrences(clause);
      findNarrowings(clause, assumptions);
    }
  }
  hasSeveralFiles = files.size() > 1U + files.contains(goalFileName);
  if (EntryOp entry = findEntry(module)) {
    Specialization &root = specialize(entry.getCalleeAttr().getAttr(), {});
    driver.solve(root);
    collectReached(root);
  }
}

/// A term or a builtin belongs to the goal that it is part of.
void GraphInference::numberOccurrences(ClauseOp clause) {
  DenseMap<Operation *, Operation *> owners;
  for (Operation &op : llvm::reverse(*clause.getBody())) {
    Operation *owner = &op;
    if (isa<TermOp, BuiltinOp>(op) && !op.use_empty())
      owner = owners.at(*op.user_begin());
    owners[&op] = owner;
    if (auto call = dyn_cast<CallOp>(op))
      ++predicates[call.getCalleeAttr().getAttr()].numCalls;
  }
  for (Operation &op : *clause.getBody()) {
    if (!isa<TermOp, BuiltinOp, GuardOp>(op))
      continue;
    auto [entry, isNew] =
        occurrences.try_emplace(owners[&op], firstGoal + goals.size());
    if (isNew)
      goals.push_back(owners[&op]);
    occurrences.try_emplace(&op, Occurrence{entry->second});
  }
}

void GraphInference::findNarrowings(ClauseOp clause,
                                    const Assumptions &assumptions) {
  llvm::SmallDenseMap<mlir::Value, Narrowing> known;
  for (Operation &op : *clause.getBody()) {
    for (mlir::OpOperand &use : op.getOpOperands()) {
      auto assumed = assumptions.find(use.get());
      if (assumed != assumptions.end() && isa<CallOp>(op))
        narrowings[&use] = store.functorOf(assumed->second);
      else if (auto found = known.find(use.get()); found != known.end())
        narrowings[&use] = found->second;
    }
    if (auto match = dyn_cast<MatchOp>(op))
      known[match.getTerm()] = store.functorOf(match.getSymbol());
    auto guard = dyn_cast<GuardOp>(op);
    if (!guard || guard.getBuiltin() == Builtin::Wait)
      continue;
    const BuiltinInfo &info = infoOf(guard.getBuiltin());
    for (auto [input, need] : llvm::zip(guard.getInputs(), info.inputs))
      if (need == 'i' || info.family == BuiltinInfo::TypeTest)
        known.try_emplace(input, need == 'i' ? Builtin::IsInteger
                                             : guard.getBuiltin());
  }
}

/// Narrowing hides no clash, since the symbol that passed the test remains.
SmallVector<Graph, 8>
GraphInference::receive(Operation *op,
                        function_ref<const Writes &(mlir::Value)> writesTo) {
  SmallVector<Graph, 8> received;
  for (mlir::OpOperand &use : op->getOpOperands()) {
    received.push_back(writesTo(use.get()).receive(store, &use));
    auto found = narrowings.find(&use);
    if (found == narrowings.end())
      continue;
    received.back() = store.filter(received.back(), [&](Functor functor) {
      if (const auto *wanted = std::get_if<Functor>(&found->second))
        return store.overlap(functor, *wanted);
      return accepts(std::get<Builtin>(found->second), store.symbolOf(functor));
    });
  }
  for (mlir::Value result : op->getResults())
    received.push_back(writesTo(result).receive(store, nullptr));
  return received;
}

void GraphInference::collectReached(Specialization &entry) {
  reached = {&entry};
  for (size_t next = 0; next < reached.size(); ++next) {
    const Specialization *caller = reached[next];
    predicates[caller->getPredicate().getSymNameAttr()].reached.push_back(
        caller);
    for (auto [call, callee] : caller->callees) {
      if (callee == &entry || callee->firstCaller)
        continue;
      callee->firstCaller = caller;
      callee->firstCall = cast<CallOp>(call);
      reached.push_back(callee);
    }
  }
}

/// Callers that write the same symbols share a specialization, whoever they
/// are.
Graph GraphInference::anonymize(Graph graph) {
  auto [entry, isNew] = anonymous.try_emplace(graph);
  if (isNew)
    entry->second = store.relabel(graph, [&](const Branch &) {
      return store.writersOf(callerOccurrence);
    });
  return entry->second;
}

Specialization &GraphInference::specialize(mlir::Attribute callee,
                                           ArrayRef<Graph> arguments) {
  PredicateState &state = predicates[callee];
  SmallVector<Graph> pattern = llvm::map_to_vector(
      arguments, [&](Graph argument) { return anonymize(argument); });
  if (Specialization *known = byPattern.lookup({callee, pattern}))
    return *known;

  auto widenFrom = [&](ArrayRef<Graph> previous) {
    for (auto [graph, before] : llvm::zip(pattern, previous)) {
      graph = store.join(before, graph);
      if (graph != before)
        graph = store.normalize(graph);
    }
  };
  while (!state.open.empty() && state.open.back()->isComplete())
    state.open.pop_back();
  unsigned numPatterns = state.numPatterns;
  if (numPatterns >= 2 * fewPatterns + patternsPerCall * state.numCalls) {
    widenFrom(state.general);
    state.general.assign(pattern.begin(), pattern.end());
  } else if (state.open.size() >=
             (numPatterns < fewPatterns ? unrollingDepth : 1)) {
    widenFrom(state.open.back()->getPattern());
  }
  if (Specialization *known = byPattern.lookup({callee, pattern}))
    return *known;
  Specialization &made = specializations.emplace_back(*this, state.op, pattern);
  byPattern[{callee, made.getPattern()}] = &made;
  ++state.numPatterns;
  state.open.push_back(&made);
  return made;
}

Reaction GraphInference::react(Operation *op, ArrayRef<Graph> received) {
  auto self = [&] { return store.writersOf(occurrenceOf(op)); };
  return llvm::TypeSwitch<Operation *, Reaction>(op)
      .Case([&](TermOp term) {
        return reactToTerm(store, term.getSymbol(), self(), received);
      })
      .Case([&](MatchOp match) {
        return reactToMatch(store, match.getSymbol(), received);
      })
      .Case<UnifyOp, AssignOp>(
          [&](Operation *) { return reactToUnification(received); })
      .Case<GuardOp, BuiltinOp>([&](auto apply) {
        return reactToBuiltin(store, apply.getBuiltin(), self(), received);
      })
      .Default([&](Operation *) {
        Reaction reaction(received.size());
        reaction.canFail = isa<FailOp>(op);
        reaction.canSucceed = !reaction.canFail;
        return reaction;
      });
}

SmallVector<Graph> GraphInference::modedTypesOf(PredicateOp predicate) {
  constexpr unsigned readableDepth = 5;
  ArrayRef<const Specialization *> all = getReached(predicate);
  SmallVector<Graph> types(all.empty() ? 0 : predicate.getArity());
  auto asInput = [&](const Branch &) {
    return store.writersOf(inputOccurrence);
  };
  bool isRecursive = llvm::any_of(all, std::mem_fn(&Summary::isRecursive));
  for (auto [index, type] : llvm::enumerate(types)) {
    SmallVector<Graph> parts;
    for (const Specialization *each : all)
      parts.append({store.relabel(each->getPattern()[index], asInput),
                    each->getResult(index)});
    if (isRecursive || all.size() > fewPatterns)
      type = store.normalize(parts);
    else
      for (Graph part : parts)
        type = store.join(type, part);
    if (store.depth(type) > readableDepth)
      type = store.normalize(type);
  }
  return types;
}

std::string GraphInference::nameOf(Occurrence occurrence) const {
  SourcePlace place = placeOf(goalOf(occurrence)->getLoc());
  if (place.file == goalFileName)
    return "goal";
  return (hasSeveralFiles ? place.file + ":" : "") + std::to_string(place.line);
}
