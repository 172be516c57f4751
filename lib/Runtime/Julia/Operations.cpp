//===- Operations.cpp - Instructions that read their operation ------------===//

#include "Executor.h"

#include "jabs/Dialect/JL/JLOps.h"
#include "jabs/Runtime/Julia/Builtin.h"
#include "llvm/ADT/TypeSwitch.h"

using namespace jabs;

std::nullptr_t Executor::invalid(const Twine &message) {
  return interpreter.halt({Halt::Kind::Invalid, message.str()});
}

Object *Executor::loadConstant(Instruction &instruction) {
  return instruction.constant = program.host().valueOf(
             cast<jl::ConstantOp>(instruction.op).getValue());
}

std::nullptr_t Executor::raiseUnset(mlir::Operation *op) {
  if (auto check = dyn_cast<jl::RequireSetOp>(op))
    return interpreter.raise("UndefVarError", Symbol::get(check.getVariable()));
  return invalid("an unset variable is used without 'jl.require_set'");
}

Object *Executor::accessBox(Object *box) {
  return box->type == core().box ? box : invalid("expected a 'Core.Box'");
}

Object *Executor::callBuiltin(Instruction &instruction,
                              ArrayRef<Object *> arguments) {
  if (!instruction.builtin) {
    StringRef name = cast<jl::BuiltinOp>(instruction.op).getBuiltin();
    if (!(instruction.builtin = findBuiltin(name)))
      return invalid("there is no builtin '" + name + "'");
  }
  return interpreter.callBuiltin(*instruction.builtin, arguments);
}

//===----------------------------------------------------------------------===//
// Globals
//===----------------------------------------------------------------------===//

static jl::GlobalAttr globalOf(mlir::Operation *op) {
  return llvm::TypeSwitch<mlir::Operation *, jl::GlobalAttr>(op)
      .Case<jl::CallOp, jl::GetGlobalOp, jl::SetGlobalOp>(
          [](auto named) { return named.getGlobalAttr(); })
      .Case([](jl::ClosureOp closure) { return closure.getClosureType(); });
}

static Module *moduleOf(jl::GlobalAttr global, Interpreter &interpreter) {
  StringRef path = global.getModule();
  if (Module *found = interpreter.program().findModule(Symbol::get(path)))
    return found;
  if (path.starts_with("Base."))
    return interpreter.unsupported("`" + path + "`");
  return interpreter.halt(
      {Halt::Kind::Invalid, ("there is no module " + path).str()});
}

Object *Executor::resolveGlobal(Instruction &instruction) {
  jl::GlobalAttr global = globalOf(instruction.op);
  Module *scope = moduleOf(global, interpreter);
  if (!scope)
    return nullptr;
  Symbol *name = Symbol::get(global.getName());
  Object *value = interpreter.getGlobal(*scope, name);
  if (value) {
    instruction.binding = program.lookup(*scope, name, /*peek=*/true);
    instruction.epoch = program.epoch();
  }
  return value;
}

Object *Executor::writeGlobal(Instruction &instruction, Object *value) {
  Binding *binding = instruction.binding;
  if (binding && !binding->isConst && !interpreter.sandbox() &&
      (!binding->declaredType || binding->declaredType == value->type))
    return binding->value = value;

  auto store = cast<jl::SetGlobalOp>(instruction.op);
  Module *scope = moduleOf(store.getGlobal(), interpreter);
  Symbol *name = Symbol::get(store.getGlobal().getName());
  if (!scope || !interpreter.setGlobal(*scope, name, value, store.getIsConst()))
    return nullptr;
  instruction.binding = program.declare(*scope, name);
  return value;
}

Object *Executor::makeClosure(Instruction &instruction,
                              ArrayRef<Object *> captures) {
  Object *declared = readGlobal(instruction);
  if (!declared)
    return nullptr;
  TypeName *name = closureTypeName(declared, captures.size());
  if (!name)
    return invalid("expected a closure type with " + Twine(captures.size()) +
                   " captures");
  return makeClosureValue(name, captures);
}

Object *jabs::makeClosureValue(TypeName *name, ArrayRef<Object *> captures) {
  SmallVector<Object *> parameters;
  for (Object *capture : captures)
    parameters.push_back(dispatchTypeOf(capture));
  return makeStruct(makeDataType(name, parameters), captures);
}

TypeName *jabs::closureTypeName(Object *declared, size_t captureCount) {
  auto *type = dyn_cast<Type>(declared);
  DataType *body = type ? unwrapDataType(type) : nullptr;
  if (!body || body->name->form != TypeName::Form::Struct || body->isTuple() ||
      body->name->parameters.size() != captureCount ||
      !llvm::equal(body->fieldTypes(), body->name->parameters))
    return nullptr;
  return body->name;
}
