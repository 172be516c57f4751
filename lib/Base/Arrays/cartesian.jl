# Multidimensional indices, and the arrays of all the indices of an array.

abstract type AbstractCartesianIndex{N} end

struct CartesianIndex{N} <: AbstractCartesianIndex{N}
    I::NTuple{N,Int}
    CartesianIndex{N}(index::NTuple{N,Integer}) where {N} = new{N}(index)
end
CartesianIndex(index::NTuple{N,Integer}) where {N} = CartesianIndex{N}(index)
CartesianIndex(parts::Union{Integer,CartesianIndex}...) = CartesianIndex(to_indices(nothing, parts))
CartesianIndex{N}(index::Integer...) where {N} = length(index) > N ?
    throw_argument("input tuple of length $(length(index)), requested $N") :
    CartesianIndex{N}(ntuple(d -> d <= length(index) ? index[d] : 1, N))
CartesianIndex{N}(index::CartesianIndex{N}) where {N} = index

Tuple(index::CartesianIndex) = index.I
convert(::Type{T}, index::CartesianIndex) where {T<:Tuple} = convert(T, index.I)
convert(::Type{T}, index::CartesianIndex{1}) where {T<:Number} = convert(T, index[1])

length(::CartesianIndex{N}) where {N} = N
length(::Type{CartesianIndex{N}}) where {N} = N
eltype(::Type{<:CartesianIndex}) = Int
getindex(index::CartesianIndex, d::Integer) = index.I[d]
setindex(index::CartesianIndex, i, d::Integer) = CartesianIndex(setindex(index.I, i, d))
iterate(::CartesianIndex) = error("iteration is deliberately unsupported for CartesianIndex. ",
                                  "Use `I` rather than `I...`, or use `Tuple(I)...`")

zero(index::CartesianIndex) = zero(typeof(index))
zero(::Type{CartesianIndex{N}}) where {N} = CartesianIndex(ntuple(_ -> 0, N))
one(::Union{CartesianIndex{N},Type{CartesianIndex{N}}}) where {N} = oneunit(CartesianIndex{N})
oneunit(index::CartesianIndex) = oneunit(typeof(index))
oneunit(::Type{CartesianIndex{N}}) where {N} = CartesianIndex(ntuple(_ -> 1, N))

-(index::CartesianIndex) = CartesianIndex(map(-, index.I))
+(a::CartesianIndex{N}, b::CartesianIndex{N}) where {N} = CartesianIndex(map(+, a.I, b.I))
-(a::CartesianIndex{N}, b::CartesianIndex{N}) where {N} = CartesianIndex(map(-, a.I, b.I))
*(k::Integer, index::CartesianIndex) = CartesianIndex(map(i -> k * i, index.I))
*(index::CartesianIndex, k::Integer) = k * index
min(a::CartesianIndex{N}, b::CartesianIndex{N}) where {N} = CartesianIndex(map(min, a.I, b.I))
max(a::CartesianIndex{N}, b::CartesianIndex{N}) where {N} = CartesianIndex(map(max, a.I, b.I))
isless(a::CartesianIndex{N}, b::CartesianIndex{N}) where {N} = isless(reverse(a.I), reverse(b.I))
hash(index::CartesianIndex, h::UInt) =
    fold_tuple((acc, i) -> hash(i, acc), h + 0xd60ca92f8284b8b0, index.I)

struct CartesianIndices{N,R<:NTuple{N,OrdinalRange{Int,Int}}} <: AbstractArray{CartesianIndex{N},N}
    indices::R
    CartesianIndices{N,R}(indices) where {N,R} = new{N,R}(indices)
end

const IntegerRange = OrdinalRange{<:Integer,<:Integer}

function CartesianIndices(extents::NTuple{N,Union{Integer,IntegerRange}}) where {N}
    ranges = map(index_range, extents)
    return CartesianIndices{N,typeof(ranges)}(ranges)
end
CartesianIndices(a::AbstractArray) = CartesianIndices(axes(a))
CartesianIndices(last_index::CartesianIndex) = CartesianIndices(last_index.I)

index_range(n::Integer) = OneTo(Int(n))
function index_range(r::OrdinalRange)
    r isa OrdinalRange{Int,Int} && return r
    start, stop = Int(first(r)), Int(last(r))
    return r isa AbstractUnitRange ? (start:stop) : (start:Int(step(r)):stop)
end

(::Colon)(a::CartesianIndex{N}, b::CartesianIndex{N}) where {N} = CartesianIndices(map(:, a.I, b.I))
(::Colon)(a::CartesianIndex{N}, by::CartesianIndex{N}, b::CartesianIndex{N}) where {N} =
    CartesianIndices(map(:, a.I, by.I, b.I))

