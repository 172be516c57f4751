//===- Specialization.cpp - A body, inferred for some arguments -----------===//

#include "jabs/Analysis/Types/Specialization.h"

#include "BodyInference.h"
#include "Specializations.h"
#include "jabs/Types/Relations.h"

using namespace jabs;

Type *CallFacts::type() const {
  TupleShape shape;
  for (Fact value : values)
    shape.fixed.push_back(value.type());
  shape.rest = rest;
  return makeTuple(shape);
}

bool CallFacts::contains(ArrayRef<Object *> objects) const {
  if (objects.size() < values.size())
    return false;
  for (auto [index, object] : llvm::enumerate(objects))
    if (index < values.size() ? !values[index].contains(object)
                              : !rest || !isInstance(object, rest))
      return false;
  return true;
}

namespace {
/// By default each solver's uniquer joins a per-thread cache, at a cost that
/// grows with the number of solvers alive: quadratic in the depth of calls.
/// Making an anchor is the only way to reach the uniquer.
struct SingleThreaded {
  static SingleThreaded *get(mlir::StorageUniquer &uniquer) {
    uniquer.disableMultithreading();
    return nullptr;
  }
};
} // namespace

struct Specialization::Solver {
  Solver() { solver.getLatticeAnchor<SingleThreaded>(); }

  mlir::DataFlowSolver solver;
  BodyInference *analysis = nullptr;
};

Specialization::Specialization(TypeInference &inference, mlir::Operation *code,
                               Method *method, CallFacts arguments,
                               unsigned constantDepth)
    : code(code), method(method), arguments(std::move(arguments)),
      signature(this->arguments.type()), constantDepth(constantDepth),
      inference(inference) {
  if (inference.options.keepsDetails ||
      (inference.options.findsFaults && !(method && method->isLibrary)))
    details = std::make_unique<Details>();
}

Specialization::~Specialization() = default;

bool Specialization::hasConstants() const {
  return !llvm::all_of(arguments.values,
                       [](Fact value) { return value.isJustType(); });
}

/// A map that grows by itself has far more room than most bodies need.
static void sizeFor(mlir::Operation *code, Specialization::Details &details) {
  unsigned callCount = 0, count = 0;
  for (mlir::Operation &op : code->getRegion(0).getOps()) {
    callCount += isa<jl::CallOp, jl::BuiltinOp, jl::ApplyOp, jl::InvokeOp>(op);
    ++count;
  }
  details.calls = decltype(details.calls)(callCount);
  details.effects = decltype(details.effects)(count);
  details.facts =
      decltype(details.facts)(count + code->getRegion(0).getNumArguments());
}

void Specialization::advance() {
  if (!solver) {
    if (details)
      sizeFor(code, *details);
    solver = std::make_unique<Solver>();
    solver->analysis = solver->solver.load<BodyInference>(inference, *this);
    inference.specializations().noteStarted(*this);
  }
  // No transfer function fails.
  (void)solver->solver.initializeAndRun(code);
  if (solver->analysis->publish())
    inference.driver.resultChanged();
}

void Specialization::revisit(mlir::Operation *site) {
  solver->analysis->revisit(site);
}

void Specialization::finish() {
  if (!isRecursive())
    fieldRead = solver->analysis->returnedField();
  solver.reset();
  inference.specializations().noteFinished(*this);
}
