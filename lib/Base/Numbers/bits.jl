# Integers as strings of bits.

~(x::BitInteger) = not_int(x)
(&)(x::T, y::T) where {T<:BitInteger} = and_int(x, y)
(|)(x::T, y::T) where {T<:BitInteger} = or_int(x, y)
xor(x::T, y::T) where {T<:BitInteger} = xor_int(x, y)
(&)(x::Integer, y::Integer) = (&)(promote_wrapping(x, y)...)
(|)(x::Integer, y::Integer) = (|)(promote_wrapping(x, y)...)
xor(x::Integer, y::Integer) = xor(promote_wrapping(x, y)...)
(&)(x::Integer) = x
(|)(x::Integer) = x
xor(x::Integer) = x
nand(xs...) = ~((&)(xs...))
nor(xs...) = ~((|)(xs...))
const ⊻ = xor
const ⊼ = nand
const ⊽ = nor

# A negative count shifts the other way.
<<(x::BitSigned, n::Int) = sle_int(0, n) ? shl_int(x, n) : ashr_int(x, neg_int(n))
<<(x::BitUnsigned, n::Int) = sle_int(0, n) ? shl_int(x, n) : lshr_int(x, neg_int(n))
>>(x::BitSigned, n::Int) = sle_int(0, n) ? ashr_int(x, n) : shl_int(x, neg_int(n))
>>(x::BitUnsigned, n::Int) = sle_int(0, n) ? lshr_int(x, n) : shl_int(x, neg_int(n))
>>>(x::BitInteger, n::Int) = sle_int(0, n) ? lshr_int(x, n) : shl_int(x, neg_int(n))
<<(x::Bool, n::Int) = Int(x) << n
>>(x::Bool, n::Int) = Int(x) >> n
>>>(x::Bool, n::Int) = Int(x) >>> n

# Other integer types define shifts either by an `Int` or by a `UInt`.
<<(x::Integer, n::Integer) = x << shift_count(<<, x, n)
>>(x::Integer, n::Integer) = x >> shift_count(>>, x, n)
>>>(x::Integer, n::Integer) = x >>> shift_count(>>>, x, n)
<<(x::Integer, n::Int) = n >= 0 ? x << unsigned(n) : x >> unsigned(-n)
>>(x::Integer, n::Int) = n >= 0 ? x >> unsigned(n) : x << unsigned(-n)
>>>(x::Integer, n::Int) = n >= 0 ? x >>> unsigned(n) : x << unsigned(-n)

function shift_count(shift, x::Integer, n::Integer)
    n isa UInt && !(x isa Union{BitInteger,Bool}) && throw(MethodError(shift, (x, n)))
    return clamp(n, Int)
end

count_ones(x::BitInteger) = rem(ctpop_int(x), Int)
leading_zeros(x::BitInteger) = rem(ctlz_int(x), Int)
trailing_zeros(x::BitInteger) = rem(cttz_int(x), Int)
count_zeros(x::Integer) = count_ones(~x)
leading_ones(x::Integer) = leading_zeros(~x)
trailing_ones(x::Integer) = trailing_zeros(~x)
top_set_bit(x::T) where {T<:BitInteger} = bit_width(T) - leading_zeros(x)

function bitrotate(x::T, k::Integer) where {T<:BitInteger}
    n = rem(k, Int) & (bit_width(T) - 1)
    return shl_int(x, n) | lshr_int(x, bit_width(T) - n)
end

function bitreverse(x::T) where {T<:BitInteger}
    reversed = zero(T)
    for _ in 1:bit_width(T)
        reversed = shl_int(reversed, 1) | (x & one(T))
        x = lshr_int(x, 1)
    end
    return reversed
end

bswap(x::Union{Int8,UInt8,Bool}) = x
bswap(x::Union{Int16,UInt16,Int32,UInt32,Int64,UInt64,Int128,UInt128}) = bswap_int(x)
bswap(x::T) where {T<:IEEEFloat} = bitcast(T, bswap_int(float_bits(x)))

# The host is little-endian.
const ENDIAN_BOM = 0x04030201
hton(x) = bswap(x)
ntoh(x) = bswap(x)
htol(x) = x
ltoh(x) = x

function bitstring(x::T) where {T}
    type_isprimitive(T) || throw_argument(string_concat(type_spell(T), " not a primitive type"))
    return int_to_string(zext_int(UInt128, x isa IEEEFloat ? float_bits(x) : x), 2, bit_width(T))
end
