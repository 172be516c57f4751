# Structs with type parameters.
# RUN: %infer %s

struct Cell{T}
    item::T
end

struct Both{A, B}
    left::A
    right::B
end

struct Span{T <: Real}
    lo::T
    hi::T
end
Span(lo::Real, hi::Real) = Span(promote(lo, hi)...)

mutable struct Slot{T}
    item::T
end

wrap(x) = Cell(x)
unwrap(c) = c.item
wraptwice(x) = Cell(Cell(x))
flip(b::Both) = Both(b.right, b.left)
span(a, b) = Span(a, b)
width(s::Span) = s.hi - s.lo
blank(::Cell{T}) where {T} = T[]
asfloat(x) = Cell{Float64}(x)

function store!(s, x)
    s.item = x
    return s.item
end

#? wrap(::Int64) => Cell{Int64}
#? unwrap(::Cell{String}) => String
#? wraptwice(::Symbol) => Cell{Cell{Symbol}}
#? flip(::Both{Int64, String}) => Both{String, Int64}
#? span(::Int64, ::Float64) => Span{Float64}
#? span(::String, ::String) => Union{}
#? width(::Span{Float32}) => Float32
#? blank(::Cell{UInt8}) => Vector{UInt8}
#? asfloat(::Int64) => Cell{Float64}
#? store!(::Slot{Float64}, ::Int64) => Float64
