function best(xs)
    winner = nothing
    count = 0
    for x in xs
        x > 0 || continue
        winner = x
        count += 1
    end
    count == 0 && return 0
    return winner + 1
end
function range_of(xs)
    lo = hi = nothing
    for x in xs
        if lo === nothing
            lo = hi = x
        else
            lo = min(lo, x); hi = max(hi, x)
        end
    end
    lo === nothing ? 0 : hi - lo
end
println(best([length(ARGS)]), range_of([1, 2]))
