# RUN: jabs emit %s | jabs-opt --jl-specialize='entry=norm(::Int64),sum_to(::Int64),check(::Int64),pick(::Bool)' \
# RUN:   | jabs-opt | FileCheck %s

# Base's methods and the program's are inlined, and constants are folded.
# CHECK-LABEL: jl.func @"norm(::Int64)"
# CHECK-NOT: jl.call
# CHECK: jl.builtin mul_int
# CHECK: jl.builtin add_int
# CHECK-NEXT: jl.return
square(x) = x * x
norm(x) = square(x) + square(3)

# A recursive call is direct.
# CHECK-LABEL: jl.func @"sum_to(::Int64)"
# CHECK: jl.invoke @"sum_to(::Int64)"
sum_to(n) = n == 0 ? 0 : n + sum_to(n - 1)

# What leads only to a throw stays dynamic.
# CHECK-LABEL: jl.func @"check(::Int64)"
# CHECK: jl.call %{{.*}}typeof(error)
# CHECK-NEXT: jl.unreachable
check(n) = n < 0 ? error(string(n)) : n

# A union is split by a test.
# CHECK-LABEL: jl.func @"pick(::Bool)"
# CHECK: jl.builtin isa
# CHECK-DAG: jl.builtin mul_int
# CHECK-DAG: jl.builtin mul_float
pick(flag) = square(flag ? 1 : 2.5)
