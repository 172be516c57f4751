# Only `@simd` lets a sum of floats be reordered, and so vectorised.
# RUN: jabs run --tier=jit --print-compiled %s 2>&1 | FileCheck %s

# CHECK-LABEL: define {{.*}}in_order
# CHECK-NOT: reassoc
function in_order(a)
    sum = 0.0
    for i in eachindex(a)
        sum += a[i]
    end
    sum
end
in_order([1.0])

# CHECK-LABEL: define {{.*}}in_any_order
# CHECK: fmul <{{.*}} x double>
# CHECK: fadd reassoc <{{.*}} x double>
function in_any_order(a)
    sum = 0.0
    @simd for i in eachindex(a)
        sum += a[i] * a[i]
    end
    sum
end
in_any_order([1.0])
