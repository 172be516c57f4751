# The same elements, shared, under other dimensions.

struct ReshapedArray{T,N,P<:AbstractArray,MI<:Tuple} <: AbstractArray{T,N}
    parent::P
    dims::NTuple{N,Int}
    mi::MI
end

IndexStyle(::Type{<:ReshapedArray}) = IndexLinear()
size(r::ReshapedArray) = r.dims
parent(r::ReshapedArray) = r.parent
similar(r::ReshapedArray, ::Type{T}, dims::Dims) where {T} = similar(r.parent, T, dims)

function getindex(r::ReshapedArray, i::Int)
    checkbounds(r, i)
    return r.parent[firstindex(r.parent)+i-1]
end

function setindex!(r::ReshapedArray, x, i::Int)
    checkbounds(r, i)
    r.parent[firstindex(r.parent)+i-1] = x
    return r
end

reshape(a::AbstractArray, dims::Union{Integer,Colon,OneTo}...) = reshape(a, dims)

function reshape(a::AbstractArray, dims::Tuple{Vararg{Union{Integer,Colon,OneTo}}})
    count(extent -> extent isa Colon, dims) > 1 && throw_mismatch(
        "new dimensions $dims may have at most one omitted dimension specified by `Colon()`")
    resolve(extent) = extent isa Colon ? omitted_extent(a, dims) : to_shape(extent)
    return reshape(a, map(resolve, dims))
end

function omitted_extent(a::AbstractArray, dims::Tuple)
    known = fold_tuple((n, extent) -> extent isa Colon ? n : n * to_shape(extent), 1, dims)
    rem(length(a), known) == 0 || throw_mismatch(
        "array size $(length(a)) must be divisible by the product of the new dimensions $dims")
    return div(length(a), known)
end

function reshape(a::Array{T}, dims::Dims{N}) where {T,N}
    fold_tuple(*, 1, dims) == length(a) ||
        throw_mismatch("new dimensions $dims must be consistent with array size $(length(a))")
    return ndims(a) == N && size(a) == dims ? a : array_reshape(Array{T,N}, a, dims...)
end

function reshape(a::AbstractArray{T}, dims::Dims{N}) where {T,N}
    fold_tuple(*, 1, dims) == length(a) ||
        throw_mismatch("parent has $(length(a)) elements, which is incompatible with size $dims")
    a isa ReshapedArray && return reshape(a.parent, dims)
    return N == 1 && a isa AbstractVector ? a : ReshapedArray{T,N,typeof(a),Tuple{}}(a, dims, ())
end

# Trailing dimensions are merged, or added with length 1.
reshape(a::AbstractArray, ::Val{N}) where {N} =
    reshape(a, ntuple(d -> d < N ? size(a, d) : prod(size(a)[N:end]; init = 1), N))

vec(a::AbstractArray) = reshape(a, (length(a),))
vec(v::AbstractVector) = v

function dropdims(a::AbstractArray{T,N}; dims) where {T,N}
    dropped = Tuple(dims)
    for (k, d) in enumerate(dropped)
        1 <= d <= N || throw_argument("dropped dims must be in range 1:ndims(A)")
        size(a, d) == 1 || throw_argument("dropped dims must all be size 1")
        d in dropped[1:k-1] && throw_argument("dropped dims must be unique")
    end
    kept = Int[size(a, d) for d in 1:N if !(d in dropped)]
    return reshape(a, ntuple(k -> kept[k], N - length(dropped)))
end

showarg(io::IO, a::ReshapedArray, toplevel) =
    show_wrapper(io, "reshape", a, toplevel; after = size(a))
