# The module's exceptions, and what its algorithms share. They are all plain Julia, so their
# results agree with those of BLAS and LAPACK only to within rounding.

import Base: adjoint, transpose, kron, kron!, convert, copyto!, /, \

struct SingularException <: Exception
    info::Int
end

struct ZeroPivotException <: Exception
    info::Int
end

struct PosDefException <: Exception
    info::Int
end

Base.showerror(io::IO, ::ZeroPivotException) = print(
    io, "ZeroPivotException: factorization encountered one or more zero pivots. ",
    "Consider switching to a pivoted LU factorization.")

Base.showerror(io::IO, e::PosDefException) = print(
    io, "PosDefException: matrix is not ", e.info == -1 ? "Hermitian" : "positive definite",
    "; Cholesky factorization failed.")

abstract type Factorization{T} end
Base.eltype(::Type{<:Factorization{T}}) where {T} = T
Base.size(f::Factorization, d::Integer) = d <= 2 ? size(f)[d] : 1

function checksquare(a)
    m, n = size(a)
    m == n || throw_mismatch("matrix is not square: dimensions are $(size(a))")
    return n
end

# The type of a quotient of elements.
quotient_type(::Type{T}, ::Type{S} = T) where {T,S} = typeof(oneunit(T) / oneunit(S))

# A dense copy whose elements can be divided.
quotient_copy(a::AbstractArray{T}) where {T} = Array{quotient_type(T)}(a)
quotient_copy(a::AbstractArray{T}, ::Type{S}) where {T,S} = Array{quotient_type(T, S)}(a)

# The type in which algorithms that take roots work.
rooted_type(::Type{T}) where {T} = promote_type(Float32, typeof(oneunit(T) / sqrt(abs2(one(T)))))

function identity_matrix(::Type{T}, m::Integer, n::Integer = m) where {T}
    result = zeros(T, m, n)
    for i in 1:min(m, n)
        result[i, i] = oneunit(T)
    end
    return result
end

# The elements `f(i, j)`, as an `Array`.
function matrix_of(f, ::Type{T}, m::Int, n::Int) where {T}
    result = Matrix{T}(undef, m, n)
    for j in 1:n, i in 1:m
        result[i, j] = f(i, j)
    end
    return result
end

# A factorization is destructured into the properties that `part_names` gives.
Base.iterate(f::Factorization, k::Int = 1) =
    k > length(part_names(f)) ? nothing : (getproperty(f, part_names(f)[k]), k + 1)
Base.indexed_iterate(f::Factorization, i::Int, state...) = (getproperty(f, part_names(f)[i]), i + 1)

function show_parts(io::IO, f, parts::Pair...)
    summary(io, f)
    for (title, part) in parts
        print(io, '\n', title, ":\n")
        show(io, PlainText(), part)
    end
    return nothing
end
