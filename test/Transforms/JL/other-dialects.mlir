// RUN: jabs-opt %s > %t
// RUN: jabs-opt --infer-types --fold-constants --devirtualize %s | diff %t -

func.func @untouched() -> i64 {
  %0 = arith.constant 1 : i64
  %1 = arith.addi %0, %0 : i64
  %unused = arith.muli %0, %0 : i64
  return %1 : i64
}
