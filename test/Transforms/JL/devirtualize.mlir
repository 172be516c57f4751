// RUN: jabs-opt --devirtualize %s | FileCheck %s
// RUN: jabs-opt --devirtualize=max-cases=1 %s | FileCheck --check-prefix=ONE %s

jl.method @tag(%x: Int64) {
  jl.return %x
}
jl.method @tag_1 of tag(%x: String) {
  jl.return %x
}

// CHECK-LABEL: jl.func @direct
// CHECK-NEXT: jl.invoke @"tag(Int64)"(%x: Int64) -> Int64
// CHECK-NEXT: jl.builtin tuple(
jl.func @direct(%x: Int64) {
  %0 = jl.call tag(%x: Int64)
  %1 = jl.call tuple(%0)
  jl.return %1
}

// The last member of a union needs no test.
// CHECK-LABEL: jl.func @split
// CHECK: jl.builtin isa(
// CHECK: jl.invoke @"tag(Int64)"
// CHECK-NOT: isa
// CHECK: jl.invoke @"tag(String)"
// CHECK-NOT: jl.call
// ONE-LABEL: jl.func @split
// ONE-NEXT: jl.call tag(
jl.func @split(%x: Union{Int64, String}) {
  %0 = jl.call tag(%x: Union{Int64, String})
  jl.return %0
}

// What has no method must still throw.
// CHECK-LABEL: jl.func @uncovered
// CHECK: jl.invoke @"tag(Int64)"
// CHECK: jl.call tag(
jl.func @uncovered(%x: Union{Nothing, Int64}) {
  %0 = jl.call tag(%x: Union{Nothing, Int64})
  jl.return %0
}

// CHECK-LABEL: jl.func @splat
// CHECK: %[[FIRST:.*]] = jl.builtin getfield(%t
// CHECK: jl.invoke @"tag(Int64)"(%[[FIRST]])
jl.func @splat(%t: Tuple{Int64}) {
  %f = jl.get_global tag
  %0 = jl.apply %f(%t: Tuple{Int64} ...)
  jl.return %0
}
