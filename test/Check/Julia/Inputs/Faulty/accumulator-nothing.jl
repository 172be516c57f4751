function top(xs)
    best = nothing
    for x in xs
        if x > best # expect: no-method
            best = x
        end
    end
    best
end
println(top([1, length(ARGS)]))
