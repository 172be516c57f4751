// Each constant is printed as it is written, and is the value that it looks like.
// RUN: jabs-opt %s | grep jl.constant | sed 's/.*jl.constant//' > %t
// RUN: grep '= jl.constant' %s | grep -v RUN | sed 's/.*jl.constant//' | diff - %t
// RUN: jabs run %s | FileCheck %s

// CHECK: (-9223372036854775808, 0.1, -0.0, 1.0e100, Inf, true, nothing)
// CHECK: (-5, 0xffffffffffffffff, 1.5f0, Float16(0.5))
// CHECK: ("α\n\"", :name, :+, 'é', Main)
// CHECK: (Vector{Int64}, Val{'a'}, 1:5, sin, ())
jl.toplevel {
  %0 = jl.constant (-9223372036854775808, 0.1, -0.0, 1.0e+100, Float64(0x7FF0000000000000), true, nothing)
  %1 = jl.constant (Int8(-5), UInt64(18446744073709551615), Float32(1.5), Float16(0.5))
  %2 = jl.constant ("α\n\"", :name, :"+", Char("é"), Module("Main"))
  %3 = jl.constant (Vector{Int64}, type "Val{'a'}", UnitRange{Int64}(1, 5), typeof(sin)(), ())
  %4 = jl.call println(%0)
  %5 = jl.call println(%1)
  %6 = jl.call println(%2)
  %7 = jl.call println(%3)
  jl.return %7
}
