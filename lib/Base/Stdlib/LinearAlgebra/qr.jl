# The factorization `QR`, by Householder reflections.
#
# Reflection `k` is `I - scales[k] * v * v'`. Its `v` has a 1 at `k`, and the rest of it lies
# below the diagonal in column `k` of `factors`.

abstract type AbstractQ{T} end

struct QRCompactWY{S,M<:AbstractMatrix{S},C<:AbstractMatrix{S}} <: Factorization{S}
    factors::M
    scales::C
end

struct QRCompactWYQ{S,M<:AbstractMatrix{S},C<:AbstractMatrix{S}} <: AbstractQ{S}
    factors::M
    scales::C
end

struct AdjointQ{T,S<:AbstractQ{T}} <: AbstractQ{T}
    Q::S
end

qr(a::AbstractVecOrMat{T}) where {T} =
    qr!(Matrix{rooted_type(T)}(reshape(a, size(a, 1), size(a, 2))))

function qr!(a::Matrix{T}) where {T}
    scales = zeros(T, 1, min(size(a, 1), size(a, 2)))
    for k in eachindex(scales)
        scales[k] = make_reflection!(a, k)
        reflect_columns!(a, k+1:size(a, 2), a, k, conj(scales[k]))
    end
    return QRCompactWY{T,Matrix{T},Matrix{T}}(a, scales)
end

function make_reflection!(a::Matrix{T}, k::Int) where {T}
    head, below = a[k, k], view(a, k+1:size(a, 1), k)
    iszero(below) && isreal(head) && return zero(T)
    pivot = -copysign(hypot(abs(head), norm(below)), real(head))
    rmul!(below, inv(head - pivot))
    a[k, k] = pivot
    return (pivot - head) / pivot
end

function reflect_columns!(b::AbstractVecOrMat, columns, factors::Matrix, k::Int, scale)
    for j in columns
        weight = b[k, j]
        for i in k+1:size(factors, 1)
            weight += conj(factors[i, k]) * b[i, j]
        end
        weight *= scale
        b[k, j] -= weight
        for i in k+1:size(factors, 1)
            b[i, j] -= factors[i, k] * weight
        end
    end
    return b
end

function Base.getproperty(f::QRCompactWY{S,M,C}, name::Symbol) where {S,M,C}
    a, scales = getfield(f, :factors), getfield(f, :scales)
    name === :Q && return QRCompactWYQ{S,M,C}(a, scales)
    name === :R && return triu!(a[1:length(scales), :])
    return name === :T ? unsupported("the block reflector of a QR") : getfield(f, name)
end

Base.propertynames(::QRCompactWY, private::Bool = false) = (:R, :Q)
Base.size(f::QRCompactWY) = size(f.factors)
part_names(::QRCompactWY) = (:Q, :R)
Matrix(f::QRCompactWY) = f.Q * f.R

function Base.show(io::IO, mime::PlainText, f::QRCompactWY)
    print(io, summary(f), "\nQ factor: ", summary(f.Q), "\nR factor:\n")
    return show(io, mime, f.R)
end

function solve(f::QRCompactWY, b::AbstractVecOrMat)
    check_rows(f, b)
    m, n = size(f)
    m < n && return least_squares(Matrix(f), b)
    return ldiv!(UpperTriangular(f.R), collect(selectdim(f.Q' * b, 1, 1:n)))
end

Base.eltype(::Type{<:AbstractQ{T}}) where {T} = T
Base.ndims(::AbstractQ) = 2
Base.size(q::QRCompactWYQ) = (size(q.factors, 1), size(q.factors, 1))
Base.size(q::AdjointQ) = size(q.Q)
Base.size(q::AbstractQ, d::Integer) = d <= 2 ? size(q)[d] : 1
Base.axes(q::AbstractQ) = map(OneTo, size(q))
Base.summary(io::IO, q::AbstractQ) = print(io, dims2string(size(q)), ' ', typeof(q))
Base.show(io::IO, ::PlainText, q::AbstractQ) = summary(io, q)

Base.adjoint(q::AbstractQ{T}) where {T} = AdjointQ{T,typeof(q)}(q)
Base.adjoint(q::AdjointQ) = q.Q
Base.transpose(q::AbstractQ{<:Real}) = adjoint(q)
Base.inv(q::AbstractQ) = adjoint(q)

# `collect` gives the square matrix, and `Matrix` only as many columns as were factored.
Base.collect(q::AbstractQ{T}) where {T} = lmul!(q, identity_matrix(T, size(q, 1)))
Matrix(q::QRCompactWYQ{T}) where {T} = lmul!(q, identity_matrix(T, size(q, 1), length(q.scales)))
Matrix(q::AdjointQ) = collect(q)
Array(q::AbstractQ) = Matrix(q)
Base.getindex(q::AbstractQ, index...) = collect(q)[index...]
Base.isapprox(q::AbstractQ, a::AbstractMatrix; options...) = isapprox(collect(q), a; options...)
Base.isapprox(a::AbstractMatrix, q::AbstractQ; options...) = isapprox(a, collect(q); options...)
det(q::QRCompactWYQ) = prod(scale -> iszero(scale) ? one(scale) : -sign(scale)^2, q.scales)

function lmul!(q::QRCompactWYQ, b::AbstractVecOrMat)
    check_rows(q, b)
    for k in length(q.scales):-1:1
        reflect_columns!(b, 1:size(b, 2), q.factors, k, q.scales[k])
    end
    return b
end

function lmul!(q::AdjointQ, b::AbstractVecOrMat)
    check_rows(q, b)
    for k in 1:length(q.Q.scales)
        reflect_columns!(b, 1:size(b, 2), q.Q.factors, k, conj(q.Q.scales[k]))
    end
    return b
end

# `b` may have only as many rows as `R`, and is then continued with zeros.
function Base.:*(q::AbstractQ{T}, b::AbstractVecOrMat{S}) where {T,S}
    is_thin = q isa QRCompactWYQ && size(b, 1) == length(q.scales)
    is_thin || check_rows(q, b)
    padded = zeros(promote_type(T, S), size(q, 1), tail(size(b))...)
    copyto!(selectdim(padded, 1, 1:size(b, 1)), b)
    return lmul!(q, padded)
end

Base.:*(a::AbstractMatrix, q::AbstractQ) = copy(adjoint(adjoint(q) * adjoint(a)))
Base.:*(p::AbstractQ, q::AbstractQ) = p * collect(q)
Base.:*(q::AbstractQ, J::UniformScaling) = collect(q) * J
Base.:\(q::AbstractQ, b::AbstractVecOrMat) = adjoint(q) * b
