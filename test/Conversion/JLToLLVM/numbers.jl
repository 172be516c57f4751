# RUN: jabs emit %s | jabs-opt --lower-julia='entry=scale(::Float64),halve(::Int32)' | FileCheck %s

# CHECK-NOT: jl.method

# The entry takes and gives objects.
# CHECK-LABEL: llvm.func @"scale(::Float64).entry"(%{{.*}}: !llvm.ptr) -> !llvm.ptr
# CHECK: llvm.call @"scale(::Float64)"
# CHECK-LABEL: llvm.func @"scale(::Float64)"(%{{.*}}: f64) -> !llvm.struct<(f64, i1)>
# CHECK: llvm.fmul
scale(x) = 2.5x

# A division by zero is left to the builtin.
# CHECK-LABEL: llvm.func @"halve(::Int32)"(%{{.*}}: i32) -> !llvm.struct<(i32, i1)>
# CHECK-DAG: llvm.sdiv
# CHECK-DAG: llvm.call @jabs_perform
halve(x) = x ÷ x
