# Constants and elementary functions of BigFloat. Series are summed in fixed point, as integers
# that stand for multiples of `2^-bits`, with many more bits than the result keeps.

const GUARD_BITS = 96

fixed(x::BigFloat, bits::Int) = x.mantissa << (x.power + bits)

# Enough bits for a result that is as small as `x`, or for reducing one that is as large.
working_bits(x::BigFloat) = big_precision + GUARD_BITS + abs(exponent(x))

# Rounds `f()`, which is computed with `extra` more bits than the guard gives.
function with_guard_bits(f, extra::Int = 0)
    precise = setrounding(BigFloat, RoundNearest) do
        setprecision(f, BigFloat, big_precision + GUARD_BITS + extra)
    end
    return BigFloat(precise::BigFloat)
end

# The sum of `(±1)^k * x^(2k + 1) / (2k + 1)`: atanh, or atan if the signs alternate.
function odd_power_series(x::BigInt, bits::Int, alternates::Bool)
    factor = flipsign((x * x) >> bits, alternates ? -1 : 1)
    total, power, k = x, x, 1
    while bit_length(power) > 1
        power = (power * factor) >> bits
        k += 2
        total += div(power, k)
    end
    return total
end

reciprocal_series(n::Int, bits::Int, alternates::Bool) =
    odd_power_series(div(big(1) << bits, n), bits, alternates)

# Machin's formula.
fixed_pi(bits::Int) = reciprocal_series(5, bits, true) * 16 - reciprocal_series(239, bits, true) * 4
fixed_log_two(bits::Int) = reciprocal_series(3, bits, false) * 2

# The terms `x^k / k!`, summed apart for each `k` modulo 4.
function exponential_sums(x::BigInt, bits::Int)
    sums = [big(0), big(0), big(0), big(0)]
    term, k = big(1) << bits, 0
    while !iszero(term)
        sums[mod(k, 4)+1] += term
        k += 1
        term = div((term * x) >> bits, k)
    end
    return sums
end

function to_big_float(::Irrational{name}, bits::Int, mode::RoundingMode) where {name}
    wide = bits + GUARD_BITS
    unit = big(1) << wide
    name === :π && return rounded_big(fixed_pi(wide), -wide, bits, mode)
    name === :ℯ && return rounded_big(sum(exponential_sums(unit, wide)), -wide, bits, mode)
    name === :φ && return rounded_big(unit + isqrt(unit * unit * 5), -wide - 1, bits, mode)
    return unsupported("this constant as a BigFloat")
end

function exp(x::BigFloat)
    is_regular(x) && exponent(x) < 61 || return BigFloat(exp(Float64(x)))
    bits = working_bits(x)
    doublings, rest = fldmod(fixed(x, bits), fixed_log_two(bits))
    return rounded_big(sum(exponential_sums(rest, bits)), Int(doublings) - bits)
end

function log(x::BigFloat)
    x < 0 && throw_complex_result("log", x)
    is_regular(x) && !isone(x) || return special_big(log(Float64(x)))
    bits = big_precision + GUARD_BITS + bit_length(x.mantissa)
    unit, m = big(1) << bits, fixed(x, bits - exponent(x))
    series = odd_power_series(div((m - unit) << bits, m + unit), bits, false)
    return rounded_big(series * 2 + fixed_log_two(bits) * exponent(x), -bits)
end

function sincos(x::BigFloat)
    isinf(x) && throw_domain(x, "NaN result for non-NaN input.")
    is_regular(x) || return (x, BigFloat(cos(x.special)))
    # Near a multiple of π the leading bits cancel, as many as `x` has.
    bits = working_bits(x) + x.prec
    sums = exponential_sums(rem(fixed(x, bits), fixed_pi(bits) * 2), bits)
    return (rounded_big(sums[2] - sums[4], -bits), rounded_big(sums[1] - sums[3], -bits))
end

function atan(x::BigFloat)
    isinf(x) && return flipsign(big(π) / 2, x)
    is_regular(x) || return x
    bits = working_bits(x)
    unit, t = big(1) << bits, fixed(x, bits)
    # Each round halves the angle.
    for _ in 1:4
        t = div(t << bits, unit + isqrt(unit * unit + t * t))
    end
    return rounded_big(odd_power_series(t, bits, true), 4 - bits)
