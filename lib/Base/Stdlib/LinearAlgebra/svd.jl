# Singular values, by the rotations of spectra.jl, and what follows from them.

struct SVD{T,Tr,M<:AbstractArray{T},C<:AbstractVector{Tr}} <: Factorization{T}
    U::M
    S::C
    Vt::M
end

function column_dot(a::Matrix{T}, p::Int, q::Int) where {T}
    total = zero(T)
    for i in 1:size(a, 1)
        total += conj(a[i, p]) * a[i, q]
    end
    return total
end

# `(W, S, V)`: `V` is unitary, and `W = a * V` has orthogonal columns, of falling lengths `S`.
function orthogonalized(a::AbstractMatrix)
    w = finite_copy(a)
    T = eltype(w)
    largest = maximum(abs, w; init = zero(real(T)))
    # A power of two scales exactly, and keeps the squares in range.
    scale = iszero(largest) ? one(largest) : ldexp(one(largest), exponent(largest))
    rdiv!(w, scale)
    v = identity_matrix(T, size(w, 2))
    sweep_pairs(size(w, 2)) do p, q
        wpp, wqq, off = real(column_dot(w, p, p)), real(column_dot(w, q, q)), column_dot(w, p, q)
        abs(off) <= eps(real(T)) * sqrt(wpp * wqq) && return false
        min(wpp, wqq) < eps(real(T))^3 && return false
        cosine, sine, _ = jacobi_rotation(wpp, wqq, off)
        rotate_columns!(w, p, q, cosine, sine)
        rotate_columns!(v, p, q, cosine, sine)
        return true
    end
    lengths = real(T)[norm(view(w, :, j)) * scale for j in 1:size(w, 2)]
    order = sortperm(lengths; rev = true)
    phases = Diagonal(T[column_phase(v, j) for j in order])
    return (w[:, order] * phases * scale, lengths[order], v[:, order] * phases)
end

upright(a::AbstractMatrix) = size(a, 1) < size(a, 2) ? Matrix(adjoint(a)) : Matrix(a)

function svd(a::AbstractMatrix; full::Bool = false)
    is_wide = size(a, 1) < size(a, 2)
    w, values, v = orthogonalized(upright(a))
    # Unlike a division by the lengths, this also gives directions to columns of zeros.
    f = qr(w)
    u = full ? collect(f.Q) : Matrix(f.Q)
    for j in eachindex(values)
        iszero(f.factors[j, j]) || rmul!(view(u, :, j), sign(f.factors[j, j]))
    end
    left, right = is_wide ? (v, u) : (u, v)
    F = SVD{eltype(u),eltype(values),typeof(u),typeof(values)}
    return F(left, values, copy(adjoint(right)))
end

Base.getproperty(f::SVD, name::Symbol) =
    name === :V ? adjoint(getfield(f, :Vt)) : getfield(f, name)
Base.propertynames(::SVD, private::Bool = false) = (:U, :S, :V, :Vt)
Base.size(f::SVD) = (size(f.U, 1), size(f.Vt, 2))
part_names(::SVD) = (:U, :S, :V)
Base.show(io::IO, ::PlainText, f::SVD) =
    show_parts(io, f, "U factor" => f.U, "singular values" => f.S, "Vt factor" => f.Vt)
Matrix(f::SVD) = f.U[:, eachindex(f.S)] * Diagonal(f.S) * f.Vt[eachindex(f.S), :]
solve(f::SVD, b::AbstractVecOrMat) = least_squares(Matrix(f), b)

svdvals(x::Number) = abs(x)
svdvals(f::SVD) = f.S
svdvals(a::AbstractMatrix) = orthogonalized(upright(a))[2]

default_rtol(a::AbstractArray{T}, atol::Real) where {T} =
    min(size(a, 1), size(a, 2)) * eps(real(float(one(T)))) * iszero(atol)

# How many of the falling singular values stand out from rounding errors.
significant_count(values::Vector, atol::Real, rtol::Real) =
    isempty(values) ? 0 : count(>(max(atol, rtol * values[1])), values)

rank(x::Union{Number,AbstractVector}) = iszero(x) ? 0 : 1
rank(a::AbstractMatrix; atol::Real = 0.0, rtol::Real = default_rtol(a, atol)) =
    significant_count(svdvals(a), atol, rtol)

function nullspace(a::AbstractVecOrMat; atol::Real = 0.0, rtol::Real = default_rtol(a, atol))
    _, values, v = orthogonalized(reshape(a, size(a, 1), size(a, 2)))
    return v[:, significant_count(values, atol, rtol)+1:end]
end

pinv(x::Number) = iszero(x) ? zero(inv(one(x))) : inv(x)
pinv(x::AbstractVector) = adjoint(x * pinv(sum(abs2, x)))

function pinv(a::AbstractMatrix; atol::Real = 0.0, rtol::Real = default_rtol(a, atol))
    w, values, v = orthogonalized(a)
    kept = 1:significant_count(values, atol, rtol)
    reciprocals = Diagonal(map(inv, values[kept]))
    return (v[:, kept] * reciprocals) * adjoint(w[:, kept] * reciprocals)
end

# Of the solutions with the least residual, the shortest.
least_squares(a::AbstractMatrix, b::AbstractVecOrMat) = pinv(a) * b

function cond(a::AbstractMatrix{T}, p::Real = 2) where {T}
    if p == 2
        values = svdvals(a)
        return iszero(values[1]) ? oftype(values[1], Inf) : values[1] / values[end]
    end
    p == 1 || p == Inf || throw_argument("p-norm must be 1, 2 or Inf, got $p")
    f = lu(a; check = false)
    return issuccess(f) ? opnorm(a, p) * opnorm(inv(f), p) : oftype(norm(one(T)), Inf)
end
