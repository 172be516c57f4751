# Iterators for nested loops: `flatten` and `product`.

struct Flatten{I}
    it::I
end
flatten(itrs) = Flatten(itrs)
flatmap(f, itrs...) = Flatten(map(f, itrs...))

Base.iterate(f::Flatten) = enter_inner(f.it, iterate(f.it))

function Base.iterate(f::Flatten, state)
    outer_state, inner, inner_state = getfield(state, 1), getfield(state, 2), getfield(state, 3)
    next = iterate(inner, inner_state)
    next === nothing && return enter_inner(f.it, iterate(f.it, outer_state))
    return (getfield(next, 1), (outer_state, inner, getfield(next, 2)))
end

# Starts the first inner iterator that has an item, from the outer step `position` on.
function enter_inner(outer, position)
    while position !== nothing
        inner, outer_state = getfield(position, 1), getfield(position, 2)
        next = iterate(inner)
        next === nothing || return (getfield(next, 1), (outer_state, inner, getfield(next, 2)))
        position = iterate(outer, outer_state)
    end
    return nothing
end

Base.eltype(::Type{Flatten{I}}) where {I} = I === Tuple{} ? Union{} : eltype(eltype(I))
Base.last(f::Flatten) = last(last(f.it))

function IteratorEltype(::Type{Flatten{I}}) where {I}
    I === Tuple{} && return HasEltype()
    return IteratorEltype(I) isa HasEltype ? IteratorEltype(eltype(I)) : EltypeUnknown()
end

function IteratorSize(::Type{Flatten{I}}) where {I}
    I === Tuple{} && return HasLength()
    is_finite = IteratorSize(I) isa Union{HasLength,HasShape}
    return is_finite && static_length(eltype(I)) >= 0 ? HasLength() : SizeUnknown()
end

function Base.length(f::Flatten{I}) where {I}
    I === Tuple{} && return 0
    each = static_length(eltype(I))
    each < 0 &&
        throw_argument("Iterates of the argument to Flatten are not known to have constant length")
    return each * length(f.it)
end

# The length of every value of a type, or -1.
static_length(T::Type) = T <: Number ? 1 : T <: Tuple ? type_fieldcount(T) : -1

struct ProductIterator{T<:Tuple}
    iterators::T
end
product(itrs...) = ProductIterator(itrs)

# The state is the current item with the state of each factor.
function Base.iterate(p::ProductIterator)
    position = start_all(p.iterators)
    return position === nothing ? nothing : (position[1], position)
end

function Base.iterate(p::ProductIterator, state)
    position = advance_odometer(p.iterators, getfield(state, 1), getfield(state, 2))
    return position === nothing ? nothing : (getfield(position, 1), position)
end

advance_odometer(::Tuple{}, items, states) = nothing
function advance_odometer(itrs::Tuple, items, states)
    next = iterate(getfield(itrs, 1), getfield(states, 1))
    if next !== nothing
        return ((getfield(next, 1), tail(items)...), (getfield(next, 2), tail(states)...))
    end
    others = advance_odometer(tail(itrs), tail(items), tail(states))
    others === nothing && return nothing
    again = iterate(getfield(itrs, 1))
    again === nothing && return nothing
    return ((again[1], others[1]...), (again[2], others[2]...))
end

Base.axes(p::ProductIterator) =
    fold_tuple((known, itr) -> (known..., factor_axes(itr)...), (), p.iterators)
Base.size(p::ProductIterator) = Base.map(length, axes(p))
Base.ndims(p::ProductIterator) = length(axes(p))
Base.length(p::ProductIterator) = fold_tuple(*, 1, size(p))
Base.last(p::ProductIterator) = Base.map(last, p.iterators)

function factor_axes(itr)
    IteratorSize(itr) isa HasShape && return axes(itr)
    IteratorSize(itr) isa HasLength && return (OneTo(length(itr)),)
    return throw_argument("Cannot compute size for object of type $(typeof(itr))")
end

Base.eltype(::Type{ProductIterator{T}}) where {T} = tuple_of_eltypes(T)
IteratorEltype(::Type{ProductIterator{T}}) where {T} = joint_eltype_trait(T)
IteratorSize(::Type{ProductIterator{T}}) where {T} =
    fold_tuple(product_size, HasShape{0}(), Base.map(IteratorSize, fieldtypes(T)))

product_size(a, b) = a isa IsInfinite || b isa IsInfinite ? IsInfinite() : SizeUnknown()
product_size(::HasShape{N}, ::HasLength) where {N} = HasShape{N + 1}()
product_size(::HasShape{N}, ::HasShape{M}) where {N,M} = HasShape{N + M}()
