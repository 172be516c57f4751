# Gaussian elimination, and what it gives: solutions, inverses and determinants.

abstract type PivotingStrategy end
struct NoPivot <: PivotingStrategy end
struct RowNonZero <: PivotingStrategy end
struct RowMaximum <: PivotingStrategy end

# Step `k` swapped rows `k` and `ipiv[k]`. `info` is the first step that had no pivot, or 0.
struct LU{T,S<:AbstractMatrix{T},P<:AbstractVector{<:Integer}} <: Factorization{T}
    factors::S
    ipiv::P
    info::Int
end

lu(a::AbstractMatrix, pivot::PivotingStrategy = RowMaximum(); check::Bool = true) =
    lu!(quotient_copy(a), pivot; check)

function lu!(a::AbstractMatrix{T}, pivot::PivotingStrategy = RowMaximum();
             check::Bool = true) where {T}
    ipiv, info = Int[], 0
    for k in 1:min(size(a, 1), size(a, 2))
        push!(ipiv, pivot_row(pivot, a, k))
        swap_rows!(a, k, ipiv[k])
        if !iszero(a[k, k])
            eliminate_below!(a, k)
        elseif info == 0
            info = k
        end
    end
    check && info != 0 &&
        throw(pivot isa NoPivot ? ZeroPivotException(info) : SingularException(info))
    return LU{T,typeof(a),Vector{Int}}(a, ipiv, info)
end

function pivot_row(pivot::PivotingStrategy, a::AbstractMatrix, k::Int)
    best = k
    pivot isa NoPivot && return best
    for i in k+1:size(a, 1)
        better = pivot isa RowMaximum ? abs(a[i, k]) > abs(a[best, k]) :
                 iszero(a[best, k]) && !iszero(a[i, k])
        better && (best = i)
    end
    return best
end

function swap_rows!(a::AbstractVecOrMat, i::Int, k::Int)
    i == k && return a
    for j in 1:size(a, 2)
        a[i, j], a[k, j] = a[k, j], a[i, j]
    end
    return a
end

function eliminate_below!(a::AbstractMatrix, k::Int)
    m, n = size(a)
    reciprocal = inv(a[k, k])
    for i in k+1:m
        a[i, k] *= reciprocal
    end
    for j in k+1:n
        x = a[k, j]
        for i in k+1:m
            a[i, j] -= a[i, k] * x
        end
    end
    return a
end

function Base.getproperty(f::LU{T}, name::Symbol) where {T}
    a = getfield(f, :factors)
    m, n = size(a)
    name === :L &&
        return matrix_of((i, j) -> i > j ? a[i, j] : i == j ? one(T) : zero(T), T, m, min(m, n))
    name === :U && return triu!(a[1:min(m, n), :])
    name === :p && return swap_as_pivoted!(f, collect(1:m))
    name === :P && return swap_as_pivoted!(f, identity_matrix(T, m))
    return getfield(f, name)
end

function swap_as_pivoted!(f::LU, b::AbstractVecOrMat)
    for (k, i) in enumerate(getfield(f, :ipiv))
        swap_rows!(b, k, Int(i))
    end
    return b
end

Base.propertynames(::LU, private::Bool = false) = (:L, :U, :p, :P)
Base.size(f::LU) = size(f.factors)
part_names(::LU) = (:L, :U, :p)
Matrix(f::LU) = (f.L * f.U)[invperm(f.p), :]
issuccess(f::LU) = f.info == 0

Base.show(io::IO, ::PlainText, f::LU) = issuccess(f) ?
    show_parts(io, f, "L factor" => f.L, "U factor" => f.U) :
    print(io, "Failed factorization of type ", typeof(f))

function ldiv!(f::LU, b::AbstractVecOrMat)
    check_rows(f, b)
    lowered = ldiv!(UnitLowerTriangular(f.factors), swap_as_pivoted!(f, b))
    return ldiv!(UpperTriangular(f.factors), lowered)
