//===- ScopeInference.cpp - Types, effects and classifiers ----------------===//

#include "jabs/Analysis/Scopes/ScopeInference.h"

#include "Generation.h"
#include "Solving.h"
#include "jabs/Support/Locations.h"
#include "llvm/ADT/DenseSet.h"

using namespace jabs;
using namespace jabs::stage;
using mlir::Operation;
using Demand = ClassifierSystem::Demand;

struct ScopeInference::State {
  explicit State(Generation from)
      : generation(std::move(from)), shapes(generation.system),
        equals(generation.system) {}

  void solve(const ScopeOptions &options);
  void addScopeFaults(std::vector<Demand> unmet);
  std::string spell(std::optional<TermId> term, unsigned limit) const {
    return term ? spellSolution(generation.system, shapes, equals, *term, limit)
                : "";
  }

  Generation generation;
  Partition shapes, equals;
  std::vector<TypeFault> typeFaults;
  std::vector<ScopeFault> scopeFaults;
};

static ScopeFault summarize(Operation *binder, ArrayRef<Reason> path) {
  ScopeFault fault{
      .site = path.front().site, .binder = binder, .exit = path.back().site};
  for (Reason reason : path) {
    // Earlier moves stay within the binder.
    if (reason.role == Reason::Role::Moves)
      fault.mover = reason.shift;
    if (reason.role == Reason::Role::Inserts && !fault.inserter &&
        isa<ResetOp>(binder))
      fault.inserter = reason.shift;
  }
  return fault;
}

void ScopeInference::State::addScopeFaults(std::vector<Demand> unmet) {
  const ClassifierSystem &classifiers = generation.system.classifiers;
  auto isOfDelimiter = [&](const Demand &demand) {
    return isa<ResetOp>(classifiers.binderOf(demand.eigenvariable));
  };
  // Code that leaves a binder often leaves a delimiter too, which says no more.
  if (!llvm::all_of(unmet, isOfDelimiter))
    llvm::erase_if(unmet, isOfDelimiter);
  llvm::DenseSet<Operation *> escapingUses;
  for (const Demand &demand : unmet)
    if (!isOfDelimiter(demand))
      escapingUses.insert(demand.reason.site);
  // The innermost binder is the likeliest cause.
  llvm::sort(unmet, [](const Demand &a, const Demand &b) {
    return std::pair(b.eigenvariable, a.upper) <
           std::pair(a.eigenvariable, b.upper);
  });

  llvm::DenseSet<std::pair<Operation *, Operation *>> seen;
  std::optional<ScopeFault> lastResort;
  for (const Demand &demand : unmet) {
    Operation *binder = classifiers.binderOf(demand.eigenvariable);
    if (seen.size() == mostFaults)
      break;
    if (!seen.insert({binder, demand.reason.site}).second)
      continue;
    SmallVector<Reason> path = classifiers.explain(demand);
    ScopeFault fault = summarize(binder, path);
    // A variable that escapes takes those of the enclosing binders with it.
    bool isCarried = llvm::any_of(path, [&](Reason reason) {
      return reason.site != fault.site && escapingUses.contains(reason.site);
    });
    if (isCarried || (isOfDelimiter(demand) && !fault.inserter))
      lastResort = lastResort.value_or(fault);
    else
      scopeFaults.push_back(fault);
  }
  if (scopeFaults.empty() && lastResort)
    scopeFaults.push_back(*lastResort);
}

void ScopeInference::State::solve(const ScopeOptions &options) {
  ConstraintSystem &system = generation.system;
  typeFaults = std::move(generation.misusedNames);
  llvm::append_range(typeFaults, solveShapes(system, shapes));
  if (!typeFaults.empty())
    return;
  decorate(system, shapes, equals);
  if (!options.hasEigenvariables)
    system.classifiers.dissolveAll();
  addScopeFaults(system.classifiers.solve());
}

llvm::Expected<ScopeInference>
ScopeInference::run(GeneratorOp generator, const ScopeOptions &options) {
  FunOp stoppedAt;
  for (Copying copying : {Copying::EachUse, Copying::EachScope}) {
    Generation generation =
        generateConstraints(generator, copying, options.mostCopies);
    if (generation.stoppedAt) {
      stoppedAt = cast<FunOp>(generation.stoppedAt);
      continue;
    }
    ScopeInference inference(std::make_unique<State>(std::move(generation)));
    inference.state->solve(options);
    // A fault may be due to sharing alone.
    if (copying == Copying::EachUse || inference.isAccepted())
      return inference;
  }
  return toolError(placeOf(stoppedAt.getLoc()),
                   "giving '" + *stoppedAt.getVariable() +
                       "' and other named functions their own types at each "
                       "use takes more than " +
                       Twine(options.mostCopies) + " copied operations");
}

ScopeInference::ScopeInference(std::unique_ptr<State> state)
    : state(std::move(state)) {}
ScopeInference::ScopeInference(ScopeInference &&) noexcept = default;
ScopeInference::~ScopeInference() = default;

ArrayRef<TypeFault> ScopeInference::typeFaults() const {
  return state->typeFaults;
}
ArrayRef<ScopeFault> ScopeInference::scopeFaults() const {
  return state->scopeFaults;
}

CodeType ScopeInference::codeType() const {
  TermId code = state->shapes[state->generation.type].parts().front();
  switch (state->shapes[code].kind) {
  case Term::Kind::Bool:
    return CodeType::Bool;
  case Term::Kind::Unit:
    return CodeType::Unit;
  case Term::Kind::Array:
    return CodeType::Array;
  case Term::Kind::Arrow:
    return CodeType::Function;
  default:
    return CodeType::Int;
  }
}

constexpr unsigned partsOfGenerator = 100000, partsOfOperation = 100;

std::string ScopeInference::typeOf(Operation *op) const {
  return state->spell(state->generation.typings.lookup(op).type,
                      isa<GeneratorOp>(op) ? partsOfGenerator
                                           : partsOfOperation);
}

std::string ScopeInference::effectOf(Operation *op) const {
  return state->spell(state->generation.typings.lookup(op).effect,
                      partsOfOperation);
}

std::string ScopeInference::assumptionOf(Operation *op) const {
  const ClassifierSystem &classifiers = state->generation.system.classifiers;
  std::optional<Classifier> eigenvariable =
      state->generation.typings.lookup(op).eigenvariable;
  std::string text;
  if (eigenvariable && !classifiers.isDissolved(*eigenvariable)) {
    llvm::raw_string_ostream os(text);
    classifiers.print(os, *eigenvariable);
    classifiers.print(os << " >= ", classifiers.outerOf(*eigenvariable));
  }
  return text;
}
