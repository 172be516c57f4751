# `SubArray`: some of the elements of a parent array, shared with it.
#
# There is one index for each dimension of the parent. If `L` is true the elements are evenly
# spaced there, and the `i`th is at `offset1 + i * stride1`.

using .PermutedDimsArrays: PermutedDimsArray

struct SubArray{T,N,P,I,L} <: AbstractArray{T,N}
    parent::P
    indices::I
    offset1::Int
    stride1::Int
end

const ViewIndex = Union{Real,AbstractArray}
const FastSubArray{T,N,P,I} = SubArray{T,N,P,I,true}

function SubArray(parent::AbstractArray{T}, indices::Tuple) where {T}
    linear = is_evenly_spaced(indices) && IndexStyle(parent) isa IndexLinear
    shape = index_shape(indices...)
    V = SubArray{T,nfields(shape),typeof(parent),typeof(indices),linear}
    linear || return new(V, parent, indices, 0, 0)
    stride = leading_stride(1, axes(parent), indices)
    start = linear_position(axes(parent), map(first, indices)) + firstindex(parent) - 1
    # The linear indices of a vector are its axis, which may be offset.
    origin = nfields(shape) === 1 ? Int(first(getfield(shape, 1))) : 1
    return new(V, parent, indices, Int(start) - stride * origin, stride)
end

# Integers, then a range or some whole axes and a unit range, then integers.
function is_evenly_spaced(indices::Tuple)
    indices isa Union{Tuple{Vararg{Real}},Tuple{AbstractRange,Vararg{Real}}} && return true
    indices isa Union{Tuple{Real,Vararg{Any}},Tuple{Slice,Slice,Vararg{Any}}} &&
        return is_evenly_spaced(tail(indices))
    return indices isa Tuple{Slice,AbstractUnitRange,Vararg{Real}}
end

function leading_stride(stride::Int, ranges::Tuple, indices::Tuple)
    (isempty(indices) || isempty(ranges)) && return stride
    index = getfield(indices, 1)
    index isa AbstractRange && return stride * Int(step(index))
    return leading_stride(stride * length(getfield(ranges, 1)), tail(ranges), tail(indices))
end

function view(v::Vector{T}, r::UnitRange{Int}) where {T}
    start, stop = getfield(r, :start), getfield(r, :stop)
    stop < start || (start >= 1 && stop <= array_length(v)) || throw_bounds(v, (r,))
    return new(SubArray{T,1,Vector{T},Tuple{UnitRange{Int}},true}, v, (r,), start - 1, 1)
end

function view(a::AbstractArray, index...)
    converted = to_indices(a, index)
    checkbounds(a, converted...)
    indices = without_surplus(a, map(Fix1(stored_index, a), converted))
    rank = total_index_rank(indices...)
    return unsafe_view(rank === ndims(a) ? a : reshape(a, Val(rank)), indices...)
end

total_index_rank() = 0
total_index_rank(index, others...) = index_rank(index) + total_index_rank(others...)

stored_index(a::AbstractArray, index) = index
stored_index(a::AbstractArray, index::Array) = mightalias(a, index) ? copy(index) : index

function stored_index(a::AbstractArray, index::LogicalIndex)
    whole = ndims(index.mask) > 1 && ndims(index.mask) == ndims(a) && IndexStyle(a) isa IndexLinear
    return whole ? findall(vec(index.mask)) : index.found
end

# Integers past the last dimension are all 1, and select nothing.
function without_surplus(a::AbstractArray{T,N}, indices::Tuple) where {T,N}
    nfields(indices) > N && last(indices) isa Real || return indices
    return without_surplus(a, front(indices))
end

unsafe_view(a::AbstractArray, indices::ViewIndex...) = SubArray(a, indices)

# A view of a view looks straight at the parent, unless an index spans several dimensions.
function unsafe_view(v::SubArray, indices::ViewIndex...)
    any(i -> i isa AbstractArray{<:CartesianIndex}, indices) && return SubArray(v, indices)
    return SubArray(parent(v), to_indices(parent(v), reindex(parentindices(v), indices)))
end

# The parent's indices for `inner`, which are the view's own.
function reindex(outer::Tuple, inner::Tuple)
    nfields(outer) === 0 && return ()
    index = getfield(outer, 1)
    index isa AbstractArray || return (index, reindex(tail(outer), inner)...)
    if index isa AbstractVector
        selected = index isa Slice ? getfield(inner, 1) : index[getfield(inner, 1)]
        return (selected, reindex(tail(outer), tail(inner))...)
    end
    n = ndims(index)
    return (index[tuple_slice(inner, 1, n)...],
            reindex(tail(outer), tuple_slice(inner, n + 1, nfields(inner)))...)
end

view(r::AbstractRange, ::Colon) = r
view(r::AbstractRange, indices::OrdinalRange{<:Integer}) = r[indices]
view(c::CartesianIndices{N}, ranges::Vararg{Union{Colon,IntegerRange},N}) where {N} = c[ranges...]

