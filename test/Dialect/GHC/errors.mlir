// RUN: jabs-opt %s --split-input-file --verify-diagnostics

// expected-error @below {{must start with a clause}}
ghc.predicate @p {
  ghc.otherwise
}

// -----

ghc.predicate @p {
  // expected-error @below {{needs exactly one 'ghc.commit' or 'ghc.fail'}}
  ghc.clause(%x) {
    ghc.match %x, 1
  }
}

// -----

ghc.predicate @p {
  ghc.clause(%x) {
    // expected-error @below {{cannot stand in a guard}}
    ghc.unify %x, %x
    ghc.commit
  }
}

// -----

ghc.predicate @p {
  ghc.clause(%x) {
    ghc.commit
    // expected-error @below {{cannot apply 'integer'}}
    ghc.builtin integer(%x)
  }
}

// -----

ghc.predicate @p {
  ghc.clause(%x) {
    // expected-error @below {{needs 2 inputs and 1 results for 'add'}}
    %sum = ghc.guard add(%x)
    ghc.commit
  }
}

// -----

ghc.predicate @p {
  ghc.clause(%x) { ghc.commit }
  // expected-error @below {{must have as many arguments as the first: 1}}
  ghc.clause() { ghc.commit }
}

// -----

ghc.predicate @p {
  ghc.switch 1 {
    // expected-error @below {{must be a clause that first matches argument 1}}
    ghc.clause(%x, %y) {
      ghc.match %x, 1
      ghc.commit
    }
  }
}

// -----

ghc.predicate @p {
  ghc.clause(%x) {
    ghc.commit
    // expected-error @below {{passes 2 arguments to a predicate of 1}}
    ghc.call @p(%x, %x)
  }
}

// -----

ghc.predicate @p {
  ghc.clause() { ghc.commit }
  ghc.clause() {
    ghc.commit
    // expected-error @below {{is direct, so its callee must have one clause}}
    ghc.call direct @p()
  }
}

// -----

// expected-error @below {{names no predicate: @missing}}
ghc.entry @missing
