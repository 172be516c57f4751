# Eigenvalues of Hermitian matrices, by Jacobi's rotations.
# A vector is determined only up to its sign; ours have a last entry that is not negative.

const MOST_SWEEPS = 60

# The rotation that clears `off` in the Hermitian matrix `[p off; off' q]`, and the amount
# that it moves from `p` to `q`.
function jacobi_rotation(p::Real, q::Real, off::Number)
    ratio = (q - p) / (2 * abs(off))
    tangent = copysign(inv(abs(ratio) + hypot(one(ratio), ratio)), ratio)
    cosine = inv(sqrt(1 + tangent^2))
    return (cosine, tangent * cosine * sign(off), tangent * abs(off))
end

function rotate_columns!(a::Matrix, p::Int, q::Int, cosine, sine)
    for i in 1:size(a, 1)
        x, y = a[i, p], a[i, q]
        a[i, p], a[i, q] = cosine * x - conj(sine) * y, sine * x + cosine * y
    end
    return a
end

# Calls `rotate(p, q)` on all pairs of columns until it says of each that it did nothing.
function sweep_pairs(rotate, n::Int)
    for _ in 1:MOST_SWEEPS
        changed = false
        for q in 2:n, p in 1:q-1
            changed |= rotate(p, q)
        end
        changed || break
    end
    return nothing
end

function finite_copy(a::AbstractMatrix{T}) where {T}
    all(isfinite, a) || throw_argument("matrix contains Infs or NaNs")
    return Matrix{rooted_type(T)}(a)
end

# The factor that makes the last nonzero entry of column `j` positive.
function column_phase(a::Matrix{T}, j::Int) where {T}
    i = findlast(x -> abs(x) > eps(real(T)), view(a, :, j))
    return i === nothing ? one(T) : conj(sign(a[i, j]))
end

struct Eigen{T,V,S<:AbstractMatrix,U<:AbstractVector} <: Factorization{T}
    values::U
    vectors::S
end

Eigen(values::AbstractVector{V}, vectors::AbstractMatrix{T}) where {T,V} =
    Eigen{T,V,typeof(vectors),typeof(values)}(values, vectors)

eigen(a::Symmetric{<:Real}) = hermitian_eigen!(finite_copy(a))
eigen(a::Hermitian) = hermitian_eigen!(finite_copy(a))
eigen(d::Diagonal{T}) where {T} =
    Eigen(collect(d.diag), identity_matrix(quotient_type(T), size(d, 1)))

function eigen(a::AbstractMatrix)
    checksquare(a)
    dense = finite_copy(a)
    return ishermitian(dense) ? hermitian_eigen!(dense) : general_eigen(dense)
end

function hermitian_eigen!(a::Matrix{T}) where {T}
    vectors = identity_matrix(T, size(a, 1))
    sweep_pairs(size(a, 1)) do p, q
        app, aqq, off = real(a[p, p]), real(a[q, q]), a[p, q]
        abs(off) <= eps(real(T)) * sqrt(abs(app)) * sqrt(abs(aqq)) && return false
        cosine, sine, moved = jacobi_rotation(app, aqq, off)
        rotate_columns!(vectors, p, q, cosine, sine)
        rotate_columns!(a, p, q, cosine, sine)
        for j in 1:size(a, 1)
            a[p, j], a[q, j] = conj(a[j, p]), conj(a[j, q])
        end
        a[p, p], a[q, q], a[p, q], a[q, p] = app - moved, aqq + moved, zero(T), zero(T)
        return true
    end
    values = real(diag(a))
    order = sortperm(values)
    phases = T[column_phase(vectors, j) for j in order]
    return Eigen(values[order], vectors[:, order] * Diagonal(phases))
end

eigvals(x::Number) = x
eigvals(f::Eigen) = f.values
function eigvals(a::AbstractMatrix)
    checksquare(a)
    return ishermitian(a) ? eigen(a).values : general_eigenvalues!(finite_copy(a))
end
eigvecs(f::Eigen) = f.vectors
eigvecs(a::AbstractMatrix) = eigen(a).vectors
eigmax(a::AbstractMatrix) = maximum(eigvals(a))
eigmin(a::AbstractMatrix) = minimum(eigvals(a))

Base.size(f::Eigen) = size(f.vectors)
part_names(::Eigen) = (:values, :vectors)
Base.show(io::IO, ::PlainText, f::Eigen) =
    show_parts(io, f, "values" => f.values, "vectors" => f.vectors)
Base.inv(f::Eigen) = f.vectors * inv(Diagonal(f.values)) / f.vectors
Matrix(f::Eigen) = f.vectors * Diagonal(f.values) / f.vectors
det(f::Eigen) = prod(f.values)
