# Irrational constants, which take the precision of whatever they meet.

abstract type AbstractIrrational <: Real end

struct Irrational{sym} <: AbstractIrrational end

const π = Irrational{:π}()
const pi = π
const ℯ = Irrational{:ℯ}()

# The nearest Float64, and whether it lies below the constant.
nearest_float(::Irrational{:π}) = (3.141592653589793, true)
nearest_float(::Irrational{:ℯ}) = (2.718281828459045, true)
nearest_float(::Irrational{:γ}) = (0.5772156649015329, false)
nearest_float(::Irrational{:φ}) = (1.618033988749895, false)
nearest_float(::Irrational{:catalan}) = (0.915965594177219, true)
nearest_float(::AbstractIrrational) = unsupported("exact comparison with this irrational")

Float64(x::Irrational) = getfield(nearest_float(x), 1)
Float32(x::AbstractIrrational) = Float32(Float64(x))
Float16(x::AbstractIrrational) = Float16(Float32(x))
AbstractFloat(x::AbstractIrrational) = Float64(x)
float(::Type{<:AbstractIrrational}) = Float64

function promote_rule(::Type{<:AbstractIrrational}, ::Type{T}) where {T<:Real}
    T <: IEEEFloat && return T
    return T <: AbstractIrrational ? Float64 : promote_type(Float64, T)
end
function promote_rule(::Type{S}, ::Type{T}) where {S<:AbstractIrrational,T<:Number}
    R = promote_type(S, real(T))
    return S <: R ? Union{} : promote_type(R, T)
end

-(x::AbstractIrrational) = -Float64(x)
+(x::AbstractIrrational, y::AbstractIrrational) = Float64(x) + Float64(y)
-(x::AbstractIrrational, y::AbstractIrrational) = Float64(x) - Float64(y)
*(x::AbstractIrrational, y::AbstractIrrational) = Float64(x) * Float64(y)
/(x::AbstractIrrational, y::AbstractIrrational) = Float64(x) / Float64(y)
^(x::AbstractIrrational, y::AbstractIrrational) = Float64(x)^Float64(y)
*(x::Bool, y::AbstractIrrational) = x ? Float64(y) : 0.0
inv(x::AbstractIrrational) = 1 / x
sign(x::AbstractIrrational) = x < 0 ? -1.0 : 1.0

^(::Irrational{:ℯ}, x::Number) = exp(x)
^(::Irrational{:ℯ}, x::Integer) = exp(x)
^(::Irrational{:ℯ}, x::AbstractIrrational) = exp(x)
log(::Irrational{:ℯ}) = 1
log(::Irrational{:ℯ}, x::Number) = log(x)
sin(::Irrational{:π}) = 0.0
cos(::Irrational{:π}) = -1.0
tan(::Irrational{:π}) = 0.0

==(x::AbstractIrrational, y::AbstractIrrational) = x === y
==(::AbstractIrrational, ::Real) = false
==(::Real, ::AbstractIrrational) = false
<(x::AbstractIrrational, y::AbstractIrrational) = Float64(x) < Float64(y)
<=(x::AbstractIrrational, y::AbstractIrrational) = x == y || x < y
<=(x::AbstractIrrational, y::AbstractFloat) = x < y
<=(x::AbstractFloat, y::AbstractIrrational) = x < y
<(x::AbstractIrrational, y::IEEEFloat) = !isnan(y) && !(y < x)
<(x::IEEEFloat, y::AbstractIrrational) = x < Float64(y) || (x == Float64(y) && nearest_float(y)[2])

isfinite(::AbstractIrrational) = true
isinteger(::AbstractIrrational) = false
iszero(::AbstractIrrational) = false
isone(::AbstractIrrational) = false
zero(::AbstractIrrational) = false
zero(::Type{<:AbstractIrrational}) = false
one(::AbstractIrrational) = true
one(::Type{<:AbstractIrrational}) = true
widen(::Type{T}) where {T<:Irrational} = T
round(x::Irrational, mode::RoundingMode) = round(float(x), mode)
hash(x::Irrational, h::UInt) = 3 * objectid(x) - h

# Declares a constant, given its nearest `Float64` and code that computes it as a `BigFloat`.
macro irrational(name::Symbol, nearest, definition)
    definition isa Symbol && unsupported("@irrational for a constant of MPFR")
    T = Irrational{name}
    return quote
        const $(esc(name)) = $T()
        Base.to_big_float(::$T, bits::Int, mode::RoundingMode) =
            to_big_float(setprecision(() -> $(esc(definition)), BigFloat, bits + 32), bits, mode)
        Base.nearest_float(::$T) = ($(esc(nearest)), $(esc(nearest)) < $(esc(definition)))
        nothing
    end
end
