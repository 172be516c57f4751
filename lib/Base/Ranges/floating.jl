# Building ranges of floats. Ends and steps that are simple fractions, such as 0.1, are taken
# to mean those fractions, so that `0:0.1:1` has the elements that its author expects.

fraction_limit(::Type{Float64}) = 16777216
fraction_limit(::Type{<:Union{Float16,Float32}}) = 2048

# `(n, d)` with small terms such that `n / d` rounds to `x`; `d` is 0 if there is none.
function simple_fraction(x::T) where {T<:IEEEFloat}
    limit = fraction_limit(T)
    older, newer = (0, 1), (1, 0)
    rest = x
    # The convergents of the continued fraction.
    while abs(rest) <= limit
        term = unsafe_trunc(Int, rest)
        older, newer = newer, (term * newer[1] + older[1], term * newer[2] + older[2])
        n, d = newer
        max(abs(n), abs(d)) > limit && break
        T(n) / T(d) == x && return (flipsign(n, d), abs(d))
        rest = inv(rest - term)
    end
    return (0, 0)
end

# `(m, n, d)` such that `a` and `b` mean `m / d` and `n / d`; `d` is 0 if they do not.
function common_fractions(a::T, b::T) where {T<:IEEEFloat}
    m, p = simple_fraction(a)
    n, q = simple_fraction(b)
    (p == 0 || q == 0) && return (0, 0, 0)
    d = p * div(q, gcd(p, q))
    max(abs(a), abs(b)) * d <= maxintfloat(T) || return (0, 0, 0)
    return (m * div(d, p), n * div(d, q), d)
end

# Narrow floats keep their origin and step in a Float64.
function precise_range(::Type{T}, origin::TwicePrecision, step::TwicePrecision, len,
                       offset) where {T}
    T === Float64 || return StepRangeLen{T}(Float64(origin), Float64(step), len, offset)
    return StepRangeLen{T}(origin, split_for_steps(step, max(offset - 1, len - offset)), len,
                           offset)
end

# The range of `(start + k * step) / d`. Its origin is the element nearest to zero, which
# cancellation would otherwise spoil.
function fraction_range(::Type{T}, start::Integer, step::Integer, d::Integer,
                        len::Integer) where {T}
    offset = len < 2 || step == 0 ? 1 : round(Int, clamp(1 - start / step, 1, len))
    divisor = twice_precise(d)
    origin = twice_precise(start + (offset - 1) * step) / divisor
    return precise_range(T, origin, twice_precise(step) / divisor, len, offset)
end

literal_range(start::Float64, step::Float64, len::Integer) =
    StepRangeLen{Float64}(TwicePrecision(start), TwicePrecision(step), len)
literal_range(start::T, step::T, len::Integer) where {T<:Union{Float16,Float32}} =
    StepRangeLen{T}(Float64(start), Float64(step), len)

function float_range(start::T, step::T, stop::T) where {T<:IEEEFloat}
    iszero(step) && throw_argument("range step cannot be zero")
    m, n, d = common_fractions(start, step)
    p, q = simple_fraction(stop)
    if d != 0 && q != 0
        len = Int(max(0, fld(widemul(p, d) - widemul(m, q), widemul(n, q)) + 1))
        return fraction_range(T, m, n, d, len)
    end
    return literal_range(start, step, count_float_steps(start, step, stop))
end

float_range(start::T, step::T, stop::T) where {T} =
    StepRangeLen(start, step, max(0, convert(Integer, fld(stop - start, step)) + 1))

function count_float_steps(start::T, step::T, stop::T) where {T<:IEEEFloat}
    span = (stop - start) / step
    span < 0 && return 0
    steps = round(Int, span)
    final = start + steps * step
    return (step > 0 ? final > stop : final < stop) ? steps : steps + 1
end

function range_from(start::T, step::T, len::Integer) where {T<:IEEEFloat}
    m, n, d = common_fractions(start, step)
    return d == 0 ? literal_range(start, step, len) : fraction_range(T, m, n, d, len)
end

function range_between(start::T, stop::T, len::Integer) where {T<:IEEEFloat}
    check_spacing(start, stop, len)
    len < 2 && return short_range(start, stop, len)
    start == stop && return literal_range(start, zero(T), len)
    m, n, d = common_fractions(start, stop)
    d == 0 || return fractions_between(T, m, n, d, len)
    isfinite(start) && isfinite(stop) ||
        throw_argument(string("start and stop must be finite, got ", start, " and ", stop))
    return floats_between(T, Float64(start), Float64(stop), len)
end

function range_between(start::T, stop::T, len::Integer) where {T<:Union{BitInteger,Bool}}
    len < 2 && return range_between(Float64(start), Float64(stop), len)
    return fractions_between(Float64, start, stop, 1, len)
end

short_range(start::T, stop::T, len::Integer) where {T} =
    literal_range(start, start - stop, len)

fractions_between(::Type{T}, m::Integer, n::Integer, d::Int, len::Integer) where {T} =
    fraction_range(T, Int128(m) * (len - 1), Int128(n) - Int128(m), Int128(d) * (len - 1), len)

function floats_between(::Type{T}, start::Float64, stop::Float64, len::Integer) where {T}
    a, b = TwicePrecision(start), TwicePrecision(stop)
    step = isfinite(stop - start) ? (b - a) / (len - 1) : b / (len - 1) - a / (len - 1)
    offset = round(Int, clamp(1 - start / step.hi, 1, len))
    origin = offset == len ? b : a + step * (offset - 1)
    return precise_range(T, origin, step, len, offset)
end

float(r::Union{UnitRange,OneTo}) = float(first(r)):float(last(r))
float(r::StepRange) = float(r.start):float(r.step):float(r.stop)
float(r::LinRange) = LinRange(float(r.start), float(r.stop), r.len)
float(r::StepRangeLen{T}) where {T} =
    T <: AbstractFloat ? r : StepRangeLen{float(T)}(float(r.ref), float(r.step), r.len, r.offset)
