# The factorization `U'U` of a positive definite matrix.

# `info` is the order of the first minor that is not positive, -1 if the matrix is not
# Hermitian, and 0 on success.
struct Cholesky{T,S<:AbstractMatrix} <: Factorization{T}
    factors::S
    uplo::Char
    info::Int
end

cholesky(a::AbstractMatrix{T}, ::NoPivot = NoPivot(); check::Bool = true) where {T} =
    cholesky!(Matrix{rooted_type(T)}(a); check)

function cholesky!(a::Matrix{T}, ::NoPivot = NoPivot(); check::Bool = true) where {T}
    checksquare(a)
    info = ishermitian(a) ? factor_upper!(a) : -1
    check && info != 0 && throw(PosDefException(info))
    return Cholesky{T,typeof(a)}(a, 'U', info)
end

function factor_upper!(a::Matrix)
    for j in 1:size(a, 1), i in 1:j
        remainder = a[i, j]
        for k in 1:i-1
            remainder -= conj(a[k, i]) * a[k, j]
        end
        i == j && !(real(remainder) > 0) && return j
        a[i, j] = i == j ? sqrt(real(remainder)) : remainder / a[i, i]
    end
    return 0
end

function Base.getproperty(f::Cholesky, name::Symbol)
    (name === :U || name === :UL) && return UpperTriangular(getfield(f, :factors))
    name === :L && return LowerTriangular(copy(adjoint(getfield(f, :factors))))
    return getfield(f, name)
end

Base.propertynames(::Cholesky, private::Bool = false) = (:U, :L, :UL)
Base.size(f::Cholesky) = size(f.factors)
part_names(::Cholesky) = (:L, :U)
Matrix(f::Cholesky) = f.L * f.U
issuccess(f::Cholesky) = f.info == 0

Base.show(io::IO, ::PlainText, f::Cholesky) = issuccess(f) ?
    show_parts(io, f, "U factor" => f.U) : print(io, "Failed factorization of type ", typeof(f))

ldiv!(f::Cholesky, b::AbstractVecOrMat) = ldiv!(f.U, ldiv!(f.L, b))
det(f::Cholesky) = prod(x -> real(x)^2, diag(f.factors))
logdet(f::Cholesky) = 2 * sum(x -> log(real(x)), diag(f.factors))

isposdef(x::Number) = imag(x) == 0 && real(x) > 0
isposdef(f::Cholesky) = issuccess(f)
isposdef(a::AbstractMatrix) = ishermitian(a) && issuccess(cholesky(a; check = false))
