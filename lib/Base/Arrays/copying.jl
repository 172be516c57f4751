# Copying into arrays and filling them.

copy(a::Array) = array_copy(a)
copy(a::AbstractArray) = copymutable(a)
copymutable(a::AbstractArray) = copyto!(similar(a), a)
copymutable(itr) = collect(itr)

collect(a::AbstractArray{T}) where {T} = copyto!(Array{T}(undef, size(a)), a)

fill!(a::Array{T}, x) where {T} = array_fill!(a, x isa T ? x : convert(T, x))
function fill!(a::AbstractArray{T}, x) where {T}
    value = convert(T, x)
    for i in eachindex(a)
        a[i] = value
    end
    return a
end

function copy_items!(dest::AbstractArray, itr)
    i, stop = firstindex(dest), lastindex(dest)
    for x in itr
        i > stop && throw_argument("destination has fewer elements than required")
        dest[i] = x
        i += 1
    end
    return dest
end

copyto!(dest::AbstractArray, itr) = copy_items!(dest, itr)
copyto!(dest::Array, source::Array) = copyto!(dest, 1, source, 1, length(source))

function copyto!(dest::AbstractArray, source::AbstractArray)
    length(source) <= length(dest) || throw_bounds(dest, LinearIndices(source))
    return copy_items!(dest, unalias(dest, source))
end

function copyto!(dest::AbstractArray, start::Integer, itr)
    i = Int(start)
    for x in itr
        dest[i] = x
        i += 1
    end
    return dest
end

copyto!(dest::AbstractArray, start::Integer, itr, from::Integer) =
    copyto!(dest, start, Iterators.drop(itr, from - 1))
copyto!(dest::AbstractArray, start::Integer, itr, from::Integer, n::Integer) =
    copyto!(dest, start, collect(Iterators.take(Iterators.drop(itr, from - 1), n)), 1, n)

copyto!(dest::AbstractArray, start::Integer, source::AbstractArray) =
    copyto!(dest, start, source, firstindex(source), length(source))

function copyto!(dest::AbstractArray, start::Integer, source::AbstractArray, from::Integer)
    checkbounds(source, from)
    return copyto!(dest, start, source, from, lastindex(source) - from + 1)
end

function copyto!(dest::AbstractArray, start::Integer, source::AbstractArray, from::Integer,
                 n::Integer)
    n == 0 && return dest
    n < 0 && throw_argument("Number of elements to copy must be nonnegative.")
    firstindex(dest) <= start && start + n - 1 <= lastindex(dest) ||
        throw_bounds(dest, start:start+n-1)
    firstindex(source) <= from && from + n - 1 <= lastindex(source) ||
        throw_bounds(source, from:from+n-1)
    return unsafe_copyto!(dest, Int(start), source, Int(from), Int(n))
end

function unsafe_copyto!(dest::AbstractArray{T}, start, source::AbstractArray{S}, from,
                        n) where {T,S}
    if dest isa Array && source isa Array && S <: T
        return array_copyto!(dest, Int(start), source, Int(from), Int(n))
    end
    items = unalias(dest, source)
    for k in 0:n-1
        # An unset element stays unset.
        items isa Array && !array_isassigned(items, Int(from + k)) && continue
        dest[start+k] = items[from+k]
    end
    return dest
end

function copyto!(dest::AbstractArray, to::CartesianIndices, source::AbstractArray,
                 from::CartesianIndices)
    size(to) == size(from) ||
        throw_argument(
            "source and destination must have same size (got $(size(from)) and $(size(to)))")
    dest[to] = source[from]
    return dest
end

function copy!(dest::AbstractVector, source::AbstractVector)
    length(dest) == length(source) || resize!(dest, length(source))
    return copyto!(dest, source)
end

function copy!(dest::AbstractArray, source::AbstractArray)
    axes(dest) == axes(source) ||
        throw_argument("arrays must have the same axes for copy! (consider using `copyto!`)")
    return copyto!(dest, source)
end
