# RUN: jabs emit %s | jabs-opt --fold-constants | FileCheck %s

# CHECK-LABEL: jl.func private @"pure(Int64)"
# CHECK-NEXT: jl.constant 1
# CHECK-NEXT: jl.return
pure(x::Int) = (x * x + 1; (x, [x]); 1)

# CHECK-LABEL: jl.func private @"prints()"
# CHECK: %[[THREE:.*]] = jl.constant 3
# CHECK: jl.call noisy({{.*}}writes
# CHECK: jl.return %[[THREE]]
noisy(x) = (println(x); x)
prints() = noisy(1) + 2

# CHECK-LABEL: jl.func private @"divides(Int64)"
# CHECK: jl.call div({{.*}}effects(throws
divides(x::Int) = (div(1, x); 1)

# CHECK-LABEL: jl.func private @"indexes(Vector{Int64})"
# CHECK: jl.call Base.getindex({{.*}}effects(throws
indexes(v::Vector{Int}) = (v[1]; 1)

# CHECK-LABEL: jl.func private @"loops(Int64)"
# CHECK: jl.call spin({{.*}}effects(diverges)
spin(x) = while x != 0; x -= 2 end
loops(x::Int) = (spin(x); 1)

# CHECK-LABEL: jl.func private @"mutable()"
# CHECK: jl.call Base.getindex({{.*}}-> Int64 effects({{.*}}reads
const CELL = Ref(1)
mutable() = CELL[]
