# Numbers held as the unevaluated sum of two floats, in which float ranges keep their
# origin and step.

struct TwicePrecision{T}
    hi::T
    lo::T
end

TwicePrecision{T}(x::Real) where {T} = TwicePrecision{T}(T(x), zero(T))
TwicePrecision(x::T) where {T<:Real} = TwicePrecision{T}(x, zero(T))
(::Type{T})(x::TwicePrecision) where {T<:Number} = T(x.hi + x.lo)
convert(::Type{T}, x::TwicePrecision) where {T<:Number} = T(x)
convert(::Type{TwicePrecision{T}}, x::Real) where {T} = TwicePrecision{T}(x)

# `a + b` and its rounding error (Knuth).
function exact_sum(a::T, b::T) where {T<:AbstractFloat}
    total = a + b
    isfinite(total) || return (total, zero(T))
    from_b = total - a
    return (total, (a - (total - from_b)) + (b - from_b))
end

function twice_precise(high::T, low::T) where {T<:AbstractFloat}
    (iszero(low) || !isfinite(high)) && return TwicePrecision{T}(high, zero(T))
    return TwicePrecision{T}(exact_sum(high, low)...)
end

function twice_precise(n::Integer)
    high = Float64(n)
    return TwicePrecision{Float64}(high, Float64(Int128(n) - Int128(high)))
end

zero(::Type{TwicePrecision{T}}) where {T} = TwicePrecision{T}(zero(T), zero(T))
iszero(x::TwicePrecision) = iszero(x.hi) && iszero(x.lo)
==(x::TwicePrecision, y::TwicePrecision) = x.hi == y.hi && x.lo == y.lo
-(x::TwicePrecision{T}) where {T} = TwicePrecision{T}(-x.hi, -x.lo)

function +(x::TwicePrecision{T}, y::TwicePrecision{T}) where {T}
    high, low = exact_sum(x.hi, y.hi)
    return twice_precise(high, low + (x.lo + y.lo))
end

function *(x::TwicePrecision{T}, y::TwicePrecision{T}) where {T}
    a, b = twice_precise(x.hi, x.lo), twice_precise(y.hi, y.lo)
    high = a.hi * b.hi
    return twice_precise(high, fma(a.hi, b.hi, -high) + (a.hi * b.lo + a.lo * b.hi))
end

function /(x::TwicePrecision{T}, y::TwicePrecision{T}) where {T}
    a, b = twice_precise(x.hi, x.lo), twice_precise(y.hi, y.lo)
    high = a.hi / b.hi
    return twice_precise(high, (fma(-high, b.hi, a.hi) + (a.lo - high * b.lo)) / b.hi)
end

+(x::TwicePrecision{T}, y::Real) where {T} = x + TwicePrecision{T}(y)
*(x::TwicePrecision{T}, y::Real) where {T} = x * TwicePrecision{T}(y)
/(x::TwicePrecision{T}, y::Real) where {T} = x / TwicePrecision{T}(y)
+(x::Number, y::TwicePrecision) = y + x
*(x::Number, y::TwicePrecision) = y * x
-(x::TwicePrecision, y::Union{TwicePrecision,Number}) = x + -y
-(x::Number, y::TwicePrecision) = -y + x

# Complex numbers are worked on part by part.
real(x::TwicePrecision) = TwicePrecision(real(x.hi), real(x.lo))
imag(x::TwicePrecision) = TwicePrecision(imag(x.hi), imag(x.lo))
from_parts(re::TwicePrecision, im::TwicePrecision) =
    TwicePrecision(Complex(re.hi, im.hi), Complex(re.lo, im.lo))

add_parts(x, y) = from_parts(real(x) + real(y), imag(x) + imag(y))
+(x::TwicePrecision{T}, y::TwicePrecision{T}) where {T<:Complex} = add_parts(x, y)
+(x::TwicePrecision{Complex{T}}, y::TwicePrecision{T}) where {T} = add_parts(x, y)
+(x::TwicePrecision{<:Complex}, y::Real) = add_parts(x, y)
+(x::TwicePrecision, z::Complex) = add_parts(x, z)
*(x::TwicePrecision{<:Complex}, y::Real) = from_parts(real(x) * y, imag(x) * y)
/(x::TwicePrecision{<:Complex}, y::Real) = from_parts(real(x) / y, imag(x) / y)
*(x::TwicePrecision{<:Real}, z::Complex) = from_parts(x * real(z), x * imag(z))
*(x::TwicePrecision{<:Complex}, z::Complex) =
    from_parts(real(x) * real(z) - imag(x) * imag(z), real(x) * imag(z) + imag(x) * real(z))
/(x::TwicePrecision, z::Complex) = x * conj(z) / abs2(z)

# Moves the low bits of `step.hi` to `step.lo`, so that its product with any count of steps up
# to `reach` is exact.
function split_for_steps(step::TwicePrecision{Float64}, reach::Integer)
    spare = min(top_set_bit(Int(reach)), 27)
    high = bitcast(Float64, float_bits(step.hi) >> spare << spare)
    return isfinite(high) ? TwicePrecision{Float64}(high, (step.hi - high) + step.lo) : step
end
split_for_steps(step::TwicePrecision{<:Complex}, reach::Integer) =
    from_parts(split_for_steps(real(step), reach), split_for_steps(imag(step), reach))
split_for_steps(step, ::Integer) = step
