# Quotients and remainders, in every rounding mode.

const ÷ = div
const % = rem

div(x::T, y::T) where {T<:BitSigned} = checked_sdiv_int(x, y)
div(x::T, y::T) where {T<:BitUnsigned} = checked_udiv_int(x, y)
rem(x::T, y::T) where {T<:BitSigned} = checked_srem_int(x, y)
rem(x::T, y::T) where {T<:BitUnsigned} = checked_urem_int(x, y)
rem(x::T, y::T) where {T<:IEEEFloat} = libm_fmod(x, y)

# With mixed signedness `div` and `rem` follow the dividend, and `mod` the divisor.
div(x::BitSigned, y::BitUnsigned) = flipsign(signed(div(uabs(x), y)), x)
div(x::BitUnsigned, y::BitSigned) = flipsign(div(x, uabs(y)), y)
rem(x::BitSigned, y::BitUnsigned) = flipsign(signed(rem(uabs(x), y)), x)
rem(x::BitUnsigned, y::BitSigned) = rem(x, uabs(y))

function mod(x::BitSigned, y::BitUnsigned)
    r = rem(uabs(x), y)
    return signbit(x) && !iszero(r) ? y - r : r
end

function mod(x::BitUnsigned, y::BitSigned)
    r = signed(rem(x, uabs(y)))
    return signbit(y) && !iszero(r) ? r + y : r
end

function mod(x::Int, y::Int)
    r = checked_srem_int(x, y)
    return ne_int(r, 0) && slt_int(xor_int(r, y), 0) ? add_int(r, y) : r
end

function mod(x::T, y::T) where {T<:Integer}
    r = rem(x, y)
    return !iszero(r) && signbit(r) != signbit(y) ? r + y : r
end

function mod(x::T, y::T) where {T<:AbstractFloat}
    r = rem(x, y)
    iszero(r) && return copysign(r, y)
    return (r > 0) != (y > 0) ? r + y : r
end

mod(i::Integer, r::AbstractUnitRange{<:Integer}) = mod(i - first(r), length(r)) + first(r)

div(x, y) = div(x, y, RoundToZero)
fld(x, y) = div(x, y, RoundDown)
cld(x, y) = div(x, y, RoundUp)

function fld(x::Int, y::Int)
    q = checked_sdiv_int(x, y)
    return slt_int(xor_int(x, y), 0) && ne_int(mul_int(q, y), x) ? sub_int(q, 1) : q
end

# Promoted operands go through the two-argument functions, which a type may define alone.
fld(x::Real, y::Real) = needs_promotion(x, y) ? fld(promote(x, y)...) : div(x, y, RoundDown)
cld(x::Real, y::Real) = needs_promotion(x, y) ? cld(promote(x, y)...) : div(x, y, RoundUp)

needs_promotion(::T, ::S) where {T,S} = !(T === S || (T <: BitInteger && S <: BitInteger))

function div(x::Real, y::Real, mode::RoundingMode)
    needs_promotion(x, y) || return rounded_quotient(x, y, mode)
    return mode === RoundToZero ? div(promote(x, y)...) : div(promote(x, y)..., mode)
end

rounded_quotient(x::Real, y::Real, mode::RoundingMode) = throw(MethodError(div, (x, y, mode)))
rounded_quotient(x::AbstractFloat, y::AbstractFloat, mode::RoundingMode) =
    round((x - rem(x, y, mode)) / y)

function rounded_quotient(x::Integer, y::Integer, mode::RoundingMode)
    if mode === RoundToZero
        x isa Union{BitInteger,Bool} || throw(MethodError(div, (x, y, mode)))
        return div(promote(x, y)...)
    end
    q, r = div(x, y), rem(x, y)
    (iszero(r) || q isa Bool) && return q
    negative = signbit(x) != signbit(y)
    rounds_away(mode, negative, isodd(q), cmp(uabs(r), uabs(y) - uabs(r))) || return q
    return negative ? q - one(q) : q + one(q)
end

rounded_quotient(x::BitSigned, y::BitUnsigned, ::RoundingMode{:ToZero}) = div(x, y)
rounded_quotient(x::BitUnsigned, y::BitSigned, ::RoundingMode{:ToZero}) = div(x, y)

# Whether an inexact, truncated result moves away from zero. `half` compares the part that
# was dropped with one half.
function rounds_away(mode::RoundingMode, negative::Bool, odd::Bool, half::Int)
    mode === RoundToZero && return false
    mode === RoundFromZero && return true
    mode === RoundDown && return negative
    mode === RoundUp && return !negative
    half == 0 || return half > 0
    return mode === RoundNearest ? odd : mode === RoundNearestTiesAway || !negative
end

rem(x, y, ::RoundingMode{:ToZero}) = rem(x, y)
rem(x, y, ::RoundingMode{:Down}) = mod(x, y)
rem(x, y, ::RoundingMode{:Up}) = mod(x, -y)
rem(x, y, ::RoundingMode{:FromZero}) = signbit(x) == signbit(y) ? mod(x, -y) : mod(x, y)
rem(x, y, mode::RoundingMode{:Nearest}) = x - y * div(x, y, mode)
rem(x::Union{IEEEFloat,BitInteger}, y::Union{IEEEFloat,BitInteger}, mode::RoundingMode{:Nearest}) =
    x isa Integer && y isa Integer ? x - y * div(x, y, mode) : libm_remainder(promote(x, y)...)

divrem(x, y) = (div(x, y), rem(x, y))
divrem(x, y, mode::RoundingMode) = (div(x, y, mode), rem(x, y, mode))
function divrem(x::Integer, y::Integer,
                mode::Union{RoundingMode{:NearestTiesAway},RoundingMode{:NearestTiesUp}})
    q = div(x, y, mode)
    return (q, x - q * y)
end
fldmod(x, y) = (fld(x, y), mod(x, y))
function fldmod(x::BitInteger, y::BitInteger)
    q = fld(x, y)
    # With mixed signedness the remainder has the type of `x - q * y`, which is not that of `mod`.
    return (q, x - q * y)
end

function mod1(x::T, y::T) where {T<:Real}
    m = mod(x, y)
    return iszero(m) ? y : m
end
fld1(x::T, y::T) where {T<:Real} = fld(x - mod1(x, y) + y, y)
fld1(x::T, y::T) where {T<:Integer} = cld(x, y)
fldmod1(x, y) = (fld1(x, y), mod1(x, y))