end

check_rows(a, b::AbstractVecOrMat) =
    size(a, 1) == size(b, 1) || throw_mismatch("arguments must have the same number of rows")

Base.:\(f::Factorization, b::AbstractVecOrMat) = solve(f, b)
solve(f::Factorization{T}, b::AbstractVecOrMat) where {T} = ldiv!(f, quotient_copy(b, T))
ldiv!(x::AbstractVecOrMat, f::Factorization, b::AbstractVecOrMat) = copyto!(x, f \ b)
Base.inv(f::Factorization{T}) where {T} = f \ identity_matrix(T, checksquare(f))

Base.:\(a::AbstractMatrix, b::AbstractVecOrMat) = solve(a, b)
Base.:/(a::AbstractVecOrMat, b::AbstractVecOrMat) = copy(adjoint(adjoint(b) \ adjoint(a)))
Base.:/(x::AbstractVector, y::AbstractVector) = x * pinv(y)
Base.:\(x::AbstractVector, b::AbstractVecOrMat) = pinv(x) * b

# Structured matrices extend this, as they do `matrix_product`.
function solve(a::AbstractMatrix{T}, b::AbstractVecOrMat) where {T}
    check_rows(a, b)
    size(a, 1) == size(a, 2) ||
        return convert(Array{quotient_type(eltype(b), T)}, least_squares(a, b))
    istriu(a) && return ldiv!(UpperTriangular(a), quotient_copy(b, T))
    istril(a) && return ldiv!(LowerTriangular(a), quotient_copy(b, T))
    return solve(lu(a), b)
end

function Base.inv(a::AbstractMatrix{T}) where {T}
    n = checksquare(a)
    return istriu(a) || istril(a) ? solve(a, identity_matrix(T, n)) : inv(lu(a))
end

# Solves `X * L == inv(U)`. Of the orders in which to compute an inverse, this one rounds as
# Julia does, except where its BLAS fuses or reorders operations.
function Base.inv(f::LU{T}) where {T<:Union{Float32,Float64}}
    n = checksquare(f)
    issuccess(f) || throw(SingularException(f.info))
    a = f.factors
    x = zeros(T, n, n)
    for j in 1:n
        x[j, j] = inv(a[j, j])
        for i in 1:j-1
            x[i, j] = sum(k -> x[i, k] * a[k, j], i:j-1) * -x[j, j]
        end
    end
    for j in n-1:-1:1, k in j+1:n, i in 1:n
        x[i, j] -= x[i, k] * a[k, j]
    end
    return x[:, invperm(f.p)]
end

Base.inv(a::Adjoint{T,<:AbstractMatrix}) where {T} = adjoint(inv(a.parent))
Base.inv(a::Transpose{T,<:AbstractMatrix}) where {T} = transpose(inv(a.parent))

det(x::Number) = x

function det(a::AbstractMatrix{T}) where {T}
    checksquare(a)
    (istriu(a) || istril(a)) && return convert(quotient_type(T), prod(diag(a)))
    return det(lu(a; check = false))
end

det(a::AbstractMatrix{BigInt}) = numerator(det(Matrix{Rational{BigInt}}(a)))

function det(f::LU{T}) where {T}
    checksquare(f)
    return issuccess(f) ? prod(diag(f.factors)) * permutation_sign(f) : zero(T)
end

permutation_sign(f::LU) = isodd(count(k -> f.ipiv[k] != k, eachindex(f.ipiv))) ? -1 : 1

logabsdet(x::Number) = (log(abs(x)), sign(x))
logabsdet(a::AbstractMatrix) = logabsdet(lu(a; check = false))

function logabsdet(f::LU)
    checksquare(f)
    pivots = diag(f.factors)
    return (sum(x -> log(abs(x)), pivots), prod(sign, pivots) * permutation_sign(f))
end

function logdet(a)
    magnitude, phase = logabsdet(a)
    return magnitude + log(phase)
end
