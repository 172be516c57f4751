//===- JLToLLVM.h - From inferred Julia to the LLVM dialect -----*- C++ -*-===//

#ifndef JABS_CONVERSION_JLTOLLVM_JLTOLLVM_H
#define JABS_CONVERSION_JLTOLLVM_JLTOLLVM_H

#include "jabs/Analysis/Types/TypeInference.h"
#include "jabs/Conversion/JLToLLVM/Linkage.h"

namespace jabs::jl {

class Planner;

/// Writes specializations as typed `jl.func`s, in which constants are folded,
/// calls are direct where they can be, and small callees are inlined, those of
/// the library too. It serves one epoch of the program.
class UnitWriter {
public:
  /// `inference` must keep details.
  UnitWriter(TypeInference &inference, Linkage &linkage);
  ~UnitWriter();

  /// Adds to `module` a public function `name` that does what `code` does for
  /// a call of this dispatch tuple type, and declarations of what that calls.
  /// Traces show it as a frame of `shown`. Null if it cannot be compiled.
  FuncOp write(mlir::ModuleOp module, mlir::StringAttr name, Type *call,
               mlir::Operation *code, Method *method, Method *shown);

private:
  TypeInference &inference;
  Linkage &linkage;
  std::unique_ptr<Planner> planner;
  DenseMap<mlir::Attribute, Type *> results;
};

/// Follows a public function's name in that of its `NativeEntry`.
constexpr StringLiteral entrySuffix = ".entry";

/// The function that makes a small object from its size, its free list and its
/// `heap::Contents`. It gives null if it has raised an `OutOfMemoryError`.
constexpr StringLiteral allocatorName = "jabs_allocate";
/// A call of it stands in each `@simd` loop. It has no definition.
constexpr StringLiteral loopMarkerName = "jabs_simd_loop";

/// Replaces the `jl.func`s that `UnitWriter` has written by functions of the
/// LLVM dialect. Names that start with `jabs_` are left to the runtime, and
/// `linkage` has the addresses of the other declarations.
LogicalResult convertToLLVM(mlir::ModuleOp module, Linkage &linkage);

} // namespace jabs::jl

#endif // JABS_CONVERSION_JLTOLLVM_JLTOLLVM_H
