# What every number gets from the few methods that its type defines. Mixed operands are
# promoted; operands of one type that reach a fallback have no such operation.

throw_undefined_operation(name::String, T) =
    throw(ErrorException(string_concat(name, " not defined for ", type_spell(T))))

+(x::Number, y::Number) = +(promote(x, y)...)
-(x::Number, y::Number) = -(promote(x, y)...)
*(x::Number, y::Number) = *(promote(x, y)...)
/(x::Number, y::Number) = /(promote(x, y)...)
^(x::Number, y::Number) = ^(promote(x, y)...)
==(x::Number, y::Number) = ==(promote(x, y)...)
<(x::Real, y::Real) = <(promote(x, y)...)
<=(x::Real, y::Real) = <=(promote(x, y)...)
rem(x::Real, y::Real) = rem(promote(x, y)...)
mod(x::Real, y::Real) = mod(promote(x, y)...)
min(x::Real, y::Real) = min(promote(x, y)...)
max(x::Real, y::Real) = max(promote(x, y)...)
minmax(x::Real, y::Real) = minmax(promote(x, y)...)
mod1(x::Real, y::Real) = mod1(promote(x, y)...)
fld1(x::Real, y::Real) = fld1(promote(x, y)...)

+(x::T, y::T) where {T<:Number} = throw_undefined_operation("+", T)
-(x::T, y::T) where {T<:Number} = throw_undefined_operation("-", T)
*(x::T, y::T) where {T<:Number} = throw_undefined_operation("*", T)
/(x::T, y::T) where {T<:Number} = throw_undefined_operation("/", T)
^(x::T, y::T) where {T<:Number} = throw_undefined_operation("^", T)
<(x::T, y::T) where {T<:Real} = throw_undefined_operation("<", T)
rem(x::T, y::T) where {T<:Real} = throw_undefined_operation("rem", T)
mod(x::T, y::T) where {T<:Real} = throw_undefined_operation("mod", T)
==(x::T, y::T) where {T<:Number} = x === y
<=(x::T, y::T) where {T<:Real} = (x == y) | (x < y)
min(x::T, y::T) where {T<:Real} = y < x ? y : x
max(x::T, y::T) where {T<:Real} = y < x ? x : y
minmax(x::T, y::T) where {T<:Real} = y < x ? (y, x) : (x, y)
min(x::Real) = x
max(x::Real) = x
minmax(x::Real) = (x, x)
isless(x::Real, y::Real) = x < y

+(x::Number) = x
*(x::Number) = x
\(x, y) = adjoint(adjoint(y) / adjoint(x))
\(x::Number, y::Number) = y / x
inv(x::Number) = one(x) / x
muladd(x, y, z) = x * y + z
muladd(x::Number, y::Number, z::Number) = muladd(promote(x, y, z)...)
muladd(x::T, y::T, z::T) where {T<:Number} = x * y + z
fma(x::Real, y::Real, z::Real) = fma(promote(x, y, z)...)
fma(x::T, y::T, z::T) where {T<:Real} = throw_undefined_operation("fma", T)
fma(x::T, y::T, z::T) where {T<:Integer} = x * y + z
widemul(x::Number, y::Number) = widen(x) * widen(y)
widen(x::T) where {T} = convert(widen(T), x)
widen(T::Type) = throw(MethodError(widen, (T,)))

(::Type{T})(x::T) where {T<:Number} = x
convert(::Type{T}, x::T) where {T<:Number} = x
convert(::Type{T}, x::Number) where {T<:Number} = T(x)::T

zero(::Type{T}) where {T<:Number} = convert(T, 0)
zero(x::Number) = convert(typeof(x), 0)
one(::Type{T}) where {T<:Number} = convert(T, 1)
one(x::T) where {T<:Number} = one(T)
oneunit(::Type{T}) where {T} = T(one(T))
oneunit(x::T) where {T} = T(one(x))
iszero(x) = x == zero(x)
isone(x) = x == one(x)
typemin(x::Real) = typemin(typeof(x))
typemax(x::Real) = typemax(typeof(x))

