# Matrices whose one triangle, `'U'` or `'L'`, mirrors the other.

struct Symmetric{T,S<:AbstractMatrix{<:T}} <: AbstractArray{T,2}
    data::S
    uplo::Char
end

struct Hermitian{T,S<:AbstractMatrix{<:T}} <: AbstractArray{T,2}
    data::S
    uplo::Char
end

const HermOrSym{T,S} = Union{Hermitian{T,S},Symmetric{T,S}}

Symmetric(a::AbstractMatrix{T}, uplo::Symbol = :U) where {T<:Number} =
    a isa Symmetric ? a : Symmetric{T,typeof(a)}(a, triangle_letter(a, uplo))
Hermitian(a::AbstractMatrix{T}, uplo::Symbol = :U) where {T<:Number} =
    a isa Hermitian ? a : Hermitian{T,typeof(a)}(a, triangle_letter(a, uplo))

function triangle_letter(a::AbstractMatrix, uplo::Symbol)
    checksquare(a)
    uplo === :U && return 'U'
    uplo === :L && return 'L'
    throw_argument("uplo argument must be either :U (upper) or :L (lower)")
end

is_stored(s::HermOrSym, i::Int, j::Int) = s.uplo == 'U' ? i <= j : i >= j

# `data`, wrapped as `s` is.
mirrored(s::Symmetric, data::AbstractMatrix{T}) where {T} = Symmetric{T,typeof(data)}(data, s.uplo)
mirrored(s::Hermitian, data::AbstractMatrix{T}) where {T} = Hermitian{T,typeof(data)}(data, s.uplo)

function set_diagonal!(s::HermOrSym, x, i::Int, j::Int)
    kind = s isa Symmetric ? "symmetric" : "Hermitian"
    i == j || throw_argument("Cannot set a non-diagonal index in a $kind matrix")
    s.data[i, j] = x
    return s
end

Base.size(s::Symmetric) = size(s.data)
Base.parent(s::Symmetric) = s.data
Base.getindex(s::Symmetric, i::Int, j::Int) = is_stored(s, i, j) ? s.data[i, j] : s.data[j, i]
Base.setindex!(s::Symmetric, x, i::Int, j::Int) = set_diagonal!(s, x, i, j)
Base.copy(s::Symmetric) = mirrored(s, copy(s.data))
Base.copyto!(s::Symmetric, t::Symmetric) = (copyto!(s.data, Matrix(t)); s)
Base.similar(s::Symmetric, ::Type{T}) where {T} = mirrored(s, similar(s.data, T))
Base.fill!(s::Symmetric, x) = (fill!(s.data, x); s)
Base.transpose(s::Symmetric) = s
Base.adjoint(s::Symmetric{<:Real}) = s
Base.inv(s::Symmetric) = mirrored(s, inv(Matrix(s)))
Base.one(s::Symmetric) = one(Matrix(s))
Base.:-(s::Symmetric) = mirrored(s, -s.data)
Base.:+(s::Symmetric, t::Symmetric) = mirrored(s, Matrix(s) + Matrix(t))
Base.:-(s::Symmetric, t::Symmetric) = mirrored(s, Matrix(s) - Matrix(t))
Base.:+(s::Symmetric, d::Diagonal{<:Number}) = mirrored(s, s.data + d)
Base.:+(d::Diagonal{<:Number}, s::Symmetric) = mirrored(s, d + s.data)
Base.:*(k::Number, s::Symmetric) = mirrored(s, k * s.data)
Base.:*(s::Symmetric, k::Number) = mirrored(s, s.data * k)
Base.:/(s::Symmetric, k::Number) = mirrored(s, s.data / k)
Base.:^(s::Symmetric, p::Integer) = Symmetric(Matrix(s)^p)
add_to_diagonal(s::Symmetric, x::Number) = mirrored(s, add_to_diagonal(s.data, x))

Base.size(h::Hermitian) = size(h.data)
Base.parent(h::Hermitian) = h.data
Base.setindex!(h::Hermitian, x, i::Int, j::Int) = set_diagonal!(h, x, i, j)
Base.copy(h::Hermitian) = mirrored(h, copy(h.data))
Base.adjoint(h::Hermitian) = h
Base.transpose(h::Hermitian{<:Real}) = h
Base.inv(h::Hermitian) = mirrored(h, inv(Matrix(h)))
Base.:-(h::Hermitian) = mirrored(h, -h.data)
Base.:+(h::Hermitian, g::Hermitian) = mirrored(h, Matrix(h) + Matrix(g))
Base.:-(h::Hermitian, g::Hermitian) = mirrored(h, Matrix(h) - Matrix(g))
Base.:*(k::Real, h::Hermitian) = mirrored(h, k * h.data)
Base.:*(h::Hermitian, k::Real) = mirrored(h, h.data * k)
Base.:/(h::Hermitian, k::Real) = mirrored(h, h.data / k)
Base.:^(h::Hermitian, p::Integer) = Hermitian(Matrix(h)^p)
add_to_diagonal(h::Hermitian, x::Real) = mirrored(h, add_to_diagonal(h.data, x))
det(h::Hermitian) = real(det(Matrix(h)))

function Base.getindex(h::Hermitian{T}, i::Int, j::Int) where {T}
    i == j && return convert(T, real(h.data[i, i]))
    return is_stored(h, i, j) ? h.data[i, j] : conj(h.data[j, i])
end
