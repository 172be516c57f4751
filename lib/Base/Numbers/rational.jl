# Fractions in lowest terms. The denominator is not negative, and is zero only for ±1//0.
# Arithmetic on machine integers throws where it would overflow.

struct Rational{T<:Integer} <: Real
    num::T
    den::T
    Rational{T}(num::Integer, den::Integer) where {T<:Integer} =
        reduced_fraction(T, promote(num, den)...)
end

# For terms that are known to be in lowest terms.
fraction(num::T, den::T) where {T<:Integer} = new(Rational{T}, num, den)
fraction(num::Integer, den::Integer) = fraction(promote(num, den)...)

function reduced_fraction(::Type{T}, num::S, den::S) where {T,S}
    iszero(num) && iszero(den) && throw_argument(string_concat(
        "invalid rational: zero(", type_spell(T), ")//zero(", type_spell(T), ")"))
    n, d = without_common_factor(num, den)
    signbit(d) || return fraction(T(n), T(d))
    signbit(-d) && throw_argument(string_concat(
        "invalid rational: denominator can't be typemin(", type_spell(S), ")"))
    return fraction(T(checked_neg(n)), T(-d))
end

function without_common_factor(a::Integer, b::Integer)
    divisor = gcd(a, b)
    return (div(a, divisor), div(b, divisor))
end

Rational(num::Integer, den::Integer) = Rational{promote_typeof(num, den)}(num, den)
Rational(n::Integer) = fraction(n, one(n))
Rational(x::Rational) = x
Rational(x::Union{Float32,Float64}) = Rational{Int}(x)
Rational{T}(n::Integer) where {T<:Integer} = fraction(T(n), one(T))
Rational{T}(x::Rational) where {T<:Integer} = fraction(T(x.num), T(x.den))

function Rational{T}(x::AbstractFloat) where {T<:Integer}
    nearest = rationalize(T, x; tol = 0)
    oftype(x, nearest) == x || throw_inexact(:Rational, Rational{T}, x)
    return nearest
end

(::Type{T})(x::Rational) where {T<:Integer} =
    isinteger(x) ? T(x.num)::T : throw_inexact(nameof(T), T, x)
Bool(x::Rational) = iszero(x) ? false : isone(x) ? true : throw_inexact(:Bool, Bool, x)
AbstractFloat(x::Rational) = float(x.num) / float(x.den)

function (::Type{T})(x::Rational{S}) where {T<:AbstractFloat,S}
    R = promote_type(T, S)
    return T(R(x.num) / R(x.den))::T
end

promote_rule(::Type{Rational{T}}, ::Type{S}) where {T<:Integer,S<:Integer} =
    Rational{promote_type(T, S)}
promote_rule(::Type{Rational{T}}, ::Type{Rational{S}}) where {T<:Integer,S<:Integer} =
    Rational{promote_type(T, S)}
promote_rule(::Type{Rational{T}}, ::Type{S}) where {T<:Integer,S<:AbstractFloat} =
    promote_type(T, S)
widen(::Type{Rational{T}}) where {T} = Rational{widen(T)}
float(::Type{Rational{T}}) where {T<:Integer} = float(T)
typemax(::Type{Rational{T}}) where {T<:Integer} = fraction(one(T), zero(T))
typemin(::Type{Rational{T}}) where {T<:Integer} =
    T <: Signed ? fraction(-one(T), zero(T)) : fraction(zero(T), one(T))

//(num::Integer, den::Integer) = Rational(num, den)
//(x::Rational, y::Union{Integer,Rational}) = x * inv(Rational(y))
//(x::Integer, y::Rational) = x * inv(y)
//(z::Complex, x::Real) = Complex(z.re // x, z.im // x)
//(x::Number, z::Complex) = (x * conj(z)) // abs2(z)
//(a::AbstractArray, x::Number) = map(Fix2(//, x), a)
/(x::Rational, y::Union{Integer,Rational,Complex{<:Union{Integer,Rational}}}) = x // y
/(x::Union{Integer,Complex{<:Union{Integer,Rational}}}, y::Rational) = x // y

numerator(x::Rational) = getfield(x, :num)
denominator(x::Rational) = getfield(x, :den)
decompose(x::Rational) = (x.num, 0, x.den)
isinteger(x::Rational) = isone(x.den)
iszero(x::Rational) = iszero(x.num)
isone(x::Rational) = isone(x.num) && isone(x.den)
ispow2(x::Rational) = ispow2(x.num) && ispow2(x.den)
signbit(x::Rational) = signbit(x.num)
sign(x::Rational) = Rational(sign(x.num))
abs(x::Rational) = fraction(checked_abs(x.num), x.den)
inv(x::Rational) = signbit(x) ? Rational(x.den, x.num) : fraction(x.den, x.num)

