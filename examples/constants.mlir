// Try: ./dev opt --infer-types --fold-constants examples/constants.mlir
//
// The IR of this Julia program:
//
//     scale(x, doubled) = doubled ? 2 * x : "as it is"
//     main(n::Int64) = scale(21, true) + scale(n, 1 < 2)
//     println(main(1))
//
// The first call of `scale` becomes 42. The second loses its branch, so that
// `main` is known to return an Int64.

jl.method @scale(%x, %doubled) {
  jl.if %doubled, ^double, ^keep
^double:
  %two = jl.constant 2
  %product = jl.call "*"(%two, %x)
  jl.return %product
^keep:
  %text = jl.constant "as it is"
  jl.return %text
}

jl.func @main(%n: Int64) {
  %one = jl.constant 1
  %two = jl.constant 2
  %half = jl.constant 21
  %true = jl.constant true
  %known = jl.call scale(%half, %true)
  %less = jl.call "<"(%one, %two)
  %unknown = jl.call scale(%n: Int64, %less)
  %sum = jl.call "+"(%known, %unknown)
  jl.return %sum
}

jl.toplevel {
  %one = jl.constant 1
  %sum = jl.invoke @main(%one)
  %done = jl.call println(%sum)
  jl.return %done
}
