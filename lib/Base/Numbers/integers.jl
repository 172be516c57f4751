# Wrapping arithmetic and comparison of integers.

const BitSigned = Union{Int8,Int16,Int32,Int64,Int128}
const BitUnsigned = Union{UInt8,UInt16,UInt32,UInt64,UInt128}
const BitInteger = Union{BitSigned,BitUnsigned}

bit_width(::Type{T}) where {T} = mul_int(8, Core.sizeof(T))

+(x::T, y::T) where {T<:BitInteger} = add_int(x, y)
-(x::T, y::T) where {T<:BitInteger} = sub_int(x, y)
*(x::T, y::T) where {T<:BitInteger} = mul_int(x, y)
-(x::BitInteger) = neg_int(x)
/(x::Int, y::Int) = div_float(sitofp(Float64, x), sitofp(Float64, y))
/(x::T, y::T) where {T<:Integer} = float(x) / float(y)
/(x::T, y::T) where {T<:BitInteger} = Float64(x) / Float64(y)
/(x::BitInteger, y::BitInteger) = Float64(x) / Float64(y)
inv(x::Integer) = float(one(x)) / float(x)

# Like `promote`, but a machine integer wraps into the common type.
function promote_wrapping(x::T, y::S) where {T<:Integer,S<:Integer}
    T === S && throw_promotion((T, S))
    R = promote_type(T, S)
    return R <: BitInteger ? (rem(x, R), rem(y, R)) : promote(x, y)
end

+(x::Integer, y::Integer) = +(promote_wrapping(x, y)...)
-(x::Integer, y::Integer) = -(promote_wrapping(x, y)...)
*(x::Integer, y::Integer) = *(promote_wrapping(x, y)...)

==(x::T, y::T) where {T<:BitInteger} = x === y
<(x::T, y::T) where {T<:BitSigned} = slt_int(x, y)
<(x::T, y::T) where {T<:BitUnsigned} = ult_int(x, y)
<=(x::T, y::T) where {T<:BitSigned} = sle_int(x, y)
<=(x::T, y::T) where {T<:BitUnsigned} = ule_int(x, y)
!=(x::Int, y::Int) = ne_int(x, y)
>(x::Int, y::Int) = slt_int(y, x)
>=(x::Int, y::Int) = sle_int(y, x)
isless(x::Int, y::Int) = slt_int(x, y)
isequal(x::Int, y::Int) = x === y
min(x::Int, y::Int) = ifelse(slt_int(y, x), y, x)
max(x::Int, y::Int) = ifelse(slt_int(y, x), x, y)
cmp(x::Integer, y::Integer) = x < y ? -1 : y < x ? 1 : 0

==(x::BitSigned, y::BitUnsigned) = !signbit(x) && unsigned(x) == y
==(x::BitUnsigned, y::BitSigned) = y == x
<(x::BitSigned, y::BitUnsigned) = signbit(x) || unsigned(x) < y
<(x::BitUnsigned, y::BitSigned) = !signbit(y) && x < unsigned(y)
<=(x::BitSigned, y::BitUnsigned) = !(y < x)
<=(x::BitUnsigned, y::BitSigned) = !(y < x)

zero(::Type{Int}) = 0
zero(::Int) = 0
one(::Type{Int}) = 1
one(::Int) = 1
iszero(x::BitInteger) = x === xor_int(x, x)
isodd(x::BitInteger) = and_int(trunc_int(UInt8, x), 0x01) === 0x01
iseven(x::BitInteger) = and_int(trunc_int(UInt8, x), 0x01) === 0x00
isfinite(::Integer) = true

typemin(::Type{T}) where {T<:BitUnsigned} = zext_int(T, 0x00)
typemax(::Type{T}) where {T<:BitUnsigned} = not_int(zext_int(T, 0x00))
typemax(::Type{T}) where {T<:BitSigned} = lshr_int(not_int(zext_int(T, 0x00)), 1)
typemin(::Type{T}) where {T<:BitSigned} = not_int(typemax(T))

signbit(x::BitSigned) = slt_int(x, xor_int(x, x))
signbit(::Unsigned) = false
sign(x::Unsigned) = iszero(x) ? x : one(x)
abs(x::BitSigned) = flipsign_int(x, x)
abs(x::Unsigned) = x

# The magnitude, in a type in which it cannot overflow.
uabs(x::Integer) = abs(x)
uabs(x::BitSigned) = unsigned(flipsign_int(x, x))

widemul(x::Signed, y::Unsigned) = widen(x) * signed(widen(y))
widemul(x::Unsigned, y::Signed) = widemul(y, x)
widemul(x::Bool, y::Bool) = x * y
widemul(x::Bool, y::Number) = x * y
widemul(x::Number, y::Bool) = x * y
