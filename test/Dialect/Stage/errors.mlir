// RUN: jabs-opt --split-input-file --verify-diagnostics %s

stage.generator {
  %0 = stage.constant 1 : i64
  // expected-error @below {{has 1 operands, but 'add' takes 2}}
  %1 = stage.code.build add(%0)
  stage.yield %1
}

// -----

stage.generator {
  %0 = stage.constant 1 : i64
  // expected-error @below {{needs arithmetic or a comparison}}
  %1 = stage.compute get(%0, %0)
  stage.yield %1
}

// -----

stage.generator {
  // expected-error @below {{one block with 1 argument}}
  %0 = stage.shift0 "k" {
    %1 = stage.code.build unit()
    stage.yield %1
  }
  stage.yield %0
}

// -----

stage.generator {
  // expected-error @below {{cannot stand in a generator}}
  %0 = builtin.unrealized_conversion_cast to !stage.value
  stage.yield %0
}
