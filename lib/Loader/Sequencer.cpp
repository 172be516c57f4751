//===- Sequencer.cpp - Decides which top-level code runs ------------------===//

#include "Parts.h"

using namespace jabs;

/// How long the value of a constant may take to compute under analysis. Past
/// that only its type is inferred.
constexpr uint64_t constantSteps = 200'000;

bool Sequencer::isExecuting() const {
  return parts.mode == Loader::Mode::Run || parts.interpreter.sandbox() ||
         parts.reader.isInLibrary();
}

Object *Sequencer::load(mlir::Operation *op) {
  auto statement = dyn_cast<jl::ToplevelOp>(op);
  if (!statement) {
    Object *value = parts.rehearsal.isActive() ? parts.rehearsal.define(op)
                    : isExecuting()            ? parts.definer.define(op)
                                               : defineWithoutRunning(op);
    if (value && parts.mode != Loader::Mode::Run)
      noteMentions(op);
    return value;
  }
  parts.definer.declareAssignedGlobals(statement);
  if (isExecuting() && parts.rehearsal.isActive() && parts.loader.listener)
    parts.loader.listener->codeHidden(statement);
  if (isExecuting())
    return parts.interpreter.run(statement);
  passStatement(statement);
  return core().nothing;
}

void Sequencer::noteMentions(mlir::Operation *op) {
  Method *method = parts.definer.methodOf(op);
  if (!method || method->isLibrary)
    return;
  // Only a function or closure of the program's own is sure to be named.
  TypeName *family = parts.program.familyName(method->signature);
  Module *owner = parts.program.findModule(family->module);
  bool isNamed = owner && !owner->isLibrary &&
                 family->declaredSupertype == core().function;

  evalReach.addMethod(cast<jl::MethodOp>(op), isNamed
                                                  ? family->displayName()->str()
                                                  : EvalReach::unnamed);
}

Object *Sequencer::defineWithoutRunning(mlir::Operation *op) {
  if (Object *value =
          parts.runForDefinition([&] { return parts.definer.define(op); }))
    return value;
  // A definition that fails for want of run-time values may succeed in a run.
  Interpreter::Failure failure = parts.interpreter.takeFailure();
  bool lacksPackage = parts.missingImports.explains(failure);
  if (auto import = dyn_cast<jl::ImportOp>(op);
      import && (failure.halt ? failure.halt->kind == Halt::Kind::Unsupported
                              : lacksPackage)) {
    parts.missingImports.add(import);
    return core().nothing;
  }
  bool mayWorkLater =
      lacksPackage ||
      (failure.halt ? failure.halt->kind == Halt::Kind::Sandbox : isWorldOpen);
  if (!mayWorkLater)
    return parts.interpreter.resume(std::move(failure));
  isWorldOpen = true;
  return core().nothing;
}

Object *Sequencer::computeConstants(jl::ToplevelOp statement) {
  Sandbox brief{constantSteps, /*mayDefine=*/true};
  return parts.interpreter.runIn(
      &brief, [&] { return parts.interpreter.run(statement); });
}

/// Makes constants without a value of those that a statement did not get to.
void Sequencer::leaveUnknown(ArrayRef<Binding *> constants) {
  for (Binding *binding : constants)
    if (!binding->isConst)
      parts.program.define(*binding, nullptr);
}

/// Handles a statement under `Mode::Define`: it runs only if it defines
/// something, and then in a sandbox.
void Sequencer::passStatement(jl::ToplevelOp statement) {
  bool mayDefine = evalReach.addStatement(statement);
  SmallVector<Binding *> constants;
  for (auto store : statement.getBody().getOps<jl::SetGlobalOp>()) {
    Binding *binding = parts.definer.declareAssigned(store);
    if (binding && (store.getIsConst() || binding->isConst))
      constants.push_back(binding);
  }
  bool redefines =
      llvm::any_of(constants, [](Binding *known) { return known->isConst; });
  if (parts.rehearsal.isActive())
    return checkStatement(statement, constants);
  if (Loader::Listener *listener = parts.loader.listener)
    listener->statementReached(statement,
                               !mayDefine && !redefines && !isWorldOpen);
  if (!mayDefine && constants.empty())
    return;

  if (mayDefine ? parts.runForDefinition(
                      [&] { return parts.interpreter.run(statement); })
                : computeConstants(statement))
    return;
  (void)parts.interpreter.takeFailure();
  isWorldOpen |= mayDefine || redefines;
  leaveUnknown(constants);
}

/// The same under `Mode::Check`, where every statement is inferred: one that
/// defines something, once its definitions are made.
void Sequencer::checkStatement(jl::ToplevelOp statement,
                               ArrayRef<Binding *> constants) {
  bool defines = mayReachEval(statement) ||
                 !statement.getBody().getOps<jl::DefineOp>().empty();
  if (defines)
    parts.rehearsal.rehearse(statement);
  if (Loader::Listener *listener = parts.loader.listener)
    listener->statementReached(statement, /*isStatic=*/true);
  if (!defines && constants.empty())
    return parts.rehearsal.postpone(statement);

  if (!defines)
    computeConstants(statement);
  (void)parts.interpreter.takeFailure();
  leaveUnknown(constants);
}
