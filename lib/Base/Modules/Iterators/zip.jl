# Iterators that advance side by side: `enumerate` and `zip`.

struct Enumerate{I}
    itr::I
end
enumerate(itr) = Enumerate(itr)

function Base.iterate(e::Enumerate)
    next = iterate(getfield(e, :itr))
    next === nothing && return nothing
    return ((1, getfield(next, 1)), (2, getfield(next, 2)))
end

function Base.iterate(e::Enumerate, state)
    i = getfield(state, 1)
    next = iterate(getfield(e, :itr), getfield(state, 2))
    next === nothing && return nothing
    return ((i, getfield(next, 1)), (i + 1, getfield(next, 2)))
end

Base.show(io::IO, e::Enumerate) = print(io, "enumerate(", repr(e.itr), ')')
Base.length(e::Enumerate) = length(e.itr)
Base.size(e::Enumerate) = size(e.itr)
Base.last(e::Enumerate) = (length(e.itr), last(e.itr))
Base.eltype(::Type{Enumerate{I}}) where {I} = tuple_of_eltypes(Tuple{Int,I})
IteratorSize(::Type{Enumerate{I}}) where {I} = IteratorSize(I)
IteratorEltype(::Type{Enumerate{I}}) where {I} = IteratorEltype(I)

struct Zip{Is<:Tuple}
    is::Is
end
zip(itrs...) = Zip(itrs)

Base.iterate(z::Zip) = any_done(getfield(z, :is)) ? nothing : start_all(getfield(z, :is))
Base.iterate(z::Zip, states) = advance_all(getfield(z, :is), states)

any_done(itrs::Tuple) = any(itr -> isdone(itr) === true, itrs)

# These two give `(items, states)`, or nothing as soon as one iterator ends.
start_all(::Tuple{}) = ((), ())
function start_all(itrs::Tuple)
    next = iterate(getfield(itrs, 1))
    next === nothing && return nothing
    others = start_all(tail(itrs))
    others === nothing && return nothing
    return ((next[1], others[1]...), (next[2], others[2]...))
end

advance_all(::Tuple{}, states) = ((), ())
function advance_all(itrs::Tuple, states)
    nfields(itrs) > 1 && any_done(tail(itrs)) && return nothing
    next = iterate(getfield(itrs, 1), getfield(states, 1))
    next === nothing && return nothing
    others = advance_all(tail(itrs), tail(states))
    others === nothing && return nothing
    return ((next[1], others[1]...), (next[2], others[2]...))
end

function advance_all(itrs::Tuple{Any,Any}, states)
    isdone(getfield(itrs, 2)) === true && return nothing
    a = iterate(getfield(itrs, 1), getfield(states, 1))
    a === nothing && return nothing
    b = iterate(getfield(itrs, 2), getfield(states, 2))
    b === nothing && return nothing
    return ((getfield(a, 1), getfield(b, 1)), (getfield(a, 2), getfield(b, 2)))
end

Base.show(io::IO, z::Zip) = print(io, "zip(", join(Base.map(repr, z.is), ", "), ')')

function Base.length(z::Zip)
    shortest = fold_tuple(shorter_length, nothing, z.is)
    return shortest === nothing ? throw_argument("iterator is of undefined length") : shortest
end

function shorter_length(shortest, itr)
    IteratorSize(itr) isa IsInfinite && return shortest
    return shortest === nothing ? length(itr) : min(shortest, length(itr))
end

Base.axes(z::Zip) = foldl(common_axes, Base.map(axes, z.is))
Base.size(z::Zip) = Base.map(length, axes(z))
common_axes(a::Tuple, b::Tuple) = promote_shape(a, b)
common_axes(a::Tuple{OneTo}, b::Tuple{OneTo}) = (OneTo(min(length(a[1]), length(b[1]))),)

function Base.last(z::Zip)
    n = length(z)
    return Base.map(itr -> first(drop(itr, n - 1)), z.is)
end

Base.eltype(::Type{Zip{Is}}) where {Is<:Tuple} = tuple_of_eltypes(Is)
IteratorEltype(::Type{Zip{Is}}) where {Is<:Tuple} = joint_eltype_trait(Is)
IteratorSize(::Type{Zip{Is}}) where {Is<:Tuple} =
    fold_tuple(zipped_size, nothing, Base.map(IteratorSize, fieldtypes(Is)))
IteratorSize(::Type{Zip{Tuple{}}}) = IsInfinite()

function zipped_size(a, b)
    (a === nothing || a === b) && return b
    return a isa SizeUnknown || b isa SizeUnknown ? SizeUnknown() : HasLength()
end

function tuple_of_eltypes(::Type{Is}) where {Is<:Tuple}
    types = Base.map(eltype, fieldtypes(Is))
    return any(T -> T === Union{}, types) ? Union{} : Tuple{types...}
end

joint_eltype_trait(::Type{Is}) where {Is<:Tuple} =
    all(I -> IteratorEltype(I) isa HasEltype, fieldtypes(Is)) ? HasEltype() : EltypeUnknown()
