# Tests of order, and binary search.

issorted(items; lt = isless, by = identity, rev::Union{Bool,Nothing} = nothing,
         order::Ordering = Forward) = issorted(items, ord(lt, by, rev, order))

function issorted(items, order::Ordering)
    next = iterate(items)
    while next !== nothing
        previous = next[1]
        next = iterate(items, next[2])
        next !== nothing && lt(order, next[1], previous) && return false
    end
    return true
end

# The first index in `start:stop` whose element is not `early`, or else `stop + 1`.
function partition_point(early, v::AbstractVector, start::T, stop::T) where {T<:Integer}
    past = stop + one(T)
    while start < past
        middle = start + (past - start) >>> 1
        early(v[middle]) ? (start = middle + one(T)) : (past = middle)
    end
    return start
end

searchsortedfirst(v::AbstractVector, x, start::T, stop::T, order::Ordering) where {T<:Integer} =
    partition_point(y -> lt(order, y, x), v, start, stop)
searchsortedlast(v::AbstractVector, x, start::T, stop::T, order::Ordering) where {T<:Integer} =
    partition_point(y -> !lt(order, x, y), v, start, stop) - one(T)

function searchsorted(v::AbstractVector, x, start::T, stop::T, order::Ordering) where {T<:Integer}
    from = searchsortedfirst(v, x, start, stop, order)
    return from:searchsortedlast(v, x, from, stop, order)
end

searchsortedfirst(v::AbstractVector, x, order::Ordering) =
    searchsortedfirst(v, x, firstindex(v), lastindex(v), order)
searchsortedlast(v::AbstractVector, x, order::Ordering) =
    searchsortedlast(v, x, firstindex(v), lastindex(v), order)
searchsorted(v::AbstractVector, x, order::Ordering) =
    searchsorted(v, x, firstindex(v), lastindex(v), order)

searchsortedfirst(v::AbstractVector, x; lt = isless, by = identity,
                  rev::Union{Bool,Nothing} = nothing, order::Ordering = Forward) =
    searchsortedfirst(v, x, ord(lt, by, rev, order))
searchsortedlast(v::AbstractVector, x; lt = isless, by = identity,
                 rev::Union{Bool,Nothing} = nothing, order::Ordering = Forward) =
    searchsortedlast(v, x, ord(lt, by, rev, order))
searchsorted(v::AbstractVector, x; lt = isless, by = identity,
             rev::Union{Bool,Nothing} = nothing, order::Ordering = Forward) =
    searchsorted(v, x, ord(lt, by, rev, order))

insorted(x, v::AbstractVector; options...) = !isempty(searchsorted(v, x; options...))
insorted(x, r::AbstractRange) = x in r
