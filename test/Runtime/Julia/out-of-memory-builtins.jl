# Builtins that allocate raise the error in compiled code too.
# UNSUPPORTED: sanitizers
# RUN: (ulimit -v 300000; jabs run --tier=jit %s strings) | FileCheck %s
# RUN: (ulimit -v 300000; jabs run --tier=jit %s square) | FileCheck %s
# CHECK: caught OutOfMemoryError

function fill_memory(how)
    if how == "square"
        x = big(1) << 100_000_000
        while true
            x *= x
        end
    end
    texts = Vector{String}(undef, 1_000_000)
    for i in eachindex(texts)
        texts[i] = lpad(i, 1000)
    end
end

try
    fill_memory(ARGS[1])
catch e
    println("caught ", typeof(e))
end
