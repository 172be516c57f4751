// RUN: jabs-opt %s | jabs-opt | FileCheck %s
// RUN: jabs-opt %s --mlir-print-op-generic | jabs-opt | FileCheck %s
// RUN: jabs-opt %s --emit-bytecode | jabs run - | FileCheck %s --check-prefix=OUT

// CHECK: ghc.entry @"main:main/0"
ghc.entry @"main:main/0"

// OUT: {-7,"hi"}
ghc.predicate @"main:main/0" {
  ghc.clause() {
    ghc.commit
    // CHECK: %[[N:.*]] = ghc.term 7
    // CHECK: %[[BOX:.*]] = ghc.term "box"(%[[N]])
    %n = ghc.term 7
    %box = ghc.term "box"(%n)
    %out = ghc.var
    // CHECK: ghc.call @"main:open/2"(%[[BOX]], %{{.*}}) priority %[[N]] lower
    ghc.call @"main:open/2"(%box, %out) priority %n lower
    // CHECK: ghc.builtin print(
    ghc.builtin print(%out)
  }
}

// CHECK-LABEL: ghc.predicate @"main:open/2"
ghc.predicate @"main:open/2" {
  // CHECK: ghc.switch 0 {
  ghc.switch 0 {
    ghc.clause(%box, %out) {
      // CHECK: ghc.match nowait %arg0, "box"/1
      // CHECK: ghc.guard minus(
      %n = ghc.match nowait %box, "box"/1
      %negated = ghc.guard minus(%n)
      ghc.commit
      // CHECK: ghc.term string "hi"
      // CHECK: ghc.term vector(
      // CHECK: ghc.assign %arg1,
      %text = ghc.term string "hi"
      %pair = ghc.term vector(%negated, %text)
      ghc.assign %out, %pair
    }
    ghc.clause(%box, %out) {
      // CHECK: ghc.match %arg0, vector/2
      // CHECK: ghc.fail
      %a, %b = ghc.match %box, vector/2
      ghc.fail
    }
  }
  // CHECK: ghc.otherwise
  ghc.otherwise
  ghc.clause(%box, %out) {
    ghc.commit
    ghc.unify %out, %box
  }
}
