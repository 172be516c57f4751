# Arithmetic, comparison and the representation of floats.

const IEEEFloat = Union{Float16,Float32,Float64}

const Inf = bitcast(Float64, 0x7ff0000000000000)
const NaN = bitcast(Float64, 0x7ff8000000000000)
const Inf64 = Inf
const NaN64 = NaN
const Inf32 = bitcast(Float32, 0x7f800000)
const NaN32 = bitcast(Float32, 0x7fc00000)
const Inf16 = bitcast(Float16, 0x7c00)
const NaN16 = bitcast(Float16, 0x7e00)

+(x::T, y::T) where {T<:IEEEFloat} = add_float(x, y)
-(x::T, y::T) where {T<:IEEEFloat} = sub_float(x, y)
*(x::T, y::T) where {T<:IEEEFloat} = mul_float(x, y)
/(x::T, y::T) where {T<:IEEEFloat} = div_float(x, y)
-(x::IEEEFloat) = neg_float(x)

+(x::Float64, y::Int) = add_float(x, sitofp(Float64, y))
+(x::Int, y::Float64) = add_float(sitofp(Float64, x), y)
-(x::Float64, y::Int) = sub_float(x, sitofp(Float64, y))
-(x::Int, y::Float64) = sub_float(sitofp(Float64, x), y)
*(x::Float64, y::Int) = mul_float(x, sitofp(Float64, y))
*(x::Int, y::Float64) = mul_float(sitofp(Float64, x), y)
/(x::Float64, y::Int) = div_float(x, sitofp(Float64, y))
/(x::Int, y::Float64) = div_float(sitofp(Float64, x), y)

fma(x::T, y::T, z::T) where {T<:IEEEFloat} = fma_float(x, y, z)
muladd(x::T, y::T, z::T) where {T<:IEEEFloat} = fma_float(x, y, z)

==(x::T, y::T) where {T<:IEEEFloat} = eq_float(x, y)
<(x::T, y::T) where {T<:IEEEFloat} = lt_float(x, y)
<=(x::T, y::T) where {T<:IEEEFloat} = le_float(x, y)
!=(x::Float64, y::Float64) = ne_float(x, y)
>(x::Float64, y::Float64) = lt_float(y, x)
>=(x::Float64, y::Float64) = le_float(y, x)

# Comparison with an integer is exact. Rounding the integer keeps the order, so only a tie
# needs a second look.
function compare_tie(x::Float64, y::T) where {T<:BitInteger}
    le_float(integer_limit(T), x) && return 1
    return cmp(unsafe_trunc(T, x), y)
end

function ==(x::IEEEFloat, y::BitInteger)
    wide = fpext(Float64, x)
    return eq_float(wide, float(y)) && compare_tie(wide, y) === 0
end
==(x::BitInteger, y::IEEEFloat) = y == x

function <(x::IEEEFloat, y::BitInteger)
    a = fpext(Float64, x)
    b = float(y)
    return eq_float(a, b) ? compare_tie(a, y) === -1 : lt_float(a, b)
end

function <(x::BitInteger, y::IEEEFloat)
    a = float(x)
    b = fpext(Float64, y)
    return eq_float(a, b) ? compare_tie(b, x) === 1 : lt_float(a, b)
end

function <=(x::IEEEFloat, y::BitInteger)
    a = fpext(Float64, x)
    b = float(y)
    return eq_float(a, b) ? compare_tie(a, y) !== 1 : lt_float(a, b)
end

function <=(x::BitInteger, y::IEEEFloat)
    a = float(x)
    b = fpext(Float64, y)
    return eq_float(a, b) ? compare_tie(b, x) !== -1 : lt_float(a, b)
end

# The total order puts -0.0 before 0.0, and NaN last.
isequal(x::T, y::T) where {T<:IEEEFloat} = fpiseq(x, y)
isequal(x::AbstractFloat, y::AbstractFloat) = totally_equal(x, y)
isequal(x::AbstractFloat, y::Real) = totally_equal(x, y)
isequal(x::Real, y::AbstractFloat) = totally_equal(x, y)
isless(x::AbstractFloat, y::AbstractFloat) = totally_less(x, y)
isless(x::AbstractFloat, y::Real) = totally_less(x, y)
isless(x::Real, y::AbstractFloat) = totally_less(x, y)
isless(x::Float64, y::Float64) = lt_float(x, y) || (!lt_float(y, x) && totally_less(x, y))

totally_equal(x, y) = x == y ? signbit(x) == signbit(y) : isnan(x) && isnan(y)
totally_less(x, y) = x < y || (x == y ? signbit(x) && !signbit(y) : isnan(y) && !isnan(x))

min(x::T, y::T) where {T<:AbstractFloat} =
    x < y ? x : y < x ? y : isnan(x) || (signbit(x) && !isnan(y)) ? x : y
max(x::T, y::T) where {T<:AbstractFloat} =
    y < x ? x : x < y ? y : isnan(x) || (signbit(y) && !isnan(y)) ? x : y
minmax(x::T, y::T) where {T<:AbstractFloat} = (min(x, y), max(x, y))

