# Bool: logic, and its part in arithmetic.

!(x::Bool) = x === false
~(x::Bool) = x === false
(&)(x::Bool, y::Bool) = and_int(x, y)
(|)(x::Bool, y::Bool) = or_int(x, y)
xor(x::Bool, y::Bool) = xor_int(x, y)

==(x::Bool, y::Bool) = x === y
<(x::Bool, y::Bool) = ult_int(x, y)
<=(x::Bool, y::Bool) = ule_int(x, y)

typemin(::Type{Bool}) = false
typemax(::Type{Bool}) = true
signbit(::Bool) = false
sign(x::Bool) = x
abs(x::Bool) = x
iszero(x::Bool) = !x
isone(x::Bool) = x
isodd(x::Bool) = x
iseven(x::Bool) = !x

+(x::Bool) = zext_int(Int, x)
-(x::Bool) = neg_int(zext_int(Int, x))
+(x::Bool, y::Bool) = add_int(zext_int(Int, x), zext_int(Int, y))
-(x::Bool, y::Bool) = sub_int(zext_int(Int, x), zext_int(Int, y))
*(x::Bool, y::Bool) = and_int(x, y)
^(x::Bool, y::Bool) = x | !y
^(x::Integer, y::Bool) = y ? x : one(x)
div(x::Bool, y::Bool) = y ? x : throw(DivideError())
rem(x::Bool, y::Bool) = y ? false : throw(DivideError())
mod(x::Bool, y::Bool) = rem(x, y)

# `false` is a strong zero: it keeps the sign of a zero, and annihilates NaN and Inf.
+(x::Bool, y::T) where {T<:AbstractFloat} = x ? oneunit(y) + y : y
+(x::AbstractFloat, y::Bool) = y + x
*(x::Bool, y::T) where {T<:AbstractFloat} = x ? y : copysign(zero(y), y)
*(x::AbstractFloat, y::Bool) = y * x
