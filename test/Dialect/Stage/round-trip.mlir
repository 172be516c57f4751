// RUN: jabs-opt %s | jabs-opt | FileCheck %s
// RUN: jabs-opt --mlir-print-op-generic %s | jabs-opt --cse --canonicalize | FileCheck %s
// RUN: jabs-opt --emit-bytecode %s | jabs run --show-code - | FileCheck --check-prefix=CODE %s

// CODE: (let x1 = 3 in (fun x2 -> ((for x3 = x1 to x2 do () done); x1)))

stage.generator {
  // CHECK: stage.fun "insert" {
  %insert = stage.fun "insert" {
  ^bb0(%e: !stage.value):
    // CHECK: stage.shift0 "k" {
    %0 = stage.shift0 "k" {
    ^bb0(%k: !stage.value):
      // CHECK: %[[U:.*]] = stage.code.let "u" = %arg0
      %u = stage.code.let "u" = %e
      // CHECK: stage.throw "k" = %arg1(%[[U]])
      %1 = stage.throw "k" = %k(%u)
      stage.yield %1
    }
    stage.yield %0
  }
  // CHECK: stage.constant 3 : i64
  %three = stage.constant 3 : i64
  // CHECK: stage.compute lt(
  %less = stage.compute lt(%three, %three)
  // CHECK: stage.code.build int(
  %code = stage.code.build int(%three)
  // CHECK: stage.reset0 {
  %result = stage.reset0 {
    // CHECK: stage.code.fun "x" {
    %0 = stage.code.fun "x" {
    ^bb0(%x: !stage.value):
      %u = stage.apply %insert(%code)
      // CHECK: stage.code.for "i" = %{{.*}} to %arg0 {
      %loop = stage.code.for "i" = %u to %x {
      ^bb0(%i: !stage.value):
        %unit = stage.code.build unit()
        stage.yield %unit
      }
      // CHECK: stage.code.do
      stage.code.do %loop
      // CHECK: stage.if
      %1 = stage.if %less {
        stage.yield %x
      } else {
        stage.yield %u
      }
      stage.yield %1
    }
    stage.yield %0
  }
  stage.yield %result
}
