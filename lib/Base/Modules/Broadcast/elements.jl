# Computing one element of a result.
#
# A position is a `CartesianIndex`, or an `Int`. The latter serves for one dimension, and for
# more if no array in the tree has to stretch (see `is_linear`).

# A linear position that need not be tested for stretching, so its loop can be vectorised.
struct Unstretched
    index::Int
end

element_at(x::Union{Number,AbstractChar}, position) = x
element_at(r::Ref, position) = r[]
element_at(r::RefValue, position) = getfield(r, :x)
element_at(t::Tuple, i::Int) = nfields(t) === 1 ? getfield(t, 1) : getfield(t, i)
element_at(t::Tuple, position::CartesianIndex) = element_at(t, subscript(position, 1))

function element_at(x, position)
    shape = axes(x)
    n = nfields(shape)
    n === 0 && return x isa AbstractArray ? x[] : x[CartesianIndex()]
    n === 1 && return x[stretched(getfield(shape, 1), subscript(position, 1))]
    return x[CartesianIndex(ntuple(d -> stretched(shape[d], subscript(position, d)), n))]
end

function element_at(a::Array{T,N}, position) where {T,N}
    position isa Unstretched && return array_get(a, getfield(position, :index))
    position isa Int && return array_get(a, array_length(a) === 1 ? 1 : position)
    i = array_size(a, 1) === 1 ? 1 : subscript(position, 1)
    sle_int(N, 1) && return array_get(a, i)
    N === 2 && return array_get(a, i, array_size(a, 2) === 1 ? 1 : subscript(position, 2))
    return array_get(a, ntuple(d -> array_size(a, d) === 1 ? 1 : subscript(position, d), N)...)
end

element_at(b::BitArray, position) = element_at(bools_of(b), position)

function element_at(bc::Broadcasted, position)
    f, args = getfield(bc, :f), getfield(bc, :args)
    nfields(args) === 1 && return f(element_at(getfield(args, 1), position))
    nfields(args) === 2 || return f(elements_at(args, position)...)
    a = element_at(getfield(args, 1), position)
    f isa AndAnd && return a && element_at(getfield(args, 2), position)
    f isa OrOr && return a || element_at(getfield(args, 2), position)
    return f(a, element_at(getfield(args, 2), position))
end

function elements_at(args::Tuple, position)
    nfields(args) === 0 && return ()
    nfields(args) === 3 && return (element_at(getfield(args, 1), position),
                                   element_at(getfield(args, 2), position),
                                   element_at(getfield(args, 3), position))
    return (element_at(getfield(args, 1), position), elements_at(tail(args), position)...)
end

subscript(i::Int, d::Int) = d === 1 ? i : 1
subscript(position::CartesianIndex{N}, d::Int) where {N} =
    N === 0 || slt_int(N, d) ? 1 : getfield(getfield(position, :I), d)

stretched(axis::AbstractUnitRange, i::Int) = length(axis) == 1 ? Int(first(axis)) : i

# Whether one linear index serves for every operand of a result with these axes.
is_linear(x, shape::Tuple) = x isa Union{Number,Ref}
is_linear(a::Array, shape::Tuple) = axes(a) === shape
is_linear(b::BitArray, shape::Tuple) = is_linear(bools_of(b), shape)
is_linear(bc::Broadcasted, shape::Tuple) = are_linear(shape, getfield(bc, :args)...)
are_linear(shape::Tuple) = true
are_linear(shape::Tuple, x, others...) = is_linear(x, shape) && are_linear(shape, others...)

# The element type of a result that has no elements to take it from.
result_eltype(bc::Broadcasted) =
    promote_typejoin_union(return_type(Tuple{typeof(element_at),typeof(bc),Int}))

combine_eltypes(f, args::Tuple) = result_eltype(lazy_call(nothing, f, args, nothing))
