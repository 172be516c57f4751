# Calls that only pass a value on must not be inlined without bound.
# RUN: %python -c 'for i in range(60): print(f"f{i + 1}(x) = f{i}(f{i}(x))")' > %t.jl
# RUN: cat %s >> %t.jl
# RUN: jabs run --tier=jit --trace-compile %t.jl 2>&1 | FileCheck %s

f0(x) = x
# CHECK: compiled guarded(::Int64)
guarded(x) = x < 0 ? f60(x) : x + 1
# CHECK: 1
println(guarded(length(ARGS)))