+(x::Rational) = fraction(+x.num, x.den)

function -(x::Rational{T}) where {T}
    T <: Unsigned && !iszero(x) && throw_overflow("cannot negate unsigned number")
    signbit(x) && signbit(-x.num) && throw_overflow("rational numerator is typemin(T)")
    return fraction(-x.num, x.den)
end

# Applies `op` to the numerators over the least common denominator.
function over_common_denominator(op, x::Rational, y::Rational)
    a, b = without_common_factor(promote(x.den, y.den)...)
    return Rational(op(checked_mul(x.num, b), checked_mul(y.num, a)), checked_mul(x.den, b))
end

both_infinite(x::Rational, y::Rational) = iszero(x.den) && iszero(y.den)

+(x::Rational, y::Rational) =
    both_infinite(x, y) && x == y ? promote(x, y)[1] : over_common_denominator(checked_add, x, y)
-(x::Rational, y::Rational) =
    both_infinite(x, y) && x != y ? promote(x, y)[1] : over_common_denominator(checked_sub, x, y)
+(x::Rational, n::Integer) = fraction(checked_add(x.num, checked_mul(n, x.den)), x.den)
+(n::Integer, x::Rational) = x + n
-(x::Rational, n::Integer) = fraction(checked_sub(x.num, checked_mul(n, x.den)), x.den)
-(n::Integer, x::Rational) = fraction(checked_sub(checked_mul(n, x.den), x.num), x.den)

function *(x::Rational, y::Rational)
    a, d = without_common_factor(promote(x.num, y.den)...)
    c, b = without_common_factor(promote(y.num, x.den)...)
    return fraction(checked_mul(a, c), checked_mul(b, d))
end
*(x::Rational, n::Integer) = x * Rational(n)
*(n::Integer, x::Rational) = Rational(n) * x
fma(x::Rational, y::Rational, z::Rational) = x * y + z

^(x::Rational, n::Integer) = n < 0 ? power_by_squaring(inv(x), uabs(n)) : power_by_squaring(x, n)
^(x::Real, p::Rational) = x^(x isa AbstractFloat ? oftype(x, p) : float(p))
^(::Irrational{:ℯ}, p::Rational) = exp(p)

rem(x::Rational, y::Rational) = over_common_denominator(rem, x, y)
mod(x::Rational, y::Rational) = over_common_denominator(mod, x, y)

function div(x::Rational, y::Rational, mode::RoundingMode)
    a, c = without_common_factor(promote(x.num, y.num)...)
    b, d = without_common_factor(promote(x.den, y.den)...)
    return div(checked_mul(a, d), checked_mul(b, c), mode)
end

gcd(x::Rational) = abs(x)
lcm(x::Rational) = abs(x)
gcd(x::Rational, y::Rational) = fraction(gcd(x.num, y.num), lcm(x.den, y.den))
lcm(x::Rational, y::Rational) = fraction(lcm(x.num, y.num), gcd(x.den, y.den))

function gcdx(x::Rational, y::Rational)
    divisor = gcd(x, y)
    iszero(divisor) && return (divisor, one(divisor.num), zero(divisor.num))
    _, u, v = gcdx(div(x, divisor), div(y, divisor))
    return (divisor, u, v)
end

==(x::Rational, y::Rational) = x.num == y.num && x.den == y.den
==(x::Rational, n::Integer) = isinteger(x) && x.num == n
==(n::Integer, x::Rational) = x == n
<(x::Rational, y::Rational) =
    x.den == y.den ? x.num < y.num : widemul(x.num, y.den) < widemul(y.num, x.den)
<(x::Rational, n::Integer) = x.num < widemul(n, x.den)
<(n::Integer, x::Rational) = widemul(n, x.den) < x.num
<=(x::Rational, y::Union{Integer,Rational}) = !(y < x)
<=(n::Integer, x::Rational) = !(x < n)

# Comparison with a float, which is not NaN, is exact.
function compare_exactly(x::Rational, y::AbstractFloat)
    (isinf(y) || iszero(x.den)) && return cmp(isinf(x) ? sign(x.num) : 0, isinf(y) ? sign(y) : 0)
    num, power, sign_of_y = decompose(y)
    left, right = big(x.num), big(num) * sign_of_y * x.den
    return power < 0 ? cmp(left << -power, right) : cmp(left, right << power)
end

