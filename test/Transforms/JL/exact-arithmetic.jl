# RUN: jabs emit %s | jabs-opt --fold-constants | FileCheck %s

# CHECK-LABEL: jl.func private @"wraps()"
# CHECK-NEXT: jl.constant (-9223372036854775808, Int8(-128), UInt8(255), 0)
wraps() = (typemax(Int) + 1, Int8(127) + Int8(1), 0x00 - 0x01, 1 << 64)

# CHECK-LABEL: jl.func private @"signs()"
# CHECK-NEXT: jl.constant (-0.0, 0.0, true, false)
signs() = (0.0 * -1, -0.0 + 0.0, 0.0 == -0.0, 0.0 === -0.0)

# CHECK-LABEL: jl.func private @"nans()"
# CHECK-NEXT: jl.constant (false, true, false, true)
nans() = (NaN == NaN, NaN === NaN, NaN < 1.0, isnan(Inf - Inf))

# No algebra is done: either of these may be NaN.
# CHECK-LABEL: jl.func private @"unknown(Float64)"
# CHECK: jl.call "*"
# CHECK: jl.call "-"
unknown(x::Float64) = (x * 0.0, x - x)

# 0.0 and -0.0 are different constants.
# CHECK-LABEL: jl.func private @"zeros2(Bool)"
# CHECK: jl.call "/"
zeros2(c::Bool) = 1 / (c ? 0.0 : -0.0)
