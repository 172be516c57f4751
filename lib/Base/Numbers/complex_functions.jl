# Elementary functions of a complex argument. Branch cuts and the signs of zeros follow Kahan,
# "Branch Cuts for Complex Elementary Functions" (1987).

times_i(z::Complex) = Complex(-z.im, z.re)
over_i(z::Complex) = Complex(z.im, -z.re)

# The cosine and the sine, which are NaN for an infinite angle.
function unit_vector(angle::AbstractFloat)
    isfinite(angle) || return Complex(oftype(angle, NaN), oftype(angle, NaN))
    return Complex(cos(angle), sin(angle))
end

cis(x::Real) = Complex(cos(x), sin(x))
cis(z::Complex) = exp(times_i(z))
cispi(x::Real) = Complex(cospi(x), sinpi(x))
cispi(z::Complex) = exp(-(π * z.im)) * cispi(z.re)

# Narrow floats are computed in Float64.
working(z::Complex) = float(z)
working(z::Complex{<:Union{Float16,Float32}}) = ComplexF64(z)

function sqrt(z::Complex{T}) where {T}
    w = working(z)
    R = Complex{float(T)}
    iszero(w) && return R(0, w.im)
    isinf(w.im) && return R(Inf, w.im)
    n = extreme_exponent(w)
    w = scaled(w, -n)
    large = sqrt(((isinf(w.re) ? abs(w.re) : sqrt(abs2(w))) + abs(w.re)) / 2)
    small = w.im / large / 2
    root = w.re < 0 ? Complex(abs(small), copysign(large, w.im)) : Complex(large, small)
    return R(scaled(root, n >> 1))
end

function log(z::Complex{T}) where {T}
    w = working(z)
    n = extreme_exponent(w)
    small, large = minmax(abs(w.re), abs(w.im))
    square = isinf(w) ? oftype(large, Inf) : abs2(scaled(w, -n))
    # Near the unit circle the square itself has lost the digits that matter.
    near_one = n == 0 && large * large > 0.5 && square < 3
    re = near_one ? log1p((large - 1) * (large + 1) + small * small) / 2 :
         log(square) / 2 + n * log(oftype(large, 2))
    return Complex{float(T)}(re, angle(w))
end

log2(z::Complex{T}) where {T} = log(z) / log(float(T)(2))
log10(z::Complex{T}) where {T} = log(z) / log(float(T)(10))

function log1p(z::Complex)
    w = float(z)
    shifted = 1 + w
    isone(shifted) && return w
    return isfinite(w) && shifted.re > 0 ? log(shifted) * w / (shifted - 1) : log(shifted)
end

function exp(z::Complex)
    x, y = reim(float(z))
    iszero(y) && return Complex(exp(x), y)
    isinf(x) && !isfinite(y) && return x < 0 ? Complex(-zero(x), copysign(zero(x), y)) :
                                       Complex(-x, oftype(x, NaN))
    return exp(x) * unit_vector(y)
end

exp2(z::Complex{T}) where {T} = exp2(z.re) * unit_vector(z.im * log(float(T)(2)))
exp10(z::Complex{T}) where {T} = exp10(z.re) * unit_vector(z.im * log(float(T)(10)))

function expm1(z::Complex)
    x, y = reim(float(z))
    iszero(y) && return Complex(expm1(x), y)
    isfinite(y) && isfinite(exp(x)) || return exp(z) - 1
    return Complex(expm1(x) - 2 * exp(x) * sin(y / 2)^2, exp(x) * sin(y))
end

function sinh(z::Complex)
    x, y = reim(float(z))
    iszero(y) && return Complex(sinh(x), y)
    u = unit_vector(y)
    return Complex(!isfinite(y) && (iszero(x) || isinf(x)) ? x : sinh(x) * u.re, cosh(x) * u.im)
end

function cosh(z::Complex)
    x, y = reim(float(z))
    iszero(y) && return Complex(cosh(x), flipsign(y, x))
    u = unit_vector(y)
    isfinite(y) || return Complex(isinf(x) ? abs(x) : u.re, iszero(x) ? x : u.im)
    return Complex(cosh(x) * u.re, sinh(x) * u.im)
