# Complex numbers: construction, arithmetic and text.

struct Complex{T<:Real} <: Number
    re::T
    im::T
end

const im = Complex(false, true)
const ComplexF64 = Complex{Float64}
const ComplexF32 = Complex{Float32}
const ComplexF16 = Complex{Float16}

Complex(re::Real, im::Real) = Complex(promote(re, im)...)
Complex(x::Real) = Complex(x, zero(x))
Complex(z::Complex) = z
Complex{T}(x::Real) where {T<:Real} = Complex{T}(x, 0)
Complex{T}(z::Complex) where {T<:Real} = Complex{T}(z.re, z.im)
(::Type{T})(z::Complex) where {T<:Real} =
    isreal(z) ? T(z.re)::T : throw_inexact(nameof(T), T, z)

complex(z::Complex) = z
complex(x::Real) = Complex(x)
complex(re::Real, im::Real) = Complex(re, im)
complex(::Type{T}) where {T<:Real} = Complex{T}
complex(::Type{Complex{T}}) where {T<:Real} = Complex{T}
complex(a::AbstractArray{<:Complex}) = a
complex(a::AbstractArray{T}) where {T<:Real} = convert(AbstractArray{Complex{T}}, a)

promote_rule(::Type{Complex{T}}, ::Type{S}) where {T<:Real,S<:Real} = Complex{promote_type(T, S)}
promote_rule(::Type{Complex{T}}, ::Type{Complex{S}}) where {T<:Real,S<:Real} =
    Complex{promote_type(T, S)}
widen(::Type{Complex{T}}) where {T} = Complex{widen(T)}
float(::Type{Complex{T}}) where {T} = Complex{float(T)}
float(z::Complex) = Complex(float(z.re), float(z.im))

real(z::Complex) = getfield(z, :re)
imag(z::Complex) = getfield(z, :im)
real(::Type{Complex{T}}) where {T<:Real} = T
conj(z::Complex) = Complex(z.re, -z.im)
abs(z::Complex) = hypot(z.re, z.im)
abs2(z::Complex) = z.re * z.re + z.im * z.im
angle(z::Complex) = atan(z.im, z.re)
flipsign(z::Complex, x::Real) = signbit(x) ? -z : z
bswap(z::Complex) = Complex(bswap(z.re), bswap(z.im))

isreal(z::Complex) = iszero(z.im)
isinteger(z::Complex) = isreal(z) && isinteger(z.re)
isfinite(z::Complex) = isfinite(z.re) && isfinite(z.im)
isnan(z::Complex) = isnan(z.re) || isnan(z.im)
isinf(z::Complex) = isinf(z.re) || isinf(z.im)
iszero(z::Complex) = iszero(z.re) && iszero(z.im)
isone(z::Complex) = isone(z.re) && iszero(z.im)

==(z::Complex, w::Complex) = z.re == w.re && z.im == w.im
==(z::Complex, x::Real) = isreal(z) && z.re == x
==(x::Real, z::Complex) = z == x
isequal(z::Complex, w::Complex) = isequal(z.re, w.re) && isequal(z.im, w.im)
isequal(z::Complex, x::Real) = isequal(z.re, x) && isequal(z.im, zero(x))
isequal(x::Real, z::Complex) = isequal(z, x)
in(z::Complex, r::AbstractRange{<:Real}) = isreal(z) && z.re in r

# The imaginary part contributes nothing when it is zero, so the hash is that of a real.
const IMAGINARY_SEED = 0x32a7a07f3e7cd1f9
hash(z::Complex, h::UInt) =
    hash(z.re, xor(h, xor(hash(z.im, IMAGINARY_SEED), hash(0, IMAGINARY_SEED))))

+(z::Complex) = Complex(+z.re, +z.im)
-(z::Complex) = Complex(-z.re, -z.im)
+(z::Complex, w::Complex) = Complex(z.re + w.re, z.im + w.im)
-(z::Complex, w::Complex) = Complex(z.re - w.re, z.im - w.im)
*(z::Complex, w::Complex) = Complex(z.re * w.re - z.im * w.im, z.re * w.im + z.im * w.re)

# A real operand has no imaginary part, not even a zero that could lose its sign.
+(z::Complex, x::Real) = Complex(z.re + x, z.im)
+(x::Real, z::Complex) = Complex(x + z.re, z.im)
-(z::Complex, x::Real) = Complex(z.re - x, z.im)
*(z::Complex, x::Real) = Complex(z.re * x, z.im * x)
*(x::Real, z::Complex) = Complex(x * z.re, x * z.im)
/(z::Complex, x::Real) = Complex(z.re / x, z.im / x)
/(x::Real, z::Complex) = x * inv(convert(promote_typeof(x, z), z))

function -(x::Real, z::Complex)
    re = x - z.re
    return Complex(re, -oftype(re, z.im))
end

muladd(z::Complex, w::Complex, v::Complex) =
    Complex(muladd(z.re, w.re, -muladd(z.im, w.im, -v.re)),
            muladd(z.re, w.im, muladd(z.im, w.re, v.im)))

