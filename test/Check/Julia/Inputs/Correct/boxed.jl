function best(xs)
    top = nothing
    foreach(xs) do x
        if top === nothing || x > top
            top = x
        end
    end
    top === nothing ? 0 : top + 1
end
println(best([1, length(ARGS)]))
