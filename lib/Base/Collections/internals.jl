# Unexported names on which packages build their own collections.

isbitsunion(T) = T isa Union && all(isbitstype, union_members(T))

# In Julia an element of a union of bits types is never unset.
_unsetindex!(a::Array{T}, i::Int) where {T} = isbitsunion(T) ? a : array_unset!(a, i)

macro default_eltype(items)
    return :(default_eltype($(esc(items))))
end
default_eltype(items) = items isa Generator ? inferred_eltype(items) : eltype(items)

# A collection like `dest` with the narrowest element type for `items`; `dest` if there are none.
function grow_to!(dest, items)
    next = iterate(items)
    next === nothing && return dest
    narrow = empty(dest, typeof(next[1]))
    push!(narrow, next[1])
    return grow_to!(narrow, items, next[2])
end

function grow_to!(dest, items, state)
    while true
        next = iterate(items, state)
        next === nothing && return dest
        x, state = next
        if !(x isa eltype(dest))
            wider = push_each!(empty(dest, promote_typejoin(eltype(dest), typeof(x))), dest)
            push!(wider, x)
            return grow_to!(wider, items, state)
        end
        push!(dest, x)
    end
end

unsafe_getindex(a::AbstractArray, indices...) = a[indices...]
unsafe_setindex!(a::AbstractArray, x, indices...) = setindex!(a, x, indices...)
findnextnot(flags::AbstractArray{Bool}, start::Integer) = findnext(!, flags, start)
