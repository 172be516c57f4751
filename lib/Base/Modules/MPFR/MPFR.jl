# Floats of any precision. Base holds the methods.

mutable struct BigFloat <: AbstractFloat
    # The value is `mantissa * 2^power`, with an odd mantissa of at most `prec` bits. If the
    # mantissa is zero, the value is `special`: a signed zero, an infinity or NaN. Otherwise
    # `special` is the sign, ±1.0.
    const mantissa::BigInt
    const power::Int
    const special::Float64
    const prec::Int
    BigFloat(; precision::Integer = Base.precision(BigFloat)) = new(BigInt(), 0, NaN, precision)
end
