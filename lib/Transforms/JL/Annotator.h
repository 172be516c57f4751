//===- Annotator.h - Writes inferred facts into the IR ----------*- C++ -*-===//

#ifndef JABS_LIB_TRANSFORMS_JL_ANNOTATOR_H
#define JABS_LIB_TRANSFORMS_JL_ANNOTATOR_H

#include "jabs/Analysis/Types/TypeInference.h"
#include "jabs/Transforms/JL/Transforms.h"
#include "mlir/IR/Builders.h"
#include "llvm/ADT/StringMap.h"

namespace jabs::jl {

/// Names are spelt as the program has them when a function here is called, so
/// each entry point must be written as soon as it is inferred.
class Annotator {
public:
  Annotator(TypeInference &inference, mlir::ModuleOp module,
            InferenceCounts &counts);

  /// Annotates the code of an entry point in place, and writes what it reaches.
  void addEntry(Specialization &entry);
  /// Writes a specialization of a method, and what it reaches.
  void addMethod(Specialization &specialization);
  bool hasWritten(Method *method) const {
    return writtenMethods.contains(method);
  }

  /// Moves the new functions to the end of the module.
  void finish();

private:
  void writeReachable(Specialization &root, bool isEntry);
  bool isWritable(Specialization &specialization) const;
  FuncOp functionFor(Specialization &specialization);
  FuncOp declarationFor(const CallTarget &target, Fact result);
  FuncOp createFunction(mlir::Location location, const CallFacts &call,
                        ArrayRef<mlir::Type> argumentTypes, Fact result,
                        StringRef callee = "");
  std::string nameOf(const CallFacts &call, StringRef callee);

  void annotate(Specialization &specialization, mlir::Region &copy);
  void annotateArgument(mlir::BlockArgument argument, Fact fact);
  void annotateResult(mlir::Operation *op, Fact fact);
  void annotateCall(mlir::Operation *op, const ResolvedCall *call);
  mlir::ArrayAttr targetsFor(const ResolvedCall &call);
  mlir::Attribute calleeFor(const CallTarget &target, const ResolvedCall &call);
  mlir::ArrayAttr guardsFor(const CallTarget &target, Type *call);
  ValueType typeOf(Fact fact);
  mlir::Attribute constantOf(Fact fact);

  TypeInference &inference;
  mlir::ModuleOp module;
  InferenceCounts &counts;
  mlir::OpBuilder builder;
  mlir::Block added;

  SmallVector<Specialization *> entries;
  SmallVector<std::pair<InvokeOp, FuncOp>> newCallees;
  llvm::DenseSet<Specialization *> visited;
  DenseMap<Specialization *, FuncOp> functions;
  /// For each signature in the library, its function and all its results.
  DenseMap<Type *, std::pair<FuncOp, Fact>> declarations;
  llvm::DenseSet<Method *> writtenMethods;
  llvm::StringMap<unsigned> nameUses;

  unsigned spellingEpoch = 0;
  DenseMap<Type *, mlir::StringAttr> spellings;
};

} // namespace jabs::jl

#endif // JABS_LIB_TRANSFORMS_JL_ANNOTATOR_H
