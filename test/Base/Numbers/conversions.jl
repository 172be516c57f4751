# Exact and wrapping conversions.
shows(xs...) = println(join(map(repr, xs), " | "))
fails(f) = println(try repr(f()) catch e; e isa MethodError ? "MethodError" : sprint(showerror, e) end)

const INTEGERS = (Int8, UInt8, Int16, UInt16, Int32, UInt32, Int64, UInt64, Int128, UInt128)
for T in INTEGERS; shows(typemin(T), typemax(T), -3 % T, 0xfe % T, T(true), T(7.0), signed(T), unsigned(T), zero(T), one(T)); end
for T in (Int8, UInt8, Int64, UInt64, UInt128), x in (Int8(-1), 0xff, -1, 300, typemax(UInt64), typemin(Int128), typemax(UInt128)); fails(() -> T(x)); end
for T in (Int8, UInt8, Int, UInt, Bool, Integer, Unsigned), x in (1.5, -1.0, NaN, 1e19, 128.0f0, Float16(0.5), -0.0); fails(() -> T(x)); end
fails(() -> Bool(2))
fails(() -> Unsigned(-1))
fails(() -> Signed(0xff))
fails(() -> convert(Int, "1"))
fails(() -> Int(2.0^63))
shows(Int(-2.0^63), convert(Real, 1), convert(AbstractFloat, 1), convert(Integer, 2.0), convert(Signed, 0x01), Number(1), Real(2.0))
shows(float(1), float(true), float(Int8), float(Float32), Float32(1e40), Float16(0.1), Float64(typemax(UInt64)), Float32(typemax(Int128)), float([1, 2]))
shows(Float32(0.1, RoundDown), Float32(0.1, RoundUp), Float64(pi, RoundUp), 3 % Bool, -1 % Unsigned, mod(300, UInt8), unsafe_trunc(Int8, 3.9))
shows(reinterpret(UInt32, 1f0), reinterpret(Float64, 1), reinterpret(UInt32, 'é'), signed(0xff), unsigned(-1), widen(Float32))
shows(true + true, -true, true * false, true & false, !true, ~false, true ⊻ true, false * Inf, false * -1.0, true + 1.5, true < false, true^false, 2^true, true ÷ true, true / true, abs(true))
