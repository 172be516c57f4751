// The JIT infers anew rather than trust the facts that it is given.

// RUN: %exits 1 jabs run --tier=jit %s 2>&1 | FileCheck %s
// CHECK: cannot unify 1 with 2

ghc.entry @"main:main/0"
ghc.predicate @"main:main/0" {
  ghc.clause() {
    ghc.commit
    %one = ghc.term 1
    ghc.call @"main:set/1"(%one)
  }
}
ghc.predicate @"main:set/1" attributes {ghc.bound = [7]} {
  ghc.clause(%x) {
    ghc.commit
    %two = ghc.term 2
    ghc.unify %x, %two {ghc.first = 0 : i64}
  }
}
