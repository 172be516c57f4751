//===- GHCToLLVM.h - From the ghc dialect to the LLVM dialect ---*- C++ -*-===//

#ifndef JABS_CONVERSION_GHCTOLLVM_GHCTOLLVM_H
#define JABS_CONVERSION_GHCTOLLVM_GHCTOLLVM_H

#include "jabs/Dialect/GHC/GHCOps.h"
#include "jabs/Runtime/GHC/Native.h"

namespace jabs::ghc {

/// The functions for `NativeUnit::enter` and `NativeUnit::leave`.
constexpr StringLiteral enterName = "jabs_ghc_enter",
                        leaveName = "jabs_ghc_leave";
/// The function for the predicate with this symbol.
std::string functionNameOf(StringRef predicate);

/// The size of a predicate in operations. One that is too large, or has an
/// effect in a guard, has none and is left to the interpreter.
std::optional<size_t> nativeSizeOf(PredicateOp predicate);

/// Adds to `target` those two functions, and one for each of `predicates`,
/// which must have a native size. It relies on their facts.
void writeFunctions(ArrayRef<PredicateOp> predicates, Linkage &linkage,
                    mlir::ModuleOp target);

/// Replaces the program in `module` by functions. Atoms, sites and constants
/// are numbered as they are met.
void convertToLLVM(mlir::ModuleOp module);

} // namespace jabs::ghc

#endif // JABS_CONVERSION_GHCTOLLVM_GHCTOLLVM_H
