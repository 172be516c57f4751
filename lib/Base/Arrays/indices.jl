# Turning what stands between brackets into integers and arrays of them, and checking those.

# An index that covers a whole axis: what `:` becomes.
struct Slice{T<:AbstractUnitRange} <: AbstractUnitRange{Int}
    indices::T
end
first(s::Slice) = first(s.indices)
last(s::Slice) = last(s.indices)
length(s::Slice) = length(s.indices)
size(s::Slice) = (length(s.indices),)
axes(s::Slice) = (s.indices,)
iterate(s::Slice, state...) = iterate(s.indices, state...)
getindex(s::Slice, i::Int) = (checkbounds(s, i); i)
getindex(s::Slice, r::AbstractUnitRange{<:Integer}) = (checkbounds(s, r); r)
getindex(s::Slice, r::StepRange{<:Integer}) = (checkbounds(s, r); r)
show(io::IO, s::Slice) = print(io, "Base.Slice(", s.indices, ')')

# A range whose indices are its elements: the axis of an array that does not start at 1.
struct IdentityUnitRange{T<:AbstractUnitRange} <: AbstractUnitRange{Int}
    indices::T
end
IdentityUnitRange(r::IdentityUnitRange) = r
first(r::IdentityUnitRange) = first(r.indices)
last(r::IdentityUnitRange) = last(r.indices)
length(r::IdentityUnitRange) = length(r.indices)
axes(r::IdentityUnitRange) = (r.indices isa OneTo ? r.indices : r,)
iterate(r::IdentityUnitRange, state...) = iterate(r.indices, state...)
getindex(r::IdentityUnitRange, i::Int) = (checkbounds(r, i); i)
getindex(r::IdentityUnitRange, i::OrdinalRange{<:Integer}) = (checkbounds(r, i); i)
show(io::IO, r::IdentityUnitRange) = print(io, "Base.IdentityUnitRange(", r.indices, ')')

# The indices at which a mask is true.
struct LogicalIndex{T,A<:AbstractArray{Bool}} <: AbstractVector{T}
    mask::A
    found::Vector{T}
end
LogicalIndex(mask::AbstractArray{Bool}) = LogicalIndex(mask, findall(mask))
IndexStyle(::Type{<:LogicalIndex}) = IndexLinear()
size(index::LogicalIndex) = size(index.found)
getindex(index::LogicalIndex, i::Int) = index.found[i]
iterate(index::LogicalIndex, i::Int = 1) = iterate(index.found, i)

to_index(a, i) = to_index(i)
to_index(i::Integer) = convert(Int, i)::Int
to_index(i::Bool) = throw_argument("invalid index: $i of type Bool")
to_index(mask::AbstractArray{Bool}) = LogicalIndex(mask)
to_index(indices::AbstractArray) = indices
to_index(i) = throw_argument("invalid index: $(repr(i)) of type $(typeof(i))")

to_indices(a, index::Tuple{Vararg{Int}}) = index
to_indices(a, index::Tuple) =
    index isa Tuple{Vararg{Union{Integer,CartesianIndex}}} ? to_indices(a, (), index) :
    to_indices(a, nfields(index) === 1 ? (linear_axis(a),) : axes(a), index)

to_indices(a, ranges, ::Tuple{}) = ()
function to_indices(a, ranges, index::Tuple{Any,Vararg{Any}})
    converted = convert_index(a, ranges, getfield(index, 1))
    return (converted..., to_indices(a, axes_after(ranges, converted), tail(index))...)
end

convert_index(a, ranges, i) = (to_index(a, i),)
convert_index(a, ranges, i::CartesianIndex) = i.I
convert_index(a, ranges, block::CartesianIndices) = block.indices
convert_index(a, ranges, ::Colon) = (Slice(isempty(ranges) ? OneTo(1) : ranges[1]),)

# How many dimensions a converted index stands for.
index_rank(i) = 1
index_rank(::Union{CartesianIndex{N},AbstractArray{CartesianIndex{N}}}) where {N} = N

axes_after(::Tuple{}, consumed::Tuple) = ()
axes_after(ranges::Tuple, consumed::Tuple) =
    consumed isa Tuple{Union{Integer,AbstractArray{<:Integer}}} ? tail(ranges) :
    tuple_slice(ranges, fold_tuple((n, i) -> n + index_rank(i), 1, consumed), nfields(ranges))

# The axes of `a[index...]`.
index_shape() = ()
index_shape(::Real, others...) = index_shape(others...)
index_shape(i::AbstractArray, others...) = (axes(i)..., index_shape(others...)...)

function checkbounds(a::AbstractArray, index...)
    checkbounds(Bool, a, index...) || throw_bounds(a, index)
    return nothing
end
throw_boundserror(a, index) = throw_bounds(a, index)

checkbounds(::Type{Bool}, a::AbstractArray, index...) = checkbounds_indices(Bool, axes(a), index)
function checkbounds(::Type{Bool}, a::AbstractArray, i)
    mask = i isa LogicalIndex ? i.mask : i
    mask isa AbstractArray{Bool} && ndims(mask) > 1 && return axes(mask) == axes(a)
    i isa Union{CartesianIndex,AbstractArray{<:CartesianIndex}} &&
        return checkbounds_indices(Bool, axes(a), (i,))
    return checkindex(Bool, linear_axis(a), i)
end

# Dimensions that are left out must have length 1, and so do those past the last.
checkbounds_indices(::Type{Bool}, ranges::Tuple, ::Tuple{}) = all(r -> length(r) == 1, ranges)
function checkbounds_indices(::Type{Bool}, ranges::Tuple, index::Tuple)
    i = getfield(index, 1)
    if i isa Union{CartesianIndex,AbstractArray{<:CartesianIndex}}
        covered = ntuple(d -> d <= length(ranges) ? ranges[d] : OneTo(1), index_rank(i))
        return checkindex(Bool, covered, i) &&
               checkbounds_indices(Bool, axes_after(ranges, (i,)), tail(index))
    end
    axis = isempty(ranges) ? OneTo(1) : getfield(ranges, 1)
    others = isempty(ranges) ? () : tail(ranges)
    return checkindex(Bool, axis, i) && checkbounds_indices(Bool, others, tail(index))
end

checkindex(::Type{Bool}, axis::AbstractUnitRange, i) =
    throw_argument("unable to check bounds for indices of type $(typeof(i))")
checkindex(::Type{Bool}, axis::AbstractUnitRange, i::Real) = first(axis) <= i <= last(axis)
checkindex(::Type{Bool}, axis::AbstractUnitRange, ::Colon) = true
checkindex(::Type{Bool}, axis::AbstractUnitRange, mask::LogicalIndex) =
    checkindex(Bool, axis, mask.mask)

function checkindex(::Type{Bool}, axis::AbstractUnitRange, indices::AbstractArray)
    indices isa AbstractArray{Bool} && return axes(indices) == (axis,)
    indices isa AbstractRange || return all_loop(i -> checkindex(Bool, axis, i), indices)
    return isempty(indices) ||
           (checkindex(Bool, axis, first(indices)) && checkindex(Bool, axis, last(indices)))
end

checkindex(::Type{Bool}, ranges::Tuple, i::CartesianIndex) = checkbounds_indices(Bool, ranges, i.I)
checkindex(::Type{Bool}, ranges::Tuple, indices::AbstractArray{<:CartesianIndex}) =
    indices isa LogicalIndex ? axes(indices.mask) == ranges :
    all_loop(i -> checkindex(Bool, ranges, i), indices)
