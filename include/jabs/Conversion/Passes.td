//===- Passes.td - The passes toward native code -----------*- tablegen -*-===//

#ifndef JABS_CONVERSION_PASSES_TD
#define JABS_CONVERSION_PASSES_TD

include "mlir/Pass/PassBase.td"

def SpecializePass : Pass<"jl-specialize", "::mlir::ModuleOp"> {
  let summary = "Write the functions that the JIT compiles for some calls";
  let description = [{
    Infers each `entry`, whose types must be concrete, and writes it as a typed
    `jl.func`. Constants are folded, calls are direct where they can be, and
    small callees are inlined, those of Base too. Other callees are declared:
    the JIT compiles each of them once it is hot. See
    `test/Conversion/JLToLLVM/specialize.jl`.
  }];
  let options = [
    ListOption<"entries", "entry", "std::string",
               "A call to specialize, such as f(::Int64)">
  ];
}

def ConvertJLToLLVMPass : Pass<"convert-jl-to-llvm", "::mlir::ModuleOp"> {
  let summary = "Convert specialized Julia functions to the LLVM dialect";
  let description = [{
    Converts the functions that `--jl-specialize` has written, and then erases
    the program's definitions and statements. Objects and the runtime become
    declarations, which the JIT binds to addresses. See
    `test/Conversion/JLToLLVM/numbers.jl`.
  }];
}

def ConvertGHCToLLVMPass : Pass<"convert-ghc-to-llvm", "::mlir::ModuleOp"> {
  let summary = "Convert Flat GHC predicates to the LLVM dialect";
  let description = [{
    Replaces each predicate by a function that commits to a clause and runs its
    body, or hands the goal back to the interpreter. It trusts what
    `--infer-modes` has written. A predicate that is too large for the JIT gets
    no function. See `test/Conversion/GHCToLLVM/calls.kl1`.
  }];
}

#endif // JABS_CONVERSION_PASSES_TD
