# MLIR's own interprocedural passes work on direct calls.
# RUN: jabs emit %s | jabs-opt --devirtualize --inline > %t
# RUN: FileCheck %s < %t
# RUN: jabs run --verify-types -x ir %t | FileCheck --check-prefix=OUT %s
# RUN: jabs emit %s | jabs-opt --devirtualize --sccp | jabs run - | FileCheck --check-prefix=OUT %s

clip(x) = x < 0 ? 0 : x
rest(first, others...) = others
refuse(x) = throw(x)
kind(::T) where {T} = T

# CHECK-LABEL: jl.func private @"outer(Int64)"
# CHECK-NOT: jl.invoke @"{{clip|rest|refuse|#}}
# A static parameter needs its own call.
# CHECK: jl.invoke @"kind(Int64)"
# CHECK-NOT: jl.invoke @"{{clip|rest|refuse|#}}
# CHECK: jl.return
function outer(n)
    add = x -> x + n
    caught = try refuse(n) catch error error end
    (clip(add(n)), rest(n, 5), caught, kind(n))
end

# OUT: (6, (5,), 3, Int64)
println(outer(3 + length(ARGS)))
