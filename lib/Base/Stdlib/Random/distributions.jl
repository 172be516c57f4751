# The normal and the exponential distribution.

# Marsaglia's polar method.
function Base.randn(rng::AbstractRNG)
    while true
        x, y = 2 * unit_float(next_bits(rng)) - 1, 2 * unit_float(next_bits(rng)) - 1
        square = x * x + y * y
        0.0 < square < 1.0 && return x * sqrt(-2 * log(square) / square)
    end
end

Base.randn(rng::AbstractRNG, ::Type{T}) where {T<:IEEEFloat} = T(randn(rng))
Base.randn(rng::AbstractRNG, ::Type{Complex{T}}) where {T<:AbstractFloat} =
    Complex{T}(sqrt(0.5) * randn(rng, T), sqrt(0.5) * randn(rng, T))
Base.randn(rng::AbstractRNG, ::Type{T}, dims::Dims) where {T} = randn!(rng, Array{T}(undef, dims))
Base.randn(rng::AbstractRNG, ::Type{T}, d::Integer, dims::Integer...) where {T} =
    randn(rng, T, map(Int, (d, dims...)))
Base.randn(rng::AbstractRNG, dims::Dims) = randn(rng, Float64, dims)
Base.randn(rng::AbstractRNG, d::Integer, dims::Integer...) = randn(rng, Float64, d, dims...)
Base.randn(::Type{T}, dims::Union{Integer,Dims}...) where {T} = randn(default_rng(), T, dims...)
Base.randn(dims::Union{Integer,Dims}...) = randn(default_rng(), dims...)
randn!(rng::AbstractRNG, a::AbstractArray{T}) where {T} = fill_with!(() -> randn(rng, T), a)
randn!(a::AbstractArray) = randn!(default_rng(), a)

randexp(rng::AbstractRNG) = -log1p(-unit_float(next_bits(rng)))
randexp(rng::AbstractRNG, ::Type{T}) where {T<:IEEEFloat} = T(randexp(rng))
randexp(rng::AbstractRNG, ::Type{T}, dims::Dims) where {T} = randexp!(rng, Array{T}(undef, dims))
randexp(rng::AbstractRNG, ::Type{T}, d::Integer, dims::Integer...) where {T} =
    randexp(rng, T, map(Int, (d, dims...)))
randexp(rng::AbstractRNG, dims::Dims) = randexp(rng, Float64, dims)
randexp(rng::AbstractRNG, d::Integer, dims::Integer...) = randexp(rng, Float64, d, dims...)
randexp(::Type{T}, dims::Union{Integer,Dims}...) where {T} = randexp(default_rng(), T, dims...)
randexp(dims::Union{Integer,Dims}...) = randexp(default_rng(), dims...)
randexp!(rng::AbstractRNG, a::AbstractArray{T}) where {T} = fill_with!(() -> randexp(rng, T), a)
randexp!(a::AbstractArray) = randexp!(default_rng(), a)
