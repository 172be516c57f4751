//===- Survey.h - What the program has been seen to do ----------*- C++ -*-===//

#ifndef JABS_LIB_CHECK_JULIA_SURVEY_H
#define JABS_LIB_CHECK_JULIA_SURVEY_H

#include "Sites.h"

#include "llvm/ADT/SetVector.h"

namespace jabs::jl {

class LibraryCalls;

/// Facts about all the code that has been reached so far, by which single
/// faults are judged.
class Survey {
public:
  struct Global {
    unsigned storeCount = 0;
    /// Whether all stores are in one statement, and its branches alone decide.
    bool isChosenByStatement = false;
    /// The latest store.
    Specialization *code = nullptr;
    SetGlobalOp store;
    /// Whether an earlier statement has tested its value, or failed on it.
    bool wasTested = false;
    /// The calls of earlier statements that are surely given it, and write.
    SmallVector<std::pair<Specialization *, mlir::Operation *>, 0> changes = {};
  };

  Survey(TypeInference &inference, LibraryCalls &library)
      : inference(inference), library(library) {}

  /// Takes in `root` and all that it calls.
  void add(Specialization &root);
  /// Notes what a statement that has been checked means for later ones.
  void leave(Specialization &statement);

  llvm::DenseSet<Method *> reachedMethods;
  /// Functions and closures that are used as values.
  llvm::DenseSet<TypeName *> passedFunctions;
  /// The program's own concrete types of which it makes values.
  llvm::SetVector<DataType *> madeTypes;
  /// The types that it tests for with `isa`.
  llvm::DenseSet<Type *> testedTypes;
  /// `Nothing`, `Missing` or an abstract type, if it filters a collection that
  /// may hold one.
  llvm::DenseSet<Type *> siftedTypes;
  /// For the name of a field, all that is assigned to fields of that name.
  DenseMap<Symbol *, Type *> storedTypes;
  DenseMap<Symbol *, Global> globals;

private:
  void addOperation(Specialization &code, mlir::Operation *op);
  void addCall(Specialization &code, mlir::Operation *op,
               const ResolvedCall &call);
  void addCallback(const ResolvedCall &call);
  void noteSifted(Object *collection);
  void reach(Method *method, Specialization *code);

  TypeInference &inference;
  LibraryCalls &library;
  llvm::DenseSet<Specialization *> seen;
  std::vector<Specialization *> pending;
  /// The calls that filter, until their predicates have been reached.
  std::vector<Type *> filters;
  /// The functions that the library calls, and that may fail or give `nothing`
  /// or `missing`.
  llvm::DenseSet<TypeName *> unfitPredicates;
};

} // namespace jabs::jl

#endif // JABS_LIB_CHECK_JULIA_SURVEY_H
