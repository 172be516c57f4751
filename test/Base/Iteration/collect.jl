include("../Inputs/results.jl")

struct Countdown
    from::Int
end
Base.iterate(c::Countdown, n = c.from) = n < 1 ? nothing : (n, n - 1)
Base.length(c::Countdown) = c.from

@results begin
    (collect(Countdown(3)), collect(Float64, Countdown(2)), map(abs2, Countdown(3)))
    (first(Countdown(3)), first(Countdown(3), 2), isempty(Countdown(0)), only(Countdown(1)), eltype(Countdown))
    first(Countdown(0))
    only(Countdown(2))
    only(Countdown(0))
    (last((1, 2, 3), 2), last([1, 2, 3], 5), first([1, 2, 3], 2), first(1:5, 2), last(1:5, 2))
    first([1], -1)
    (Base.IteratorSize([1 2]), Base.IteratorSize((1,)), Base.IteratorEltype(x for x in 1:2), Base.haslength(1:2))
    [x for x in (1, 2.0, "s")]
    [x for x in (1, 2.0)]
    [x for x in (1, nothing, 2.5)]
    [x for x in (1, missing)]
    [x for x in ((1, 2), (1, 2.0))]
    [x for x in ([1], [1.0])]
    [x for x in (Int, Float64)]
    [x for x in Any[1, 2]]
    [x > 2 ? x / 2 : x for x in 1:4 if x != 2]
    [i == j ? 1 : 0.5 for i in 1:2, j in 1:2]
    [x for x in 5]
    [2x for x in Int[]]
    [x / 2 for x in 1:3 if x > 5]
    [x > 0 ? x : nothing for x in Int[]]
    [x > 0 ? x : 0.5 for x in Int[]]
    [(i, j) for i in 1:0 for j in 1:2]
    [i + j for i in 1:0, j in 1:2]
    [error("never") for x in Int[]]
    map(Float32, Int[])
    (g = (2x for x in [1 2; 3 4]); (size(g), length(g), ndims(g), axes(g), first(g), last(g), isempty(g)))
    (map(+, [1, 2], [10, 20, 30]), map(+, 1:2, (3, 4), [5, 6]), map(+, [1 2], [3 4]), map(() -> 1))
    map(+, [1 2], [1, 2, 3])
    (map!(abs2, zeros(3), 1:3), map!(+, zeros(2), 1:2, 3:4))
    foreach((a, b) -> print(a, b), 1:2, "ab")
    (filter(isodd, [1, 2, 3]), filter(isodd, 1:5), filter(isodd, [1 2; 3 4]), filter(isodd)([1, 2]))
    filter!(isodd, [1, 2, 3, 4, 5, 6])
    filter(x -> 1, [1])
end
println(map(Float64, Any[1, 2]), map(Int, [1.0 2.0]), map(Set, [[1]]))
