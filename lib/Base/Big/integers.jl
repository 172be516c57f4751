# BigInt, over the builtins for big integers.

using .GMP: BigInt

big_integer(bytes::String) = new(BigInt, bytes)
big_bytes(x::BigInt) = getfield(x, :bytes)
big_bytes(x::Union{BitInteger,Bool}) = big_from_int(x)

BigInt(x::BigInt) = x
BigInt(x::Union{BitInteger,Bool}) = big_integer(big_from_int(x))
BigInt(x::IEEEFloat) = isinteger(x) ? unsafe_trunc(BigInt, x) : throw_inexact(:BigInt, BigInt, x)
unsafe_trunc(::Type{BigInt}, x::IEEEFloat) = big_integer(big_from_float(Float64(x)))
trunc(::Type{BigInt}, x::IEEEFloat) =
    isfinite(x) ? unsafe_trunc(BigInt, x) : throw_inexact(:trunc, BigInt, x)
Signed(x::BigInt) = x

big(x::Integer) = BigInt(x)
big(x::Union{AbstractFloat,AbstractIrrational}) = BigFloat(x)
big(x::Rational) = Rational{BigInt}(x)
big(z::Complex) = Complex(big(z.re), big(z.im))
big(::Type{<:Integer}) = BigInt
big(::Type{<:Union{AbstractFloat,AbstractIrrational}}) = BigFloat
big(::Type{<:Rational}) = Rational{BigInt}
big(::Type{Complex{T}}) where {T<:Real} = Complex{big(T)}

rem(x::BigInt, ::Type{T}) where {T<:BitInteger} = trunc_int(T, big_to_int(x.bytes))

function (::Type{T})(x::BigInt) where {T<:BitInteger}
    wrapped = rem(x, T)
    big_from_int(wrapped) === x.bytes || throw_inexact(nameof(T), T, x)
    return wrapped
end

Float64(x::BigInt) = big_to_float(x.bytes)
(::Type{T})(x::BigInt) where {T<:Union{Float16,Float32}} = nearest_machine_float(T, x, 0)

promote_rule(::Type{BigInt}, ::Type{<:Integer}) = BigInt
promote_rule(::Type{BigInt}, ::Type{<:AbstractFloat}) = BigFloat
widen(::Type{BigInt}) = BigInt
float(::Type{BigInt}) = BigFloat
zero(::Type{BigInt}) = big_integer("")

const AnyInteger = Union{BigInt,BitInteger,Bool}

+(x::BigInt, y::AnyInteger) = big_integer(big_add(big_bytes(x), big_bytes(y)))
-(x::BigInt, y::AnyInteger) = big_integer(big_sub(big_bytes(x), big_bytes(y)))
*(x::BigInt, y::AnyInteger) = big_integer(big_mul(big_bytes(x), big_bytes(y)))
div(x::BigInt, y::AnyInteger) = big_integer(big_div(big_bytes(x), big_bytes(y)))
rem(x::BigInt, y::AnyInteger) = big_integer(big_rem(big_bytes(x), big_bytes(y)))
fld(x::BigInt, y::AnyInteger) = big_integer(big_fld(big_bytes(x), big_bytes(y)))
mod(x::BigInt, y::AnyInteger) = big_integer(big_mod(big_bytes(x), big_bytes(y)))
div(x::BigInt, y::BigInt, ::RoundingMode{:ToZero}) = div(x, y)
-(x::BigInt) = big_integer(big_sub("", x.bytes))

add_with_overflow(x::BigInt, y::BigInt) = (x + y, false)
sub_with_overflow(x::BigInt, y::BigInt) = (x - y, false)
mul_with_overflow(x::BigInt, y::BigInt) = (x * y, false)
checked_add(x::BigInt, y::BigInt) = x + y
checked_sub(x::BigInt, y::BigInt) = x - y
checked_mul(x::BigInt, y::BigInt) = x * y

~(x::BigInt) = -x - 1
(&)(x::BigInt, y::BigInt) = big_integer(big_and(x.bytes, y.bytes))
(|)(x::BigInt, y::BigInt) = big_integer(big_or(x.bytes, y.bytes))
xor(x::BigInt, y::BigInt) = big_integer(big_xor(x.bytes, y.bytes))
<<(x::BigInt, n::Int) = big_integer(big_shift(x.bytes, n))
>>(x::BigInt, n::Int) = big_integer(big_shift(x.bytes, -n))
>>>(x::BigInt, n::Int) = x >> n
<<(x::BigInt, n::UInt) = x << Int(n)
>>(x::BigInt, n::UInt) = x >> clamp(n, Int)
>>>(x::BigInt, n::UInt) = x >> n

bit_length(x::BigInt) = big_bit_length(x.bytes)
top_set_bit(x::BigInt) =
    signbit(x) ? throw_domain(x, "top_set_bit only supports negative arguments when they have " *
                                 "type BitSigned.") : bit_length(x)
trailing_zeros(x::BigInt) =
    iszero(x) ? throw_domain(x, "`x` must be non-zero") : big_trailing_zeros(x.bytes)
