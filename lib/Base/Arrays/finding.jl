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
        matches(x) && array_push!(found, i)
    end
    return found
end
