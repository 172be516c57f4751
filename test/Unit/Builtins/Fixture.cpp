//===- Fixture.cpp - A program with no library, for builtins --------------===//

#include "Fixture.h"

#include "mlir/IR/Attributes.h"

using namespace jabs;
using namespace jabs::test;

using Form = TypeName::Form;

static TypeName *declareStruct(Symbol *name, Form form,
                               ArrayRef<TypeVar *> parameters,
                               ArrayRef<StringRef> fields,
                               ArrayRef<Type *> types, unsigned initialized,
                               unsigned constant = 0) {
  TypeName *declared = declareType(name, Symbol::get("Main"), form, parameters);
  setSupertype(declared, core().any);
  SmallVector<bool> isConst(fields.size());
  std::fill_n(isConst.begin(), constant, true);
  setFields(declared, llvm::to_vector(llvm::map_range(fields, Symbol::get)),
            types, isConst, initialized);
  return declared;
}

void BareHost::loadName(Module &module, Symbol *name) {
  if (!name->str().ends_with("Error") && name->str() != "ErrorException" &&
      name->str() != "Expr")
    return;
  SmallVector<Type *> types(4, core().any);
  TypeName *declared =
      declareStruct(name, Form::Mutable, {}, {"a", "b", "c", "d"}, types, 0);
  Program &program = interpreter->program();
  program.define(*program.declare(module, name), declared->wrapper);
}

Object *BareHost::valueOf(mlir::Attribute) { return refuse(); }

Inferred BareContext::readGlobal(Module *module, Symbol *name) {
  Binding *binding = program.lookup(*module, name);
  if (binding && binding->isConst)
    return {lattice.constant(binding->value)};
  return {lattice.any(), Effects::Reads | Effects::Throws};
}

Object *BuiltinTest::call(StringRef builtin, ArrayRef<Object *> arguments) {
  Object *result = interpreter.callBuiltin(*findBuiltin(builtin), arguments);
  EXPECT_EQ(interpreter.isFailing(), !result) << builtin.str();
  failure = interpreter.takeFailure();
  return result;
}

std::string BuiltinTest::thrownBy(StringRef builtin,
                                  ArrayRef<Object *> arguments) {
  call(builtin, arguments);
  return failure.exception ? failure.exception->type->name->name->str().str()
                           : "";
}

Type *BuiltinTest::where(Type *upper, function_ref<Type *(TypeVar *)> body) {
  TypeVar *var = TypeVar::create(Symbol::get("T"), core().bottom, upper);
  return makeUnionAll(var, body(var));
}

Object *BuiltinTest::namesOf(ArrayRef<StringRef> names) {
  return makeTupleValue(
      llvm::to_vector_of<Object *>(llvm::map_range(names, Symbol::get)));
}

static TypeVar *newParameter() {
  return TypeVar::create(Symbol::get("T"), core().bottom, core().any);
}

Type *BuiltinTest::duo() {
  static TypeVar *var = newParameter();
  static TypeName *name =
      declareStruct(Symbol::get("Duo"), Form::Struct, var, {"x", "both"},
                    {var, makeTuple({var, var})}, 2);
  return name->wrapper;
}

Type *BuiltinTest::cell() {
  static TypeVar *var = newParameter();
  static TypeName *name =
      declareStruct(Symbol::get("Cell"), Form::Mutable, var,
                    {"id", "x", "next"}, {core().int64, var, core().any}, 2, 1);
  return name->wrapper;
}
