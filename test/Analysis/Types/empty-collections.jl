# An empty result takes its element type from inference, at run time too.
# RUN: %infer %s

#? doubled(::Vector{Int64}) => Vector{Float64}
doubled(xs) = [2.0x for x in xs]

#? clipped(::Vector{Float64}) => Union{Vector{Float64}, Vector{Int64}, Vector{Real}}
clipped(xs) = map(x -> x < 0 ? 0 : x, xs)

# A run does not know what `rate` holds, so it may make a Vector{Any}.
rate = 0.5
#? taxed(::Vector{Int64}) => Vector
taxed(xs) = [x * rate for x in xs]
