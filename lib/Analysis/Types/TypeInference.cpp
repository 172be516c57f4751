//===- TypeInference.cpp - Types, constants and effects of Julia ----------===//

#include "jabs/Analysis/Types/TypeInference.h"

#include "BodyShape.h"
#include "CallResolver.h"
#include "Cells.h"
#include "jabs/Loader/Doubts.h"

using namespace jabs;

TypeInference::TypeInference(Loader &loader, InferenceOptions options)
    : loader(loader), program(loader.program()), options(options),
      lattice(options.widening), epoch(program.epoch()),
      cache(std::make_unique<Specializations>(*this)),
      variables(std::make_unique<Cells>(*this)) {}

TypeInference::~TypeInference() {
  if (loader.listener == this)
    loader.listener = nullptr;
}

size_t TypeInference::size() const { return cache->size(); }

void TypeInference::dropStaleResults() {
  bool wasOpen = std::exchange(isWorldOpen, loader.isWorldOpen());
  unsigned previous = std::exchange(epoch, program.epoch());
  if (std::exchange(mayEvaluate, loader.mayEvaluate()) != loader.mayEvaluate())
    variables->dropSummaries();
  unsigned doubted = std::exchange(doubtRevision, loader.doubts().revision());
  if (previous == epoch && wasOpen == isWorldOpen && doubted == doubtRevision)
    return;
  variables->dropSummaries();
  cache->clear();
  constants.clear();
  constantGlobals.clear();
}

//===----------------------------------------------------------------------===//
// Queries
//===----------------------------------------------------------------------===//

ResolvedCall TypeInference::inferCall(Type *call) {
  dropStaleResults();
  if (call->isBottom())
    return {};
  CallFacts facts = factsOfCall(lattice, call);
  if (facts.values.empty())
    return {call, unknown(), {}};
  return CallResolver(*this, nullptr, nullptr).resolve(std::move(facts));
}

Specialization &TypeInference::inferBody(mlir::Operation *code, Method *method,
                                         Type *call) {
  dropStaleResults();
  bool isReusable = true;
  Specialization &root =
      cache->get(code, method,
                 cache->limit(code, method, factsOfCall(lattice, call), nullptr,
                              isReusable));
  driver.solve(root);
  return root;
}

Specialization &TypeInference::inferEntry(mlir::Operation *code) {
  dropStaleResults();
  auto function = dyn_cast<jl::FuncOp>(code);
  Type *self = function ? selfOf(function).type() : core().nothingType;
  TupleShape call{{self}};
  if (function)
    call.fixed.append(function.getNumArguments(), core().any);
  // Without a method, a function of varargs is given their tuple.
  Method *method = function ? methodOf(function) : nullptr;
  return inferBody(code, method && !method->isVariadic ? method : nullptr,
                   makeTuple(call));
}

void TypeInference::followProgram(
    std::function<void(Specialization &)> onStatement,
    Loader::Listener *other) {
  this->onStatement = std::move(onStatement);
  otherListener = other;
  loader.listener = this;
}

void TypeInference::methodAdded(Method &method) {
  variables->addMethod(method);
  if (otherListener)
    otherListener->methodAdded(method);
}

void TypeInference::codeHidden(mlir::Operation *code) {
  variables->addOpaqueCode(code);
  if (otherListener)
    otherListener->codeHidden(code);
}

void TypeInference::setbackMet(const Loader::Setback &setback) {
  if (otherListener)
    otherListener->setbackMet(setback);
}

void TypeInference::statementReached(mlir::Operation *statement,
                                     bool isStatic) {
  auto code = cast<jl::ToplevelOp>(statement);
  // A generator that inference runs may include a file.
  if (isBusy())
    variables->addOpaqueCode(code);
  else if (!isStatic)
    variables->addOpaqueStatement(code);
  else if (onStatement)
    onStatement(variables->addStatement(code));
  else
    variables->passStatement(code);
}

