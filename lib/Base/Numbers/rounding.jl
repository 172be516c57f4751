# Rounding to whole numbers, to integer types and to a number of digits.

struct RoundingMode{T} end

const RoundNearest = RoundingMode{:Nearest}()
const RoundToZero = RoundingMode{:ToZero}()
const RoundFromZero = RoundingMode{:FromZero}()
const RoundUp = RoundingMode{:Up}()
const RoundDown = RoundingMode{:Down}()
const RoundNearestTiesAway = RoundingMode{:NearestTiesAway}()
const RoundNearestTiesUp = RoundingMode{:NearestTiesUp}()

rounding(::Type{<:IEEEFloat}) = RoundNearest

round(x::IEEEFloat) = rint_llvm(x)
trunc(x::IEEEFloat) = trunc_llvm(x)
floor(x::IEEEFloat) = floor_llvm(x)
ceil(x::IEEEFloat) = ceil_llvm(x)
round(x::IEEEFloat, ::RoundingMode{:Nearest}) = rint_llvm(x)
round(x::IEEEFloat, ::RoundingMode{:ToZero}) = trunc_llvm(x)
round(x::IEEEFloat, ::RoundingMode{:Down}) = floor_llvm(x)
round(x::IEEEFloat, ::RoundingMode{:Up}) = ceil_llvm(x)
round(x::AbstractFloat, ::RoundingMode{:FromZero}) = signbit(x) ? floor(x) : ceil(x)
round(x::Integer, ::RoundingMode) = x

function round(x::AbstractFloat, ::RoundingMode{:NearestTiesAway})
    whole = trunc(x)
    return abs(x - whole) >= 0.5 ? whole + sign(x) : whole
end

function round(x::AbstractFloat, ::RoundingMode{:NearestTiesUp})
    return abs(x - trunc(x)) == 0.5 ? ceil(x) : round(x)
end

function trunc(::Type{T}, x::IEEEFloat) where {T<:BitInteger}
    fits_integer(T, trunc_llvm(x)) || throw_inexact(:trunc, T, x)
    return unsafe_trunc(T, x)
end
trunc(::Type{Bool}, x::AbstractFloat) = -1 < x < 2 ? x >= 1 : throw_inexact(:trunc, Bool, x)
trunc(::Union{Type{Integer},Type{Signed}}, x::IEEEFloat) = trunc(Int, x)
trunc(::Type{Unsigned}, x::IEEEFloat) = trunc(UInt, x)
round(::Type{T}, x::AbstractFloat) where {T<:Integer} = trunc(T, round(x))
floor(::Type{T}, x::AbstractFloat) where {T<:Integer} = trunc(T, floor(x))
ceil(::Type{T}, x::AbstractFloat) where {T<:Integer} = trunc(T, ceil(x))
round(::Type{T}, x::AbstractFloat, mode::RoundingMode) where {T<:Integer} = trunc(T, round(x, mode))
round(::Type{T}, x::Integer) where {T<:Integer} = convert(T, x)
trunc(::Type{T}, x::Integer) where {T<:Integer} = convert(T, x)
floor(::Type{T}, x::Integer) where {T<:Integer} = convert(T, x)
ceil(::Type{T}, x::Integer) where {T<:Integer} = convert(T, x)

trunc(x::Real; options...) = round(x, RoundToZero; options...)
floor(x::Real; options...) = round(x, RoundDown; options...)
ceil(x::Real; options...) = round(x, RoundUp; options...)
round(x::Real; options...) = round(x, RoundNearest; options...)

function round(x::Real, mode::RoundingMode; digits::Union{Nothing,Integer} = nothing,
               sigdigits::Union{Nothing,Integer} = nothing, base::Union{Nothing,Integer} = nothing)
    if digits === nothing && sigdigits === nothing
        base === nothing ||
            throw_argument("`round` cannot use `base` without `digits` or `sigdigits` arguments.")
        # Rounding to a whole number is for each type to define.
        throw(MethodError(round, (x, mode)))
    end
    digits === nothing || sigdigits === nothing ||
        throw_argument("`round` cannot use both `digits` and `sigdigits` arguments.")
    y = float(x)
    isfinite(y) || return y
    radix = base === nothing ? 10 : Int(base)
    places = digits === nothing ? Int(sigdigits) - whole_digits(y, radix) : Int(digits)
    return round_to_places(y, mode, places, oftype(y, radix))
end

# The position of the leading digit, counted leftwards from the point.
function whole_digits(x::AbstractFloat, radix::Int)
    iszero(x) && return 0
    radix == 2 && return exponent(x) + 1
    return floor(Int, radix == 10 ? log10(abs(x)) : log(radix, abs(x))) + 1
end

function round_to_places(x::T, mode::RoundingMode, places::Int, radix::T) where {T<:AbstractFloat}
    places < 0 && return round_to_multiple(x, mode, radix^-places)
    scale = radix^places
    if isfinite(scale)
        y = round(x * scale, mode) / scale
    else
        root = radix^oftype(x, places / 2)
        y = round(x * root * root, mode) / root / root
    end
    return isfinite(y) ? y : x
end

function round_to_multiple(x::T, mode::RoundingMode, unit::T) where {T<:AbstractFloat}
    y = round(x / unit, mode) * unit
    isfinite(y) && return y
    outward = (x > 0 && mode === RoundUp) || (x < 0 && mode === RoundDown)
    return copysign(outward ? T(Inf) : zero(T), x)
end
