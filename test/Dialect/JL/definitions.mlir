// RUN: jabs-opt %s | jabs-opt | FileCheck %s
// RUN: jabs-opt --mlir-print-op-generic %s | jabs-opt | FileCheck %s
// RUN: jabs-opt --emit-bytecode %s | jabs-opt | FileCheck %s

// CHECK: jl.module Geometry
jl.module Geometry
// CHECK: jl.import using ".Geometry"
jl.import using ".Geometry"
// CHECK: jl.import "Base" : "show" as "display2" in Main.Geometry
jl.import "Base" : "show" as "display2" in Main.Geometry
// CHECK: jl.export ["area"] in Main.Geometry
jl.export ["area"] in Main.Geometry
// CHECK: jl.global limit : Union{Nothing, Int64}
jl.global limit : Union{Nothing, Int64}
// CHECK: jl.function "push!"
jl.function "push!"

// CHECK: jl.abstract_type Container{T}
jl.abstract_type Container{T}
// CHECK: jl.primitive_type Byte <: Unsigned bits 8
jl.primitive_type Byte <: Unsigned bits 8
// CHECK: jl.struct mutable Ring{T<:Real} <: Container{T} fields(const value: T, next: Ring{T}, "α") initialized 1
jl.struct mutable Ring{T<:Real} <: Container{T} fields(const value: T, next: Ring{T}, "α") initialized 1
// CHECK: jl.closure_type "#add#1" captures ["n"]
jl.closure_type "#add#1" captures ["n"]

// CHECK: jl.method @first(%ring: Ring{T}, %rest: Vararg{Int64, N}) where {T<:Real, N} {
jl.method @first(%ring: Ring{T}, %rest: Vararg{Int64, N}) where {T<:Real, N} {
  jl.return %ring
}
// CHECK: jl.method @first_1 of first(%x: Vector{T} where T<:Real) in Main.Geometry {
jl.method @first_1 of first(%x: Vector{T} where T<:Real) in Main.Geometry {
  jl.return %x
}
// CHECK: jl.method @add of (var"#add#1")(%x: "Val{'a'}") {
jl.method @add of (var"#add#1")(%x: "Val{'a'}") {
  jl.return %x
}

// CHECK: jl.func private @direct(%x: Int64) -> Int64 of [var"#add#1"{Int64}] specializes @add {
jl.func private @direct(%x: Int64) -> Int64 of [var"#add#1"{Int64}] specializes @add {
  jl.return %x: Int64
}
// CHECK: jl.func private @plus(Int64, Int64) -> Int64 of typeof(+)
jl.func private @plus(Int64, Int64) -> Int64 of typeof(+)
