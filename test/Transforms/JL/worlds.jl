# Each statement sees the definitions and the globals that stand before it.
# RUN: jabs emit %s | jabs-opt --fold-constants --devirtualize > %t.mlir
# RUN: FileCheck --check-prefix=IR %s < %t.mlir
# RUN: jabs run --verify-types %t.mlir | FileCheck %s

kind(x) = :any
caller(x) = (print(); kind(x))
# IR: jl.invoke @"caller(Int64)"
# CHECK: any
println(caller(2))
kind(x::Int) = "int"
# IR: jl.invoke @"caller(Int64)_1"
# CHECK-NEXT: int
println(caller(2))

scale = 2
scaled(x) = x * scale
# CHECK-NEXT: 6
println(scaled(3))
scale = 0.5
# CHECK-NEXT: 1.5
println(scaled(3))

# What a method stored earlier outlives its redefinition.
source() = 1
store() = (global kept = source(); nothing)
store()
source() = "one"
# CHECK-NEXT: 1
println(kept)

# After an `eval` that analysis cannot run, nothing is assumed.
println(eval(:(kind(x::Int) = 3.5)))
# CHECK: 3.5
println(caller(2))