void jabs::provideReturnTypes(Loader &loader) {
  auto inference = std::make_shared<std::optional<TypeInference>>();
  loader.inferReturnType = [&loader, inference](Type *call) -> Type * {
    if (!*inference)
      inference->emplace(loader, InferenceOptions());
    // A call on constants that inference evaluates may ask in turn.
    if ((*inference)->isBusy())
      return nullptr;
    return (*inference)->inferCall(call).outcome.value.type();
  };
}

//===----------------------------------------------------------------------===//
// What bodies refer to
//===----------------------------------------------------------------------===//

const BodyShape &TypeInference::shapeOf(mlir::Operation *code) {
  std::unique_ptr<BodyShape> &shape = shapes[code];
  if (!shape)
    shape = std::make_unique<BodyShape>(code->getRegion(0));
  return *shape;
}

mlir::Value TypeInference::originOf(mlir::Value value) {
  return shapeOf(value.getParentBlock()->getParentOp()).originOf(value);
}

Object *TypeInference::valueOf(mlir::Attribute constant) {
  if (Object *known = constants.lookup(constant))
    return known;
  Interpreter &interpreter = loader.interpreter();
  Sandbox sandbox{options.evaluationSteps + InferenceOptions().evaluationSteps};
  Object *value = interpreter.runIn(
      &sandbox, [&] { return program.host().valueOf(constant); });
  (void)interpreter.takeFailure();
  return constants[constant] = value;
}

Fact TypeInference::asDeclared(Fact fact, mlir::Type declared) {
  auto *type =
      dyn_cast_if_present<Type>(valueOf(mlir::TypeAttr::get(declared)));
  return type && type->isProper() ? lattice.meet(fact, type) : fact;
}

Fact TypeInference::selfOf(jl::FuncOp function) {
  if (!function.getSelfType())
    return lattice.constant(core().nothing);
  auto *type = dyn_cast_if_present<Type>(valueOf(function.getSelfTypeAttr()));
  return type && type->isProper() && !type->isBottom() ? lattice.ofType(type)
                                                       : lattice.any();
}

Method *TypeInference::methodOf(jl::FuncOp function) {
  if (!function.getMethod())
    return nullptr;
  return program.host().methodOf(
      lookupSymbol(function, function.getMethodAttr()));
}

Inferred TypeInference::readGlobal(jl::GlobalAttr global,
                                   mlir::Operation *site) {
  if (Fact known = constantGlobals.lookup(global); !known.isBottom())
    return {known};
  Module *module = program.findModule(Symbol::get(global.getModule()));
  if (!module)
    return {lattice.any(), Effects::Reads | Effects::Throws};
  Inferred outcome = readGlobal(*module, Symbol::get(global.getName()), site);
  // A name that the library's own code lacks is no fault of the program.
  if (outcome.mayReject && module->isLibrary)
    return {lattice.any(), outcome.effects};
  if (outcome.effects == Effects::None)
    constantGlobals[global] = outcome.value;
  return outcome;
}

Inferred TypeInference::readGlobal(Module &module, Symbol *name,
                                   mlir::Operation *site) {
  Effects effects = Effects::Reads | Effects::Throws;
  Binding *binding = program.lookup(module, name, /*peek=*/true);
  if (!binding && options.findsFaults &&
      !loader.doubts().mayBeDefined(module, name) &&
      !program.host().juliaHasName(module, name))
    return {Fact(), effects, /*mayReject=*/true};
  // Code that was not run may have given the module a name of its own.
  if (!binding ||
      (isWorldOpen && binding->owner != &module && !module.isLibrary))
    return {lattice.any(), effects};
  if (binding->isConst && binding->value)
    return {lattice.constant(binding->value)};
  if (binding->declaredType)
    return {lattice.ofType(binding->declaredType), effects};
  binding->wasRead |= !binding->isConst;
  Cell *cell = variables->find(*binding);
  if (!cell || loader.doubts().hasName(name))
    return {lattice.any(), effects};
  Inferred held = variables->read(*cell, site);
  if (held.value.maybeUnset() || held.value.isBottom())
    held.effects |= Effects::Throws;
  held.value = held.value.withUnset(false);
  return held;
}
