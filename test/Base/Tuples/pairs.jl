include("../Inputs/results.jl")

@results begin
    (p = 1 => "a"; (first(p), last(p), p[2], length(p), reverse(p), eltype(p), collect(1 => 2)))
    (1 => 2)[3]
    ((1 => 2) == (1.0 => 2), isequal(1 => NaN, 1 => NaN), isless(1 => 2, 1 => 3), hash(1 => 2))
    convert(Pair{Float64,Any}, 1 => 2)
    [1 => 2, 1.5 => 3]
    collect(pairs((:a, :b)))
    collect(pairs([10, 20]))
    collect(pairs([1 2]))
    collect(pairs(IndexLinear(), [1 2]))
    collect(pairs(IndexCartesian(), [1, 2]))
    (v = [1, 2]; p = pairs(v); p[2] = 5; (v, haskey(p, 3), get(p, 1, 0), last(p)))
    collect(Iterators.reverse(pairs([10, 20])))
end
