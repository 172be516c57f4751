//===- Fixture.h - A program with no library, for builtins ------*- C++ -*-===//

#ifndef JABS_TEST_UNIT_BUILTINS_FIXTURE_H
#define JABS_TEST_UNIT_BUILTINS_FIXTURE_H

#include "jabs/Runtime/Julia/Builtin.h"
#include "jabs/Runtime/Julia/Interpreter.h"

#include "gtest/gtest.h"

namespace jabs::test {

/// Its library is the structs that builtins make, and it has no code.
class BareHost : public Host {
public:
  void loadName(Module &module, Symbol *name) override;
  void loadMethods(MethodFamily &, bool) override {}
  bool juliaExports(Module &, Symbol *) override { return false; }
  bool juliaHasName(Module &, Symbol *) override { return false; }
  bool juliaHasOtherMethod(Type *) override { return false; }
  mlir::Operation *bodyOf(Method &, Type *) override { return refuse(); }
  Method *methodOf(mlir::Operation *) override { return nullptr; }
  Object *valueOf(mlir::Attribute) override;
  LogicalResult define(mlir::Operation *) override {
    refuse();
    return failure();
  }
  Object *eval(Module &, Object *) override { return refuse(); }
  Object *include(Module &, StringRef) override { return refuse(); }
  Object *parse(StringRef, StringRef) override { return refuse(); }
  Object *macroExpand(Module &, Object *, bool) override { return refuse(); }
  Type *returnType(Type *) override { return core().any; }

  Interpreter *interpreter = nullptr;

private:
  std::nullptr_t refuse() { return interpreter->unsupported("code"); }
};

/// Knows the constants of a program, and nothing of its methods.
class BareContext : public TransferContext {
public:
  BareContext(FactLattice &lattice, Program &program)
      : TransferContext(lattice), program(program) {}

  Module &coreModule() override { return program.coreModule(); }
  Inferred readGlobal(Module *module, Symbol *name) override;
  Fact isGlobalDefined(Module *, Symbol *) override {
    return lattice.ofType(core().boolean);
  }
  Inferred invoke(Type *, ArrayRef<Fact>) override {
    return {lattice.any(), Effects::All};
  }
  Fact isApplicable(Type *) override { return lattice.ofType(core().boolean); }
  Fact returnType(Type *) override { return lattice.constant(core().any); }

private:
  Program &program;
};

class BuiltinTest : public testing::Test {
protected:
  BuiltinTest() { host.interpreter = &interpreter; }

  /// Null if the builtin failed; `failure` then tells how.
  Object *call(StringRef builtin, ArrayRef<Object *> arguments);
  /// The name of the exception's type, or "" if none is thrown.
  std::string thrownBy(StringRef builtin, ArrayRef<Object *> arguments);
  Inferred infer(StringRef builtin, ArrayRef<Fact> arguments) {
    return findBuiltin(builtin)->transfer(context, arguments);
  }

  static Type *apply(Object *head, ArrayRef<Object *> parameters) {
    return llvm::cantFail(applyType(head, parameters));
  }
  /// `body(T) where T<:upper`.
  static Type *where(Type *upper, function_ref<Type *(TypeVar *)> body);
  static Type *vectorOf(Type *element) { return makeArrayType(element); }
  template <typename T> static Object *box(DataType *type, T bits) {
    return boxBits(type, &bits);
  }
  static Object *namesOf(ArrayRef<StringRef> names);

  /// `struct Duo{T}; x::T; both::Tuple{T, T}; end`
  static Type *duo();
  /// `mutable struct Cell{T}; const id::Int; x::T; next::Any; end`, whose last
  /// field may be unset.
  static Type *cell();

  const CoreTypes &types = core();
  FactLattice facts;
  BareHost host;
  Program program{host};
  Interpreter interpreter{program};
  BareContext context{facts, program};
  Interpreter::Failure failure;
};

} // namespace jabs::test

#endif // JABS_TEST_UNIT_BUILTINS_FIXTURE_H
