# RUN: jabs run --tier=mixed --trace-compile %s 2>&1 | FileCheck %s --check-prefix=MIXED --implicit-check-not=compiled
# RUN: jabs run --tier=jit --trace-compile %s 2>&1 | FileCheck %s --check-prefix=EAGER
# RUN: jabs run --tier=interpret --trace-compile %s 2>&1 | FileCheck %s --check-prefix=NONE --implicit-check-not=compiled

cold(x) = x + 1
hot(n) = n < 2 ? n : hot(n - 1) + hot(n - 2)

# EAGER: compiled cold(::Int64)
cold(1)
# MIXED: compiled hot(::Int64)
# EAGER: compiled hot(::Int64)
hot(25)

let total = 0
    # MIXED: compiled the loop at {{.*}}tiers.jl:[[#@LINE+2]]
    # EAGER: compiled the loop at {{.*}}tiers.jl:[[#@LINE+1]]
    for i in 1:100_000
        total += cold(i)
    end
    # NONE: 5000150000
    # MIXED: 5000150000
    println(total)
end
