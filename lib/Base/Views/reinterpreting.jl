# The bytes of an array, seen as elements of another type.
#
# The first dimension grows or shrinks with the ratio of the sizes. If `IsReshaped`, that ratio
# is a dimension of its own instead, which is added or removed.

struct ReinterpretArray{T,N,S,A<:AbstractArray{S},IsReshaped} <: AbstractArray{T,N}
    parent::A
end

function reinterpret(::Type{T}, a::AbstractArray{S,N}) where {T,S,N}
    T === S && return a
    a isa ReinterpretArray && !adds_dimension(a) && return reinterpret(T, parent(a))
    check_bits_types(T, S)
    if N == 0
        sizeof(T) == sizeof(S) || throw_argument(
            "cannot reinterpret a zero-dimensional `$S` array to `$T` which is of a different size")
    elseif rem(size(a, 1) * sizeof(S), sizeof(T)) != 0
        throw_argument(
            "cannot reinterpret an `$S` array to `$T` whose first dimension has size " *
            "`$(size(a, 1))`.\nThe resulting array would have non-integral first dimension.\n")
    end
    return ReinterpretArray{T,N,S,typeof(a),false}(a)
end

function reinterpret(::typeof(reshape), ::Type{T}, a::AbstractArray{S,N}) where {T,S,N}
    T === S && return a
    a isa ReinterpretArray && adds_dimension(a) && return reinterpret(reshape, T, parent(a))
    check_bits_types(T, S)
    small, large = minmax(sizeof(T), sizeof(S))
    rem(large, small) == 0 || throw_argument(
        "`reinterpret(reshape, T, a)` requires that one of `sizeof(T)` (got $(sizeof(T))) and " *
        "`sizeof(eltype(a))` (got $(sizeof(S))) be an integer multiple of the other")
    sizeof(T) <= sizeof(S) || size(a, 1) == div(large, small) || throw_argument(
        "`reinterpret(reshape, $T, a)` where `eltype(a)` is $S requires that `axes(a, 1)` " *
        "(got $(axes(a, 1))) be equal to 1:$(div(large, small)) (from the ratio of element sizes)")
    return ReinterpretArray{T,N + cmp(sizeof(S), sizeof(T)),S,typeof(a),true}(a)
end

adds_dimension(::ReinterpretArray{T,N,S,A,IsReshaped}) where {T,N,S,A,IsReshaped} = IsReshaped

function check_bits_types(::Type{T}, ::Type{S}) where {T,S}
    isbitstype(T) && isbitstype(S) || throw_argument(
        "cannot reinterpret `$S` as `$T`, type `$(isbitstype(T) ? S : T)` is not a bits type")
    (sizeof(T) == 0 || sizeof(S) == 0) && unsupported("reinterpreting elements of no size")
    return nothing
end

parent(r::ReinterpretArray) = r.parent
IndexStyle(::Type{<:ReinterpretArray}) = IndexLinear()

function size(r::ReinterpretArray{T,N,S}) where {T,N,S}
    dims = size(r.parent)
    sizeof(T) == sizeof(S) && return dims
    adds_dimension(r) || return (div(dims[1] * sizeof(S), sizeof(T)), tail(dims)...)
    return sizeof(T) > sizeof(S) ? tail(dims) : (div(sizeof(S), sizeof(T)), dims...)
end

# The parent's indices that hold element `i`, their bytes, and where the element starts in those.
function covering_bytes(r::ReinterpretArray{T,N,S}, i::Int) where {T,N,S}
    checkbounds(r, i)
    skipped, offset = divrem((i - 1) * sizeof(T), sizeof(S))
    start = firstindex(r.parent) + skipped
    indices = start:start+cld(offset + sizeof(T), sizeof(S))-1
    return (indices, array_reinterpret(UInt8, S[r.parent[k] for k in indices]), offset + 1)
end

function getindex(r::ReinterpretArray{T}, i::Int) where {T}
    _, bytes, start = covering_bytes(r, i)
    return array_get(array_reinterpret(T, bytes[start:start+sizeof(T)-1]), 1)
end

function setindex!(r::ReinterpretArray{T,N,S}, x, i::Int) where {T,N,S}
    indices, bytes, start = covering_bytes(r, i)
    copyto!(bytes, start, array_reinterpret(UInt8, T[x]))
    r.parent[indices] = array_reinterpret(S, bytes)
    return r
end

function showarg(io::IO, r::ReinterpretArray{T}, toplevel) where {T}
    before = adds_dimension(r) ? ("reshape", T) : (T,)
    return show_wrapper(io, "reinterpret", r, toplevel && adds_dimension(r); before)
end
