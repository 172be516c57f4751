// RUN: jabs-opt %s --infer-modes | FileCheck %s
// RUN: jabs-opt %s --infer-modes | jabs-opt --infer-modes --infer-types | FileCheck %s

// CHECK: module attributes {ghc.inferred}
ghc.entry @main

ghc.predicate @main {
  ghc.clause() {
    ghc.commit
    %key = ghc.term "on"
    %out = ghc.var
    // CHECK: ghc.call @flip({{.*}}) {ghc.selects = 1 : i64}
    ghc.call @flip(%key, %out)
  }
}

// CHECK: ghc.predicate @flip attributes {ghc.bound = [0], ghc.modes = ["in", "out"],
// CHECK-SAME: ghc.types = ["?on", "!off@{{[0-9]+}}"]}
ghc.predicate @flip {
  ghc.clause(%key, %out) {
    // CHECK: ghc.match %arg0, "off" {ghc.never, ghc.ready}
    ghc.match %key, "off"
    ghc.commit
    %on = ghc.term "on"
    ghc.unify %out, %on
  }
  ghc.clause(%key, %out) {
    // CHECK: ghc.match %arg0, "on" {ghc.ready, ghc.safe}
    ghc.match %key, "on"
    ghc.commit
    %off = ghc.term "off"
    // CHECK: ghc.unify %0, %arg1 {ghc.first = 1 : i64}
    ghc.unify %off, %out
  }
  ghc.otherwise
  // CHECK: ghc.clause(%arg0, %arg1) attributes {ghc.unreached}
  ghc.clause(%key, %out) {
    ghc.commit
  }
}
