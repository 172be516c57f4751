# Divisors, modular arithmetic, counting and digits.

gcd(a::Integer) = checked_abs(a)
lcm(a::Integer) = checked_abs(a)
gcd(a::Real, b::Real) = gcd(promote_magnitudes(gcd, a, b)...)
lcm(a::Real, b::Real) = lcm(promote_magnitudes(lcm, a, b)...)
gcd(a::Real, b::Real, c::Real, rest::Real...) = gcd(gcd(a, b), c, rest...)
lcm(a::Real, b::Real, c::Real, rest::Real...) = lcm(lcm(a, b), c, rest...)
gcd(a::AbstractArray{<:Real}) = foldl(gcd, a; init = zero(eltype(a)))
lcm(a::AbstractArray{<:Real}) = foldl(lcm, a; init = one(eltype(a)))

function promote_magnitudes(f, a::T, b::S) where {T,S}
    T === S && throw(MethodError(f, (a, b)))
    return T <: Unsigned || S <: Unsigned ? promote(abs(a), abs(b)) : promote(a, b)
end

function gcd(a::T, b::T) where {T<:Integer}
    x, y = a, b
    while !iszero(y)
        x, y = y, rem(x, y)
    end
    (iszero(a) || iszero(b)) && return checked_abs(x)
    signbit(abs(x)) && throw_overflow("gcd(", decimal(a), ", ", decimal(b), ") overflows")
    return abs(x)
end

function lcm(a::T, b::T) where {T<:Integer}
    (iszero(a) || iszero(b)) && return zero(T)
    return checked_abs(checked_mul(a, div(b, gcd(a, b))))
end

gcdx(a::Real, b::Real) = typeof(a) === typeof(b) ? throw(MethodError(gcdx, (a, b))) :
    gcdx(promote(a, b)...)

function gcdx(a::Integer, b::Integer)
    T = promote_type(typeof(a), typeof(b))
    # Each row (r, u, v) satisfies r == u * a + v * b.
    row, next = (a % T, one(T), zero(T)), (b % T, zero(T), one(T))
    while !iszero(next[1])
        q = div(row[1], next[1])
        row, next = next, (row[1] - q * next[1], row[2] - q * next[2], row[3] - q * next[3])
    end
    return signbit(row[1]) ? (-row[1], -row[2], -row[3]) : row
end

function invmod(n::Integer, m::Integer)
    iszero(m) && throw_domain(m, "`m` must not be 0.")
    divisor, inverse, _ = gcdx(mod(n, m), m)
    isone(divisor) || throw(DomainError((n, m),
        string_concat("Greatest common divisor is ", decimal(divisor), ".")))
    # An unsigned coefficient that stands for a negative one has wrapped.
    inverse isa BitUnsigned && signbit(signed(inverse)) && (inverse += m)
    return mod(inverse, m)
end

function powermod(x::Integer, p::Integer, m::T) where {T<:Integer}
    base::T = p < 0 ? invmod(x, m) : mod(x, m)
    result::T = mod(one(m), m)
    n = uabs(p)
    while !iszero(n)
        isodd(n) && (result = multiply_modulo(result, base, m))
        base = multiply_modulo(base, base, m)
        n >>= 1
    end
    return result
end

multiply_modulo(a::T, b::T, m::T) where {T<:Integer} = mod(widemul(a, b), m)

function isqrt(x::Integer)
    x < 0 && sqrt(x)
    x <= 1 && return x
    # Newton's method descends to the root from any estimate above it.
    root = oftype(x, trunc(sqrt(x)))
    root = (root + div(x, root)) >> 1
    while root > div(x, root)
        root = (root + div(x, root)) >> 1
    end
    return root
end

function factorial(n::Integer)
    n < 0 && throw_domain(n, "`n` must not be negative.")
    if n isa BitInteger && n > (n isa UInt128 ? 34 : n isa Int128 ? 33 : 20)
        throw_overflow(decimal(n), " is too large to look up in the table; consider using ",
                       "`factorial(big(", decimal(n), "))` instead")
    end
    product = n isa BitInteger && sizeof(n) < 8 ? 1 : one(n * n)
    for i in 2:Int(n)
        product *= oftype(product, i)
    end
    return product
end

binomial(n::Integer, k::Integer) = binomial(promote(n, k)...)

function binomial(n::T, k::T) where {T<:Integer}
    k < 0 && return zero(T)
    top = n < 0 ? k - n - one(T) : n
    k > top && return zero(T)
    result = one(T)
    for i in one(T):min(k, top - k)
        wide = div(widemul(result, top - i + one(T)), i)
        result = wide % T
        result == wide || throw_overflow("binomial(", decimal(n), ", ", decimal(k), ") overflows")
    end
    return n < 0 && isodd(k) ? -result : result
end

function binomial(x::Number, k::Integer)
    result = one(x) / one(k)
    k < 0 && return zero(result)
    for i in 1:k
        result *= (x - (i - 1)) / i
    end
    return result
end

ndigits(n::Integer; base::Integer = 10, pad::Integer = 1) = max(Int(pad), digit_count(n, base))

function digit_count(n::Integer, base::Integer)
    -1 <= base <= 1 && throw_domain(base, "The base must not be in `[-1, 0, 1]`.")
    count = 0
    while !iszero(n)
        n = drop_digit(n, base)
        count += 1
    end
    return count
end

drop_digit(n::Integer, base::Integer) = oftype(n, base > 0 ? div(n, base) : cld(n, base))

digits(n::Integer; base::Integer = 10, pad::Integer = 1) = digits(typeof(base), n; base, pad)
digits(T::Type{<:Integer}, n::Integer; base::Integer = 10, pad::Integer = 1) =
    digits!(Vector{T}(undef, ndigits(n; base, pad)), n; base)

function digits!(a::AbstractVector{T}, n::Integer; base::Integer = 10) where {T<:Integer}
    -1 <= base <= 1 && throw_domain(base, "base must be ≥ 2 or ≤ -2")
    if T <: Union{BitInteger,Bool} && abs(base) - 1 > typemax(T)
        throw_argument(string_concat("type ", type_spell(T), " too small for base ", decimal(base)))
    end
    return fill_digits!(a, n, base)
end

function fill_digits!(a::AbstractVector, n::Integer, base::Integer)
    for i in eachindex(a)
        a[i] = base > 0 ? rem(n, base) : mod(n, -base)
        n = drop_digit(n, base)
    end
    return a
end
