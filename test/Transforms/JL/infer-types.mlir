// RUN: jabs-opt --infer-types %s | FileCheck %s
// A second run finds the same.
// RUN: jabs-opt --infer-types %s > %t && jabs-opt --infer-types %t | diff %t -

// The method stays generic.
// CHECK-LABEL: jl.method @twice(%x) {
// CHECK-NEXT: jl.call "+"(%x, %x){{$}}
jl.method @twice(%x) {
  %0 = jl.call "+"(%x, %x)
  jl.return %0
}

// An entry point is annotated in place.
// CHECK-LABEL: jl.func @main(%n: Int64, %r: Float64) -> Float64 {
// CHECK-NEXT: jl.call twice(%n: Int64) -> Int64 effects(none) to [@"twice(Int64)"]
// CHECK-NEXT: jl.call twice(%r: Float64) -> Float64 effects(none) to [@"twice(Float64)"]
// CHECK: jl.call twice(%{{.*}}: Int64) -> Int64 = 42 effects(none)
jl.func @main(%n: Int64, %r: Float64) {
  %0 = jl.call twice(%n: Int64)
  %1 = jl.call twice(%r: Float64)
  %2 = jl.constant 21
  %3 = jl.call twice(%2)
  jl.return %1
}

// CHECK: jl.func private @"twice(Int64)"(%x: Int64) -> Int64 of typeof(twice) specializes @twice {
// CHECK: jl.func private @"twice(Float64)"(%x: Float64) -> Float64 of typeof(twice) specializes @twice {
// CHECK: jl.func private @"+(Int64, Int64)"(Int64, Int64) -> Int64 of typeof(+){{$}}
