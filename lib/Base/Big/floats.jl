# BigFloat: each operation finds the exact result, or enough of it, and rounds once to the
# current precision.

using .MPFR: BigFloat

global big_precision::Int = 256
global big_rounding::RoundingMode = RoundNearest

precision(x::Union{BigFloat,Type{BigFloat}}; base::Integer = 2) =
    floor(Int, (x isa BigFloat ? x.prec : big_precision) / log2(base))
rounding(::Type{BigFloat}) = big_rounding
setrounding(::Type{BigFloat}, mode::RoundingMode) = (global big_rounding = mode)

function setprecision(::Type{BigFloat}, digits::Integer; base::Integer = 2)
    base > 1 || throw_domain(base, "`base` cannot be less than 2.")
    digits > 0 || throw_domain(digits, "`precision` cannot be less than 1.")
    global big_precision = ceil(Int, digits * log2(base))
    return digits
end
setprecision(digits::Integer; base::Integer = 2) = setprecision(BigFloat, digits; base)
setprecision(f::Function, digits::Integer; base::Integer = 2) =
    setprecision(f, BigFloat, digits; base)

function setprecision(f::Function, ::Type{BigFloat}, digits::Integer; base::Integer = 2)
    before = big_precision
    setprecision(BigFloat, digits; base)
    try
        return f()
    finally
        global big_precision = before
    end
end

function setrounding(f::Function, ::Type{BigFloat}, mode::RoundingMode)
    before = big_rounding
    setrounding(BigFloat, mode)
    try
        return f()
    finally
        global big_rounding = before
    end
end

# `n / 2^count` as a whole number.
function drop_bits(n::BigInt, count::Int, mode::RoundingMode)
    count <= 0 && return n << -count
    (iszero(n) || trailing_zeros(n) >= count) && return n >> count
    kept = abs(n) >> count
    half = iseven(abs(n) >> (count - 1)) ? -1 : trailing_zeros(n) == count - 1 ? 0 : 1
    return flipsign(rounds_away(mode, signbit(n), isodd(kept), half) ? kept + 1 : kept, n)
end

special_big(x::Float64, bits::Int = big_precision) = new(BigFloat, BigInt(), 0, x, bits)
is_regular(x::BigFloat) = !iszero(x.mantissa)

function rounded_big(n::BigInt, power::Int, bits::Int = big_precision,
                     mode::RoundingMode = big_rounding)
    iszero(n) && return special_big(0.0, bits)
    excess = max(bit_length(n) - bits, 0)
    kept = drop_bits(n, excess, mode)
    zeros = trailing_zeros(kept)
    return new(BigFloat, kept >> zeros, power + excess + zeros, signbit(n) ? -1.0 : 1.0, bits)
end

# `num / den * 2^power`. A last bit stands for whatever the division leaves over.
function rounded_ratio(num::BigInt, den::BigInt, power::Int, bits::Int = big_precision,
                       mode::RoundingMode = big_rounding)
    shift = max(bits + 2 + bit_length(den) - bit_length(num), 0)
    whole, rest = divrem(abs(num) << shift, abs(den))
    n = whole << 1 + !iszero(rest)
    return rounded_big(signbit(num) == signbit(den) ? n : -n, power - shift - 1, bits, mode)
end

function nearest_machine_float(::Type{T}, n::BigInt, power::Int) where {T<:IEEEFloat}
    least = 1 - exponent_bias(T) - significand_bits(T)
    excess = max(bit_length(n) - precision(T), least - power, 0)
    magnitude = ldexp(T(Int(drop_bits(abs(n), excess, RoundNearest))), power + excess)
    return signbit(n) ? -magnitude : magnitude
end

BigFloat(x::Union{Integer,Rational,IEEEFloat,BigFloat,Irrational,AbstractString},
         mode::RoundingMode = big_rounding; precision::Integer = big_precision) =
    to_big_float(x, Int(precision), mode)
