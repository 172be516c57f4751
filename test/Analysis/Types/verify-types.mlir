// `--verify-types` catches a fact that is false.
// RUN: split-file %s %t
// RUN: %exits 1 jabs run --verify-types %t/type.mlir 2>&1 | FileCheck --check-prefix=TYPE %s
// RUN: %exits 1 jabs run --verify-types %t/value.mlir 2>&1 | FileCheck --check-prefix=VALUE %s
// RUN: jabs run %t/type.mlir

// TYPE: type.mlir:3:8: error: inferred Int64, but found Float64
// VALUE: value.mlir:3:8: error: inferred a constant, but found another value

//--- type.mlir
jl.toplevel {
  %0 = jl.constant 1
  %1 = jl.call "/"(%0, %0) -> Int64
  jl.return %0
}
//--- value.mlir
jl.toplevel {
  %0 = jl.constant 1
  %1 = jl.call "+"(%0, %0) -> Int64 = 3
  jl.return %0
}
