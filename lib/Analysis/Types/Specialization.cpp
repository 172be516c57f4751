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

struct Specialization::Solver {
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

void Specialization::advance() {
  if (!solver) {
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
