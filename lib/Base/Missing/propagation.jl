# Operators and mathematical functions give `missing` where an operand is missing.

(+)(::Missing) = missing
(-)(::Missing) = missing
(*)(::Missing) = missing
(~)(::Missing) = missing
(&)(::Missing) = missing
(|)(::Missing) = missing
xor(::Missing) = missing
abs(::Missing) = missing
abs2(::Missing) = missing
sign(::Missing) = missing
inv(::Missing) = missing
real(::Missing) = missing
imag(::Missing) = missing
conj(::Missing) = missing
adjoint(::Missing) = missing
transpose(::Missing) = missing
float(::Missing) = missing
complex(::Missing) = missing
zero(::Missing) = missing
one(::Missing) = missing
oneunit(::Missing) = missing
sqrt(::Missing) = missing
cbrt(::Missing) = missing
fourthroot(::Missing) = missing
exp(::Missing) = missing
exp2(::Missing) = missing
exp10(::Missing) = missing
expm1(::Missing) = missing
exponent(::Missing) = missing
log(::Missing) = missing
log2(::Missing) = missing
log10(::Missing) = missing
log1p(::Missing) = missing
sin(::Missing) = missing
cos(::Missing) = missing
tan(::Missing) = missing
asin(::Missing) = missing
acos(::Missing) = missing
atan(::Missing) = missing
sinh(::Missing) = missing
cosh(::Missing) = missing
tanh(::Missing) = missing
asinh(::Missing) = missing
acosh(::Missing) = missing
atanh(::Missing) = missing
sinpi(::Missing) = missing
cospi(::Missing) = missing
tanpi(::Missing) = missing
isfinite(::Missing) = missing
isinf(::Missing) = missing
isnan(::Missing) = missing
isinteger(::Missing) = missing
isreal(::Missing) = missing
iseven(::Missing) = missing
isodd(::Missing) = missing
ispow2(::Missing) = missing
iszero(::Missing) = missing
sincosd(::Missing) = missing
sincospi(::Missing) = missing
clamp(::Missing, low, high) = missing

(+)(::Missing, ::Missing) = missing
(+)(::Missing, ::Number) = missing
(+)(::Number, ::Missing) = missing

(-)(::Missing, ::Missing) = missing
(-)(::Missing, ::Number) = missing
(-)(::Number, ::Missing) = missing

(*)(::Missing, ::Missing) = missing
(*)(::Missing, ::Number) = missing
(*)(::Number, ::Missing) = missing

(/)(::Missing, ::Missing) = missing
(/)(::Missing, ::Number) = missing
(/)(::Number, ::Missing) = missing

(^)(::Missing, ::Missing) = missing
(^)(::Missing, ::Number) = missing
(^)(::Number, ::Missing) = missing

mod(::Missing, ::Missing) = missing
mod(::Missing, ::Number) = missing
mod(::Number, ::Missing) = missing

rem(::Missing, ::Missing) = missing
rem(::Missing, ::Number) = missing
rem(::Number, ::Missing) = missing

atan(::Missing, ::Missing) = missing
atan(::Missing, ::Number) = missing
atan(::Number, ::Missing) = missing

hypot(::Missing, ::Missing) = missing
hypot(::Missing, ::Number) = missing
hypot(::Number, ::Missing) = missing

log(::Missing, ::Missing) = missing
log(::Missing, ::Number) = missing
log(::Number, ::Missing) = missing

(^)(::Missing, ::Integer) = missing
(*)(::Missing, ::Union{AbstractChar,AbstractString}) = missing
(*)(::Union{AbstractChar,AbstractString}, ::Missing) = missing

div(::Missing, ::Missing, ::RoundingMode) = missing
div(::Missing, ::Number, ::RoundingMode) = missing
div(::Number, ::Missing, ::RoundingMode) = missing

isapprox(::Missing, ::Missing; options...) = missing
isapprox(::Missing, _; options...) = missing
isapprox(_, ::Missing; options...) = missing

# Three-valued logic: the result is known if it does not depend on the missing operand.
(&)(::Missing, ::Missing) = missing
(&)(::Missing, known::Integer) = known === false ? false : missing
(&)(known::Integer, ::Missing) = known === false ? false : missing
(|)(::Missing, ::Missing) = missing
(|)(::Missing, known::Integer) = known === true ? true : missing
(|)(known::Integer, ::Missing) = known === true ? true : missing
xor(::Missing, ::Missing) = missing
xor(::Missing, ::Integer) = missing
xor(::Integer, ::Missing) = missing

round(::Missing, ::RoundingMode = RoundNearest; options...) = missing
floor(::Missing; options...) = missing
ceil(::Missing; options...) = missing
trunc(::Missing; options...) = missing
round(::Type{T}, ::Missing, ::RoundingMode = RoundNearest) where {T} = missing_as(T)
floor(::Type{T}, ::Missing) where {T} = missing_as(T)
ceil(::Type{T}, ::Missing) where {T} = missing_as(T)
trunc(::Type{T}, ::Missing) where {T} = missing_as(T)

round(::Type{T}, x::Real, mode::RoundingMode = RoundNearest) where {T>:Missing} =
    round(present_type(T), x, mode)
floor(::Type{T}, x::Real) where {T>:Missing} = floor(present_type(T), x)
ceil(::Type{T}, x::Real) where {T>:Missing} = ceil(present_type(T), x)
trunc(::Type{T}, x::Real) where {T>:Missing} = trunc(present_type(T), x)

missing_as(::Type{T}) where {T} = missing isa T ? missing : throw(MissingException(
    "cannot convert a missing value to type $T: use Union{$T, Missing} instead"))
present_type(::Type{T}) where {T} = T === Any ? error("could not compute non-missing type") :
                                                required_part(T, missing)

oneunit(::Type{T}) where {T>:Missing} = on_present_type(oneunit, T)
float(::Type{T}) where {T>:Missing} = Union{Missing,present_image(float, T)}
complex(::Type{T}) where {T>:Missing} = Union{Missing,present_image(complex, T)}
float(a::AbstractArray{Missing}) = a
float(a::AbstractArray{Union{Missing,T}}) where {T} =
    convert(AbstractArray{Union{Missing,float(T)}}, a)
present_image(f, ::Type{T}) where {T} = T === Missing ? Missing : on_present_type(f, T)