isnan(x::Number) = false
isfinite(x::Number) = iszero(x - x)
isfinite(x::Real) = decompose(x)[3] != 0
isfinite(x::AbstractFloat) = !isnan(x - x)
isinf(x::Real) = !isnan(x) & !isfinite(x)
isinteger(x::Integer) = true
isreal(x::Real) = true
iseven(x::Number) = isreal(x) && iseven(real(x))
isodd(x::Number) = isreal(x) && isodd(real(x))
iseven(x::Real) = isinteger(x) && iszero(rem(Integer(x), 2))
isodd(x::Real) = isinteger(x) && !iszero(rem(Integer(x), 2))

signbit(x::Real) = x < 0
sign(x::Number) = iszero(x) ? x / abs(oneunit(x)) : x / abs(x)
sign(x::Real) = x < zero(x) ? oftype(one(x), -1) : x > zero(x) ? one(x) : typeof(one(x))(x)
abs(x::Real) = signbit(x) ? -x : x
abs2(x::Number) = abs(x)^2
abs2(x::Real) = x * x
flipsign(x::Real, y::Real) = signbit(y) ? -x : +x
copysign(x::Real, y::Real) = signbit(x) != signbit(y) ? -x : +x

real(x::Real) = x
real(::Type{T}) where {T<:Real} = T
imag(x::Real) = zero(x)
reim(z) = (real(z), imag(z))
conj(x::Real) = x
angle(x::Real) = atan(zero(x), x)
adjoint(x::Number) = conj(x)
transpose(x::Number) = x
numerator(x::Integer) = x
denominator(x::Integer) = one(x)

function clamp(x::X, low::L, high::H) where {X,L,H}
    T = promote_type(X, L, H)
    return x > high ? convert(T, high) : x < low ? convert(T, low) : convert(T, x)
end
clamp(x, ::Type{T}) where {T<:Integer} =
    x > typemax(T) ? typemax(T) : x < typemin(T) ? typemin(T) : convert(T, x)
clamp(x::Integer, r::AbstractUnitRange{<:Integer}) = clamp(x, first(r), last(r))

function evalpoly(x, coefficients::Union{Tuple,AbstractVector})
    total = coefficients[end]
    for i in lastindex(coefficients)-1:-1:firstindex(coefficients)
        total = muladd(x, total, coefficients[i])
    end
    return total
end

macro evalpoly(x, coefficients...)
    return esc(Expr(:call, evalpoly, x, Expr(:tuple, coefficients...)))
end

const ≈ = isapprox
≉(args...; options...) = !isapprox(args...; options...)
isapprox(y; options...) = x -> isapprox(x, y; options...)

function isapprox(x::Number, y::Number; atol::Real = 0, rtol::Real = rtoldefault(x, y, atol),
                  nans::Bool = false, norm::Function = abs)
    x == y && return true
    isfinite(x) && isfinite(y) || return nans && isnan(x) && isnan(y)
    return norm(x - y) <= max(atol, rtol * max(norm(x), norm(y)))
end

rtoldefault(::Type{T}) where {T<:AbstractFloat} = sqrt(eps(T))
rtoldefault(::Type{<:Real}) = 0
function rtoldefault(::Union{T,Type{T}}, ::Union{S,Type{S}}, atol::Real) where {T<:Number,S<:Number}
    tolerance = max(rtoldefault(real(T)), rtoldefault(real(S)))
    return atol > 0 ? zero(tolerance) : tolerance
end
real(T::Type) = typeof(real(zero(T)))

# A number is a collection of one element, with no dimensions.
iterate(x::Number) = (x, nothing)
iterate(::Number, ::Any) = nothing
length(::Number) = 1
size(::Number) = ()
size(::Number, d::Integer) = d < 1 ? throw(BoundsError()) : 1
axes(::Number) = ()
axes(::Number, d::Integer) = d < 1 ? throw(BoundsError()) : OneTo(1)
ndims(::Number) = 0
ndims(::Type{<:Number}) = 0
eltype(::Type{T}) where {T<:Number} = T
IteratorSize(::Type{<:Number}) = HasShape{0}()
keys(::Number) = OneTo(1)
firstindex(::Number) = 1
lastindex(::Number) = 1
first(x::Number) = x
last(x::Number) = x
isempty(::Number) = false
copy(x::Number) = x
in(x::Number, y::Number) = x == y
map(f, x::Number, rest::Number...) = f(x, rest...)
getindex(x::Number) = x
getindex(x::Number, i::Integer) = i == 1 ? x : throw_bounds(x, (i,))
getindex(x::Number, indices::Integer...) = all(isone, indices) ? x : throw_bounds(x, indices)
