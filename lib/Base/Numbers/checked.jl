# Integer arithmetic that reports overflow.

add_with_overflow(x::T, y::T) where {T<:BitSigned} = checked_sadd_int(x, y)
add_with_overflow(x::T, y::T) where {T<:BitUnsigned} = checked_uadd_int(x, y)
sub_with_overflow(x::T, y::T) where {T<:BitSigned} = checked_ssub_int(x, y)
sub_with_overflow(x::T, y::T) where {T<:BitUnsigned} = checked_usub_int(x, y)
mul_with_overflow(x::T, y::T) where {T<:BitSigned} = checked_smul_int(x, y)
mul_with_overflow(x::T, y::T) where {T<:BitUnsigned} = checked_umul_int(x, y)
add_with_overflow(x::Bool, y::Bool) = (x + y, false)
sub_with_overflow(x::Bool, y::Bool) = (x - y, false)
mul_with_overflow(x::Bool, y::Bool) = (x * y, false)

throw_overflow(pieces...) = throw(OverflowError(string_concat(pieces...)))

function unless_overflowed(outcome::Tuple{Integer,Bool}, x::T, operator::String, y::T) where {T}
    getfield(outcome, 2) &&
        throw_overflow(decimal(x), operator, decimal(y), " overflowed for type ", type_spell(T))
    return getfield(outcome, 1)
end

checked_add(x::T, y::T) where {T<:Integer} = unless_overflowed(add_with_overflow(x, y), x, " + ", y)
checked_sub(x::T, y::T) where {T<:Integer} = unless_overflowed(sub_with_overflow(x, y), x, " - ", y)
checked_mul(x::T, y::T) where {T<:Integer} = unless_overflowed(mul_with_overflow(x, y), x, " * ", y)
checked_add(x::Integer, y::Integer) = checked_add(promote(x, y)...)
checked_sub(x::Integer, y::Integer) = checked_sub(promote(x, y)...)
checked_mul(x::Integer, y::Integer) = checked_mul(promote(x, y)...)
checked_add(x) = +x
checked_mul(x) = x
checked_add(x, y, z, rest...) = checked_add(checked_add(x, y), z, rest...)
checked_mul(x, y, z, rest...) = checked_mul(checked_mul(x, y), z, rest...)
checked_neg(x::Integer) = checked_sub(zero(x), x)

function checked_abs(x::Integer)
    magnitude = abs(x)
    signbit(magnitude) && throw_overflow("checked arithmetic: cannot compute |x| for x = ",
                                         decimal(x), "::", type_spell(typeof(x)))
    return magnitude
end

# Division always checks.
checked_div(x::Integer, y::Integer) = div(promote(x, y)...)
checked_rem(x::Integer, y::Integer) = rem(promote(x, y)...)
checked_fld(x::Integer, y::Integer) = fld(promote(x, y)...)
checked_mod(x::Integer, y::Integer) = mod(promote(x, y)...)
checked_cld(x::Integer, y::Integer) = cld(promote(x, y)...)
