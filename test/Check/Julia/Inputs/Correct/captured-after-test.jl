# A closure captures a value that has been tested.
function shift(xs, s)
    k = tryparse(Int, s)
    k === nothing && return xs
    map(x -> x + k, xs)
end
function shift2(xs, s)
    k = tryparse(Int, s)
    if k === nothing
        k = 0
    end
    [x + k for x in xs]
end
println(shift([1], "2" * join(ARGS)), shift2([1], "2" * join(ARGS)))
