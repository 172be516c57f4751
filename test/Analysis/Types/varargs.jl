# Variable argument lists and splatting.
# RUN: %infer %s

pack(xs...) = xs
howmany(xs...) = length(xs)
addall(x) = x
addall(x, rest...) = x + addall(rest...)
droplead(_, rest...) = rest
backwards() = ()
backwards(x, rest...) = (backwards(rest...)..., x)
glue(a, b) = (a..., b...)
weigh(a, b, c) = a * b + c
spread(t) = weigh(t...)
packvector(xs) = pack(xs...)
sametype(xs::Vararg{T, N}) where {T, N} = (zero(T), N)

#? pack() => Tuple{}
#? pack(::Int64, ::String) => Tuple{Int64, String}
#? howmany(::Int64, ::Int64, ::Symbol) => Int64
#? addall(::Int64, ::Int64, ::Float32, ::Int64) => Float32
#? droplead(::Int64, ::Float64, ::Symbol) => Tuple{Float64, Symbol}
#? backwards(::Int64, ::Float64, ::String) => Tuple{String, Float64, Int64}
#? glue(::Tuple{Int64}, ::Tuple{Symbol, Bool}) => Tuple{Int64, Symbol, Bool}
#? spread(::Tuple{Int64, Int64, Float64}) => Float64
#? spread(::Tuple{Int64, Int64}) => Union{}
#? packvector(::Vector{Int64}) => Tuple{Vararg{Int64}}
#? sametype(::Float32, ::Float32) => Tuple{Float32, Int64}
