# Circular functions of radians, half turns and degrees.

throw_infinite_angle(name::String, x) =
    throw_domain(x, string_concat(name, "(x) is only defined for finite x."))

sin(x::T) where {T<:IEEEFloat} =
    isinf(x) ? throw_infinite_angle("sin", x) : fptrunc(T, libm_sin(fpext(Float64, x)))
cos(x::T) where {T<:IEEEFloat} =
    isinf(x) ? throw_infinite_angle("cos", x) : fptrunc(T, libm_cos(fpext(Float64, x)))
tan(x::T) where {T<:IEEEFloat} =
    isinf(x) ? throw_infinite_angle("tan", x) : fptrunc(T, libm_tan(fpext(Float64, x)))
sincos(x::IEEEFloat) = isinf(x) ? throw_infinite_angle("sincos", x) : (sin(x), cos(x))
sincos(x) = (sin(x), cos(x))
asin(x::IEEEFloat) =
    abs(x) > 1.0 ? throw_domain(x, "asin(x) is not defined for |x| > 1.") : in_float64(libm_asin, x)
acos(x::IEEEFloat) =
    abs(x) > 1.0 ? throw_domain(x, "acos(x) not defined for |x| > 1") : in_float64(libm_acos, x)
atan(x::IEEEFloat) = in_float64(libm_atan, x)
atan(y::T, x::T) where {T<:IEEEFloat} = T(libm_atan2(Float64(y), Float64(x)))
atan(y::T, x::T) where {T<:AbstractFloat} = throw_undefined_operation("atan", T)
atan(y::Real, x::Real) = atan(promote(float(y), float(x))...)

sin(x::Real) = sin(as_float(sin, x))
cos(x::Real) = cos(as_float(cos, x))
tan(x::Real) = tan(as_float(tan, x))
asin(x::Real) = asin(as_float(asin, x))
acos(x::Real) = acos(as_float(acos, x))
atan(x::Real) = atan(as_float(atan, x))

sec(x::Number) = inv(cos(x))
csc(x::Number) = inv(sin(x))
cot(x::Number) = inv(tan(x))
secd(x::Number) = inv(cosd(x))
cscd(x::Number) = inv(sind(x))
cotd(x::Number) = inv(tand(x))
asec(x::Number) = acos(inv(x))
acsc(x::Number) = asin(inv(x))
acot(x::Number) = atan(inv(x))

deg2rad(x::AbstractFloat) = x * (oftype(x, π) / 180)
rad2deg(x::AbstractFloat) = x * (180 / oftype(x, π))
deg2rad(x::Real) = deg2rad(float(x))
rad2deg(x::Real) = rad2deg(float(x))
deg2rad(x::Number) = x / 180 * π
rad2deg(x::Number) = x / π * 180
asind(x) = rad2deg(asin(x))
acosd(x) = rad2deg(acos(x))
atand(x) = rad2deg(atan(x))
asecd(x) = rad2deg(asec(x))
acscd(x) = rad2deg(acsc(x))
acotd(x) = rad2deg(acot(x))
atand(y, x) = rad2deg(atan(y, x))

# Radians in a half turn and in a degree, each as the sum of two floats.
const HALF_TURN = (3.141592653589793, 1.2246467991473532e-16)
const DEGREE = (0.017453292519943295, 2.9486522708701687e-19)

# The sine and cosine of `high + low`, at most π/4, by their Taylor series. The leading terms
# are kept exact, so that angles such as 30° give round results.
function sincos_of_sum(high::Float64, low::Float64)
    z = high * high
    sine_tail = cosine_tail = 0.0
    for k in 10:-1:2
        sine_tail = z / (2k * (2k + 1)) * (1.0 - sine_tail)
        cosine_tail = z / ((2k + 1) * (2k + 2)) * (1.0 - cosine_tail)
    end
    z_error = fma(high, high, -z)
    cube = high * z
    sixth = cube / 6.0
    sixth_error = (fma(-6.0, sixth, cube) + fma(high, z, -cube) + high * z_error) / 6.0
    sine, sine_error = exact_sum(high, -sixth)
    cosine, cosine_error = exact_sum(1.0, -0.5 * z)
    return (sine + (sine_error - sixth_error + sixth * sine_tail + low * cosine),
            cosine + (cosine_error - 0.5 * z_error +
                      z * z / 24.0 * (1.0 - cosine_tail) - low * sine))
