# Calls whose arguments are small unions.
# RUN: %infer %s

tag(::Int) = :int
tag(::Float64) = 1.0
tag(::String) = "string"
tag(::Nothing) = nothing
tagof(x) = tag(x)

twice(x) = x + x
addpair(a, b) = a + b
frombranch(c) = twice(c ? 1 : 2.0f0)
headtag(xs) = tag(xs[1])

struct Circle
    size::Float64
end
struct Square
    size::Int
end
sizeof2(shape) = shape.size * 2
paired(c) = c ? (1, :a) : (2.0, :b)
pairhead(c) = paired(c)[1]

#? tagof(::Union{Float64, Int64}) => Union{Float64, Symbol}
#? tagof(::Union{Nothing, Int64, String}) => Union{Nothing, String, Symbol}
#? tagof(::Union{Int64, Symbol}) => Symbol
#? twice(::Union{Float64, Int64}) => Union{Float64, Int64}
#? addpair(::Union{Float64, Int64}, ::Union{Float32, Int64}) => Union{Float32, Float64, Int64}
#? addpair(::Union{Nothing, Int64}, ::Int64) => Int64
#? frombranch(::Bool) => Union{Float32, Int64}
#? headtag(::Vector{Union{Nothing, Int64}}) => Union{Nothing, Symbol}
#? sizeof2(::Union{Circle, Square}) => Union{Float64, Int64}
#? pairhead(::Bool) => Union{Float64, Int64}
