# RUN: jabs emit %s | FileCheck %s

# What is known to be a tuple is splatted as it is.
# CHECK-LABEL: jl.method @splats
# CHECK:       %[[XS:.*]] = jl.call Base.splatted(%xs)
# CHECK-NEXT:  jl.apply %{{.*}}(%[[XS]] ..., %rest ...)
splats(xs, rest...) = f(xs..., rest...)

# CHECK-LABEL: jl.method @fused
# CHECK:       %[[INNER:.*]] = jl.call Base.Broadcast.broadcasted(%{{.*}}, %b)
# CHECK-NEXT:  %[[OUTER:.*]] = jl.call Base.Broadcast.broadcasted(%{{.*}}, %a, %[[INNER]])
# CHECK-NEXT:  jl.call Base.Broadcast."materialize!"(%out, %[[OUTER]])
fused(out, a, b) = out .= a .+ sin.(b)

# CHECK-LABEL: jl.method @square
# CHECK:       jl.constant Base.Val{2}()
# CHECK:       jl.call Base.literal_pow
square(x) = x^2

# CHECK-LABEL: jl.method @foreign
# CHECK-NEXT:  %[[WHAT:.*]] = jl.constant "ccall"
# CHECK-NEXT:  jl.builtin unsupported(%[[WHAT]])
foreign() = ccall(:getpid, Cint, ())
