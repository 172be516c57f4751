# What every array gets from its `size`: shape, axes, indices and iteration.

abstract type IndexStyle end
struct IndexLinear <: IndexStyle end
struct IndexCartesian <: IndexStyle end

IndexStyle(a::AbstractArray) = IndexStyle(typeof(a))
IndexStyle(::Type{<:AbstractArray}) = IndexCartesian()
IndexStyle(::Type{<:Array}) = IndexLinear()
IndexStyle(::Type{Union{}}, args...) = IndexLinear()
IndexStyle(a::AbstractArray, others::AbstractArray...) =
    IndexStyle(IndexStyle(a), IndexStyle(others...))
IndexStyle(::IndexLinear, ::IndexLinear) = IndexLinear()
IndexStyle(::IndexStyle, ::IndexStyle) = IndexCartesian()

eltype(::Type{<:AbstractArray{T}}) where {T} = @isdefined(T) ? T : Any
ndims(::AbstractArray{T,N}) where {T,N} = N
ndims(::Type{<:AbstractArray{<:Any,N}}) where {N} = N
keytype(a::AbstractArray) = keytype(typeof(a))
keytype(A::Type{<:AbstractArray}) = ndims(A) == 1 ? Int : CartesianIndex{ndims(A)}
valtype(a::AbstractArray) = eltype(a)
valtype(A::Type{<:AbstractArray}) = eltype(A)
parent(a::AbstractArray) = a
parentindices(a::AbstractArray) = map(OneTo, size(a))

length(a::AbstractArray) = fold_tuple(*, 1, size(a))
isempty(a::AbstractArray) = length(a) == 0
size(a::AbstractArray{T,N}, d) where {T,N} = d::Integer <= N ? size(a)[d] : 1

axes(a) = map(OneTo, size(a))
axes(a::AbstractArray{T,N}, d) where {T,N} = d::Integer <= N ? axes(a)[d] : OneTo(1)
axes1(a) = axes(a, 1)

has_offset_axes(arrays...) = any(a -> any(axis -> first(axis) != 1, axes(a)), arrays)
require_one_based_indexing(arrays...) = !has_offset_axes(arrays...) ||
    throw_argument("offset arrays are not supported but got an array with index other than 1")

linear_axis(v::AbstractVector) = getfield(axes(v), 1)
linear_axis(a::AbstractArray) = OneTo(length(a))

firstindex(a::AbstractArray) = first(linear_axis(a))
lastindex(a::AbstractArray) = last(linear_axis(a))
firstindex(a, d) = first(axes(a, d))
lastindex(a, d) = last(axes(a, d))
prevind(::AbstractArray, i::Integer) = Int(i) - 1
nextind(::AbstractArray, i::Integer) = Int(i) + 1

keys(v::AbstractVector) = LinearIndices(v)
keys(a::AbstractArray) = CartesianIndices(axes(a))
keys(style::IndexStyle, a::AbstractArray, others::AbstractArray...) = eachindex(style, a, others...)

eachindex(v::AbstractVector) = linear_axis(v)
eachindex(a::AbstractArray) = eachindex(IndexStyle(a), a)
eachindex(a::AbstractArray, others::AbstractArray...) =
    eachindex(IndexStyle(a, others...), a, others...)
eachindex(::IndexLinear, a::AbstractArray) = linear_axis(a)
eachindex(::IndexCartesian, a::AbstractArray) = CartesianIndices(axes(a))

function eachindex(style::Union{IndexLinear,IndexCartesian}, a::AbstractArray, b::AbstractArray,
                   others::AbstractArray...)
    describe = style isa IndexLinear ? linear_axis : axes
    found = map(describe, (a, b, others...))
    word = style isa IndexLinear ? "indices" : "axes"
    allequal(found) || throw_mismatch(
        "all inputs to eachindex must have the same $word, got " * join(found, ", ", " and "))
    return eachindex(style, a)
end

first(a::AbstractArray) = a[first(eachindex(a))]
first(v::AbstractVector, n::Integer) = v[begin:begin+taken_count(v, n)-1]
last(v::AbstractVector, n::Integer) = v[end-taken_count(v, n)+1:end]
taken_count(v::AbstractVector, n::Integer) =
    n < 0 ? throw_argument("Number of elements must be nonnegative") : Int(min(n, length(v)))

function iterate(a::AbstractArray, state = (eachindex(a),))
    indices = getfield(state, 1)
    next = nfields(state) === 1 ? iterate(indices) : iterate(indices, getfield(state, 2))
    next === nothing && return nothing
    return (a[getfield(next, 1)], (indices, getfield(next, 2)))
end

similar(a::AbstractArray{T}) where {T} = similar(a, T)
similar(a::AbstractArray, ::Type{T}) where {T} = similar(a, T, to_shape(axes(a)))
similar(a::AbstractArray{T}, dims::Tuple) where {T} = similar(a, T, to_shape(dims))
similar(a::AbstractArray{T}, dims::DimOrInd...) where {T} = similar(a, T, to_shape(dims))
similar(a::AbstractArray, ::Type{T}, dims::DimOrInd...) where {T} = similar(a, T, to_shape(dims))
similar(a::AbstractArray, ::Type{T},
        dims::Tuple{Union{Integer,OneTo},Vararg{Union{Integer,OneTo}}}) where {T} =
    dims isa Dims ? Array{T,nfields(dims)}(undef, dims) : similar(a, T, to_shape(dims))
similar(a::AbstractArray, ::Type{T}, dims::Dims{N}) where {T,N} = array_new(Array{T,N}, dims...)

similar(::Type{A}, dims::DimOrInd...) where {A<:AbstractArray} = similar(A, dims)
similar(::Type{A}, dims::Tuple{Vararg{Union{Integer,OneTo}}}) where {A<:AbstractArray} =
    A(undef, to_shape(dims))

to_shape(dims::Tuple) = map(to_shape, dims)
to_shape(n::Integer) = Int(n)
to_shape(axis::OneTo) = Int(last(axis))
to_shape(axis::AbstractUnitRange) = axis

empty(v::AbstractVector{T}, ::Type{U} = T) where {T,U} = array_of(U)

# The shape of two arrays that must agree, but for trailing dimensions of length 1.
promote_shape(a::AbstractArray, b::AbstractArray) = promote_shape(axes(a), axes(b))

function promote_shape(a::Tuple, b::Tuple)
    length(a) < length(b) && return promote_shape(b, a)
    for d in 1:length(a)
        if d > length(b)
            a[d] == 1 || a[d] == 1:1 || throw_mismatch(
                "dimensions must match: a has dims $a, " *
                (a isa Dims{2} ? "b has dims $b" : "must have singleton at dim $d"))
        elseif a[d] != b[d]
            throw_mismatch("dimensions must match: a has dims $a, b has dims $b, mismatch at $d")
        end
    end
    return a
end

size_to_strides(stride::Int) = ()
size_to_strides(stride::Int, extent, extents...) =
    (stride, size_to_strides(stride * extent, extents...)...)

strides(a::DenseArray) = size_to_strides(1, size(a)...)
stride(a::DenseArray, d::Integer) = d > ndims(a) ? length(a) : strides(a)[d]

elsize(a::AbstractArray) = elsize(typeof(a))
elsize(::Type{<:Array{T}}) where {T} = isbitstype(T) ? sizeof(T) :
    T isa Union ? unsupported("the size of an element of a union type") : sizeof(Int)