BigFloat(x::Rational; precision::Integer = big_precision) = BigFloat(x, big_rounding; precision)
BigFloat(x::BigFloat; precision::Integer = big_precision) = BigFloat(x, big_rounding; precision)
BigFloat(x::Real, bits::Integer) = BigFloat(x; precision = bits)
AbstractFloat(x::BigInt) = BigFloat(x)

to_big_float(x::Integer, bits::Int, mode::RoundingMode) = rounded_big(BigInt(x), 0, bits, mode)
to_big_float(x::Rational, bits::Int, mode::RoundingMode) =
    iszero(x.den) ? special_big(signbit(x) ? -Inf : Inf, bits) :
    rounded_ratio(BigInt(x.num), BigInt(x.den), 0, bits, mode)

function to_big_float(x::Union{IEEEFloat,BigFloat}, bits::Int, mode::RoundingMode)
    isfinite(x) && !iszero(x) || return special_big(Float64(x), bits)
    n, power, direction = decompose(x)
    return rounded_big(BigInt(n) * direction, power, bits, mode)
end

# An operand, with no rounding.
exactly(x::BigFloat) = x
exactly(x::IEEEFloat) = to_big_float(x, 53, RoundNearest)
exactly(x::AnyInteger) = rounded_big(BigInt(x), 0, max(bit_length(BigInt(x)), 1), RoundNearest)

(::Type{T})(x::BigFloat) where {T<:IEEEFloat} =
    is_regular(x) ? nearest_machine_float(T, x.mantissa, x.power) : T(x.special)
(::Type{T})(x::BigFloat) where {T<:Union{BitInteger,BigInt}} =
    isinteger(x) ? trunc(T, x) : throw_inexact(nameof(T), T, x)
Integer(x::BigFloat) = BigInt(x)
Signed(x::BigFloat) = BigInt(x)
Rational(x::BigFloat) = Rational{BigInt}(x)

function trunc(::Type{T}, x::BigFloat) where {T<:Union{BitInteger,BigInt}}
    isfinite(x) || throw_inexact(:trunc, T, x)
    whole = drop_bits(x.mantissa, -x.power, RoundToZero)
    whole % T == whole || throw_inexact(:trunc, T, x)
    return whole % T
end
trunc(::Type{Integer}, x::BigFloat) = trunc(BigInt, x)

promote_rule(::Type{BigFloat}, ::Type{<:Union{Integer,AbstractFloat}}) = BigFloat
widen(::Type{BigFloat}) = BigFloat
typemax(::Type{BigFloat}) = special_big(Inf)
typemin(::Type{BigFloat}) = special_big(-Inf)
eps(::Type{BigFloat}) = rounded_big(big(1), 1 - big_precision)
eps(x::BigFloat) = is_regular(x) ? rounded_big(big(1), exponent(x) + 1 - x.prec) :
    iszero(x) ? unsupported("the least BigFloat") : special_big(NaN)
maxintfloat(::Type{BigFloat}) = rounded_big(big(1), big_precision)

isnan(x::BigFloat) = isnan(x.special)
isfinite(x::BigFloat) = isfinite(x.special)
iszero(x::BigFloat) = iszero(x.special)
isinteger(x::BigFloat) = isfinite(x) && x.power >= 0
signbit(x::BigFloat) = signbit(x.special)
decompose(x::BigFloat) = isfinite(x) ? (abs(x.mantissa), x.power, signbit(x) ? -1 : 1) :
    (big(decompose(x.special)[1]), 0, 0)
hash(x::BigFloat, h::UInt) =
    is_regular(x) ? invoke(hash, Tuple{Real,UInt}, x, h) : hash(x.special, h)

exponent(x::BigFloat) = is_regular(x) ? bit_length(x.mantissa) + x.power - 1 :
    throw_domain(x, "`x` must be non-zero and finite.")
