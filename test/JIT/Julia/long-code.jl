# A long loop is not compiled for a run that takes less time than that would.
# RUN: jabs run --trace-compile %s 2>&1 | FileCheck %s --implicit-check-not='the loop'

macro repeated(statement)
    esc(Expr(:block, fill(statement, 1000)...))
end
function count_up(a)
    for i in 1:100
        @repeated a[1] += i
    end
    a[1]
end
# CHECK: 5050000
println(count_up([0]))
