//===- TypeVerifier.cpp - Checks inference against a run ------------------===//

#include "jabs/Analysis/Types/TypeVerifier.h"

#include "jabs/Types/Relations.h"

using namespace jabs;

static InferenceOptions withDetails() {
  InferenceOptions options;
  options.keepsDetails = true;
  return options;
}

TypeVerifier::TypeVerifier(Loader &loader)
    : loader(loader), inference(loader, withDetails()) {
  loader.interpreter().setObserver(this);
}

TypeVerifier::~TypeVerifier() { loader.interpreter().setObserver(nullptr); }

Specialization *TypeVerifier::current() const {
  if (frames.empty() || frames.back().epoch != loader.program().epoch())
    return nullptr;
  return frames.back().specialization;
}

/// The specialization that the caller's facts rest on, if there is one.
Specialization *TypeVerifier::findTarget(mlir::Operation *code,
                                         ArrayRef<Object *> values,
                                         mlir::Operation *site) const {
  Specialization *caller = current();
  if (!caller)
    return nullptr;
  auto call = caller->details->calls.find(site);
  if (call == caller->details->calls.end())
    return nullptr;
  for (const CallTarget &target : call->second.targets)
    if (target.specialization && target.specialization->code == code &&
        target.specialization->arguments.contains(values))
      return target.specialization;
  return nullptr;
}

void TypeVerifier::enter(mlir::Operation *code, Method *method,
                         ArrayRef<Object *> values, mlir::Operation *site) {
  Program &program = loader.program();
  // Inference may have to run a definition.
  if (inference.isBusy())
    return frames.push_back({nullptr, program.epoch()});
  Specialization *specialization = findTarget(code, values, site);
  // Inference knows only the latest world.
  if (!specialization && loader.interpreter().world() == program.latestWorld())
    specialization = &inference.inferBody(code, method, callTypeOf(values));
  frames.push_back({specialization, program.epoch()});
}

LogicalResult TypeVerifier::report(const Twine &inferred, const Twine &found) {
  return failure(!loader.interpreter().halt(
      {Halt::Kind::Unsound,
       ("inferred " + inferred + ", but found " + found).str()}));
}

/// Whether `fact` is about a type variable that inference made up, and that
/// only stands for the one that the run makes.
static bool hasMadeUpVariable(Fact fact) {
  Type *term = fact.constantOf<Type>();
  return term && (term->hasFreeVars || isa<TypeVar>(term));
}

LogicalResult TypeVerifier::check(Fact fact, Object *object) {
  if (fact.contains(object) || hasMadeUpVariable(fact))
    return success();
  std::string inferred;
  llvm::raw_string_ostream os(inferred);
  fact.print(os);
  os << " in " << loader.program().spellCall(current()->signature);
  if (!object)
    return report(inferred, "an unset variable");
  std::string found;
  llvm::raw_string_ostream foundStream(found);
  inference.lattice.constant(object).print(foundStream);
  return report(inferred, found);
}

/// Checks what a pass has written into the IR.
LogicalResult TypeVerifier::checkDeclared(mlir::Value value, Object *object) {
  auto declared = cast<jl::ValueType>(value.getType());
  mlir::Operation *op = value.getDefiningOp();
  if (isa_and_present<jl::NewSlotOp>(op))
    return success();
  mlir::Attribute known = op ? jl::getKnownValue(op) : nullptr;
  Object *constant = known ? inference.valueOf(known) : nullptr;
  if (constant && !(object && egal(constant, object)))
    return report("a constant", "another value");
  if (declared.isAny())
    return success();
  auto *type = dyn_cast_if_present<Type>(
      inference.valueOf(mlir::TypeAttr::get(declared)));
  if (object ? !type || isInstance(object, type) : declared.getMaybeUnset())
    return success();
  return report(declared.getSpelling().getValue(),
                object ? loader.program().spell(object->type)
                       : "an unset variable");
}

LogicalResult TypeVerifier::computed(mlir::Value value, Object *object) {
  if (failed(checkDeclared(value, object)))
    return failure();
  Specialization *specialization = current();
  if (!specialization || value.getDefiningOp<jl::NewSlotOp>())
    return success();
  return check(specialization->details->facts.lookup(value), object);
}

LogicalResult TypeVerifier::leave(Object *result) {
  Specialization *specialization = current();
  LogicalResult verdict = success();
  if (specialization && result) {
    verdict = check(specialization->result, result);
  } else if (specialization && !hasAny(specialization->effects,
                                       Effects::Throws | Effects::Diverges)) {
    Interpreter::Failure failure = loader.interpreter().takeFailure();
    StringRef thrown =
        failure.exception ? failure.exception->type->name->name->str() : "";
    // Any code may run out of stack or memory.
    if (thrown.empty() || thrown == "StackOverflowError" ||
        thrown == "OutOfMemoryError")
      loader.interpreter().resume(std::move(failure));
    else
      verdict = report(
          "that " + loader.program().spellCall(specialization->signature) +
              " cannot throw",
          thrown);
  }
  frames.pop_back();
  return verdict;
}
