// RUN: jabs-opt --fold-constants %s | FileCheck %s
// RUN: jabs-opt --infer-types --fold-constants %s | FileCheck %s

// CHECK-LABEL: jl.func @branch
// CHECK-NEXT: jl.return %x
jl.func @branch(%x: Int64) {
  %1 = jl.constant 1
  %2 = jl.constant 2
  %less = jl.call "<"(%1, %2)
  jl.if %less, ^then, ^else
^then:
  jl.return %x: Int64
^else:
  %never = jl.call println(%1)
  jl.return %never
}

// CHECK-LABEL: jl.func @merge
// CHECK: %[[FIVE:.*]] = jl.constant 5
// CHECK: jl.return %[[FIVE]]
jl.func @merge(%c: Bool) {
  %2 = jl.constant 2
  %3 = jl.constant 3
  jl.if %c: Bool, ^left, ^right
^left:
  %a = jl.call "+"(%2, %3)
  jl.goto ^merge(%a)
^right:
  %b = jl.call "+"(%3, %2)
  jl.goto ^merge(%b)
^merge(%sum: !jl.Any):
  jl.return %sum
}

// What follows a call that never returns is dead; the call is not.
// CHECK-LABEL: jl.func @throws
// CHECK: jl.call div({{.*}}) -> Union{}
// CHECK-NEXT: jl.unreachable
// CHECK-NEXT: }
jl.func @throws() {
  %0 = jl.constant 0
  %quotient = jl.call div(%0, %0)
  %printed = jl.call println(%quotient)
  jl.return %printed
}
