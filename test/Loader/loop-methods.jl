# Methods that a loop defines are inferred like any others.

# RUN: jabs infer %s 'zeroed(::Int8)' 'bits(::Float32)' | FileCheck %s
# CHECK: Vector{Int8}
# CHECK-NEXT: Int64

for T in (Int8, Float32)
    global zeroed(x::T) = map(_ -> T(0), [x])
    global bits(x::T) = 8sizeof(x)
end