end

function atan(y::BigFloat, x::BigFloat)
    is_regular(x) && is_regular(y) ||
        return with_guard_bits(() -> big(π) * (atan(y.special, x.special) / π))
    return with_guard_bits(() -> x > 0 ? atan(y / x) : atan(y / x) + flipsign(big(π), y))
end

# How many leading bits cancel in a formula whose result is as small as `x`.
bits_lost(x::BigFloat) = is_regular(x) ? max(-exponent(x), 0) : 0

in_domain(x::BigFloat, inside::Bool) =
    inside || isnan(x) ? x : throw_domain(x, "NaN result for non-NaN input.")

sin(x::BigFloat) = sincos(x)[1]
cos(x::BigFloat) = sincos(x)[2]
tan(x::BigFloat) = with_guard_bits(() -> sin(x) / cos(x))
cathetus(x::BigFloat) = sqrt((1 - in_domain(x, abs(x) <= 1)) * (1 + x))
asin(x::BigFloat) = with_guard_bits(() -> atan(x, cathetus(x)))
acos(x::BigFloat) = with_guard_bits(() -> atan(cathetus(x), x))
log2(x::BigFloat) = with_guard_bits(() -> log(x) / log(big(2.0)))
log10(x::BigFloat) = with_guard_bits(() -> log(x) / log(big(10.0)))
log1p(x::BigFloat) = iszero(x) ? x : with_guard_bits(() -> log(1 + x), bits_lost(x))
expm1(x::BigFloat) = iszero(x) ? x : with_guard_bits(() -> exp(x) - 1, bits_lost(x))
exp2(x::BigFloat) = big(2.0)^x
exp10(x::BigFloat) = big(10.0)^x
sinh(x::BigFloat) = with_guard_bits(() -> (expm1(x) - expm1(-x)) / 2)
cosh(x::BigFloat) = with_guard_bits(() -> (exp(x) + exp(-x)) / 2)
tanh(x::BigFloat) = with_guard_bits(() -> copysign(1 / (1 + 2 / expm1(2 * abs(x))), x))
asinh(x::BigFloat) =
    with_guard_bits(() -> copysign(log(abs(x) + sqrt(x * x + 1)), x), bits_lost(x))
acosh(x::BigFloat) = with_guard_bits(() -> log(in_domain(x, x >= 1) + sqrt((x - 1) * (x + 1))))
atanh(x::BigFloat) = with_guard_bits(() -> (log1p(in_domain(x, abs(x) <= 1)) - log1p(-x)) / 2)
cbrt(x::BigFloat) = with_guard_bits(() -> copysign(exp(log(abs(x)) / 3), x))
hypot(x::BigFloat, y::BigFloat) =
    isinf(x) || isinf(y) ? special_big(Inf) : with_guard_bits(() -> sqrt(x * x + y * y))

^(x::BigFloat, n::Integer) = with_guard_bits(bit_length(big(n))) do
    magnitude = power_by_squaring(x, uabs(n))
    n < 0 ? 1 / magnitude : magnitude
end

function ^(x::BigFloat, y::BigFloat)
    isinteger(y) && return x^BigInt(y)
    isone(x) && return x
    if !is_regular(x) || !is_regular(y)
        # Only the side of 1 on which the magnitude lies matters.
        base = is_regular(x) ? 2.0^cmp(abs(x), 1) : abs(x.special)
        return BigFloat(base^y.special)
    end
    return x < 0 ? special_big(NaN) : with_guard_bits(() -> exp(y * log(x)), 64)
end

function factorial(x::BigFloat)
    isinteger(x) && x >= 0 || throw_domain(x, "Must be a non-negative integer.")
    return BigFloat(factorial(BigInt(x)))
end

sincospi(x::BigFloat) = sincos_of_turns(x, 2)
sincosd(x::BigFloat) = sincos_of_turns(x, 360)

# For an angle of which `turn` make a circle. Right angles give exact results.
function sincos_of_turns(x::BigFloat, turn::Int)
    rest = rem(in_domain(x, !isinf(x)), turn)
    iszero(rem(rest * 4, turn)) && return map(BigFloat, sincospi(2 * Float64(rest) / turn))
    return map(f -> with_guard_bits(() -> f(big(π) * rest * 2 / turn), x.prec), (sin, cos))
end
