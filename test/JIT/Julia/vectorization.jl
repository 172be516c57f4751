# Bounds checks leave the loop, which then works on several elements at once.
# RUN: jabs run --tier=jit --print-compiled %s 2>&1 | FileCheck %s

# CHECK-LABEL: define {{.*}}add!
# CHECK: fadd <{{.*}} x double>
function add!(a, b, n)
    for i in 1:n
        a[i] += b[i]
    end
end
add!([1.0], [2.0], 1)

# CHECK-LABEL: define {{.*}}total
# CHECK: add <{{.*}} x i64>
function total(a)
    sum = 0
    for x in a
        sum += x
    end
    sum
end
total([1])

# CHECK: fmul <{{.*}} x float>
scale!(a, b) = a .= 2 .* b
for _ in 1:1000
    scale!(ones(Float32, 8), ones(Float32, 8))
end
