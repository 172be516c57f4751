# Division, bits, checked arithmetic and powers of integers.
shows(xs...) = println(join(map(repr, xs), " | "))
fails(f) = println(try repr(f()) catch e; e isa MethodError ? "MethodError" : sprint(showerror, e) end)

const MODES = (RoundToZero, RoundDown, RoundUp, RoundFromZero, RoundNearest, RoundNearestTiesAway, RoundNearestTiesUp)
for (a, b) in ((7, 2), (-7, 2), (5, -2), (-5, -2), (8, 3), (6, 3), (0x07, 0x02), (Int8(-7), 2), (7.5, 2.0), (-7.5, 2)); shows(map(m -> div(a, b, m), a isa Integer ? MODES : MODES[1:5])..., rem(a, b), mod(a, b), fld1(a, b), mod1(a, b)); end
for (a, b) in ((-7, 0x02), (0x07, -2), (Int8(-7), UInt(2)), (UInt(7), Int8(-2))); shows(div(a, b), rem(a, b), mod(a, b), fld(a, b), cld(a, b)); end
shows(divrem(-7, 2), fldmod(-7, 2), fldmod1(6, 3), divrem(7, 2, RoundUp), divrem(7, 2, RoundNearest), rem(7, 4, RoundNearest), rem(7.0, 4, RoundNearest), mod(-1, 1:5), rem(typemin(Int), -1), mod(typemin(Int), -1))
shows(mod(-0.0, 2), mod(1.0, -Inf), rem(1.0, 0), fld(1.0, 0.1), cld(1.0, 0.3), div(1.0, 0), mod(5, 2.5))
fails(() -> div(1, 0))
fails(() -> div(typemin(Int), -1))
fails(() -> mod(0x01, 0x00))
shows(0x01 + Int8(-2), UInt32(1) - 2, 0x0f & -1, 1 | 0x100, xor(true, 3), nand(1, 3), nor(false, false), Int8(-1) == 0xff, Int8(-1) < 0x00, 0x01 <= 1, cmp(1, 0x02), minmax(3, 1), max(1, 2.0), min(0x01, 2))
shows(1 << 0x03, 0x80 >> -1, -1 >>> 1, Int8(1) << 7, true << 2, 1 << typemin(Int), -8 >> UInt(70), 1 << Int8(-1), Int128(1) << 100, 0xf0 >>> 4)
shows(count_ones(-1), count_zeros(0x0f), leading_zeros(1), leading_ones(0xf0), trailing_zeros(0), trailing_ones(7), bitrotate(0x81, 1), bitrotate(0x81, -1), bitreverse(0x0001), bswap(0x1234), hton(1.0))
shows(bitstring(0x05), bitstring(Int16(-2)), bitstring(1f0), bitstring('a'), bitstring(true), flipsign(2, -1), copysign(-2, 1.0), abs(Int8(-128)), isodd(3.0), iseven(2.5))
shows(Base.checked_add(1, 2, 3), Base.checked_mul(2, Int8(3)), Base.Checked.add_with_overflow(0xff, 0x01), Base.checked_neg(1), Base.checked_abs(-1))
fails(() -> Base.checked_add(typemax(Int), 1))
fails(() -> Base.checked_sub(0x00, 0x01))
fails(() -> Base.checked_mul(Int8(100), Int8(2)))
fails(() -> Base.checked_neg(typemin(Int)))
fails(() -> Base.checked_abs(typemin(Int)))
minus_one = -1
shows(2^10, 2^64, 0^0, Int8(2)^7, 0x02^3, 2^0x03, 1^minus_one, (-1)^minus_one, 2^-1, 2^-2, 10^-3, 2.0^0.5, 2^0.5, (-8.0)^3, 1.1^10, 1.1f0^7, 0.0^minus_one, (-2.0)^-3, 10.0^15, 10.0^-5, true^3, Int128(2)^-2)
fails(() -> 2^minus_one)
fails(() -> (-8.0)^0.5)
shows(ispow2(64), ispow2(0), ispow2(0.25), nextpow(2, 17), nextpow(3, 27), nextpow(10, 101), nextpow(2.5, 7), nextpow(2, 0.3), prevpow(2, 17), prevpow(10, 1000), prevpow(3, 80.0), nextprod((2, 3), 100))
fails(() -> nextpow(2, 0))
fails(() -> prevpow(1, 2))