end

# The sine and cosine of `x` units, `quarter` of which make a right angle.
function sincos_in_units(x::T, quarter::Float64, unit::Tuple{Float64,Float64}) where {T<:IEEEFloat}
    isinf(x) && throw_domain(x, "`x` cannot be infinite.")
    isnan(x) && return (x, x)
    turn = rem(abs(Float64(x)), 4.0 * quarter)
    quadrant = round(turn / quarter)
    rest = turn - quadrant * quarter
    high = rest * unit[1]
    s, c = sincos_of_sum(high, fma(rest, unit[1], -high) + rest * unit[2])
    s, c = quadrant == 1.0 ? (c, -s) : quadrant == 2.0 ? (-s, -c) : quadrant == 3.0 ? (-c, s) :
        (s, c)
    # Adding zero clears the sign of a zero.
    return (T(flipsign(s + 0.0, x)), T(c + 0.0))
end

sincospi(x::IEEEFloat) = sincos_in_units(x, 0.5, HALF_TURN)
sincosd(x::IEEEFloat) = sincos_in_units(x, 90.0, DEGREE)
sincospi(x::Real) = sincospi(as_float(sincospi, x isa Integer ? rem(x, 2) : x))
sincosd(x::Real) = sincosd(as_float(sincosd, x))
sinpi(x::Real) = x isa Integer ? copysign(zero(float(x)), x) : sincospi(x)[1]
cospi(x::Real) = sincospi(x)[2]
tanpi(x::Real) = sinpi(x) / cospi(x)
sind(x::Real) = sincosd(x)[1]
cosd(x::Real) = sincosd(x)[2]
tand(x::Real) = sind(x) / cosd(x)

sinc(x::Integer) = iszero(x) ? one(x) : zero(x)
function sinc(x::Real)
    y = float(x)
    return iszero(y) ? one(y) : isinf(y) ? zero(y) : sinpi(y) / (π * y)
end

function cosc(x::Real)
    y = float(x)
    isinf(y) && return zero(y)
    abs(y) > 0.25 && return (π * y * cospi(y) - sinpi(y)) / (π * y * y)
    # Near zero the quotient cancels, so the series is summed.
    z = abs2(π * y)
    tail = zero(y)
    for k in 10:-1:1
        tail = z / (2k * (2k + 3)) * (1 - tail)
    end
    return -(π * y) * π / 3 * (1 - tail)
end

mod2pi(x::Real) = rem2pi(x, RoundDown)
rem2pi(x::T, mode::RoundingMode) where {T<:Union{Float16,Float32}} = T(rem2pi(Float64(x), mode))

function rem2pi(x::BitInteger, mode::RoundingMode)
    Float64(x) == x ||
        throw_argument(string_concat(type_spell(typeof(x)), " argument to rem2pi is too large: ",
                                     decimal(x)))
    return rem2pi(Float64(x), mode)
end

function rem2pi(x::Float64, mode::RoundingMode)
    isfinite(x) || return NaN
    abs(x) > 1.0e15 && return rem2pi(atan(sin(x), cos(x)), mode === RoundToZero ?
                                     (x > 0 ? RoundDown : RoundUp) : mode)
    turns = round(x / 2π, mode)
    r = subtract_turns(x, turns)
    # The quotient was rounded, and may have landed on the wrong side of a whole turn.
    positive = mode === RoundDown || (mode === RoundToZero && x > 0)
    mode === RoundNearest && return r
    return positive && r < 0 ? subtract_turns(x, turns - 1) :
           !positive && r > 0 ? subtract_turns(x, turns + 1) : r
end

function subtract_turns(x::Float64, turns::Float64)
    iszero(turns) && return x
    product = turns * 2HALF_TURN[1]
    high, low = exact_sum(x, -product)
    return high + (low - fma(turns, 2HALF_TURN[1], -product) - turns * 2HALF_TURN[2])
end
