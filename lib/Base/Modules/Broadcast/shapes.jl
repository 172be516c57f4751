# The axes of a result: a dimension of length 1, or one that is missing, stretches to any length.

const broadcast_axes = axes

combine_axes() = ()
combine_axes(x) = axes(x)
combine_axes(x, y) = broadcast_shape(axes(x), axes(y))
combine_axes(x, y, others...) = broadcast_shape(axes(x), combine_axes(y, others...))

broadcast_shape(shape::Tuple) = shape
broadcast_shape(a::Tuple, b::Tuple, c::Tuple, others::Tuple...) =
    broadcast_shape(broadcast_shape(a, b), c, others...)

function broadcast_shape(a::Tuple, b::Tuple)
    nfields(a) === 0 && return b
    nfields(b) === 0 && return a
    leading = common_axis(getfield(a, 1), getfield(b, 1))
    return nfields(a) === 1 && nfields(b) === 1 ? (leading,) :
           (leading, broadcast_shape(tail(a), tail(b))...)
end

common_axis(a::Integer, b::Integer) = a == b || b == 1 ? a : a == 1 ? b : throw_lengths(a, b)

function common_axis(a::AbstractUnitRange, b::AbstractUnitRange)
    axis = length(b) == 1 || a == b ? a : length(a) == 1 ? b : throw_lengths(length(a), length(b))
    typeof(a) === typeof(b) && return axis
    return a isa OneTo && b isa OneTo ? OneTo{Int}(axis) : UnitRange{Int}(axis)
end

function common_axis(a::OneTo{Int}, b::OneTo{Int})
    m, n = getfield(a, :stop), getfield(b, :stop)
    return m === n || n === 1 ? a : m === 1 ? b : throw_lengths(m, n)
end

throw_lengths(m::Integer, n::Integer) = throw_mismatch(string_concat(
    "arrays could not be broadcast to a common size; got a dimension with lengths ",
    decimal(m), " and ", decimal(n)))

# Throws unless each argument can stretch to `shape`.
check_broadcast_axes(shape::Tuple) = nothing
function check_broadcast_axes(shape::Tuple, x, others...)
    if x isa Broadcasted
        check_broadcast_axes(shape, getfield(x, :args)...)
    else
        check_broadcast_shape(shape, axes(x))
    end
    return check_broadcast_axes(shape, others...)
end

function check_broadcast_shape(shape::Tuple, given::Tuple)
    nfields(given) === 0 && return nothing
    axis = getfield(given, 1)
    if nfields(shape) === 0
        length(axis) == 1 ||
            throw_mismatch("cannot broadcast array to have fewer non-singleton dimensions")
        return check_broadcast_shape(shape, tail(given))
    end
    axis === getfield(shape, 1) || length(axis) == 1 || axis == getfield(shape, 1) ||
        throw_mismatch("array could not be broadcast to match destination")
    return nfields(given) === 1 ? nothing : check_broadcast_shape(tail(shape), tail(given))
end

# Works out the axes, or checks them if they are given. Scalars and tuples need none.
function instantiate(bc::Broadcasted{S}) where {S}
    shape, args = getfield(bc, :axes), getfield(bc, :args)
    if shape === nothing
        S <: Union{AbstractArrayStyle{0},Style{Tuple}} && return bc
        return lazy_call(getfield(bc, :style), getfield(bc, :f), args, combine_axes(args...))
    end
    check_broadcast_axes(shape, args...)
    return bc
end
instantiate(x) = x
