# Rules for the less common forms of builtins agree with their evaluation.
# RUN: jabs run --tier=jit %s | FileCheck %s
# RUN: jabs run --tier=interpret %s | FileCheck %s

at(a, i, j) = try a[i, j] catch e; typeof(e) end
# CHECK: 20 BoundsError BoundsError
println(at([10, 20], 2, 1), " ", at([10, 20], 1, 2), " ", at([10, 20], 3, 1))

order(a, b) = (cmp(a, b), startswith(a, b), endswith(a, b))
# CHECK-NEXT: (1, true, false)(-1, false, false)(0, true, true)(1, false, true)
println(order("abc", "ab"), order("b", "bé"), order("", ""), order("éa", "a"))

# CHECK-NEXT: (0.09999999999999995, -0.0, 1.0, 2.0, NaN, NaN)
println((rem(1.0, 0.1), rem(-6.0, 3.0), rem(1e300, 7.0), rem(2.0, Inf), rem(1.0, 0.0), rem(Inf, 1.0)))
