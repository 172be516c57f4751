# A compiled loop at the top level sees a new method at once, like the interpreter.
# RUN: jabs run --tier=interpret %s | FileCheck %s
# RUN: jabs run --tier=mixed %s | FileCheck %s
# RUN: jabs run --tier=jit %s | FileCheck %s

const ROUNDS = 100_000
value(x) = 1
const actions = Any[() -> nothing, () -> @eval value(x::Int) = 1000]
let total = 0
    for i in 1:ROUNDS
        actions[1+(i==ROUNDS-1)]()
        total += value(i)
    end
    # CHECK: 101998
    println(total)
end
