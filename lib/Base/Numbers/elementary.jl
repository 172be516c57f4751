# Roots, exponentials, logarithms and hyperbolic functions.

# The float on which `f` works for any other real.
function as_float(f, x::Real)
    y = float(x)
    typeof(y) === typeof(x) && throw(MethodError(f, (x,)))
    return y
end

# Narrow floats are computed in Float64, which rounds them best.
in_float64(f, x::T) where {T<:IEEEFloat} = fptrunc(T, f(fpext(Float64, x)))

throw_complex_result(name::String, x, kind::String = "a negative real argument") =
    throw_domain(x, string_concat(name, " was called with ", kind, " but will only return a ",
        "complex result if called with a complex argument. Try ", name, "(Complex(x))."))

const √ = sqrt
const ∛ = cbrt
const ∜ = fourthroot

sqrt(x::IEEEFloat) =
    lt_float(fpext(Float64, x), 0.0) ? throw_complex_result("sqrt", x) : sqrt_llvm(x)
sqrt(x::Real) = sqrt(as_float(sqrt, x))
fourthroot(x::Number) = sqrt(sqrt(x))
cbrt(x::IEEEFloat) = in_float64(libm_cbrt, x)
cbrt(x::Real) = cbrt(as_float(cbrt, x))

exp(x::T) where {T<:IEEEFloat} = fptrunc(T, libm_exp(fpext(Float64, x)))
exp2(x::T) where {T<:IEEEFloat} = fptrunc(T, libm_exp2(fpext(Float64, x)))
exp10(x::T) where {T<:IEEEFloat} = fptrunc(T, libm_pow(10.0, fpext(Float64, x)))
expm1(x::T) where {T<:IEEEFloat} = fptrunc(T, libm_expm1(fpext(Float64, x)))
sinh(x::T) where {T<:IEEEFloat} = fptrunc(T, libm_sinh(fpext(Float64, x)))
cosh(x::T) where {T<:IEEEFloat} = fptrunc(T, libm_cosh(fpext(Float64, x)))
tanh(x::T) where {T<:IEEEFloat} = fptrunc(T, libm_tanh(fpext(Float64, x)))
asinh(x::T) where {T<:IEEEFloat} = fptrunc(T, libm_asinh(fpext(Float64, x)))

log(x::IEEEFloat) = x < 0.0 ? throw_complex_result("log", x) : in_float64(libm_log, x)
log2(x::IEEEFloat) = x < 0.0 ? throw_complex_result("log2", x) : in_float64(libm_log2, x)
log10(x::IEEEFloat) = x < 0.0 ? throw_complex_result("log10", x) : in_float64(libm_log10, x)
log1p(x::IEEEFloat) =
    x < -1.0 ? throw_complex_result("log1p", x, "a real argument < -1") : in_float64(libm_log1p, x)
acosh(x::IEEEFloat) =
    x < 1.0 ? throw_domain(x, "acosh(x) is only defined for x ≥ 1.") : in_float64(libm_acosh, x)
atanh(x::IEEEFloat) =
    abs(x) > 1.0 ? throw_domain(x, "atanh(x) is only defined for |x| ≤ 1.") :
        in_float64(libm_atanh, x)

exp(x::Real) = exp(as_float(exp, x))
exp2(x::Real) = exp2(as_float(exp2, x))
exp10(x::Real) = exp10(as_float(exp10, x))
expm1(x::Real) = expm1(as_float(expm1, x))
log(x::Real) = log(as_float(log, x))
log2(x::Real) = log2(as_float(log2, x))
log10(x::Real) = log10(as_float(log10, x))
log1p(x::Real) = log1p(as_float(log1p, x))
sinh(x::Real) = sinh(as_float(sinh, x))
cosh(x::Real) = cosh(as_float(cosh, x))
tanh(x::Real) = tanh(as_float(tanh, x))
asinh(x::Real) = asinh(as_float(asinh, x))
acosh(x::Real) = acosh(as_float(acosh, x))
atanh(x::Real) = atanh(as_float(atanh, x))

log(base::Number, x::Number) = log(promote(base, x)...)
log(base::T, x::T) where {T<:Number} = log(x) / log(base)

sech(x::Number) = inv(cosh(x))
csch(x::Number) = inv(sinh(x))
coth(x::Number) = inv(tanh(x))
asech(x::Number) = acosh(inv(x))
acsch(x::Number) = asinh(inv(x))
acoth(x::Number) = atanh(inv(x))

hypot(x::Number) = abs(float(x))
hypot(x::T, y::T) where {T<:IEEEFloat} = T(libm_hypot(Float64(x), Float64(y)))

function hypot(x::Number, y::Number, rest::Number...)
    sides = map(side -> float(abs(side)), promote(float(x), y, rest...))
    sides isa Tuple{IEEEFloat,IEEEFloat} && return hypot(sides...)
    any(isinf, sides) && return oftype(sides[1], Inf)
    longest = max(sides...)
    (iszero(longest) || isnan(longest)) && return longest
    return longest * sqrt(sum(side -> abs2(side / longest), sides))
end
