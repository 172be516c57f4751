//===- Interpreter.cpp - Calls, globals and the sandbox -------------------===//

#include "jabs/Runtime/Julia/Interpreter.h"

#include "Executor.h"
#include "jabs/Runtime/Julia/Builtin.h"
#include "jabs/Types/Relations.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace jabs;

Interpreter::Interpreter(Program &program)
    : theProgram(program), currentWorld(program.latestWorld()),
      executor(std::make_unique<Executor>(*this)) {}

Interpreter::~Interpreter() = default;

//===----------------------------------------------------------------------===//
// Running
//===----------------------------------------------------------------------===//

Object *Interpreter::call(ArrayRef<Object *> values) {
  return executor->call(values);
}

Object *Interpreter::call(const Dispatch &target, ArrayRef<Object *> values) {
  return executor->call(target, values);
}

Object *Interpreter::callLatest(ArrayRef<Object *> values) {
  llvm::SaveAndRestore world(currentWorld, theProgram.latestWorld());
  return executor->call(values);
}

Object *Interpreter::callBuiltin(const Builtin &builtin,
                                 ArrayRef<Object *> arguments) {
  if (!builtin.accepts(arguments.size()))
    return raiseArgumentError(
        builtin.name + ": too " +
        (arguments.size() < builtin.minArguments ? "few" : "many") +
        " arguments");
  using Reach = Builtin::Reach;
  if (currentSandbox && builtin.reach != Reach::Arguments) {
    if (builtin.reach == Reach::World || !currentSandbox->isRehearsal)
      return halt({Halt::Kind::Sandbox, "it reaches outside the program"});
    if (builtin.reach == Reach::Output)
      return boxInt(0);
  }
  return builtin.evaluate(*this, arguments);
}

Object *Interpreter::run(mlir::Operation *code) {
  llvm::SaveAndRestore world(currentWorld, theProgram.latestWorld());
  return executor->run(code);
}

void Interpreter::forget(mlir::Operation *code) { executor->forget(code); }

void Interpreter::setObserver(ExecutionObserver *observer) {
  executor->observer = observer;
}

Object *Interpreter::runIn(Sandbox *sandbox, function_ref<Object *()> body) {
  llvm::SaveAndRestore box(currentSandbox, sandbox);
  llvm::SaveAndRestore nested(isNested, true);
  llvm::SaveAndRestore<ExecutionObserver *> observer(executor->observer,
                                                     nullptr);
  // Nothing is compiled while the library is half loaded, or in a sandbox.
  llvm::SaveAndRestore<Compiler *> compiler(executor->compiler, nullptr);
  // The body must not see the exceptions that its caller is handling.
  llvm::SaveAndRestore floor(hiddenExceptions, caughtTraces.size());
  return body();
}

LogicalResult Interpreter::spend(uint64_t steps) {
  if (!currentSandbox)
    return success();
  if (currentSandbox->steps < steps) {
    currentSandbox->steps = 0;
    return toFailure(halt({Halt::Kind::Sandbox, "it takes too many steps"}));
  }
  currentSandbox->steps -= steps;
  return success();
}

//===----------------------------------------------------------------------===//
// Globals
//===----------------------------------------------------------------------===//

static std::string quotedName(Module &module, Symbol *name) {
  return ("`" + module.path->str() + "." + name->str() + "`").str();
}

Object *Interpreter::getGlobal(Module &module, Symbol *name) {
  Binding *binding = theProgram.lookup(module, name, currentSandbox != nullptr);
  if (binding && currentSandbox && !binding->isFrozen &&
      !(currentSandbox->isRehearsal && binding->value))
    return halt({Halt::Kind::Sandbox, "it depends on the run-time value of " +
                                          quotedName(module, name)});
  if (binding && binding->value)
    return binding->value;
  if (theProgram.host().juliaHasName(module, name) &&
      (!binding || binding->owner->isLibrary))
    return unsupported("`" + name->str() + "`");
  return raise("UndefVarError", name);
}

/// Warns as Julia does when a constant gets another value, or fails if it may
/// not.
static LogicalResult checkRedefinition(Interpreter &interpreter,
                                       Binding &binding, Object *value) {
  if (!binding.value || egal(binding.value, value))
    return success();
  std::string name =
      (binding.owner->name->str() + "." + binding.name->str()).str();
  auto *before = dyn_cast<Type>(binding.value), *after = dyn_cast<Type>(value);
  if (before && after && isSameType(before, after))
    return success();
  if (binding.value->type != value->type || after || isa<Module>(value))
    return toFailure(
        interpreter.raiseError("invalid redefinition of constant " + name));
  if (!interpreter.sandbox())
    llvm::errs() << "WARNING: redefinition of constant " << name
                 << ". This may fail, cause incorrect answers, or produce "
                    "other errors.\n";
  return success();
}

Object *Interpreter::setGlobal(Module &module, Symbol *name, Object *value,
                               bool isConst) {
  if (currentSandbox && !currentSandbox->mayDefine)
    return halt({Halt::Kind::Sandbox, "it assigns a global"});
  Binding *binding = theProgram.declare(module, name);
  if (!binding)
    return raiseError("cannot assign a value to imported variable " +
                      theProgram.lookup(module, name)->owner->name->str() +
                      "." + name->str() + " from module " + module.name->str());
  if (isConst && !binding->isConst && (binding->value || binding->declaredType))
    return raiseError("cannot declare " + module.name->str() + "." +
                      name->str() + " constant; it already has a value");
  if (isConst || binding->isConst) {
    if (failed(checkRedefinition(*this, *binding, value)))
      return nullptr;
    if (!binding->value || !egal(binding->value, value))
      theProgram.define(*binding, value);
    return value;
  }
  if (currentSandbox && !currentSandbox->isRehearsal)
    return halt(
        {Halt::Kind::Sandbox, "it assigns " + quotedName(module, name)});

  Object *stored = value;
  if (Type *declared = binding->declaredType;
      declared && !isInstance(value, declared)) {
    stored = call({theProgram.libraryValue(theProgram.baseModule(), "convert"),
                   declared, value});
    if (!stored)
      return nullptr;
    if (!isInstance(stored, declared))
      return raiseTypeError("typeassert", declared, stored);
  }
  binding->value = stored;
  return value;
}
