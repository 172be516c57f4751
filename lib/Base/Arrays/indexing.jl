# Reading and writing the elements of any array. An array type defines these for the one kind
# of index that its `IndexStyle` names, and all others are reduced to that.

function getindex(a::AbstractArray, index...)
    is_canonical(IndexStyle(a), a, index) && throw(CanonicalIndexError("getindex", typeof(a)))
    return read_indexed(a, to_indices(a, index))
end

function setindex!(a::AbstractArray, x, index...)
    is_canonical(IndexStyle(a), a, index) && throw(CanonicalIndexError("setindex!", typeof(a)))
    return write_indexed!(a, x, to_indices(a, index))
end

is_canonical(::IndexLinear, a::AbstractArray, index::Tuple) = index isa Tuple{Int}
is_canonical(::IndexCartesian, a::AbstractArray{T,N}, index::Tuple) where {T,N} = index isa Dims{N}

# The index of the array's own kind for the same element.
function canonical_index(::IndexLinear, a::AbstractArray, index::Dims)
    nfields(index) === 1 && return index
    checkbounds(a, index...)
    return (linear_position(axes(a), index) + firstindex(a) - 1,)
end

function canonical_index(::IndexCartesian, a::AbstractArray{T,N}, index::Dims) where {T,N}
    nfields(index) === N && return index
    checkbounds(a, index...)
    nfields(index) === 1 && return subscripts_of(axes(a), index[1])
    return ntuple(d -> d <= length(index) ? index[d] : first(axes(a, d)), N)
end

read_indexed(a::AbstractArray, index::Dims) = a[canonical_index(IndexStyle(a), a, index)...]

function read_indexed(a::AbstractArray, index::Tuple)
    checkbounds(a, index...)
    result = similar(a, index_shape(index...))
    k = firstindex(result)
    if nfields(index) === 1
        for i in index[1]
            result[k] = a[i]
            k += 1
        end
    elseif nfields(index) === 2
        for j in index[2], i in index[1]
            result[k] = a[i, j]
            k += 1
        end
    else
        for subscripts in Iterators.product(index...)
            result[k] = a[subscripts...]
            k += 1
        end
    end
    return result
end

write_indexed!(a::AbstractArray, x, index::Dims) =
    setindex!(a, x, canonical_index(IndexStyle(a), a, index)...)

function write_indexed!(a::AbstractArray, source, index::Tuple)
    checkbounds(a, index...)
    check_assigned_shape(source, map(length, index))
    items = unalias(a, source)
    k = firstindex(items)
    for subscripts in Iterators.product(map(Fix1(unalias, a), index)...)
        a[subscripts...] = items[k]
        k += 1
    end
    return a
end

check_assigned_shape(source, extents::Dims) = throw_argument(
    "indexed assignment with a single value to possibly many locations is not supported; " *
    "perhaps use broadcasting `.=` instead?")

# Dimensions of length 1 do not count, and the last index may take several of the source's.
function check_assigned_shape(source::AbstractArray, extents::Dims)
    if length(source) == prod(extents; init = 1)
        (length(extents) == 1 || ndims(source) == 1) && return nothing
        Int[n for n in size(source) if n != 1] == Int[n for n in extents if n != 1] &&
            return nothing
    end
    length(extents) == 1 &&
        throw_mismatch("tried to assign $(length(source)) elements to $(extents[1]) destinations")
    throw_mismatch("tried to assign $(dims2string(size(source))) array to " *
                   "$(dims2string(extents)) destination")
end

# Whether writing to one array may change the other. Wrappers are seen through `parent`.
mightalias(a, b) = false
mightalias(a::AbstractArray, b::AbstractArray) = same_storage(storage_of(a), storage_of(b))
same_storage(a, b) = any(id -> id in dataids(b), dataids(a))
same_storage(a::Array, b::Array) = array_aliases(a, b)

function storage_of(a::AbstractArray)
    inner = parent(a)
    return typeof(inner) === typeof(a) || !(inner isa AbstractArray) ? a : storage_of(inner)
end

unalias(dest, source) = mightalias(dest, source) ? unaliascopy(source) : source
unaliascopy(a) = copy(a)

# An array that keeps its elements in others, and has no `parent`, extends this to name them.
function dataids(a::AbstractArray)
    storage = storage_of(a)
    storage === a || return dataids(storage)
    return ismutable(a) ? (objectid(a),) : ()
end

function isassigned(a::AbstractArray, index::Integer...)
    checkbounds(Bool, a, index...) || return false
    try
        a[index...]
        return true
    catch e
        return e isa Union{BoundsError,UndefRefError} ? false : rethrow()
    end
end
isassigned(a::AbstractArray, index::CartesianIndex) = isassigned(a, index.I...)

get(a::AbstractArray, i::Union{Integer,CartesianIndex}, default) =
    checkbounds(Bool, a, i) ? a[i] : default
get(a::AbstractArray, index::Dims, default) = checkbounds(Bool, a, index...) ? a[index...] : default
get(default::Callable, a::AbstractArray, i::Integer) = checkbounds(Bool, a, i) ? a[i] : default()
get(default::Callable, a::AbstractArray, index::Dims) =
    checkbounds(Bool, a, index...) ? a[index...] : default()
