function gaps(xs)
    previous = nothing
    out = Int[]
    for (i, x) in enumerate(xs)
        if i > 1
            push!(out, x - previous)
        end
        previous = x
    end
    local best
    for i in eachindex(xs)
        if i == 1 || xs[i] > best
            best = xs[i]
        end
    end
    out
end
println(gaps([1, 4, length(ARGS)]))
