# Running a tree of dotted calls, into a new container or a given one.

broadcast(f, args...) = materialize(broadcasted(f, args...))

function broadcast!(f, dest, args...)
    materialize!(dest, broadcasted(f, args...))
    return dest
end

materialize(x) = x
materialize(bc::Broadcasted) = copy(instantiate(bc))

Base.similar(bc::Broadcasted, ::Type{T}) where {T} = similar(bc, T, axes(bc))
Base.similar(::Broadcasted{DefaultArrayStyle{N}}, ::Type{T}, shape) where {N,T} = allocate(T, shape)
Base.similar(::Broadcasted{ArrayConflict}, ::Type{T}, shape) where {T} = allocate(T, shape)

function allocate(::Type{T}, shape::Tuple) where {T}
    shape isa Tuple{Vararg{Union{Integer,OneTo}}} ||
        return similar(T === Bool ? BitArray : Array{T}, shape)
    items = array_new(Array{T,nfields(shape)}, to_shape(shape)...)
    return T === Bool ? wrap_bools(items) : items
end

Base.copy(bc::Broadcasted{<:AbstractArrayStyle{0}}) = element_at(bc, 1)
Base.copy(::Broadcasted{<:Union{Nothing,Unknown}}) =
    throw_argument("broadcasting requires an assigned BroadcastStyle")

function Base.copy(bc::Broadcasted{Style{Tuple}})
    axes(bc) # Throws if the lengths disagree.
    return tabulate(element_at, bc, 0, tuple_length(bc))
end

# It depends on types alone, so inference knows the length of the result.
tuple_length() = 1
function tuple_length(x, others...)
    n = x isa Tuple ? nfields(x) : x isa Broadcasted ? tuple_length(getfield(x, :args)...) : 1
    return n === 1 ? tuple_length(others...) : n
end

function Base.copy(bc::Broadcasted{S}) where {S}
    if !(S <: DefaultArrayStyle)
        # Another style may have a `copyto!` of its own, which must then be the one to run.
        T = result_eltype(bc)
        isconcretetype(T) && return copyto!(similar(bc, T), bc)
    end
    shape = axes(bc)
    nfields(shape) === 1 && return collect_elements(bc, unit_positions(getfield(shape, 1)))
    is_linear(bc, shape) && return collect_elements(bc, 1:length(bc))
    return collect_elements(bc, CartesianIndices(shape))
end

unit_positions(axis::AbstractUnitRange) = Int(first(axis)):Int(last(axis))

# As in `collect`, the first element gives the type, which widens when another does not fit.
function collect_elements(bc::Broadcasted, positions)
    next = iterate(positions)
    next === nothing && return similar(bc, result_eltype(bc))
    at = getfield(next, 1)
    return store_from!(nothing, element_at(bc, at), at, bc, positions, getfield(next, 2))
end

# Stores `x` and the elements after it in a new array, which takes the earlier ones from `old`.
function store_from!(old, x::X, position, bc::Broadcasted, positions, state) where {X}
    T = old === nothing ? X : promote_typejoin(eltype(old), X)
    dest = similar(bc, T)
    old === nothing || copy_before!(dest, old, position, positions)
    dest[position] = x
    while true
        next = iterate(positions, state)
        next === nothing && return dest
        at, state = getfield(next, 1), getfield(next, 2)
        y = element_at(bc, at)
        y isa T || return store_from!(dest, y, at, bc, positions, state)
        dest[at] = y
    end
end

function copy_before!(dest, old, stop, positions)
    for position in positions
        position === stop && break
        dest[position] = old[position]
    end
    return dest
end

materialize!(dest, x) = materialize!(dest, Broadcasted(identity, (x,), axes(dest)))
materialize!(dest, bc::Broadcasted) = materialize!(combine_styles(dest, bc), dest, bc)

function materialize!(::BroadcastStyle, dest, bc::Broadcasted)
    shaped = lazy_call(getfield(bc, :style), getfield(bc, :f), getfield(bc, :args), axes(dest))
    return copyto!(dest, instantiate(shaped))
end

# A style may take over by defining the first method, and a destination by defining the second.
function Base.copyto!(dest::AbstractArray, bc::Broadcasted{S}) where {S}
    f, args = getfield(bc, :f), getfield(bc, :args)
    if S <: AbstractArrayStyle{0} && f === identity && args isa Tuple{Union{Number,Ref}}
        return fill!(dest, element_at(getfield(args, 1), 1))
    end
    return copyto!(dest, lazy_call(nothing, f, args, getfield(bc, :axes)))
end

function Base.copyto!(dest::AbstractArray, bc::Broadcasted{Nothing})
    shape = axes(dest)
    shape === axes(bc) || shape == axes(bc) || throw_axes(shape, axes(bc))
    overlaps(dest, bc) || return store_all!(dest, bc, shape)
    return store_all!(dest, store_all!(similar(dest), bc, shape), shape)
end

throw_axes(dest::Tuple, source::Tuple) =
    throw_mismatch("destination axes $dest are not compatible with source axes $source")

function store_all!(dest::AbstractArray, source, shape::Tuple)
    if IndexStyle(dest) isa IndexLinear && is_linear(source, shape)
        for i in Int(firstindex(dest)):Int(lastindex(dest))
            dest[i] = element_at(source, Unstretched(i))
        end
    elseif nfields(shape) === 1
        store_each!(dest, source, unit_positions(getfield(shape, 1)))
    else
        store_each!(dest, source, CartesianIndices(shape))
    end
    return dest
end

function store_each!(dest::AbstractArray, source, positions)
    for position in positions
        dest[position] = element_at(source, position)
    end
    return nothing
end

# Whether a store may change an element that is yet to be read. `dest` itself is read in step.
overlaps(dest) = false
function overlaps(dest, x, others...)
    found = x isa Broadcasted ? overlaps(dest, getfield(x, :args)...) :
            x isa AbstractArray && dest !== x && mightalias(dest, x)
    return found || overlaps(dest, others...)
end

# The destination of `a[index...] .= x`.
dotview(a, index...) = maybeview(a, index...)
