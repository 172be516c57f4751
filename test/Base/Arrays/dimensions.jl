include("../Inputs/results.jl")

const m = [1 5 3; 4 2 6]

@results begin
    (sum(m; dims = 1), sum(m; dims = 2), sum(m; dims = (1, 2)), sum(m; dims = 3), sum([1, 2]; dims = 1))
    (prod(m; dims = 1), maximum(m; dims = 2), minimum(m; dims = 1), extrema(m; dims = 2), sum(sqrt, [1 4]; dims = 2))
    (sum(m; dims = 1, init = 0.5), reduce(-, m; dims = 2, init = 0), mapreduce(abs2, +, m; dims = 1))
    (sum(Int8[100 100]; dims = 2), sum([true true]; dims = 2), sum(Any[1 2.5]; dims = 2), maximum(Real[1 2.5]; dims = 2))
    (sum(zeros(0, 2); dims = 1), sum(zeros(0, 2); dims = 2), sum(x -> 2x, zeros(0, 2); dims = 1))
    maximum(zeros(0, 2); dims = 1)
    sum(m; dims = 0)
    (count(iseven, m; dims = 1), any(iseven, m; dims = 1), all(iseven, m; dims = 2), any([true false]; dims = 2))
    (findmax(m; dims = 1), findmin(m; dims = 2), argmax(m; dims = 2), argmin([2, 1]; dims = 1))
    (sum!([0, 0], m), prod!([0 0 0], m), maximum!([0, 0], m), minimum!([0 0 0], m), sum!([1, 1], m; init = false))
    (any!([false], [true false]), all!([true], [true false]), count!(iseven, [0, 0], m), extrema!([(0, 0), (0, 0)], m))
    (findmax!([0, 0], fill(CartesianIndex(0, 0), 2), m), findmin!([0 0 0], fill(CartesianIndex(0, 0), 1, 3), m))
    sum!([0, 0, 0], m)
    (mapslices(sum, m; dims = 1), mapslices(reverse, m; dims = 2), mapslices(v -> [v; 0], m; dims = 1), mapslices(size, m; dims = (1, 2)))
end