size(c::CartesianIndices) = map(length, c.indices)
axes(c::CartesianIndices) = map(linear_axis, c.indices)
first(c::CartesianIndices) = CartesianIndex(map(first, c.indices))
last(c::CartesianIndices) = CartesianIndex(map(last, c.indices))
step(c::CartesianIndices) = CartesianIndex(map(step, c.indices))
reverse(c::CartesianIndices; dims = :) = CartesianIndices(
    dims isa Colon ? map(reverse, c.indices) :
    ntuple(d -> d in dims ? reverse(c.indices[d]) : c.indices[d], ndims(c)))
in(index::CartesianIndex, c::CartesianIndices) =
    length(index) == ndims(c) && all_pairs(in, index.I, c.indices)

function getindex(c::CartesianIndices{N}, index::Vararg{Int,N}) where {N}
    checkbounds(c, index...)
    return CartesianIndex(map(getindex, c.indices, index))
end

function getindex(c::CartesianIndices{N}, range::Union{Colon,IntegerRange},
                  ranges::Union{Colon,IntegerRange}...) where {N}
    selected = (range, ranges...)
    length(selected) == N || return read_indexed(c, to_indices(c, selected))
    checkbounds(c, selected...)
    return CartesianIndices(map(getindex, c.indices, selected))
end

function iterate(c::CartesianIndices)
    any(isempty, c.indices) && return nothing
    index = first(c)
    return (index, index)
end

function iterate(c::CartesianIndices{N}, state) where {N}
    next = next_subscripts(getfield(state, :I), getfield(c, :indices))
    next === nothing && return nothing
    index = new(CartesianIndex{N}, next)
    return (index, index)
end

next_subscripts(::Tuple{}, ranges) = nothing
function next_subscripts(index::Tuple, ranges)
    i, range = getfield(index, 1), getfield(ranges, 1)
    i === last(range) || return (i + step(range), tail(index)...)
    others = next_subscripts(tail(index), tail(ranges))
    return others === nothing ? nothing : (first(range), others...)
end

nextind(a::AbstractArray{<:Any,N}, index::CartesianIndex{N}) where {N} =
    CartesianIndex(subscripts_of(axes(a), linear_position(axes(a), index.I) + 1))
function prevind(a::AbstractArray{<:Any,N}, index::CartesianIndex{N}) where {N}
    position = linear_position(axes(a), index.I) - 1
    position > 0 && return CartesianIndex(subscripts_of(axes(a), position))
    return CartesianIndex((map(last, front(axes(a)))..., index[N] - 1))
end

struct LinearIndices{N,R<:NTuple{N,AbstractUnitRange{Int}}} <: AbstractArray{Int,N}
    indices::R
    LinearIndices{N,R}(indices) where {N,R} = new{N,R}(indices)
end

function LinearIndices(extents::NTuple{N,Union{Integer,AbstractUnitRange{<:Integer}}}) where {N}
    ranges = map(index_range, extents)
    return LinearIndices{N,typeof(ranges)}(ranges)
end
LinearIndices(a::AbstractArray) = LinearIndices(axes(a))

IndexStyle(::Type{<:LinearIndices}) = IndexLinear()
size(l::LinearIndices) = map(length, l.indices)
axes(l::LinearIndices) = map(linear_axis, l.indices)
first(l::LinearIndices) = first(linear_axis(l))
last(l::LinearIndices) = last(linear_axis(l))
iterate(l::LinearIndices, state...) = iterate(linear_axis(l), state...)
getindex(l::LinearIndices, i::Int) = (checkbounds(l, i); i)
getindex(l::LinearIndices, r::AbstractRange{<:Integer}) = (checkbounds(l, r); linear_axis(l)[r])

# The position, from 1, of an element in column-major order. Surplus subscripts are all 1.
function linear_position(ranges::Tuple, index::Tuple)
    (isempty(ranges) || isempty(index)) && return 1
    range = getfield(ranges, 1)
    inner = getfield(index, 1) - first(range) + 1
    return inner + length(range) * (linear_position(tail(ranges), tail(index)) - 1)
end

# The inverse of `linear_position`.
subscripts_of(::Tuple{}, position::Int) = ()
subscripts_of(ranges::Tuple{Any}, position::Int) = (position - 1 + first(ranges[1]),)
function subscripts_of(ranges::Tuple, position::Int)
    range = getfield(ranges, 1)
    outer = div(position - 1, length(range))
    return (position - 1 - outer * length(range) + first(range),
            subscripts_of(tail(ranges), outer + 1)...)
end

show(io::IO, index::CartesianIndex) = print(io, "CartesianIndex", index.I)
show(io::IO, c::CartesianIndices) =
    print(io, "CartesianIndices(", map(r -> r isa OneTo ? last(r) : r, c.indices), ')')
