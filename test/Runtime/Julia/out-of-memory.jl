# Small objects that fill the memory raise an error that the program can catch.
# UNSUPPORTED: sanitizers
# RUN: (ulimit -v 300000; jabs run --tier=interpret %s) | FileCheck %s
# RUN: (ulimit -v 300000; jabs run --tier=jit %s) | FileCheck %s
# CHECK-COUNT-2: caught OutOfMemoryError
# CHECK-NEXT: done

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
