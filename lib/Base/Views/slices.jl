# Arrays of the rows, the columns or other slices of an array.

abstract type AbstractSlices{T,N} <: AbstractArray{T,N} end

# `slicemap` has, for each dimension of the parent, `:` or the dimension here that runs over it.
struct Slices{P,SM,AX,S,N} <: AbstractSlices{S,N}
    parent::P
    slicemap::SM
    axes::AX
end

const RowSlices{P<:AbstractMatrix,AX,S<:AbstractVector} = Slices{P,Tuple{Int,Colon},AX,S,1}
const ColumnSlices{P<:AbstractMatrix,AX,S<:AbstractVector} = Slices{P,Tuple{Colon,Int},AX,S,1}

function Slices(a::AbstractArray, slicemap::Tuple, ranges::Tuple)
    index = slice_index(slicemap, map(first, ranges))
    S = any(isempty, ranges) ? promote_op(view, typeof(a), map(typeof, index)...) :
        typeof(view(a, index...))
    return Slices{typeof(a),typeof(slicemap),typeof(ranges),S,nfields(ranges)}(a, slicemap, ranges)
end

slice_index(slicemap::Tuple, index::Tuple) = map(d -> d isa Colon ? d : Int(index[d]), slicemap)

eachrow(m::AbstractMatrix) = Slices(m, (1, :), (axes(m, 1),))
eachcol(m::AbstractMatrix) = Slices(m, (:, 1), (axes(m, 2),))
eachrow(v::AbstractVector) = eachrow(reshape(v, length(v), 1))
eachcol(v::AbstractVector) = eachcol(reshape(v, length(v), 1))

eachslice(a; dims, drop::Bool = true) = slices_along(a, dims isa Integer ? (dims,) : dims, drop)

function slices_along(a::AbstractArray{T,N}, dims::Tuple{Vararg{Integer}}, drop::Bool) where {T,N}
    for d in dims
        1 <= d <= N || throw_mismatch("Invalid dimension $d")
        count(==(d), dims) == 1 || throw_mismatch("Dimensions $d are not unique")
    end
    drop && return Slices(a, ntuple(d -> place_among(d, dims, 1), N), map(d -> axes(a, d), dims))
    return Slices(a, ntuple(d -> d in dims ? d : Colon(), N),
                  ntuple(d -> d in dims ? axes(a, d) : OneTo(1), N))
end

place_among(d::Int, dims::Tuple, k::Int) =
    isempty(dims) ? Colon() : dims[1] == d ? k : place_among(d, tail(dims), k + 1)

parent(s::Slices) = s.parent
axes(s::Slices) = s.axes
size(s::Slices) = map(length, s.axes)

function getindex(s::Slices{P,SM,AX,S,N}, index::Vararg{Int,N}) where {P,SM,AX,S,N}
    checkbounds(s, index...)
    return view(s.parent, slice_index(s.slicemap, index)...)
end

function setindex!(s::Slices{P,SM,AX,S,N}, x, index::Vararg{Int,N}) where {P,SM,AX,S,N}
    checkbounds(s, index...)
    s.parent[slice_index(s.slicemap, index)...] = x
    return s
end

# Julia names the rows and the columns of a matrix by their aliases.
function showarg(io::IO, s::Slices{P,M,A,S,1}, toplevel) where {P<:AbstractMatrix,M,A,S}
    name = M === Tuple{Int,Colon} ? "RowSlices" : "ColumnSlices"
    return print(io, toplevel ? "" : "::", name, '{', P, ", ", A, ", ", S, '}')
end