end

function tanh(z::Complex)
    x, y = reim(float(z))
    iszero(y) && return Complex(tanh(x), y)
    s = sinh(x)
    isinf(s * s) && return Complex(sign(x), copysign(zero(y), isfinite(y) ? sin(2y) : y))
    isfinite(y) || return unit_vector(y)
    t = tan(y)
    secant2 = 1 + t * t
    return Complex(secant2 * sqrt(1 + s * s) * s, t) / (1 + secant2 * s * s)
end

sin(z::Complex) = over_i(sinh(times_i(float(z))))
cos(z::Complex) = cosh(times_i(float(z)))
tan(z::Complex) = over_i(tanh(times_i(float(z))))
sinpi(z::Complex) = Complex(sinpi(z.re) * cosh(π * z.im), cospi(z.re) * sinh(π * z.im))
cospi(z::Complex) = Complex(cospi(z.re) * cosh(π * z.im), -sinpi(z.re) * sinh(π * z.im))
sincospi(z::Complex) = (sinpi(z), cospi(z))

function asin(z::Complex)
    below, above = sqrt(1 - float(z)), sqrt(1 + float(z))
    return Complex(atan(z.re, real(below * above)), asinh(imag(conj(below) * above)))
end

function acos(z::Complex)
    below, above = sqrt(1 - float(z)), sqrt(1 + float(z))
    return Complex(2 * atan(below.re, above.re), asinh(imag(conj(above) * below)))
end

function acosh(z::Complex)
    below, above = sqrt(float(z) - 1), sqrt(float(z) + 1)
    return Complex(asinh(real(conj(below) * above)), 2 * atan(below.im, above.re))
end

function atanh(z::Complex)
    x, y = reim(float(z))
    isinf(abs2(z)) && return Complex(real(inv(z)), copysign(oftype(y, π) / 2, y))
    re = log1p(4 * abs(x) / ((1 - abs(x))^2 + y * y)) / 4
    return Complex(copysign(re, x), atan(2y, (1 - x) * (1 + x) - y * y) / 2)
end

asinh(z::Complex) = over_i(asin(times_i(z)))
atan(z::Complex) = over_i(atanh(times_i(z)))

^(z::Complex, n::Integer) = n isa Bool ? (n ? z : one(z)) : power_by_squaring(z, n)
^(z::Complex{<:Union{AbstractFloat,Rational}}, n::Integer) =
    n < 0 ? power_by_squaring(inv(z), uabs(n)) : power_by_squaring(z, n)
literal_pow(::typeof(^), z::Complex{<:Union{Int,IEEEFloat}}, ::Val{2}) = z * z
^(z::Complex, p::Complex) = complex_power(map(float, promote(z, p))...)
^(z::Complex, p::Real) = complex_power(map(float, promote(z, p))...)
^(x::Real, p::Complex) = complex_power(map(float, promote(x, p))...)
^(::Irrational{:ℯ}, p::Complex) = exp(p)

function complex_power(z::Complex{T}, p::Complex{T}) where {T<:AbstractFloat}
    iszero(p) && return Complex(one(T), flipsign(z.im, p.re) * false)
    isreal(p) && isinteger(p.re) && abs(p.re) < 2^31 && return z^Int(p.re)
    iszero(z) && return p.re > 0 ? zero(z) : Complex{T}(NaN, NaN)
    isreal(z) && isreal(p) && z.re > 0 && return Complex(z.re^p.re, flipsign(z.im, p.re))
    radius = abs(z)
    isreal(z) && isreal(p) && isfinite(p.re) && return radius^p.re * cispi(flipsign(p.re, z.im))
    isreal(p) && return radius^p.re * unit_vector(p.re * angle(z))
    return radius^p.re * exp(-p.im * angle(z)) * unit_vector(p.re * angle(z) + p.im * log(radius))
end
