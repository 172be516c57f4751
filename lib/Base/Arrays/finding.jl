# Finding the keys of the items that satisfy a predicate.

findfirst(itr) = findfirst(identity, itr)
findlast(itr) = findlast(identity, itr)
findnext(itr, start) = findnext(identity, itr, start)
findprev(itr, start) = findprev(identity, itr, start)
findall(itr) = findall(identity, itr)

findfirst(matches::Function, itr) = first_matching_key(matches, pairs(itr))
findlast(matches::Function, itr) = first_matching_key(matches, Iterators.reverse(pairs(itr)))

function first_matching_key(matches, entries)
    for entry in entries
        matches(entry.second) && return entry.first
    end
    return nothing
end

findfirst(matches::Function, v::Vector) = findnext(matches, v, 1)
findlast(matches::Function, v::Vector) = findprev(matches, v, length(v))

function findnext(matches::Function, collection, start)
    stop = last(keys(collection))
    i = oftype(stop, start)
    while i <= stop
        matches(collection[i]) && return i
        i = nextind(collection, i)
    end
    return nothing
end

function findprev(matches::Function, collection, start)
    stop = first(keys(collection))
    i = oftype(stop, start)
    while i >= stop
        matches(collection[i]) && return i
        i = prevind(collection, i)
    end
    return nothing
end

findall(matches::Function, itr) =
    collect(entry.first for entry in pairs(itr) if matches(entry.second))

function findall(matches::Function, a::AbstractArray)
    found = array_of(keytype(a))
    for (i, x) in zip(ndims(a) == 1 ? linear_axis(a) : keys(a), a)
        matches(x) && array_push!(found, convert(keytype(a), i))
    end
    return found
end

findfirst(matches::Function, t::Tuple) = first_matching_field(matches, t, 1)

# It goes field by field, so that inference can settle a test of their types.
function first_matching_field(matches, t::Tuple, i::Int)
    isempty(t) && return nothing
    is_long(t) && return first_matching_key(matches, pairs(t))
    return matches(getfield(t, 1)) ? i : first_matching_field(matches, tail(t), i + 1)
end

# A run of bytes is found as a string is.
const ByteVector = AbstractVector{<:Union{Int8,UInt8}}

findfirst(run::ByteVector, bytes::ByteVector) = findnext(run, bytes, firstindex(bytes))
findlast(run::ByteVector, bytes::ByteVector) = findprev(run, bytes, lastindex(bytes))

function findnext(run::ByteVector, bytes::ByteVector, start::Integer)
    firstindex(bytes) <= start <= lastindex(bytes) + 1 || throw_bounds(bytes, start)
    return find_run(run, bytes, Int(start):lastindex(bytes)-length(run)+1)
end

function findprev(run::ByteVector, bytes::ByteVector, stop::Integer)
    firstindex(bytes) - 1 <= stop <= lastindex(bytes) + 1 || throw_bounds(bytes, stop)
    isempty(run) && return max(Int(stop), 1):max(Int(stop), 1)-1
    return find_run(run, bytes, min(Int(stop), lastindex(bytes))-length(run)+1:-1:firstindex(bytes))
end

function find_run(run::ByteVector, bytes::ByteVector, starts)
    for start in starts
        span = start:start+length(run)-1
        all_elements(==, run, view(bytes, span)) && return span
    end
    return nothing
end
