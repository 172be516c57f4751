module attributes {ghc.inferred, ghc.specialized} {
  ghc.entry @"main:main/0"
  ghc.predicate @"main:main/0" {
    ghc.clause() {
      ghc.commit
      %0 = ghc.term 1
      %1 = ghc.term 4
      %Xs = ghc.var
      ghc.call direct @"main:upto/3$1"(%0, %1, %Xs)
      %2 = ghc.term 0
      %S = ghc.var
      ghc.call @"main:sum/3"(%Xs, %2, %S)
      %3 = ghc.term string "ok"
      %4 = ghc.term "a"
      %5 = ghc.term vector(%4)
      %6 = ghc.term "total"(%S, %3, %5)
      %7 = ghc.term "print"(%6)
      %8 = ghc.term "nl"
      %9 = ghc.term "[]"
      %10 = ghc.term "."(%8, %9)
      %11 = ghc.term "."(%7, %10)
      ghc.builtin outstream(%11) {ghc.safe}
    }
  }
  ghc.predicate @"main:upto/3$1" attributes {ghc.bound = [0, 1], ghc.modes = ["in", "in", "out"], ghc.types = ["?1", "?4", "![!1|![!2@4|![!3@4|![!4@4|![]@3]@4]@4]@4]@4"]} {
    ghc.clause(%I, %N, %Xs) {
      %0 = ghc.term 4
      ghc.guard nowait not_greater_than(%I, %0) {ghc.integral, ghc.known = [1, unit], ghc.ready, ghc.safe}
      ghc.commit
      %Ys = ghc.var
      %1 = ghc.term "."(%I, %Ys) {ghc.known = [1, unit]}
      ghc.assign %Xs, %1
      %J = ghc.var
      %2 = ghc.term 1
      %3 = ghc.builtin nowait add(%I, %2) {ghc.integral, ghc.known = [1, unit], ghc.ready, ghc.safe}
      ghc.assign %J, %3 {ghc.known = [unit, 2]}
      %4 = ghc.term 4
      ghc.call @"main:upto/3"(%J, %4, %Ys) {ghc.known = [2, unit, unit], ghc.selects = 1 : i64}
    }
  }
  ghc.predicate @"main:upto/3" attributes {ghc.bound = [0, 1], ghc.modes = ["in", "in", "out"], ghc.types = ["T1", "?4", "T2", "T1 ::= ?4 | ?2 | ?3 | ?5", "T2 ::= ![T3|T4]@4 | ![]@3", "T3 ::= !4 | !2 | !3", "T4 ::= ![T5|T6]@4 | ![]@3", "T5 ::= !4@4 | !3@4", "T6 ::= ![!4@4|![]@3]@4 | ![]@3"]} {
    ghc.clause(%I, %N, %Xs) {
      %0 = ghc.term 4
      ghc.guard nowait greater_than(%I, %0) {ghc.integral, ghc.ready}
      ghc.commit
      %1 = ghc.term "[]"
      ghc.assign %Xs, %1
    }
    ghc.clause(%I, %N, %Xs) {
      %0 = ghc.term 4
      ghc.guard nowait not_greater_than(%I, %0) {ghc.integral, ghc.ready}
      ghc.commit
      %Ys = ghc.var
      %1 = ghc.term "."(%I, %Ys)
      ghc.assign %Xs, %1
      %J = ghc.var
      %2 = ghc.term 1
      %3 = ghc.builtin nowait add(%I, %2) {ghc.integral, ghc.ready, ghc.safe}
      ghc.assign %J, %3
      %4 = ghc.term 4
      ghc.call @"main:upto/3"(%J, %4, %Ys)
    }
  }
  ghc.predicate @"main:sum/3" attributes {ghc.modes = ["in", "in", "out"], ghc.types = ["T1", "T2", "!10@7", "T1 ::= ?[T3|T4] | ?[]", "T2 ::= ?1 | ?0 | ?3 | ?6 | ?10", "T3 ::= ?1 | ?4 | ?2 | ?3", "T4 ::= ?[T5|T6] | ?[]", "T5 ::= ?4 | ?2 | ?3", "T6 ::= ?[T7|T8] | ?[]", "T7 ::= ?4 | ?3", "T8 ::= ?[?4|?[]] | ?[]"]} {
    ghc.clause(%arg0, %A, %S) {
      ghc.match %arg0, "[]"
      ghc.commit
      ghc.assign %S, %A
    }
    ghc.otherwise
    ghc.clause(%arg0, %A, %S) {
      %X, %Xs = ghc.match %arg0, "."/2 {ghc.safe}
      ghc.commit
      %B = ghc.var
      %0 = ghc.builtin add(%A, %X) {ghc.integral, ghc.safe}
      ghc.assign %B, %0
      ghc.call @"main:sum/3"(%Xs, %B, %S)
    }
  }
}

