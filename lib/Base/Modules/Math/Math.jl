# The elementary functions, under the name of their module in Julia. Base holds the methods.

import Base: acos, acosd, acosh, acot, acotd, acoth, acsc, acscd, acsch, asec, asecd, asech
import Base: asin, asind, asinh, atan, atand, atanh, cbrt, clamp, clamp!, cos, cosc, cosd, cosh
import Base: cospi, cot, cotd, coth, csc, cscd, csch, deg2rad, evalpoly, exp, exp10, exp2, expm1
import Base: exponent, fourthroot, frexp, hypot, ldexp, log, log10, log1p, log2, max, min
import Base: minmax, mod2pi, modf, rad2deg, rem2pi, sec, secd, sech, significand, sin, sinc
import Base: sincos, sincosd, sincospi, sind, sinh, sinpi, sqrt, tan, tand, tanh, tanpi

macro horner(x, coefficients...)
    return :(evalpoly($(esc(x)), ($(map(esc, coefficients)...),)))
end
