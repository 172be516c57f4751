//===- Checker.h - Decides which faults are defects -------------*- C++ -*-===//
//
// Inference notes every case that fails. The checker walks the calls that the
// program makes, statement by statement, and keeps the faults that can happen
// and that nothing expects.
//
//===----------------------------------------------------------------------===//

#ifndef JABS_LIB_CHECK_JULIA_CHECKER_H
#define JABS_LIB_CHECK_JULIA_CHECKER_H

#include "Defect.h"
#include "LibraryCalls.h"
#include "Paths.h"
#include "jabs/Check/Julia/Checks.h"
#include "mlir/IR/Dominance.h"
#include "llvm/ADT/StringSet.h"

#include <set>

namespace jabs::jl {

class Checker : private Loader::Listener {
public:
  /// Says whether findings may stand in the code of a module and a file.
  using OwnCode = std::function<bool(Module *, StringRef file)>;

  /// Checks each statement that `loader` comes to from now on.
  Checker(Loader &loader, const CheckOptions &options, OwnCode isOwn);
  ~Checker() override;

  /// Checks the methods that no statement has shown the use of. Unless
  /// `isLibrary`, those of a script that nothing can call are left alone.
  llvm::Error finish(bool isLibrary);

  Findings findings;
  /// Whether the program is a package's tests. They choose their data, so they
  /// know which member of a union they get.
  bool isTesting = false;

private:
  /// One combination of the members of a site's unions.
  struct Case {
    Type *signature;
    /// Set if the case fails here or in the library.
    std::optional<Defect> defect = std::nullopt;
    const CallTarget *target = nullptr;
    bool isFaulty = false, isDoomed = false;
  };
  /// The member of a union that brings a case about; null if there is no union.
  struct Blame {
    Type *member = nullptr;
    mlir::Operation *source = nullptr;
  };

  // Checker.cpp
  void methodAdded(Method &method) override;
  void codeHidden(mlir::Operation *code) override;

  void setbackMet(const Loader::Setback &setback) override;
  void checkStatement(Specialization &statement);
  bool needsSignature(Method &method, bool isLibrary);
  void checkSignature(mlir::Operation *code, Method *method);
  void walk(Specialization &root, bool isHypothetical);
  void enqueue(const Visit &visit);
  void checkBody(const Visit &visit);
  bool isOwnCode(const Visit &visit, mlir::Operation *op);
  bool followsFromEarlier(const Defect &defect);
  void report(const Defect &defect, Exceptions caught);
  Wording wording() { return {loader, loader.program(), methods}; }

  // Cases.cpp
  void checkSite(const Visit &visit, mlir::Operation *op,
                 const ResolvedCall &site, Exceptions caught);
  Case examine(const Visit &visit, mlir::Operation *op,
               const ResolvedCall &site, const CallTarget &target);
  const LibraryCalls::Trace &traceOf(Specialization &entry);
  std::optional<Blame> blame(const Visit &visit, mlir::Operation *op,
                             const ResolvedCall &site, const Case &faulty,
                             ArrayRef<Case> all);
  void follow(const Visit &visit, mlir::Operation *op, const Case &taken,
              Blame blame, Exceptions caught);
  bool isSifted(ArrayRef<Type *> members) const;

  // Globals.cpp
  void checkGlobal(const Visit &visit, mlir::Operation *op, Exceptions caught);
  bool isSkippedAssignment(const Visit &visit, mlir::Operation *op);
  bool isMisspelt(GlobalAttr global);

  // Exemptions.cpp
  bool isExempt(const Defect &defect);
  bool isExemptThrow(const Defect &defect);
  bool isExemptRejection(const Defect &defect);
  bool mayHaveUnseenMethod(const CallFacts &call);
  bool mayBeInterface(const Defect &defect);

  // Collections.cpp
  void checkSubtypes(const Visit &visit, mlir::Operation *op,
                     const ResolvedCall &call, Exceptions caught);
  void checkSubtypesInLibrary(const Visit &visit, mlir::Operation *op,
                              const ResolvedCall &call, Exceptions caught);
  std::optional<TypeFault> findMissingSubtype(Type *call, size_t position,
                                              Symbol *field);
  void checkSharedField(const Visit &visit, mlir::Operation *op,
                        const ResolvedCall &call, Exceptions caught);
  void checkEmptySum(const Visit &visit, mlir::Operation *op,
                     const ResolvedCall &call, Exceptions caught);

  Loader &loader;
  const CheckOptions &options;
  OwnCode isOwn;
  TypeInference inference;
  LibraryCalls library;
  Survey survey;
  Paths paths;

  std::vector<Method *> methods;
  /// The structs that the program has constructors for.
  llvm::SetVector<TypeName *> constructedTypes;
  /// Methods whose signatures could not be read.
  llvm::SetVector<mlir::Operation *> unreadMethods;
  /// Whether a statement other than a constant's calls the program's methods.
  bool isScript = false;
  /// The globals that earlier statements assign.
  llvm::DenseSet<mlir::Attribute> assigned;
  DenseMap<mlir::Attribute, bool> misspellings;

  llvm::DenseSet<Method *> checkedMethods;
  std::deque<Visit> visits;
  llvm::DenseSet<std::tuple<Specialization *, mlir::Operation *, Exceptions>>
      visited;

  /// For each variable or value, the operations that are known to fail on it.
  DenseMap<const void *, SmallVector<mlir::Operation *, 1>> failures;
  mlir::DominanceInfo dominance;
  std::set<std::pair<SourcePlace, Exceptions>> reported;
  llvm::StringSet<> notesGiven;
  std::vector<Problem> limitsMet;
};

} // namespace jabs::jl

#endif // JABS_LIB_CHECK_JULIA_CHECKER_H
