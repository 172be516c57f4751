# An array with its dimensions in another order, shared with it.

struct PermutedDimsArray{T,N,perm,iperm,AA<:AbstractArray} <: AbstractArray{T,N}
    parent::AA
end

function PermutedDimsArray(a::AbstractArray{T,N}, order) where {T,N}
    length(order) == N || throw_argument("$order is not a valid permutation of dimensions 1:$N")
    perm = ntuple(d -> Int(order[d]), N)
    isperm(perm) || throw_argument("argument is not a permutation")
    return PermutedDimsArray{T,N,perm,ntuple(d -> place_of(d, perm...), N),typeof(a)}(a)
end

# Unlike `invperm`, it allocates nothing, so a constant order gives a constant type.
place_of(d::Int) = 0
place_of(d::Int, next::Int, others::Int...) = next == d ? 1 : 1 + place_of(d, others...)

permuted(t::Tuple, order::Tuple) = map(d -> t[d], order)

Base.parent(a::PermutedDimsArray) = a.parent
Base.size(a::PermutedDimsArray{T,N,perm}) where {T,N,perm} = permuted(size(a.parent), perm)
Base.axes(a::PermutedDimsArray{T,N,perm}) where {T,N,perm} = permuted(axes(a.parent), perm)
Base.strides(a::PermutedDimsArray{T,N,perm}) where {T,N,perm} = permuted(strides(a.parent), perm)
Base.similar(a::PermutedDimsArray, ::Type{T}, dims::Dims) where {T} = similar(a.parent, T, dims)

function Base.getindex(a::PermutedDimsArray{T,N,perm,iperm},
                       index::Vararg{Int,N}) where {T,N,perm,iperm}
    checkbounds(a, index...)
    return a.parent[permuted(index, iperm)...]
end

function Base.setindex!(a::PermutedDimsArray{T,N,perm,iperm}, x,
                        index::Vararg{Int,N}) where {T,N,perm,iperm}
    checkbounds(a, index...)
    a.parent[permuted(index, iperm)...] = x
    return x
end

Base.showarg(io::IO, a::PermutedDimsArray{T,N,perm}, toplevel) where {T,N,perm} =
    show_wrapper(io, "PermutedDimsArray", a, toplevel; after = (perm,))
