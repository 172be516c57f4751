// A false claim in the IR is caught.
// RUN: split-file %s %t
// RUN: %exits 2 jabs run --verify-types %t/assign.mlir 2>&1 | FileCheck %s --check-prefix=ASSIGN
// RUN: %exits 2 jabs run --verify-types %t/nowait.mlir 2>&1 | FileCheck %s --check-prefix=NOWAIT
// ASSIGN: assign.mlir:6:5: error: {{.*}} this should be the first write, but finds 1
// NOWAIT: nowait.mlir:6:10: error: {{.*}} '_' should be bound

//--- assign.mlir
ghc.entry @main
ghc.predicate @main {
  ghc.clause() {
    ghc.commit
    %one = ghc.term 1
    ghc.assign %one, %one
  }
}

//--- nowait.mlir
ghc.entry @main
ghc.predicate @main {
  ghc.clause() {
    ghc.commit
    %x = ghc.var
    %y = ghc.builtin nowait minus(%x)
  }
}
