# Hot specializations and their loops are compiled too.
# RUN: jabs emit %s | jabs-opt --infer-types --fold-constants --devirtualize \
# RUN:   | jabs run --trace-compile - 2>&1 | FileCheck %s

# CHECK-DAG: compiled fib(::Int64)
fib(n) = n < 2 ? n : fib(n - 1) + fib(n - 2)

# CHECK-DAG: compiled the loop at
step(x) = x % 7
function total(n)
    sum = 0
    for i in 1:n
        sum += step(i)
    end
    sum
end
# CHECK: 196418 600012
println(fib(27 + length(ARGS)), " ", total(200_003 + length(ARGS)))
