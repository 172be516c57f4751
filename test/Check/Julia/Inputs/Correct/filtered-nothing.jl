function total(words)
    values = [tryparse(Int, w) for w in words]
    kept = filter(!isnothing, values)
    t = 0
    for v in kept
        t += v
    end
    return t + sum(x + 1 for x in values if x !== nothing; init = 0)
end
println(total(vcat(["1", "x"], ARGS)))
