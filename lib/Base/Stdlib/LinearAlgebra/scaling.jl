# `I` and its multiples: identity matrices of whatever size is needed.

struct UniformScaling{T<:Number}
    λ::T
end

const I = UniformScaling(true)

(J::UniformScaling)(n::Integer) = Diagonal(fill(J.λ, n))
Base.eltype(::Type{UniformScaling{T}}) where {T} = T
Base.ndims(::UniformScaling) = 2
Base.getindex(J::UniformScaling, i::Integer, j::Integer) = i == j ? J.λ : zero(J.λ)
Base.convert(::Type{UniformScaling{T}}, J::UniformScaling) where {T} = UniformScaling{T}(J.λ)

function Base.show(io::IO, ::PlainText, J::UniformScaling)
    text = string(J.λ)
    return print(io, typeof(J), '\n', ' ' in text ? "($text)" : text, "*I")
end

Matrix{T}(J::UniformScaling, dims::Dims{2}) where {T} =
    matrix_of((i, j) -> i == j ? T(J.λ) : zero(T), T, dims[1], dims[2])
Matrix{T}(J::UniformScaling, m::Integer, n::Integer) where {T} = Matrix{T}(J, (Int(m), Int(n)))
Matrix(J::UniformScaling{T}, dims::Dims{2}) where {T} = Matrix{T}(J, dims)
Matrix(J::UniformScaling{T}, m::Integer, n::Integer) where {T} = Matrix{T}(J, m, n)
Array{T}(J::UniformScaling, dims...) where {T} = Matrix{T}(J, dims...)
Array(J::UniformScaling, dims...) = Matrix(J, dims...)
Diagonal(J::UniformScaling, n::Integer) = J(n)
Base.copyto!(a::AbstractMatrix, J::UniformScaling) = copyto!(a, Matrix(J, size(a)))

Base.copy(J::UniformScaling) = J
Base.zero(J::UniformScaling) = UniformScaling(zero(J.λ))
Base.one(J::UniformScaling) = UniformScaling(one(J.λ))
Base.iszero(J::UniformScaling) = iszero(J.λ)
Base.isone(J::UniformScaling) = isone(J.λ)
Base.inv(J::UniformScaling) = UniformScaling(inv(J.λ))
Base.transpose(J::UniformScaling) = J
Base.adjoint(J::UniformScaling) = UniformScaling(conj(J.λ))
opnorm(J::UniformScaling, p::Real = 2) = opnorm(J.λ, p)
det(J::UniformScaling) = isone(J.λ) || iszero(J.λ) ? J.λ : throw_argument(
    "Determinant of UniformScaling is only well-defined when λ = 0 or 1.")

Base.:-(J::UniformScaling) = UniformScaling(-J.λ)
Base.:+(J::UniformScaling, K::UniformScaling) = UniformScaling(J.λ + K.λ)
Base.:-(J::UniformScaling, K::UniformScaling) = UniformScaling(J.λ - K.λ)
Base.:*(J::UniformScaling, K::UniformScaling) = UniformScaling(J.λ * K.λ)
Base.:/(J::UniformScaling, K::UniformScaling) = UniformScaling(J.λ / K.λ)
Base.:^(J::UniformScaling, p::Number) = UniformScaling(J.λ^p)

Base.:+(J::UniformScaling, x::Number) = J.λ + x
Base.:+(x::Number, J::UniformScaling) = x + J.λ
Base.:-(J::UniformScaling, x::Number) = J.λ - x
Base.:-(x::Number, J::UniformScaling) = x - J.λ
Base.:*(J::UniformScaling, x::Number) = UniformScaling(J.λ * x)
Base.:*(x::Number, J::UniformScaling) = UniformScaling(x * J.λ)
Base.:/(J::UniformScaling, x::Number) = UniformScaling(J.λ / x)

Base.:+(a::AbstractMatrix, J::UniformScaling) = add_to_diagonal(a, J.λ)
Base.:+(J::UniformScaling, a::AbstractMatrix) = add_to_diagonal(a, J.λ)
Base.:-(a::AbstractMatrix, J::UniformScaling) = add_to_diagonal(a, -J.λ)
Base.:-(J::UniformScaling, a::AbstractMatrix) = add_to_diagonal(-a, J.λ)
Base.:*(a::AbstractMatrix, J::UniformScaling) = a * J.λ
Base.:*(J::UniformScaling, a::AbstractVecOrMat) = J.λ * a
Base.:/(a::AbstractVecOrMat, J::UniformScaling) = a / J.λ
Base.:/(J::UniformScaling, a::AbstractMatrix) = J.λ * inv(a)
Base.:\(J::UniformScaling, a::AbstractVecOrMat) = J.λ \ a
Base.:\(a::AbstractMatrix, J::UniformScaling) = inv(a) * J.λ

function add_to_diagonal(a::AbstractMatrix{T}, x::Number) where {T}
    n = checksquare(a)
    result = copyto!(similar(a, isconcretetype(T) ? typeof(zero(T) + x) : Any), a)
    for i in 1:n
        result[i, i] += x
    end
    return result
end

Base.:(==)(J::UniformScaling, K::UniformScaling) = J.λ == K.λ
Base.:(==)(J::UniformScaling, a::AbstractMatrix) = a == J
Base.:(==)(a::AbstractMatrix, J::UniformScaling) =
    size(a, 1) == size(a, 2) && isdiag(a) && all(==(J.λ), diag(a))
Base.isequal(::AbstractMatrix, ::UniformScaling) = false
Base.isequal(::UniformScaling, ::AbstractMatrix) = false

Base.isapprox(J::UniformScaling, K::UniformScaling; options...) = isapprox(J.λ, K.λ; options...)
Base.isapprox(J::UniformScaling, a::AbstractMatrix; options...) = isapprox(a, J; options...)
Base.isapprox(a::AbstractMatrix, J::UniformScaling; options...) =
    isapprox(a, Matrix(J, checksquare(a), size(a, 1)); options...)

Base.hcat(a::AbstractVecOrMat, J::UniformScaling) = hcat(a, Matrix(J, size(a, 1), size(a, 1)))
Base.hcat(J::UniformScaling, a::AbstractVecOrMat) = hcat(Matrix(J, size(a, 1), size(a, 1)), a)
Base.vcat(a::AbstractVecOrMat, J::UniformScaling) = vcat(a, Matrix(J, size(a, 2), size(a, 2)))
Base.vcat(J::UniformScaling, a::AbstractVecOrMat) = vcat(Matrix(J, size(a, 2), size(a, 2)), a)
Base.block_eltype(::UniformScaling) = unsupported("a UniformScaling among several blocks")