==(x::Rational, y::AbstractFloat) = !isnan(y) && compare_exactly(x, y) == 0
==(x::AbstractFloat, y::Rational) = y == x
<(x::Rational, y::AbstractFloat) = !isnan(y) && compare_exactly(x, y) < 0
<(x::AbstractFloat, y::Rational) = !isnan(x) && compare_exactly(y, x) > 0
<=(x::Rational, y::AbstractFloat) = !isnan(y) && compare_exactly(x, y) <= 0
<=(x::AbstractFloat, y::Rational) = !isnan(x) && compare_exactly(y, x) >= 0
<(x::Rational, y::AbstractIrrational) = x < big(y)
<(x::AbstractIrrational, y::Rational) = big(x) < y
<=(x::Rational, y::AbstractIrrational) = x < y
<=(x::AbstractIrrational, y::Rational) = x < y

function round(::Type{T}, x::Rational, mode::RoundingMode = RoundNearest) where {T<:Real}
    iszero(x.den) && !(T <: Integer) && return convert(T, x)
    return convert(T, div(x.num, x.den, mode))
end
round(x::Rational, mode::RoundingMode) = round(typeof(x), x, mode)
trunc(::Type{T}, x::Rational) where {T<:Real} = round(T, x, RoundToZero)
floor(::Type{T}, x::Rational) where {T<:Real} = round(T, x, RoundDown)
ceil(::Type{T}, x::Rational) where {T<:Real} = round(T, x, RoundUp)

rationalize(x::AbstractFloat; options...) = rationalize(Int, x; options...)
rationalize(x::Union{Integer,Rational}; options...) = Rational(x)
rationalize(z::Complex; options...) = rationalize(Int, z; options...)
rationalize(::Type{T}, z::Complex; options...) where {T<:Integer} =
    Complex(rationalize(T, z.re; options...), rationalize(T, z.im; options...))
rationalize(::Type{T}, n::Integer; options...) where {T<:Integer} = Rational{T}(n)
rationalize(::Type{T}, x::AbstractIrrational; tol::Real = 0) where {T<:Integer} =
    rationalize(T, big(x), tol)
rationalize(::Type{T}, x::Union{AbstractFloat,Rational};
            tol::Real = x isa Rational ? 0 : eps(x)) where {T<:Integer} = rationalize(T, x, tol)

function rationalize(::Type{T}, x::Union{AbstractFloat,Rational}, tol::Real) where {T<:Integer}
    tol < 0 && throw_argument(string("negative tolerance ", tol))
    T <: Unsigned && x < 0 && throw_overflow("cannot negate unsigned number")
    isnan(x) && throw_inexact(nameof(T), T, x)
    isinf(x) && return fraction(T(x < 0 ? -1 : 1), zero(T))
    limit = T <: BitInteger ? big(typemax(T)) : nothing
    num, den = simplest_convergent(abs(exact_fraction(x)), exact_fraction(tol), limit)
    return fraction(T(x < 0 ? -num : num), T(den))
end

function exact_fraction(x::Real)
    num, power, den = decompose(x)
    return power < 0 ? big(num) // (big(den) << -power) : (big(num) << power) // big(den)
end

# The first fraction within `tolerance` of `goal` along its continued fraction, or the last
# convergent whose terms keep to `limit`.
function simplest_convergent(goal::Rational, tolerance::Rational, limit)
    within(p, q) = abs(p // q - goal) <= tolerance
    p0, q0, p1, q1 = big(0), big(1), big(1), big(0)
    num, den = goal.num, goal.den
    while true
        term = div(num, den)
        if within(term * p1 + p0, term * q1 + q0)
            # A smaller last term may do as well.
            low = iszero(q1) ? term : big(1)
            while low < term
                middle = (low + term) >> 1
                within(middle * p1 + p0, middle * q1 + q0) ? (term = middle) : (low = middle + 1)
            end
        end
        p, q = term * p1 + p0, term * q1 + q0
        limit !== nothing && max(p, q) > limit && return (p1, q1)
        within(p, q) && return (p, q)
        p0, q0, p1, q1 = p1, q1, p, q
        num, den = den, rem(num, den)
    end
end

function show(io::IO, x::Rational)
    show(io, x.num)
    isinteger(x) && known_type(io) <: Rational && return nothing
    put_text(io, "//")
    return show(io, x.den)
end

function alignment(io::IO, x::Rational)
    text = shown_text(io, x)
    at = string_find(text, "//", 1)
    return at == 0 ? (textwidth(text), 0) : widths_around(text, at + 1)
end

function parse(::Type{Rational{T}}, s::AbstractString) where {T<:Integer}
    terms = split(s, '/'; limit = 2)
    length(terms) == 1 && return Rational(parse(T, s))
    return parse(T, terms[1]) // parse(T, chopprefix(terms[2], "/"))
end

write(io::IO, x::Rational) = write(io, x.num, x.den)
read(io::IO, ::Type{Rational{T}}) where {T<:Integer} = read(io, T) // read(io, T)
