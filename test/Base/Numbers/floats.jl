# Comparison, representation and rounding of floats.
shows(xs...) = println(join(map(repr, xs), " | "))
fails(f) = println(try repr(f()) catch e; e isa MethodError ? "MethodError" : sprint(showerror, e) end)

for (a, b) in ((2^53 + 1, 2.0^53), (typemax(Int), 2.0^63), (typemin(Int), -2.0^63), (typemax(UInt), 2f0^64), (1, NaN), (0, -0.0), (16777217, 16777216f0), (0x01, Float16(1))); shows(a == b, a < b, a <= b, a > b, a >= b, isless(a, b), isless(b, a), isequal(a, b), cmp(a, b)); end
shows(max(NaN, 1), min(1, NaN), max(-0.0, 0.0), min(-0.0, 0.0), minmax(2.0, 1), isless(NaN, Inf), isless(Inf, NaN), isequal(NaN, NaN32), 0.1f0 == 0.1, cmp(NaN, 1.0))
for T in (Float16, Float32, Float64); shows(floatmin(T), floatmax(T), eps(T), maxintfloat(T), precision(T), typemin(T), nextfloat(zero(T)), prevfloat(T(Inf)), eps(T(100)), eps(zero(T)), T(NaN), issubnormal(floatmin(T) / 2)); end
shows(nextfloat(1.0, 3), nextfloat(-5e-324), prevfloat(0.0), nextfloat(Inf), frexp(12.0), frexp(0.0), ldexp(1.5, 4), exponent(0.1), exponent(8), significand(12.0), modf(-3.25), modf(Inf), modf(3))
shows(isnan(1), isinf(-Inf), isfinite(NaN), isinteger(1e300), isinteger(Inf), signbit(-0.0f0), flipsign(1.0, -0.0), inv(4), inv(0.0), abs2(-1.5), fma(0.1, 10.0, -1.0))
fails(() -> exponent(0.0))
for x in (2.5, -2.5, 0.49999999999999994, -0.3, 3.5f0); shows(map(m -> round(x, m), (RoundNearest, RoundToZero, RoundUp, RoundDown, RoundFromZero, RoundNearestTiesAway, RoundNearestTiesUp))...); end
shows(round(Int, 2.5), floor(Int8, -1.5), ceil(UInt, 0.1), trunc(Int, -1.9), round(Int, 2.5, RoundUp), round(7), floor(Int, 7), round(pi), trunc(UInt8, -0.5), round(Bool, 0.7), floor(Integer, 2.5))
fails(() -> round(Int, NaN))
fails(() -> floor(Int8, 200.5))
fails(() -> ceil(UInt8, -1.5))
shows(round(pi; digits = 3), round(1234.567; digits = -2), round(0.000123456; sigdigits = 2), floor(2.789; digits = 1), ceil(2.701; digits = 2), trunc(-2.789; digits = 2), round(123; digits = -1), round(123; sigdigits = 1))
shows(round(1.15; digits = 1), round(1f0 / 3; digits = 3), round(0.3; digits = 2, base = 2), round(Inf; digits = 1), round(1e300; digits = 20), round(0.0; sigdigits = 2), round(1e-320; digits = 321), round(1.5; digits = -400), round(2.567, RoundDown; digits = 2))
fails(() -> round(1.0; digits = 1, sigdigits = 1))
shows(pi, 2pi, -pi, pi + 1f0, pi^2, ℯ^2, log(ℯ), Float32(pi), pi == 3.141592653589793, pi > 3.141592653589793, pi < 4, pi <= pi, ℯ < pi, sin(pi), cos(pi), sqrt(pi), abs(pi), float(ℯ), pi * true, one(pi), pi / 2)
for c in (MathConstants.e, MathConstants.golden, MathConstants.eulergamma, MathConstants.catalan); shows(c, Float64(c), Float64(c) < c, Float32(c) < c); end
