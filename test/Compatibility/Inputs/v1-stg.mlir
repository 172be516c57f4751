module {
  stage.generator {
    %0 = stage.fun "share" {
    ^bb0(%arg0: !stage.value):
      %8 = stage.shift0 "k" {
      ^bb0(%arg1: !stage.value):
        %9 = stage.use "e" = %arg0 {stage.type = "<int>^d1"}
        %10 = stage.code.let "square" = %9 {stage.classifier = "d3 >= d1", stage.type = "<int>^d3"}
        %11 = stage.use "square" = %10 {stage.type = "<int>^d3"}
        %12 = stage.throw "k" = %arg1(%11) {stage.effect = "[]", stage.type = "<int>^d3"}
        stage.yield %12
      } {stage.effect = "<int>^d1 :: []", stage.type = "<int>^d1"}
      stage.yield %8
    } {stage.type = "<int>^d1 -[<int>^d1 :: []]-> <int>^d1"}
    %1 = stage.fun "power" {
    ^bb0(%arg0: !stage.value, %arg1: !stage.value):
      %8 = stage.fun {
      ^bb0(%arg2: !stage.value):
        %9 = stage.use "n" = %arg0 {stage.type = "int"}
        %10 = stage.constant {stage.type = "int"} 0 : i64
        %11 = stage.compute eq(%9, %10) {stage.type = "bool"}
        %12 = stage.if %11 {
          %13 = stage.constant {stage.type = "int"} 1 : i64
          %14 = stage.code.build int(%13) {stage.type = "<int>^d1"}
          stage.yield %14
        } else {
          %13 = stage.use "n" = %arg0 {stage.type = "int"}
          %14 = stage.constant {stage.type = "int"} 1 : i64
          %15 = stage.compute eq(%13, %14) {stage.type = "bool"}
          %16 = stage.if %15 {
            %17 = stage.use "x" = %arg2 {stage.type = "<int>^d1"}
            stage.yield %17
          } else {
            %17 = stage.use "n" = %arg0 {stage.type = "int"}
            %18 = stage.constant {stage.type = "int"} 2 : i64
            %19 = stage.compute div(%17, %18) {stage.type = "int"}
            %20 = stage.constant {stage.type = "int"} 2 : i64
            %21 = stage.compute mul(%19, %20) {stage.type = "int"}
            %22 = stage.use "n" = %arg0 {stage.type = "int"}
            %23 = stage.compute eq(%21, %22) {stage.type = "bool"}
            %24 = stage.if %23 {
              %25 = stage.use "power" = %arg1 {stage.type = "int -> <int>^d1 -[<int>^d1 :: []]-> <int>^d1"}
              %26 = stage.use "n" = %arg0 {stage.type = "int"}
              %27 = stage.constant {stage.type = "int"} 2 : i64
              %28 = stage.compute div(%26, %27) {stage.type = "int"}
              %29 = stage.apply %25(%28) {stage.effect = "<int>^d1 :: []", stage.type = "<int>^d1 -[<int>^d1 :: []]-> <int>^d1"}
              %30 = stage.use "share" = %0 {stage.type = "<int>^d1 -[<int>^d1 :: []]-> <int>^d1"}
              %31 = stage.use "x" = %arg2 {stage.type = "<int>^d1"}
              %32 = stage.use "x" = %arg2 {stage.type = "<int>^d1"}
              %33 = stage.code.build mul(%31, %32) {stage.type = "<int>^d1"}
              %34 = stage.apply %30(%33) {stage.effect = "<int>^d1 :: []", stage.type = "<int>^d1"}
              %35 = stage.apply %29(%34) {stage.effect = "<int>^d1 :: []", stage.type = "<int>^d1"}
              stage.yield %35
            } else {
              %25 = stage.use "x" = %arg2 {stage.type = "<int>^d1"}
              %26 = stage.use "power" = %arg1 {stage.type = "int -> <int>^d1 -[<int>^d1 :: []]-> <int>^d1"}
              %27 = stage.use "n" = %arg0 {stage.type = "int"}
              %28 = stage.constant {stage.type = "int"} 1 : i64
              %29 = stage.compute sub(%27, %28) {stage.type = "int"}
              %30 = stage.apply %26(%29) {stage.effect = "<int>^d1 :: []", stage.type = "<int>^d1 -[<int>^d1 :: []]-> <int>^d1"}
              %31 = stage.use "x" = %arg2 {stage.type = "<int>^d1"}
              %32 = stage.apply %30(%31) {stage.effect = "<int>^d1 :: []", stage.type = "<int>^d1"}
              %33 = stage.code.build mul(%25, %32) {stage.type = "<int>^d1"}
              stage.yield %33
            } {stage.type = "<int>^d1"}
            stage.yield %24
          } {stage.type = "<int>^d1"}
          stage.yield %16
        } {stage.type = "<int>^d1"}
        stage.yield %12
      } {stage.type = "<int>^d1 -[<int>^d1 :: []]-> <int>^d1"}
      stage.yield %8
    } {stage.type = "int -> <int>^d1 -[<int>^d1 :: []]-> <int>^d1"}
    %2 = stage.code.fun "x" {
    ^bb0(%arg0: !stage.value):
      %8 = stage.reset0 {
        %9 = stage.use "power" = %1 {stage.type = "int -> <int>^d1 -[<int>^d1 :: []]-> <int>^d1"}
        %10 = stage.constant {stage.type = "int"} 13 : i64
        %11 = stage.apply %9(%10) {stage.effect = "<int>^d1 :: []", stage.type = "<int>^d1 -[<int>^d1 :: []]-> <int>^d1"}
        %12 = stage.use "x" = %arg0 {stage.type = "<int>^d1"}
        %13 = stage.apply %11(%12) {stage.effect = "<int>^d1 :: []", stage.type = "<int>^d1"}
        stage.yield %13
      } {stage.effect = "[]", stage.type = "<int>^d1"}
      stage.yield %8
    } {stage.classifier = "d1 >= 0", stage.type = "<int -> int>^0"}
    %3 = stage.code.let "power13" = %2 {stage.classifier = "d4 >= 0", stage.type = "<int -> int>^d4"}
    %4 = stage.use "power13" = %3 {stage.type = "<int -> int>^d4"}
    %5 = stage.constant {stage.type = "int"} 3 : i64
    %6 = stage.code.build int(%5) {stage.type = "<int>^d4"}
    %7 = stage.code.build apply(%4, %6) {stage.type = "<int>^d4"}
    stage.yield %7
  } {stage.type = "<int>^0"}
}

