// RUN: jabs-opt %s | jabs-opt | FileCheck %s
// RUN: jabs-opt --mlir-print-op-generic %s | jabs-opt | FileCheck %s

jl.func private @plus(Int64, Int64) -> Int64 of typeof(+)

// CHECK-LABEL: @calls
jl.func @calls(%f, %x: Int64, %y: Union{Nothing, Int64}) {
  // CHECK: jl.call Base."+"(%x: Int64, %x: Int64) -> Int64 = 4 effects(none) to [@plus]
  %0 = jl.call Base."+"(%x: Int64, %x: Int64) -> Int64 = 4 effects(none) to [@plus]
  // CHECK: effects(throws, reads) to [@plus when (Any, Int64, Any), tuple]
  %1 = jl.call %f(%y: Union{Nothing, Int64}, %x: Int64) effects(throws, reads) to [@plus when (Any, Int64, Any), tuple]
  // CHECK: jl.apply %f(%x: Int64, %1 ...)
  %2 = jl.apply %f(%x: Int64, %1 ...)
  // CHECK: jl.invoke @plus(%x: Int64, %x: Int64)
  %3 = jl.invoke @plus(%x: Int64, %x: Int64)
  // CHECK: jl.builtin "==="(%2, %3) -> Bool
  %4 = jl.builtin "==="(%2, %3) -> Bool
  // CHECK: jl.get_global "π" in "Main.Ω"
  %5 = jl.get_global "π" in "Main.Ω"
  // CHECK: jl.set_global const Main.Geometry.limit, %5
  jl.set_global const Main.Geometry.limit, %5
  jl.return %5
}

// CHECK-LABEL: @control
jl.func @control(%c, %v: Vector{<:Real}) {
  %slot = jl.new_slot
  jl.store_slot %slot, %c
  // CHECK: jl.try ^bb1 catch ^bb3
  jl.try ^body catch ^handler
^body:
  jl.end_try
  // CHECK: jl.if %c, ^bb2(%v: Vector{<:Real}), ^bb4
  jl.if %c, ^merge(%v: Vector{<:Real}), ^never
// CHECK: ^bb2(%{{.*}}: !jl<"AbstractVector{<:Real}">):
^merge(%w: !jl<"AbstractVector{<:Real}">):
  // CHECK: jl.narrow %c if %c
  %same = jl.narrow %c if %c
  jl.return %same
^handler:
  %e = jl.catch
  jl.end_catch
  // CHECK: jl.load_slot %0 -> Int64?
  %old = jl.load_slot %slot -> Int64?
  %set = jl.require_set %old: Int64?, "old"
  jl.return %set
^never:
  jl.unreachable
}
