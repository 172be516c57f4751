//===- Faults.h - Why a generator has no type -------------------*- C++ -*-===//

#ifndef JABS_ANALYSIS_SCOPES_FAULTS_H
#define JABS_ANALYSIS_SCOPES_FAULTS_H

#include <string>

namespace mlir {
class Operation;
} // namespace mlir

namespace jabs::stage {

/// Types that cannot be made equal, or a misused name.
struct TypeFault {
  enum class Kind : uint8_t {
    Types,
    Effects,
    /// One effect has an entry for a delimiter where the other has ended.
    Delimiters,
    /// A type would have to contain itself.
    InfiniteType,
    /// An effect would have to be longer than itself.
    InfiniteEffect,
    UnboundName,
    ContinuationAsValue,
    ThrowToValue,
  };

  struct Side {
    std::string whole;
    /// The part that differs, and the operation that introduced it.
    std::string part;
    mlir::Operation *origin = nullptr;
  };

  Kind kind;
  mlir::Operation *site;
  Side expected = {}, found = {};
};

/// Code that may leave the scope of a variable that it uses.
struct ScopeFault {
  /// Where the code uses the variable.
  mlir::Operation *site = nullptr;
  /// The variable's binder; or else the `reset0` at which it is inserted.
  mlir::Operation *binder = nullptr;
  /// The `shift0` that inserts the variable, if `binder` is a `reset0`.
  mlir::Operation *inserter = nullptr;
  /// The `shift0` that moves the code out; null if it goes by way of a function
  /// that has only one type.
  mlir::Operation *mover = nullptr;
  /// The last expression on its way out.
  mlir::Operation *exit = nullptr;
};

} // namespace jabs::stage

#endif // JABS_ANALYSIS_SCOPES_FAULTS_H
