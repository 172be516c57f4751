# Small objects that fill the memory raise an error that the program can catch.
# RUN: (ulimit -v 300000; jabs run --tier=interpret %s) | FileCheck %s
# CHECK-COUNT-2: caught OutOfMemoryError
# CHECK-NEXT: done

# A compiled loop that only allocates cannot unwind, and ends cleanly.
# RUN: (ulimit -v 300000; %exits 2 jabs run --tier=jit %s 2>&1) \
# RUN:   | FileCheck --check-prefix=JIT %s
# JIT: error: out of memory

mutable struct Branch
    below::Any
    weights::NTuple{24,Int}
end

function grow()
    weights = ntuple(identity, Val(24))
    forest = Any[nothing for _ in 1:4096]
    while true
        for i in 1:4096
            forest[i] = Branch(forest[i], weights)
        end
    end
end

for _ in 1:2
    try
        grow()
    catch e
        println("caught ", typeof(e))
    end
end
println("done")
