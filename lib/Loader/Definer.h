//===- Definer.h - Performs definitions -------------------------*- C++ -*-===//

#ifndef JABS_LIB_LOADER_DEFINER_H
#define JABS_LIB_LOADER_DEFINER_H

#include "TypeReader.h"
#include "jabs/Dialect/JL/JLOps.h"
#include "jabs/Frontend/Julia/Lowering.h"

namespace jabs {

/// Gives the definition operations of the jl dialect their effect.
class Definer {
public:
  explicit Definer(Loader::Parts &parts) : parts(parts) {}

  /// Returns the value that the definition has as an expression.
  Object *define(mlir::Operation *op);

  /// Says how to fill in the body of a `jl.method` when it is first needed.
  void defer(mlir::Operation *method, syntax::DeferredBody body) {
    deferredBodies[method] = std::move(body);
  }
  mlir::Operation *bodyOf(Method &method, Type *call);
  Method *methodOf(mlir::Operation *op);
  /// Tries again the methods of closures whose signatures could not be read.
  void retryClosureMethods(TypeName *closure);

  /// Makes the global that `store` assigns its module's own. Null if it cannot
  /// be.
  Binding *declareAssigned(jl::SetGlobalOp store);
  /// The same for all the assignments in `code`.
  void declareAssignedGlobals(mlir::Operation *code);
  Object *newFunction(Module &module, Symbol *name);

  /// Starts a type from the text of its header and supertype, and adds it and
  /// its parameters to `scope`.
  TypeName *startType(StringRef header, StringRef supertype,
                      TypeName::Form form, TypeReader::Scope &scope,
                      unsigned bits = 0);

private:
  Object *defineIn(Module &module, mlir::Operation *op);

  // MethodDefinitions.cpp
  Object *defineMethod(Module &module, jl::MethodOp op);
  Type *readSignature(Module &module, jl::MethodOp op, Method &method);
  Object *functionToExtend(Module &module, Symbol *name);
  TypeName *closureOf(Module &module, jl::MethodOp op);
  mlir::Operation *generateBody(Method &method, Type *call);

  // TypeDefinitions.cpp
  Object *defineType(Module &module, jl::ValueType header,
                     std::optional<jl::ValueType> supertype,
                     TypeName::Form form, unsigned bits = 0,
                     jl::StructOp fields = {});
  LogicalResult readFields(jl::StructOp op, TypeName *name,
                           TypeReader::Scope &scope);
  Object *defineClosureType(Module &module, jl::ClosureTypeOp op);
  Object *bindType(Module &module, TypeName *name);

  // NameDefinitions.cpp
  Object *defineModule(Module &parent, jl::NewModuleOp op);
  Object *defineGlobal(Module &module, jl::GlobalOp op);
  Object *defineImport(Module &module, jl::ImportOp op);
  Module *findImportRoot(Module &module, StringRef &path);
  Object *importAbsent(jl::ImportOp op, Module &owner, Symbol *name,
                       bool isLast);

  Loader::Parts &parts;
  DenseMap<mlir::Operation *, Method *> methods;
  DenseMap<mlir::Operation *, syntax::DeferredBody> deferredBodies;
  DenseMap<std::pair<Method *, Type *>, mlir::Operation *> generatedBodies;
  std::deque<Method> generators;
  llvm::DenseSet<TypeName *> closureTypes;
  DenseMap<TypeName *, SmallVector<jl::MethodOp, 1>> waitingClosureMethods;
  DenseMap<mlir::Operation *, TypeName *> waitingFor;
};

} // namespace jabs

#endif // JABS_LIB_LOADER_DEFINER_H