zero(::Type{Float64}) = 0.0
zero(::Float64) = 0.0
one(::Type{Float64}) = 1.0
abs(x::IEEEFloat) = abs_float(x)
signbit(x::IEEEFloat) = slt_int(bitcast(Int64, fpext(Float64, x)), 0)
copysign(x::T, y::T) where {T<:IEEEFloat} = copysign_float(x, y)
isnan(x::IEEEFloat) = ne_float(x, x)
isnan(x::AbstractFloat) = (x != x)::Bool
isfinite(x::IEEEFloat) = lt_float(abs_float(fpext(Float64, x)), Inf)
isinf(x::IEEEFloat) = eq_float(abs_float(fpext(Float64, x)), Inf)
isinteger(x::AbstractFloat) = iszero(x - trunc(x))
iseven(x::AbstractFloat) = iszero(rem(x, 2))
isodd(x::AbstractFloat) = isone(abs(rem(x, 2)))
issubnormal(x::T) where {T<:IEEEFloat} = !iszero(x) && abs(x) < floatmin(T)

uinttype(::Type{Float64}) = UInt64
uinttype(::Type{Float32}) = UInt32
uinttype(::Type{Float16}) = UInt16
significand_bits(::Type{Float64}) = 52
significand_bits(::Type{Float32}) = 23
significand_bits(::Type{Float16}) = 10
exponent_bits(::Type{T}) where {T<:IEEEFloat} = bit_width(T) - significand_bits(T) - 1
sign_mask(::Type{T}) where {T<:IEEEFloat} = bitcast(uinttype(T), -zero(T))
exponent_mask(::Type{T}) where {T<:IEEEFloat} = bitcast(uinttype(T), T(Inf))
significand_mask(::Type{T}) where {T<:IEEEFloat} = ~(sign_mask(T) | exponent_mask(T))
exponent_bias(::Type{T}) where {T<:IEEEFloat} = (1 << (exponent_bits(T) - 1)) - 1
float_bits(x::T) where {T<:IEEEFloat} = bitcast(uinttype(T), x)

function precision(::Union{T,Type{T}}; base::Integer = 2) where {T<:IEEEFloat}
    base > 1 || throw_domain(base, "`base` cannot be less than 2.")
    bits = significand_bits(T) + 1
    return base == 2 ? bits : floor(Int, bits / log2(base))
end

typemax(::Type{T}) where {T<:IEEEFloat} = fptrunc(T, Inf)
typemin(::Type{T}) where {T<:IEEEFloat} = neg_float(fptrunc(T, Inf))
floatmax(::Type{T}) where {T<:IEEEFloat} = bitcast(T, float_bits(typemax(T)) - 0x01)
floatmin(::Type{T}) where {T<:IEEEFloat} = bitcast(T, one(uinttype(T)) << significand_bits(T))
maxintfloat(::Type{T}) where {T<:IEEEFloat} = libm_ldexp(one(T), significand_bits(T) + 1)
maxintfloat(::Type{T}, ::Type{I}) where {T<:AbstractFloat,I<:Integer} =
    min(maxintfloat(T), T(typemax(I)))
eps(::Type{T}) where {T<:IEEEFloat} = libm_ldexp(one(T), -significand_bits(T))
floatmax(::T) where {T<:AbstractFloat} = floatmax(T)
floatmin(::T) where {T<:AbstractFloat} = floatmin(T)
maxintfloat(::T) where {T<:AbstractFloat} = maxintfloat(T)
floatmax() = floatmax(Float64)
floatmin() = floatmin(Float64)
maxintfloat() = maxintfloat(Float64)
eps() = eps(Float64)

function eps(x::T) where {T<:IEEEFloat}
    isfinite(x) || return T(NaN)
    return libm_ldexp(eps(T), exponent(max(abs(x), floatmin(T))))
end

nextfloat(x::AbstractFloat) = nextfloat(x, 1)
prevfloat(x::AbstractFloat) = nextfloat(x, -1)
prevfloat(x::AbstractFloat, steps::Integer) = nextfloat(x, -steps)

function nextfloat(x::T, steps::Integer) where {T<:IEEEFloat}
    isnan(x) && return x
    # Floats of one sign are numbered in order by their bits.
    limit = Int128(float_bits(typemax(T)))
    rank = flipsign(Int128(float_bits(abs(x))), x) + Int128(clamp(steps, -2limit, 2limit))
    magnitude = bitcast(T, min(abs(rank), limit) % uinttype(T))
    return rank < 0 || (rank == 0 && signbit(x)) ? -magnitude : magnitude
end

frexp(x::IEEEFloat) = isfinite(x) ? libm_frexp(x) : (x, 0)
ldexp(x::IEEEFloat, n::Integer) = libm_ldexp(x, Int(clamp(n, -100000, 100000)))
significand(x::IEEEFloat) = 2 * frexp(x)[1]

function exponent(x::IEEEFloat)
    isfinite(x) || throw_domain(x, "Cannot be NaN or Inf.")
    iszero(x) && throw_domain(x, "Cannot be ±0.0.")
    return libm_frexp(x)[2] - 1
end
exponent(x::Real) = exponent(as_float(exponent, x))
significand(x::Real) = significand(as_float(significand, x))

function modf(x::Real)
    whole = trunc(x)
    x isa AbstractFloat || return (x - whole, whole)
    return (copysign(isinf(x) ? zero(x) : x - whole, x), whole)
end
