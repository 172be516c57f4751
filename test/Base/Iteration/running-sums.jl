include("../Inputs/results.jl")

@results begin
    (cumsum([0.1, 0.2, 0.3]), accumulate(+, [0.1, 0.2, 0.3]), cumsum((0.1, 0.2, 0.3)))
    cumsum(1 ./ (1:1000))[[127, 128, 129, 130, 500, 1000]]
    (cumsum(Any[0.1, 0.2, 0.3]), cumsum([0.1im, 0.2im, 0.3im]), cumsum(Float64[]), cumsum([0.5]))
    (cumsum!(zeros(2), [1, 2]), cumsum([0.1, 0.2]; dims = 2))
end
