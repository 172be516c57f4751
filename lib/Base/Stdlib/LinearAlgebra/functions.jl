# Powers and other functions of a square matrix.

function Base.:^(a::AbstractMatrix{T}, p::Integer) where {T}
    T <: Integer || return p < 0 ? power_by_squaring(inv(a), -p) : power_by_squaring(a, p)
    # As for a number, an integer matrix has no negative powers.
    return power_by_squaring(convert(AbstractMatrix{typeof(one(T) * one(T) + zero(p))}, a), p)
end

Base.:^(a::AbstractMatrix, p::Real) = isinteger(p) ? float(a)^Int(p) : on_spectrum(x -> x^p, a)
Base.sqrt(a::Matrix{<:Number}) = on_spectrum(sqrt, a)
Base.log(a::Matrix{<:Number}) = on_spectrum(log, a)

# `f` is real for all but negative numbers.
function on_spectrum(f, a::AbstractMatrix)
    checksquare(a)
    ishermitian(a) || unsupported("this function of a matrix that is not Hermitian")
    values, vectors = eigen(a)
    images = any(<(0), values) ? map(f ∘ complex, values) : map(f, values)
    return vectors * Diagonal(images) * vectors'
end

# By the Taylor series of a small fraction of `a`, which is then squared back.
function Base.exp(a::Matrix{T}) where {T<:Number}
    n = checksquare(a)
    isdiag(a) && return diagm(map(exp, diag(a)))
    squarings = max(0, exponent(opnorm(a, 1)) + 1)
    small = a / oftype(abs(float(one(T))), exp2(squarings))
    unit = identity_matrix(eltype(small), n)
    result = unit
    for k in 20:-1:1
        result = unit + small * result / k
    end
    for _ in 1:squarings
        result *= result
    end
    return result
end
