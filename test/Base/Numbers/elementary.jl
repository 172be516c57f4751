# Elementary functions and their domains.
shows(xs...) = println(join(map(repr, xs), " | "))
fails(f) = println(try repr(f()) catch e; e isa MethodError ? "MethodError" : sprint(showerror, e) end)

near(x) = round(x; sigdigits = x isa Float32 ? 5 : 13)
for f in (sqrt, cbrt, exp, exp2, exp10, expm1, log, log2, log10, log1p, sin, cos, tan, atan, sinh, cosh, tanh, asinh, sec, csc, cot, sech, csch, coth, acsch, acot, sinc, cosc, fourthroot); shows(near(f(2)), near(f(0.3)), near(f(0.3f0)), f(NaN)); end
shows(near(asin(0.5)), near(acos(0.5)), near(acosh(2)), near(atanh(0.5)), near(asec(2)), near(acsc(2)), near(asech(0.5)), near(acoth(2)), atan(1, -1), atan(0, -1), near(cosc(0.01)))
shows(cbrt(27), cbrt(-0.001), √16, ∛8, log(0), log(2, 8), log10(1000), log2(1024), exp(1), exp10(3), exp(-Inf), sqrt(-0.0), hypot(3, 4), hypot(1, 2, 2), hypot(Inf, NaN), hypot(3f0, 4f0), sincos(0.0))
for x in (0, 30, 45, 60, 90, 180, -180, 270, 360, 1, -30.0, 720.5); shows(sind(x), cosd(x), near(tand(x))); end
for x in (0, 1, -1, 0.5, 0.25, 1 / 6, 1.5, 2.0, -3.0, 0.1f0); shows(near(sinpi(x)), near(cospi(x))); end
shows(deg2rad(180), rad2deg(pi), rad2deg(1), deg2rad(90f0), asind(1), acosd(0), atand(1), atand(1, -1), mod2pi(7), mod2pi(-1.0), mod2pi(2pi), mod2pi(1e10), rem2pi(7, RoundNearest), rem2pi(-7.0, RoundToZero), rem2pi(1.0, RoundUp))
for f in (sqrt, log, log2, log10, log1p, asin, acos, acosh, atanh); fails(() -> f(-2)); end
for f in (sin, cos, tan, sincos, sind, cosd, sinpi, cospi); fails(() -> f(Inf)); end
shows(Base.Math.sin === sin, Base.Math.clamp!([1, 5], 2, 3))