# Smith's division, which does not square the divisor. It gives the two numerators and their
# denominator.
function quotient_terms(z::Complex, w::Complex)
    if abs(w.re) >= abs(w.im)
        ratio = w.im / w.re
        return (z.re + z.im * ratio, z.im - z.re * ratio, w.re + ratio * w.im)
    end
    ratio = w.re / w.im
    return (z.re * ratio + z.im, z.im * ratio - z.re, w.im + ratio * w.re)
end

function /(z::Complex{T}, w::Complex{T}) where {T<:Real}
    re, im, denominator = quotient_terms(z, w)
    return Complex(re / denominator, im / denominator)
end

function /(z::ComplexF64, w::ComplexF64)
    isinf(w) && isfinite(z) && return Complex(0.0 * sign(z.re) * sign(w.re),
                                              -0.0 * sign(z.im) * sign(w.im))
    abs(w.re) < abs(w.im) && return conj(Complex(z.im, z.re) / Complex(w.im, w.re))
    above, below = extreme_exponent(z), extreme_exponent(w)
    re, im, denominator = quotient_terms(scaled(z, -above), scaled(w, -below))
    return scaled(Complex(re, im) * inv(denominator), above - below)
end

# The squares of narrow floats fit in a Float64.
function /(z::Complex{T}, w::Complex{T}) where {T<:Union{Float16,Float32}}
    a, b = ComplexF64(z), ComplexF64(w)
    return Complex{T}(isinf(b) ? a / b : a * conj(b) * inv(abs2(b)))
end

# An even power of two to take out of `z` if its square might leave the range, or 0.
function extreme_exponent(z::Complex{<:AbstractFloat})
    larger = max(abs(z.re), abs(z.im))
    isfinite(larger) && !iszero(larger) || return 0
    return abs(exponent(larger)) > 500 ? exponent(larger) & ~1 : 0
end

scaled(z::Complex{<:AbstractFloat}, n::Int) = n == 0 ? z : Complex(ldexp(z.re, n), ldexp(z.im, n))

inv(z::Complex) = conj(z) / abs2(z)
inv(z::Complex{<:Integer}) = inv(float(z))
inv(z::Complex{T}) where {T<:Union{Float16,Float32}} = Complex{T}(inv(ComplexF64(z)))

function inv(z::ComplexF64)
    isinf(z) && return Complex(copysign(0.0, z.re), copysign(0.0, -z.im))
    n = extreme_exponent(z)
    w = scaled(z, -n)
    small, large = minmax(abs(w.re), abs(w.im))
    return scaled(conj(w) / muladd(large, large, small * small), -n)
end

round(z::Complex, real_mode::RoundingMode = RoundNearest, imaginary_mode::RoundingMode = real_mode;
      options...) =
    Complex(round(z.re, real_mode; options...), round(z.im, imaginary_mode; options...))

function show(io::IO, z::Complex)
    negative = signbit(z.im) && !isnan(z.im)
    show(io, z.re)
    put_text(io, is_compact(io) ? (negative ? "-" : "+") : (negative ? " - " : " + "))
    show(io, !negative ? z.im : z.im isa BitSigned ? -widen(z.im) : -z.im)
    juxtaposes = z.im isa Integer || (z.im isa AbstractFloat && isfinite(z.im))
    return put_text(io, juxtaposes ? "im" : "*im")
end

show(io::IO, z::Complex{Bool}) =
    put_text(io, z === im ? "im" : string("Complex(", z.re, ",", z.im, ")"))

function alignment(io::IO, z::Complex)
    text = shown_text(io, z)
    at = sign_between_parts(text)
    return at == 0 ? (0, textwidth(text)) : widths_around(text, at + 1)
end

# The position of the last sign that is neither leading nor part of an exponent, or 0.
function sign_between_parts(text::String)
    for i in string_size(text):-1:2
        (string_has_at(text, '+', i) || string_has_at(text, '-', i)) || continue
        in_exponent = Char(string_byte(text, i - 1)) in "eEf" && !string_has_at(text, "Inf", i - 3)
        in_exponent || return i
    end
    return 0
end

function tryparse(::Type{Complex{T}}, s::AbstractString) where {T<:Real}
    text = String(strip(s))
    unit = endswith(text, "im") ? 2 : endswith(text, ('i', 'j')) ? 1 : 0
    at = unit == 0 ? string_size(text) + 1 : sign_between_parts(text)
    re = at == 0 ? zero(T) : tryparse(T, string_slice(text, 1, at - 1))
    im = unit == 0 ? zero(T) : tryparse(T, string_slice(text, at + 1, string_size(text) - unit))
    (re === nothing || im === nothing) && return nothing
    return Complex{T}(re, string_has_at(text, '-', at) ? -im : im)
end

function parse(::Type{Complex{T}}, s::AbstractString) where {T<:Real}
    z = tryparse(Complex{T}, s)
    z === nothing && throw_argument(string("cannot parse ", quoted(String(s)), " as ", Complex{T}))
    return z
end

write(io::IO, z::Complex) = write(io, z.re, z.im)
read(io::IO, ::Type{Complex{T}}) where {T<:Real} = Complex{T}(read(io, T), read(io, T))