ldexp(x::BigFloat, n::Integer) = is_regular(x) ? rounded_big(x.mantissa, x.power + Int(n)) : x
significand(x::BigFloat) = is_regular(x) ? ldexp(x, -exponent(x)) : x
frexp(x::BigFloat) = is_regular(x) ? (ldexp(x, -exponent(x) - 1), exponent(x) + 1) : (x, 0)

function nextfloat(x::BigFloat, steps::Integer)
    isnan(x) && return x
    is_regular(x) || return unsupported("the neighbours of a zero or infinite BigFloat")
    for _ in 1:abs(steps)
        shift = x.prec + 2
        x = rounded_big(x.mantissa << shift + sign(steps), x.power - shift, x.prec,
                        steps > 0 ? RoundUp : RoundDown)
    end
    return x
end

# -1, 0 or 1, or 2 if either is NaN.
function compare_big(x::BigFloat, y::BigFloat)
    (isnan(x) || isnan(y)) && return 2
    x.special == y.special || return x.special < y.special ? -1 : 1
    is_regular(x) || return 0
    exponent(x) == exponent(y) || return flipsign(cmp(exponent(x), exponent(y)), x.special)
    least = min(x.power, y.power)
    return cmp(x.mantissa << (x.power - least), y.mantissa << (y.power - least))
end

negated(x::BigFloat) = new(BigFloat, -x.mantissa, x.power, -x.special, x.prec)

function add_big(x::BigFloat, y::BigFloat)
    iszero(x) && is_regular(y) && return BigFloat(y)
    iszero(y) && is_regular(x) && return BigFloat(x)
    is_regular(x) && is_regular(y) || return special_big(x.special + y.special)
    exponent(x) < exponent(y) && return add_big(y, x)
    # An operand far below the other's last bit only decides the rounding.
    floor = min(x.power, exponent(x) - big_precision) - 3
    m, power = exponent(y) < floor ? (sign(y.mantissa), floor) : (y.mantissa, y.power)
    least = min(x.power, power)
    return rounded_big(x.mantissa << (x.power - least) + m << (power - least), least)
end

multiply_big(x::BigFloat, y::BigFloat) = is_regular(x) && is_regular(y) ?
    rounded_big(x.mantissa * y.mantissa, x.power + y.power) : special_big(x.special * y.special)
divide_big(x::BigFloat, y::BigFloat) = is_regular(x) && is_regular(y) ?
    rounded_ratio(x.mantissa, y.mantissa, x.power - y.power) : special_big(x.special / y.special)

const ExactOperand = Union{BigInt,BitInteger,IEEEFloat}

-(x::BigFloat) = BigFloat(negated(x))
+(x::BigFloat, y::Union{BigFloat,ExactOperand}) = add_big(x, exactly(y))
-(x::BigFloat, y::Union{BigFloat,ExactOperand}) = add_big(x, negated(exactly(y)))
*(x::BigFloat, y::Union{BigFloat,ExactOperand}) = multiply_big(x, exactly(y))
/(x::BigFloat, y::Union{BigFloat,ExactOperand}) = divide_big(x, exactly(y))
==(x::BigFloat, y::Union{BigFloat,ExactOperand}) = compare_big(x, exactly(y)) == 0
<(x::BigFloat, y::Union{BigFloat,ExactOperand}) = compare_big(x, exactly(y)) < 0
<=(x::BigFloat, y::Union{BigFloat,ExactOperand}) = compare_big(x, exactly(y)) <= 0
+(x::ExactOperand, y::BigFloat) = exactly(x) + y
-(x::ExactOperand, y::BigFloat) = exactly(x) - y
*(x::ExactOperand, y::BigFloat) = exactly(x) * y
/(x::ExactOperand, y::BigFloat) = exactly(x) / y
==(x::ExactOperand, y::BigFloat) = exactly(x) == y
<(x::ExactOperand, y::BigFloat) = exactly(x) < y
<=(x::ExactOperand, y::BigFloat) = exactly(x) <= y
<(x::BigFloat, y::Irrational) = x < BigFloat(y; precision = x.prec + 32)
<(x::Irrational, y::BigFloat) = BigFloat(x; precision = y.prec + 32) < y

