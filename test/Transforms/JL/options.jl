# RUN: jabs emit %s > %t.mlir
# RUN: jabs-opt --infer-types %t.mlir | FileCheck --check-prefix=DEFAULT %s
# RUN: jabs-opt --infer-types='max-union-length=2 max-evaluation-steps=0' %t.mlir \
# RUN:   | FileCheck --check-prefix=TIGHT %s
# RUN: jabs-opt --infer-types='entry=same(::String)' %t.mlir \
# RUN:   | FileCheck --check-prefix=ENTRY %s
# RUN: %exits 1 jabs-opt --infer-types='entry=same()' %t.mlir 2>&1 \
# RUN:   | FileCheck --check-prefix=NONE %s
# RUN: jabs-opt --infer-types=statistics --fold-constants=statistics \
# RUN:   --devirtualize=statistics %t.mlir -o /dev/null 2>&1 \
# RUN:   | FileCheck --check-prefix=COUNTS %s

# DEFAULT: @"pick(Int64)"({{.*}}) -> Union{Float32, Float64, Int64}
# TIGHT: @"pick(Int64)"({{.*}}) -> Union{Int64, AbstractFloat}
pick(n::Int) = n == 1 ? n : n == 2 ? 1.0f0 : 1.0

# DEFAULT: jl.call fib({{.*}}) -> Int64 = 55
# TIGHT: jl.call fib({{.*}}) -> Int64 effects(diverges)
fib(n) = n < 2 ? n : fib(n - 1) + fib(n - 2)
tenth() = fib(10)

# ENTRY: @"same(String)"(%x: String) -> String
# NONE: error: no method matches the entry 'same()'
same(x) = x

# COUNTS: 3 infer-types.specializations
# COUNTS: 1 fold-constants.constants
# COUNTS: 0 devirtualize.dynamic
