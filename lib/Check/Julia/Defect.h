//===- Defect.h - A fault that is worth a finding ---------------*- C++ -*-===//
//
// The checker decides what is a defect. A file for each kind words it.
//
//===----------------------------------------------------------------------===//

#ifndef JABS_LIB_CHECK_JULIA_DEFECT_H
#define JABS_LIB_CHECK_JULIA_DEFECT_H

#include "Sites.h"
#include "jabs/Support/Finding.h"

namespace jabs::jl {

struct Defect {
  TypeFault fault;
  /// The operation of the program that fails, perhaps one that lowering added.
  const Visit *visit;
  mlir::Operation *op;
  /// What `op` calls in the library, if the fault is there, and how deep.
  Specialization *library = nullptr;
  unsigned libraryDepth = 0;
  /// The method that refuses a keyword, if that is the fault.
  Specialization *keywordMethod = nullptr;
  /// Whether `op` fails whenever it is reached.
  bool isCertain = false;
  /// The member of a union that is to blame, and where it comes from.
  Type *member = nullptr;
  mlir::Operation *source = nullptr;

  /// For a fault that is thrown: the code that is called, and the call that
  /// makes the exception unless that is in the library.
  Specialization &thrower() const { return library ? *library : *visit->code; }
  mlir::Operation *exception() const {
    return library ? nullptr : op->getOperand(0).getDefiningOp();
  }
};

/// What the wording may draw on.
struct Wording {
  /// The methods of the program that belong with a call of this type.
  SmallVector<Method *> methodsLike(Type *call) const;
  /// Like `Program::spellCall`, with keywords as they are written.
  std::string spellCall(Type *call) const;

  Loader &loader;
  Program &program;
  ArrayRef<Method *> methods;
};

/// These give a finding without its place, severity and stack.
Finding describeNoMethod(const Wording &wording, const Defect &defect);
Finding describeAmbiguousMethod(const Wording &wording, const Defect &defect);
Finding describeUndefinedVariable(const Wording &wording, const Defect &defect);
Finding describeNonBoolCondition(const Wording &wording, const Defect &defect);
Finding describeInvalidBuiltin(const Wording &wording, const Defect &defect);

/// The whole finding, standing at `op` of `visit`.
Finding describe(const Wording &wording, const Defect &defect,
                 const Visit &visit, mlir::Operation *op);

/// A finding or a note for what could not be loaded, if it deserves one.
std::optional<Finding> describeSetback(const Wording &wording,
                                       const Loader::Setback &setback);

/// Adds notes on what makes `code` slow.
void notePerformance(const Wording &wording, const Specialization &code,
                     Findings &findings);

/// "did you mean 'x'?" for the candidate that is closest to `name`, or nothing.
std::string suggest(StringRef name, ArrayRef<StringRef> candidates);

inline Finding makeFinding(StringRef kind, const Twine &message) {
  return {kind, Severity::Error, {}, message};
}

} // namespace jabs::jl

#endif // JABS_LIB_CHECK_JULIA_DEFECT_H
