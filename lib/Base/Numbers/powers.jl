# Powers.

^(x::T, p::T) where {T<:Integer} = power_by_squaring(x, p)
^(x::Number, p::Integer) = power_by_squaring(x, p)

function ^(x::Int, p::Int)
    slt_int(p, 0) && return negative_power(x, p)
    result = 1
    while ne_int(p, 0)
        result = and_int(p, 1) === 1 ? mul_int(result, x) : result
        x = mul_int(x, x)
        p = lshr_int(p, 1)
    end
    return result
end

function power_by_squaring(base, p::Integer)
    x = base isa Number ? convert(typeof(base * base), base) : base
    p < 0 && return negative_power(x, p)
    p == 0 && return one(x)
    p == 1 && return copy(x)
    while iseven(p)
        x *= x
        p >>= 1
    end
    result = x
    while p > 1
        x *= x
        p >>= 1
        isodd(p) && (result *= x)
    end
    return result
end

# Only a unit has an inverse of its own type.
function negative_power(x, p::Integer)
    isone(x) && return copy(x)
    isone(-x) && return iseven(p) ? one(x) : copy(x)
    n = decimal(p)
    advice = x isa Integer ?
        string_concat("Cannot raise an integer x to a negative power ", n, ".\nMake x or ", n,
                      " a float by adding a zero decimal (e.g., 2.0^", n, " or 2^", n,
                      ".0 instead of 2^", n, ")or write 1/x^", decimal(-p), ", float(x)^", n,
                      ", x^float(", n, ") or (x//1)^", n, ".") :
        string_concat("Cannot raise an integer x to a negative power ", n,
                      ".\nConvert input to float.")
    throw(DomainError(p, advice))
end

function ^(x::Float64, p::Integer)
    # Small powers agree with the products that a literal exponent gives.
    p == 3 && return x * x * x
    p == -2 && return inv(x) * inv(x)
    p == 2 && return x * x
    if p != 0 && -LARGEST_SQUARED_POWER <= p <= LARGEST_SQUARED_POWER
        result = compensated_power(x, Int(p))
        floatmin(Float64) <= abs_float(result) < Inf && return result
    end
    magnitude = libm_pow(abs_float(x), Float64(p))
    return isodd(p) ? copysign_float(magnitude, x) : magnitude
end

# Beyond it, the products of two errors, which `compensated_power` leaves out, would show.
const LARGEST_SQUARED_POWER = 1 << 20

# Repeated squaring, where each product carries its rounding error along. It gives Julia's last
# bit, which `pow` misses one time in four.
function compensated_power(x::Float64, p::Int)
    base = p < 0 ? inv(x) : x
    base_error = p < 0 ? -fma_float(x, base, -1.0) * base : 0.0
    product, product_error = 1.0, 0.0
    n = abs(p)
    while n > 1
        if isodd(n)
            product_error = error_of_product(product, product_error, base, base_error)
            product *= base
        end
        base_error = error_of_product(base, base_error, base, base_error)
        base *= base
        n >>= 1
    end
    return product * base + (product * base_error + product_error * base)
end

error_of_product(a::Float64, a_error::Float64, b::Float64, b_error::Float64) =
    fma_float(a, b, -(a * b)) + (a * b_error + a_error * b)

function ^(x::Float32, p::Integer)
    p == 3 && return x * x * x
    p == -2 && return inv(x) * inv(x)
    return Float32(Float64(x)^p)
end
^(x::Float16, p::Integer) = Float16(Float32(x)^p)

function ^(x::T, y::T) where {T<:IEEEFloat}
    isinteger(y) && abs(y) <= LARGEST_SQUARED_POWER && return x^unsafe_trunc(Int, y)
    result = libm_pow(Float64(x), Float64(y))
    isnan(result) && !isnan(x) && !isnan(y) && throw_domain(x, string_concat(
        "Exponentiation yielding a complex result requires a complex argument.\n",
        "Replace x^y with (x+0im)^y, Complex(x)^y, or similar."))
    return T(result)
end

const MachineNumber = Union{Int8,Int16,Int32,Int64,UInt8,UInt16,UInt32,UInt64,Float32,Float64}

literal_pow(f, x, ::Val{p}) where {p} = f(x, p)
literal_pow(::typeof(^), x::MachineNumber, ::Val{0}) = one(x)
literal_pow(::typeof(^), x::MachineNumber, ::Val{1}) = x
literal_pow(::typeof(^), x::MachineNumber, ::Val{2}) = x * x
literal_pow(::typeof(^), x::MachineNumber, ::Val{3}) = x * x * x

function literal_pow(::typeof(^), x, ::Val{p}) where {p}
    (p >= 0 || x isa Irrational{:ℯ}) && return x^p
    p == -1 && return inv(x)
    return x isa MachineNumber ? float(x)^p : inv(x)^-p
end

ispow2(x::Integer) = x > 0 && count_ones(x) == 1
ispow2(x::AbstractFloat) = frexp(x)[1] == 0.5

function nextpow(a::Real, x::Real)
    x <= 0 && throw_domain(x, "`x` must be positive.")
    a <= 1 && throw_domain(a, "`a` must be greater than 1.")
    a == 2 && x isa Union{BitInteger,BigInt} && return one(x) << top_set_bit(x - one(x))
    x <= 1 && return one(a)
    # The logarithm may be off by one in either direction.
    n = max(ceil(Int, log(a, x)) - 1, 0)
    power = a^n
    while power < x
        a isa BitInteger && mul_with_overflow(power, a)[2] &&
            throw_overflow("result is beyond the range of the type of the base")
        n += 1
        power = a^n
    end
    return power
end

function prevpow(a::Real, x::Real)
    x < 1 && throw_domain(x, "`x` must be ≥ 1.")
    a <= 1 && throw_domain(a, "`a` must be greater than 1.")
    a == 2 && x isa Union{BitInteger,BigInt} && return one(x) << (top_set_bit(x) - 1)
    n = max(floor(Int, log(a, x)) - 1, 0)
    while !(a isa BitInteger && mul_with_overflow(a^n, a)[2]) && a^(n + 1) <= x
        n += 1
    end
    return a^n
end

function nextprod(factors::Union{Tuple{Vararg{Integer}},AbstractVector{<:Integer}}, x::Real)
    return least_product(factors, firstindex(factors), 1, ceil(Int, x))
end

# The least number of at least `goal` that is `product` times powers of the factors from `i` on.
function least_product(factors, i::Int, product::Int, goal::Int)::Int
    best = typemax(Int)
    while product < goal
        i > lastindex(factors) && return best
        best = min(best, least_product(factors, i + 1, product, goal))
        product, overflowed = mul_with_overflow(product, Int(factors[i]))
        (overflowed || factors[i] < 2) && return best
    end
    return min(best, product)
end