parent(v::SubArray) = getfield(v, :parent)
parentindices(v::SubArray) = getfield(v, :indices)
IndexStyle(::Type{<:SubArray{T,N,P,I,true}}) where {T,N,P,I} = IndexLinear()
size(v::SubArray) = map(length, axes(v))
axes(v::SubArray) = index_shape(getfield(v, :indices)...)
similar(v::SubArray, ::Type{T}, dims::Dims) where {T} = similar(parent(v), T, dims)
copy(v::SubArray) = ndims(v) == 0 ? fill!(similar(v), v[]) : parent(v)[parentindices(v)...]

function length(v::SubArray)
    indices = getfield(v, :indices)
    nfields(indices) === 1 && return Int(length(getfield(indices, 1)))
    return fold_tuple((n, index) -> n * Int(length(index)), 1, indices)
end

function getindex(v::SubArray{T,N}, index::Vararg{Int,N}) where {T,N}
    checkbounds(v, index...)
    return getfield(v, :parent)[reindex(getfield(v, :indices), index)...]
end

function setindex!(v::SubArray{T,N}, x, index::Vararg{Int,N}) where {T,N}
    checkbounds(v, index...)
    getfield(v, :parent)[reindex(getfield(v, :indices), index)...] = x
    return v
end

getindex(v::SubArray{T,N,P,I,true}, i::Int) where {T,N,P,I} =
    getfield(v, :parent)[parent_position(v, i)]
getindex(v::SubArray{T,1,P,I,true}, i::Int) where {T,P,I} =
    getfield(v, :parent)[parent_position(v, i)]
setindex!(v::SubArray{T,N,P,I,true}, x, i::Int) where {T,N,P,I} =
    (getfield(v, :parent)[parent_position(v, i)] = x; v)
setindex!(v::SubArray{T,1,P,I,true}, x, i::Int) where {T,P,I} =
    (getfield(v, :parent)[parent_position(v, i)] = x; v)

# Every read and write comes here, so the common indices are checked directly.
function has_position(v::SubArray{T,N}, i::Int) where {T,N}
    N === 1 || return ult_int(sub_int(i, 1), length(v))
    indices = getfield(v, :indices)
    range = getfield(indices, getfield(indices, 1) isa Int ? nfields(indices) : 1)
    range isa UnitRange{Int} && return ult_int(sub_int(i, 1), length(range))
    range isa Slice{OneTo{Int}} &&
        return ult_int(sub_int(i, 1), getfield(getfield(range, :indices), :stop))
    return checkindex(Bool, linear_axis(v), i)
end

function parent_position(v::SubArray, i::Int)
    has_position(v, i) || throw_bounds(v, (i,))
    return add_int(getfield(v, :offset1), mul_int(i, getfield(v, :stride1)))
end

function iterate(v::SubArray{T,N,P,I,true}, i::Int = firstindex(v)) where {T,N,P,I}
    has_position(v, i) || return nothing
    position = add_int(getfield(v, :offset1), mul_int(i, getfield(v, :stride1)))
    return (getfield(v, :parent)[position], add_int(i, 1))
end

strides(v::SubArray) = view_strides(strides(parent(v)), parentindices(v))
stride(v::SubArray, d::Integer) = d <= ndims(v) ? strides(v)[d] : last(strides(v)) * last(size(v))

function view_strides(steps::Tuple, indices::Tuple)
    isempty(indices) && return ()
    index, others = indices[1], view_strides(tail(steps), tail(indices))
    index isa Real && return others
    index isa AbstractRange && return (steps[1] * Int(step(index)), others...)
    throw_argument("strides is invalid for SubArrays with indices of type $(typeof(index))")
end

function showarg(io::IO, v::SubArray, toplevel)
    indices = map(index -> index isa Slice ? ':' : index, parentindices(v))
    return show_wrapper(io, "view", v, toplevel; after = indices)
end

function selectdim(a::AbstractArray{T,N}, d::Integer, i) where {T,N}
    d >= 1 || throw_argument("dimension must be ≥ 1, got $d")
    d <= N || i == 1 || throw_bounds(a, ntuple(k -> k == d ? i : Colon(), d))
    return view(a, ntuple(k -> k == d ? i : Colon(), N)...)
end

# Arrays whose elements lie at regular distances in memory.
const RangeIndex = Union{Int,AbstractRange{Int}}
const StridedFastContiguousSubArray{T,N,A<:DenseArray} =
    SubArray{T,N,A,<:Union{Tuple{AbstractUnitRange,Vararg{Any}},Tuple{Vararg{Real}}},true}
const StridedReinterpretArray{T,N} =
    ReinterpretArray{T,N,S,<:Union{DenseArray{S},StridedFastContiguousSubArray{S}}} where {S}
const StridedReshapedArray{T,N} =
    ReshapedArray{T,N,<:Union{DenseArray,StridedFastContiguousSubArray,StridedReinterpretArray}}
const StridedSubArray{T,N} =
    SubArray{T,N,<:Union{DenseArray,StridedReshapedArray,StridedReinterpretArray},
             <:Tuple{Vararg{Union{RangeIndex,AbstractCartesianIndex}}}}
const StridedArray{T,N} = Union{DenseArray{T,N},StridedSubArray{T,N},StridedReshapedArray{T,N},
                                StridedReinterpretArray{T,N}}
const StridedVector{T} = StridedArray{T,1}
const StridedMatrix{T} = StridedArray{T,2}
const StridedVecOrMat{T} = Union{StridedVector{T},StridedMatrix{T}}
