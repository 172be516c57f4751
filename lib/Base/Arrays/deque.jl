# Growing and shrinking vectors.

push!(v::Vector{T}, x) where {T} = array_push!(v, x isa T ? x : convert(T, x))
push!(collection, x, y, more...) = fold_tuple(push!, push!(push!(collection, x), y), more)

# Any vector that can be resized.
push!(v::AbstractVector) = v
function push!(v::AbstractVector, x)
    resize!(v, length(v) + 1)
    v[end] = x
    return v
end

function pushfirst!(v::Vector{T}, x) where {T}
    value = x isa T ? x : convert(T, x)
    return array_set!(array_grow_beg!(v, 1), value, 1)
end
pushfirst!(v::Vector) = v
pushfirst!(collection, x, y, more...) = fold_tuple(pushfirst!, collection, reverse((x, y, more...)))

function append!(v::Vector, items::AbstractVector)
    start, n = length(v) + 1, length(items)
    source = unalias(v, items)
    return unsafe_copyto!(array_grow_end!(v, Int(n)), start, source, firstindex(source), n)
end

function append!(v::AbstractVector, itr)
    for x in unalias(v, itr)
        push!(v, x)
    end
    return v
end
append!(v::AbstractVector, itrs...) = fold_tuple(append!, v, itrs)

function prepend!(v::Vector{T}, itr) where {T}
    items = collect_as(T, itr, nothing)
    return array_copyto!(array_grow_beg!(v, length(items)), 1, items, 1, length(items))
end
prepend!(v::Vector, itrs...) = fold_tuple(prepend!, v, reverse(itrs))

function insert!(v::Vector{T}, i::Integer, x) where {T}
    value = x isa T ? x : convert(T, x)
    1 <= i <= length(v) + 1 || throw_bounds(v, (i,))
    return array_set!(array_grow_at!(v, Int(i), 1), value, Int(i))
end

function pop!(v::Vector)
    n = array_length(v)
    n === 0 && throw_argument("array must be non-empty")
    x = array_get(v, n)
    array_delete_end!(v, 1)
    return x
end

function popfirst!(v::Vector)
    array_length(v) === 0 && throw_argument("array must be non-empty")
    x = array_get(v, 1)
    array_delete_beg!(v, 1)
    return x
end

function popat!(v::Vector, i::Integer)
    x = v[i]
    array_delete_at!(v, Int(i), 1)
    return x
end
popat!(v::Vector, i::Integer, default) = 1 <= i <= length(v) ? popat!(v, i) : default

function resize!(v::Vector, n::Integer)
    n < 0 && throw_argument("new length must be ≥ 0")
    change = Int(n) - array_length(v)
    return change >= 0 ? array_grow_end!(v, change) : array_delete_end!(v, -change)
end

empty!(v::Vector) = array_delete_end!(v, array_length(v))
sizehint!(v::Vector, n::Integer) = array_sizehint!(v, max(Int(n), 0))
sizehint!(v::AbstractVector, n) = v

function deleteat!(v::Vector, i::Integer)
    i isa Bool && to_index(i)
    1 <= i <= length(v) || throw_bounds(v, (i,))
    return array_delete_at!(v, Int(i), 1)
end

function deleteat!(v::Vector, indices)
    if indices isa AbstractVector{Bool}
        length(indices) == length(v) || throw_bounds(v, indices)
        return delete_sorted!(v, findall(indices))
    end
    indices isa AbstractUnitRange || return delete_sorted!(v, indices)
    isempty(indices) && return v
    checkbounds(v, first(indices))
    checkbounds(v, last(indices))
    return array_delete_at!(v, Int(first(indices)), Int(length(indices)))
end

# Moves each run of survivors down over the gaps.
function delete_sorted!(v::Vector, indices)
    removed, previous = 0, 0
    for index in unalias(v, indices)
        i = to_index(index)::Int
        1 <= i <= length(v) || (removed == 0 ? throw_bounds(v, (i,)) : throw(BoundsError()))
        i > previous || throw_argument("indices must be unique and sorted")
        removed > 0 && array_copyto!(v, previous + 1 - removed, v, previous + 1, i - previous - 1)
        removed += 1
        previous = i
    end
    copyto!(v, previous + 1 - removed, v, previous + 1, length(v) - previous)
    return array_delete_end!(v, removed)
end

function keepat!(v::Vector, indices)
    if indices isa AbstractVector{Bool}
        length(indices) == length(v) || throw_bounds(v, indices)
        return keepat!(v, findall(indices))
    end
    kept, previous = 0, 0
    for i in unalias(v, indices)
        kept > 0 && i <= previous && throw_argument("indices must be unique and sorted")
        kept += 1
        v[kept] = v[i]
        previous = i
    end
    return resize!(v, kept)
end

function splice!(v::Vector, i::Integer, replacement = ())
    removed = v[i]
    replace_run!(v, Int(i), 1, replacement)
    return removed
end

function splice!(v::Vector, r::AbstractUnitRange{<:Integer}, replacement = ())
    removed = v[r]
    replace_run!(v, Int(first(r)), Int(length(r)), replacement)
    return removed
end

function splice!(v::Vector, indices)
    removed = eltype(v)[v[i] for i in indices]
    deleteat!(v, indices)
    return removed
end

function replace_run!(v::Vector{T}, start::Int, n::Int, replacement) where {T}
    items = collect_as(T, replacement, nothing)
    n > 0 && array_delete_at!(v, start, n)
    isempty(items) && return v
    array_grow_at!(v, start, length(items))
    return array_copyto!(v, start, items, 1, length(items))
end
