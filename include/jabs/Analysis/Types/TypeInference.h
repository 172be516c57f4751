//===- TypeInference.h - Types, constants and effects of Julia --*- C++ -*-===//

#ifndef JABS_ANALYSIS_TYPES_TYPEINFERENCE_H
#define JABS_ANALYSIS_TYPES_TYPEINFERENCE_H

#include "jabs/Analysis/Types/InferenceOptions.h"
#include "jabs/Analysis/Types/Specialization.h"
#include "jabs/Dialect/JL/JLOps.h"
#include "jabs/Loader/Loader.h"

namespace jabs {

class BodyShape;
class Cells;
class Specializations;

/// Gives the operations of the jl dialect their transfer functions.
void registerTransferFunctions(mlir::DialectRegistry &registry);

/// Infers code in the latest world of a program. Results are cached until a
/// definition changes something that they may depend on.
class TypeInference : private Loader::Listener {
public:
  TypeInference(Loader &loader, InferenceOptions options);
  ~TypeInference() override;

  /// What a call of this tuple type does.
  ResolvedCall inferCall(Type *call);
  /// Infers a `jl.toplevel` or a `jl.func`, whose arguments have the types that
  /// it declares.
  Specialization &inferEntry(mlir::Operation *code);
  /// Infers `code`, which is the body of `method` if that is not null.
  Specialization &inferBody(mlir::Operation *code, Method *method, Type *call);
  /// Follows the program from its start as it is loaded, to know what its
  /// globals and boxes hold. If `onStatement` is given, every statement that
  /// can be is inferred and passed to it. `other` hears of all but statements.
  void followProgram(std::function<void(Specialization &)> onStatement = {},
                     Loader::Listener *other = nullptr);
  /// The earliest SSA value that is sure to be the same object as `value`.
  mlir::Value originOf(mlir::Value value);

  bool isBusy() const { return driver.isSolving(); }
  /// How many specializations have been made.
  size_t size() const;

  //===--------------------------------------------------------------------===//
  // For the analysis of bodies
  //===--------------------------------------------------------------------===//

  const BodyShape &shapeOf(mlir::Operation *code);
  /// Null if the attribute names something that is not defined.
  Object *valueOf(mlir::Attribute constant);
  /// `site` is visited again when more is known. When faults are looked for, a
  /// name that is not defined is rejected.
  Inferred readGlobal(Module &module, Symbol *name, mlir::Operation *site);
  Inferred readGlobal(jl::GlobalAttr global, mlir::Operation *site);
  mlir::Operation *lookupSymbol(mlir::Operation *from,
                                mlir::FlatSymbolRefAttr name) {
    return symbols.lookupNearestSymbolFrom(from, name);
  }
  /// `fact`, for an argument of a `jl.func`, whose callers promise its type.
  Fact asDeclared(Fact fact, mlir::Type declared);
  /// The called value of a `jl.func`, and the method that it specializes.
  Fact selfOf(jl::FuncOp function);
  Method *methodOf(jl::FuncOp function);
  /// What is known of a call that inference cannot follow.
  Inferred unknown() { return {lattice.any(), Effects::All}; }
  Specializations &specializations() { return *cache; }
  Cells &cells() { return *variables; }

  Loader &loader;
  Program &program;
  const InferenceOptions options;
  FactLattice lattice;
  SummaryDriver driver;

private:
  void methodAdded(Method &method) override;
  void codeHidden(mlir::Operation *code) override;
  void statementReached(mlir::Operation *statement, bool isStatic) override;
  void setbackMet(const Loader::Setback &setback) override;
  void dropStaleResults();

  Loader::Listener *otherListener = nullptr;
  unsigned epoch, doubtRevision = 0;
  bool isWorldOpen = false, mayEvaluate = false;
  std::unique_ptr<Specializations> cache;
  DenseMap<mlir::Operation *, std::unique_ptr<BodyShape>> shapes;
  mlir::SymbolTableCollection symbols;
  DenseMap<mlir::Attribute, Object *> constants;
  /// The globals that are constants with a known value.
  DenseMap<mlir::Attribute, Fact> constantGlobals;
  std::unique_ptr<Cells> variables;
  std::function<void(Specialization &)> onStatement;
};

/// Lets running code ask for inferred types, as a comprehension over nothing
/// does for its element type.
void provideReturnTypes(Loader &loader);

} // namespace jabs

#endif // JABS_ANALYSIS_TYPES_TYPEINFERENCE_H
