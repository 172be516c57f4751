# Hashes of numbers. Numbers that are `isequal` hash alike whatever their types, and the
# values are Julia's, because the order of a Dict shows them.

# Thomas Wang's mixer of 64 bits.
function hash_64_64(key::UInt64)
    key = add_int(not_int(key), shl_int(key, 21))
    key = mul_int(xor_int(key, lshr_int(key, 24)), 0x0000000000000109)
    key = mul_int(xor_int(key, lshr_int(key, 14)), 0x0000000000000015)
    return mul_int(xor_int(key, lshr_int(key, 28)), 0x0000000080000001)
end

hash(x::UInt64, h::UInt) = sub_int(hash_64_64(x), mul_int(0x0000000000000003, h))
hash(x::Int64, h::UInt) = hash(bitcast(UInt64, x), h)
hash(x::Union{Bool,Int8,UInt8,Int16,UInt16,Int32,UInt32}, h::UInt) = hash(rem(x, UInt64), h)

function hash(x::IEEEFloat, h::UInt)
    wide = fpext(Float64, x)
    isnan(wide) && return xor(hash_64_64(float_bits(NaN)), h)
    if eq_float(trunc_llvm(wide), wide) && wide !== -0.0
        fits_integer(Int64, wide) && return hash(fptosi(Int64, wide), h)
        fits_integer(UInt64, wide) && return hash(fptoui(UInt64, wide), h)
    end
    return hash(float_bits(wide), h)
end

# `(n, p, d)` such that the number is `n * 2^p / d`; other real types define it to be hashed.
decompose(x::Integer) = (x, 0, 1)

function decompose(x::IEEEFloat)
    isnan(x) && return (0, 0, 0)
    isinf(x) && return (x < 0 ? -1 : 1, 0, 0)
    fraction, power = frexp(abs(Float64(x)))
    return (Int(ldexp(fraction, 53)), power - 53, signbit(x) ? -1 : 1)
end

function hash(x::Real, h::UInt)
    n, power, d = decompose(x)
    (iszero(n) || iszero(d)) && return hash(Float64(sign(n)) / Float64(sign(d)), h)
    d < 0 && ((n, d) = (-n, -d))
    power += trailing_zeros(n) - trailing_zeros(d)
    n >>= trailing_zeros(n)
    d >>= trailing_zeros(d)
    isone(d) || return hash_integer(n, hash_integer(power, hash_integer(d, h)))
    bits = digit_count(n, 2)
    if power >= 0 && bits + power <= (n < 0 ? 63 : 64)
        return hash(rem(n, UInt64) << power, h)
    elseif bits <= 53 && power >= -1074 && bits + power <= 1024
        return hash(ldexp(Float64(n), power), h)
    end
    return hash_integer(n, hash_integer(power, h))
end

function hash_integer(n::Integer, h::UInt)
    h = xor(h, hash_64_64(xor(rem(n, UInt), h)))
    rest = uabs(n) >> 64
    while !iszero(rest)
        h = xor(h, hash_64_64(xor(rem(rest, UInt), h)))
        rest >>= 64
    end
    return h
end
