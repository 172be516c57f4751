include("../Inputs/results.jl")

options(; kws...) = kws

@results begin
    (nt = (a = 1, b = 2.0); (nt[1], nt[:b], nt[(:b,)], nt[[:b, :a]], nt[:], nt[end], first(nt), last(nt)))
    (nt = (a = 1, b = 2.0); (keys(nt), values(nt), length(nt), eltype(nt), collect(nt), isempty(nt)))
    (a = 1,).b
    (a = 1,)[2]
    (haskey((a = 1,), :a), haskey((a = 1,), 2), get((a = 1,), :b, 0), get(() -> 5, (a = 1,), :a))
    (NamedTuple(), NamedTuple([:a => 1, :b => 2, :a => 3]), NamedTuple{(:a, :b)}([1, 2]))
    NamedTuple{(:a, :b),Tuple{Float64,Any}}((1, 2))
    NamedTuple{(:b,),Tuple{Float64}}((a = 1, b = 2))
    NamedTuple{(:a,),Tuple{Int}}((1, 2))
    convert(@NamedTuple{a::Float64}, (a = 1,))
    (merge((a = 1, b = 2), (b = :x, c = 3)), merge((;), (a = 1,)), merge((a = 1,), (b = 2,), (a = 3,)))
    merge(@NamedTuple{a::Real}((1,)), (b = 2,))
    merge((a = 1,), [:b => 2, :a => 0])
    (; (a = 1,)..., zip((:b, :c), (2, 3))...)
    (Base.structdiff((a = 1, b = 2), (a = 0,)), Base.structdiff((a = 1, b = 2), NamedTuple{(:b,)}))
    (Base.setindex((a = 1,), 2, :b), Base.tail((a = 1, b = 2)), Base.front((a = 1, b = 2)), reverse((a = 1, b = 2)))
    (map(-, (a = 1, b = 2.0)), map(+, (a = 1,), (a = 2,)))
    map(+, (a = 1,), (b = 2,))
    ((a = 1,) == (a = 1.0,), (a = 1,) == (b = 1,), isless((a = 1,), (a = 2,)), (a = 1,) < (a = 0,))
    (hash((a = 1,)) == hash((a = 1.0,)), isequal((a = NaN,), (a = NaN,)), sum((a = 1, b = 2)))
    (k = options(a = 1, b = 2.0); (keys(k), values(k), k[:a], length(k), haskey(k, :c), get(k, :c, 0)))
    (k = options(a = 1, b = 2.0); (collect(k), eltype(k), isempty(k), isempty(options())))
    values(options(; options(a = 1)..., b = Int))
end