count_ones(x::BigInt) =
    signbit(x) ? throw_domain(x, "`x` cannot be negative.") : big_count_ones(x.bytes)

cmp(x::BigInt, y::AnyInteger) = big_compare(big_bytes(x), big_bytes(y))
==(x::BigInt, y::AnyInteger) = big_bytes(x) === big_bytes(y)
<(x::BigInt, y::AnyInteger) = cmp(x, y) < 0
<=(x::BigInt, y::AnyInteger) = cmp(x, y) <= 0
==(x::BigInt, y::IEEEFloat) = Rational(x) == y
==(x::IEEEFloat, y::BigInt) = y == x
<(x::BigInt, y::IEEEFloat) = Rational(x) < y
<(x::IEEEFloat, y::BigInt) = x < Rational(y)
<=(x::BigInt, y::IEEEFloat) = Rational(x) <= y
<=(x::IEEEFloat, y::BigInt) = x <= Rational(y)

iszero(x::BigInt) = x.bytes === ""
isodd(x::BigInt) = isodd(big_to_int(x.bytes))
iseven(x::BigInt) = !isodd(x)
signbit(x::BigInt) = big_compare(x.bytes, "") < 0
sign(x::BigInt) = BigInt(big_compare(x.bytes, ""))

function ^(x::BigInt, p::Integer)
    p < 0 && throw_domain(p, "`y` cannot be negative.")
    p <= typemax(Int) && return big_integer(big_pow(x.bytes, Int(p)))
    abs(x) <= 1 || throw_overflow("exponent ", decimal(p), " is too large and computation will " *
                                  "overflow")
    return iseven(p) ? abs(x) : x
end
^(x::BigInt, p::BigInt) = invoke(^, Tuple{BigInt,Integer}, x, p)
^(x::BigInt, p::Bool) = p ? x : one(x)
^(x::BitInteger, p::BigInt) = BigInt(x)^p

gcd(x::BigInt, y::BigInt) = big_integer(big_gcd(x.bytes, y.bytes))
isqrt(x::BigInt) = signbit(x) ? throw(DivideError()) : big_integer(big_sqrt(x.bytes))
factorial(n::BigInt) = signbit(n) ? zero(n) : big_integer(big_factorial(Int(n)))

function invmod(x::BigInt, m::BigInt)
    inverse = iszero(m) ? nothing : big_invmod(x.bytes, m.bytes)
    inverse === nothing && throw(DomainError(m))
    return mod(big_integer(inverse), m)
end

function powermod(x::Integer, p::Integer, m::BigInt)
    iszero(m) && throw(DivideError())
    base = p < 0 ? invmod(big(x), m) : big(x)
    return mod(big_integer(big_powermod(base.bytes, abs(big(p)).bytes, m.bytes)), m)
end

decimal(n::BigInt) = big_to_string(n.bytes, 10)

function string(n::BigInt; base::Integer = 10, pad::Integer = 1)
    -62 <= base <= -2 && return text_by_digits(n, base, pad)
    2 <= base <= 62 || throw_argument(string("base must be 2 ≤ base ≤ 62, got ", base))
    figures = iszero(n) ? "" : big_to_string(abs(n).bytes, Int(base))
    padding = string_repeat('0', max(Int(pad) - string_size(figures), 0))
    return string_concat(signbit(n) ? "-" : "", padding, figures)
end

function digit_count(n::BigInt, base::Integer)
    2 <= base <= 62 || return invoke(digit_count, Tuple{Integer,Integer}, n, base)
    return base == 2 ? bit_length(n) : string_size(string(abs(n); base, pad = 0))
end

# Text is much faster to make than one division for each digit.
function fill_digits!(a::AbstractVector, n::BigInt, base::Integer)
    2 <= base <= 62 ||
        return invoke(fill_digits!, Tuple{AbstractVector,Integer,Integer}, a, n, base)
    text = string(abs(n); base, pad = length(a))
    direction = signbit(n) ? -1 : 1
    for (place, i) in enumerate(eachindex(a))
        a[i] = direction * digit_value(string_char(text, string_size(text) + 1 - place), Int(base))
    end
    return a
end

function read_digits(::Type{BigInt}, s::String, i::Int, base::Int, negative::Bool)
    figures = filter(!isspace, string_slice(s, i, string_size(s)))
    bytes = startswith(figures, '-') ? nothing : big_parse(figures, base)
    bytes === nothing && return IntegerSyntaxFault(:big, ' ', base)
    return negative ? -big_integer(bytes) : big_integer(bytes)
end

# The literal is read again whenever it is evaluated, so that code holds only text.
macro big_str(literal)
    text = replace(literal, '_' => "")
    tryparse(BigInt, text) === nothing || return Expr(:call, parse, BigInt, text)
    read_big_float(text, 1, RoundNearest) === nothing || return Expr(:call, parse, BigFloat, text)
    return Expr(:call, throw_argument,
                string("invalid number format ", literal, " for BigInt or BigFloat"))
end
