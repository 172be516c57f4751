# Gathering the items of an iterator in an array.
#
# If the iterator does not know its element type, the array starts with the type of the first
# item and is copied to a wider one whenever an item does not fit.

collect(itr) = collect_like(nothing, itr, IteratorEltype(itr))
collect(::Type{T}, itr) where {T} = collect_as(T, itr, collected_shape(itr, IteratorSize(itr)))

# The result is `similar` to `template`, or an `Array` if that is nothing.
collect_similar(template, itr) = collect_like(template, itr, IteratorEltype(itr))

# The axes of the result, or nothing if they cannot be known beforehand.
collected_shape(itr, ::SizeUnknown) = nothing
collected_shape(itr, ::HasLength) = (Int(length(itr))::Int,)
collected_shape(itr, ::HasShape) = axes(itr)
collected_shape(itr, size::IsInfinite) = throw(MethodError(collect, (itr, size)))

allocate_like(::Nothing, ::Type{T}, ::Nothing) where {T} = array_of(T)
allocate_like(::Nothing, ::Type{T}, shape::Tuple) where {T} =
    array_new(Array{T,nfields(shape)}, to_shape(shape)...)
allocate_like(template, ::Type{T}, ::Nothing) where {T} = similar(template, T, 0)
allocate_like(template, ::Type{T}, shape::Tuple) where {T} = similar(template, T, shape)

collect_like(template, itr, ::HasEltype) = collect(eltype(itr), itr)

function collect_as(::Type{T}, itr, ::Nothing) where {T}
    items = array_of(T)
    for x in itr
        push!(items, x)
    end
    return items
end
collect_as(::Type{T}, itr, shape::Tuple) where {T} =
    copy_items!(allocate_like(nothing, T, shape), itr)

function collect_like(template, itr, ::EltypeUnknown)
    shape = collected_shape(itr, IteratorSize(itr))
    next = iterate(itr)
    next === nothing && return allocate_like(template, inferred_eltype(itr), shape)
    return collect_from(template, shape, getfield(next, 1), itr, getfield(next, 2))
end

function collect_from(template, shape::Tuple, x::T, itr, state) where {T}
    items = allocate_like(template, T, shape)
    start = firstindex(items)
    items[start] = x
    return fill_widening!(items, start + 1, itr, state)
end

collect_from(template, ::Nothing, x::T, itr, state) where {T} =
    push_widening!(push!(allocate_like(template, T, nothing), x), itr, state)

function fill_widening!(items::AbstractArray{T}, i::Int, itr, state) where {T}
    while true
        next = iterate(itr, state)
        next === nothing && return items
        x, state = getfield(next, 1), getfield(next, 2)
        x isa T || return fill_widening!(widened_with(items, i, x), i + 1, itr, state)
        items[i] = x
        i += 1
    end
end

function push_widening!(items::AbstractVector{T}, itr, state) where {T}
    while true
        next = iterate(itr, state)
        next === nothing && return items
        x, state = getfield(next, 1), getfield(next, 2)
        x isa T || return push_widening!(push!(widened(items, x, length(items)), x), itr, state)
        push!(items, x)
    end
end

# An array that can also hold `x`, with the first `count` elements of `items`.
function widened(items::AbstractArray{T}, x::X, count::Int) where {T,X}
    wider = similar(items, promote_typejoin(T, X))
    return copyto!(wider, firstindex(wider), items, firstindex(items), count)
end

function widened(items::Array{T,N}, x::X, count::Int) where {T,N,X}
    wider = array_new(Array{promote_typejoin(T, X),N}, size(items)...)
    return array_copyto!(wider, 1, items, 1, count)
end

function widened_with(items::AbstractArray, i::Int, x)
    wider = widened(items, x, i - firstindex(items))
    wider[i] = x
    return wider
end

# An empty result has no item to take its type from, so inference decides.
inferred_eltype(itr) = promote_typejoin_union(return_type(Tuple{typeof(last_item),typeof(itr)}))
inferred_eltype(::Generator{<:Any,Type{T}}) where {T} = T

# It is only inferred. Any item may be the last, so its result type covers them all.
function last_item(itr)
    local item
    for x in itr
        item = x
    end
    return item
end