fma(x::BigFloat, y::BigFloat, z::BigFloat) = setprecision(() -> x * y, x.prec + y.prec) + z

function rem(x::BigFloat, y::BigFloat)
    is_regular(x) && isinf(y) && return x
    is_regular(x) && is_regular(y) || return special_big(rem(x.special, y.special))
    least = min(x.power, y.power)
    rest = rem(x.mantissa << (x.power - least), y.mantissa << (y.power - least))
    return copysign(rounded_big(rest, least), x)
end

function sqrt(x::BigFloat)
    x < 0 && throw_domain(x, "NaN result for non-NaN input.")
    is_regular(x) || return special_big(x.special)
    shift = 2 * big_precision + 4 + isodd(x.power)
    square = x.mantissa << shift
    root = isqrt(square)
    return rounded_big(root << 1 + (root * root != square), (x.power - shift) >> 1 - 1)
end

function round(x::BigFloat, mode::Union{RoundingMode{:Nearest},RoundingMode{:ToZero},
                                        RoundingMode{:Up},RoundingMode{:Down}})
    x.power >= 0 && return x
    return copysign(rounded_big(drop_bits(x.mantissa, -x.power, mode), 0), x)
end

# The leading `count` digits, and the power of ten that the first stands for.
function decimal_digits(x::BigFloat, count::Int)
    place = floor(Int, exponent(x) * log10(2)) - 1
    while true
        figures = decimal(scaled_by_ten(x, count - 1 - place))
        string_size(figures) <= count && return (figures, place)
        place += 1
    end
end

# The whole number nearest to `abs(x) * 10^n`.
function scaled_by_ten(x::BigFloat, n::Int)
    num = abs(x.mantissa) << max(x.power, 0) * big(10)^max(n, 0)
    return div(num, big(1) << max(-x.power, 0) * big(10)^max(-n, 0), RoundNearest)
end

function show(io::IO, x::BigFloat)
    is_regular(x) || return put_text(io, float_to_string(x.special))
    figures, place = decimal_digits(x, is_compact(io) ? 6 : ceil(Int, x.prec * log10(2)) + 1)
    positional = -5 < place < 6
    point = positional ? max(place, 0) + 1 : 1
    leading = '0'^(positional ? max(-place, 0) : 0)
    padded = rpad(leading * rstrip(figures, '0'), point + 1, '0')
    print(io, signbit(x) ? "-" : "", padded[1:point], '.', padded[point+1:end])
    positional || print(io, place < 0 ? "e-" : "e+", string(abs(place); pad = 2))
    return nothing
end

function read_big_float(s::AbstractString, bits::Int, mode::RoundingMode)
    rough = tryparse(Float64, s)
    rough !== nothing && !isfinite(rough) && return special_big(rough, bits)
    parts = match(r"^\s*([+-]?)(?=\.?\d)(\d*)\.?(\d*)(?:[eE]([+-]?\d{1,9}))?\s*$", s)
    parts === nothing && return nothing
    direction, whole, fraction = something(parts[1]), something(parts[2]), something(parts[3])
    n = parse(BigInt, string(direction, whole, fraction))
    iszero(n) && return special_big(direction == "-" ? -0.0 : 0.0, bits)
    place = parse(Int, something(parts[4], "0")) - ncodeunits(fraction)
    return rounded_ratio(n * big(10)^max(place, 0), big(10)^max(-place, 0), 0, bits, mode)
end

tryparse(::Type{BigFloat}, s::AbstractString) = read_big_float(s, big_precision, big_rounding)

function to_big_float(s::AbstractString, bits::Int, mode::RoundingMode)
    x = read_big_float(s, bits, mode)
    x === nothing && throw_argument(string("cannot parse ", quoted(String(s)), " as BigFloat"))
    return x
end
