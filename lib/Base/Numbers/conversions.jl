# Conversions between the machine's number types: exact ones, which may throw, and
# wrapping ones.

throw_inexact(name::Symbol, T, x) = throw(InexactError(name, T, x))

rem(x::S, ::Type{T}) where {S<:BitSigned,T<:BitInteger} =
    slt_int(Core.sizeof(T), Core.sizeof(S)) ? trunc_int(T, x) : sext_int(T, x)
rem(x::S, ::Type{T}) where {S<:Union{BitUnsigned,Bool},T<:BitInteger} =
    slt_int(Core.sizeof(T), Core.sizeof(S)) ? trunc_int(T, x) : zext_int(T, x)
rem(x::Integer, ::Type{T}) where {T<:Integer} = x isa T ? x : convert(T, x)
rem(x::Integer, ::Type{Bool}) = isodd(x)
rem(x::BitSigned, ::Type{Unsigned}) = unsigned(x)
rem(x::BitUnsigned, ::Type{Signed}) = signed(x)
mod(x::Integer, ::Type{T}) where {T<:Integer} = rem(x, T)

(::Type{T})(x::T) where {T<:BitInteger} = x
(::Type{T})(x::Bool) where {T<:BitInteger} = zext_int(T, x)

function (::Type{T})(x::S) where {T<:BitInteger,S<:BitInteger}
    y = rem(x, T)
    rem(y, S) === x && signbit(x) === signbit(y) || throw_out_of_range(T, x)
    return y
end

# Julia names the step of the conversion that failed.
function throw_out_of_range(::Type{T}, x::S) where {T,S}
    narrows = slt_int(Core.sizeof(T), Core.sizeof(S))
    throw_inexact(narrows && !(T <: Signed && S <: Unsigned && signbit(signed(x))) ?
                  :trunc : :check_top_bit, T, x)
end

function (::Type{T})(x::IEEEFloat) where {T<:BitInteger}
    eq_float(trunc_llvm(x), x) && fits_integer(T, x) ||
        throw_inexact(typename_symbol(type_name(T)), T, x)
    return unsafe_trunc(T, x)
end

Bool(x::Bool) = x
Bool(x::Real) = x == 0 ? false : x == 1 ? true : throw_inexact(:Bool, Bool, x)

Integer(x::Integer) = x
Integer(x::IEEEFloat) = Int(x)
Signed(x::BitUnsigned) = signed(typeof(x))(x)
Signed(x::Union{IEEEFloat,Bool}) = Int(x)
Unsigned(x::BitSigned) = unsigned(typeof(x))(x)
Unsigned(x::Union{IEEEFloat,Bool}) = UInt(x)

unsafe_trunc(::Type{T}, x::IEEEFloat) where {T<:BitSigned} = fptosi(T, x)
unsafe_trunc(::Type{T}, x::IEEEFloat) where {T<:BitUnsigned} = fptoui(T, x)
unsafe_trunc(::Type{T}, x::Integer) where {T<:Integer} = rem(x, T)

# The least float that is greater than every `T`.
integer_limit(::Type{Int}) = 9.223372036854775808e18
integer_limit(::Type{T}) where {T<:BitInteger} =
    libm_ldexp(1.0, T <: Signed ? bit_width(T) - 1 : bit_width(T))

# Whether a whole `x` lies in the range of `T`; false for NaN.
function fits_integer(::Type{T}, x::IEEEFloat) where {T<:BitInteger}
    wide = fpext(Float64, x)
    limit = integer_limit(T)
    return le_float(T <: Signed ? neg_float(limit) : 0.0, wide) && lt_float(wide, limit)
end

(::Type{T})(x::BitSigned) where {T<:IEEEFloat} = sitofp(T, x)
(::Type{T})(x::Union{BitUnsigned,Bool}) where {T<:IEEEFloat} = uitofp(T, x)
Float64(x::Float64) = x
Float32(x::Float32) = x
Float16(x::Float16) = x
Float64(x::Union{Float16,Float32}) = fpext(Float64, x)
Float32(x::Float16) = fpext(Float32, x)
Float32(x::Float64) = fptrunc(Float32, x)
Float16(x::Union{Float32,Float64}) = fptrunc(Float16, x)
AbstractFloat(x::Union{BitInteger,Bool}) = Float64(x)

function (::Type{T})(x::Real, mode::RoundingMode) where {T<:IEEEFloat}
    y = T(x)
    down = mode === RoundDown || (mode === RoundToZero && x > 0)
    up = mode === RoundUp || (mode === RoundToZero && x < 0)
    return down && y > x ? prevfloat(y) : up && y < x ? nextfloat(y) : y
end

convert(::Type{Float64}, x::Int) = sitofp(Float64, x)

float(x) = AbstractFloat(x)
float(x::Int) = sitofp(Float64, x)
float(x::IEEEFloat) = x
float(::Type{T}) where {T<:Number} = typeof(float(zero(T)))
float(::Type{T}) where {T<:AbstractFloat} = T

signed(x::BitUnsigned) = bitcast(signed(typeof(x)), x)
signed(x::Signed) = x
signed(x::Bool) = Int(x)
unsigned(x::BitSigned) = bitcast(unsigned(typeof(x)), x)
unsigned(x::Unsigned) = x
unsigned(x::Bool) = UInt(x)
signed(::Type{T}) where {T<:Signed} = T
unsigned(::Type{T}) where {T<:Unsigned} = T
signed(::Type{Bool}) = Int
unsigned(::Type{Bool}) = UInt
signed(::Type{UInt8}) = Int8
signed(::Type{UInt16}) = Int16
signed(::Type{UInt32}) = Int32
signed(::Type{UInt64}) = Int64
signed(::Type{UInt128}) = Int128
unsigned(::Type{Int8}) = UInt8
unsigned(::Type{Int16}) = UInt16
unsigned(::Type{Int32}) = UInt32
unsigned(::Type{Int64}) = UInt64
unsigned(::Type{Int128}) = UInt128

widen(::Type{Int8}) = Int16
widen(::Type{Int16}) = Int32
widen(::Type{Int32}) = Int64
widen(::Type{Int64}) = Int128
widen(::Type{UInt8}) = UInt16
widen(::Type{UInt16}) = UInt32
widen(::Type{UInt32}) = UInt64
widen(::Type{UInt64}) = UInt128
widen(::Type{Int128}) = BigInt
widen(::Type{UInt128}) = BigInt
widen(::Type{Float16}) = Float32
widen(::Type{Float32}) = Float64
widen(::Type{Float64}) = BigFloat
