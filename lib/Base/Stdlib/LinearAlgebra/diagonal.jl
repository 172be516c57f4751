# Diagonal matrices.

struct Diagonal{T,V<:AbstractVector{T}} <: AbstractArray{T,2}
    diag::V
    Diagonal{T,V}(diag) where {T,V} = new{T,V}(diag)
end

Diagonal(v::AbstractVector{T}) where {T} = Diagonal{T,typeof(v)}(v)
Diagonal(a::AbstractMatrix) = Diagonal(diag(a))
Diagonal{T}(v::AbstractVector) where {T} = Diagonal(convert(AbstractVector{T}, v))
Diagonal{T}(a::AbstractMatrix) where {T} = Diagonal{T}(diag(a))
Diagonal{T}(::UndefInitializer, n::Integer) where {T} = Diagonal(Vector{T}(undef, n))

Base.size(d::Diagonal) = (length(d.diag), length(d.diag))
Base.parent(d::Diagonal) = d.diag
Base.similar(d::Diagonal, ::Type{T}) where {T} = Diagonal(similar(d.diag, T))
Base.copy(d::Diagonal) = Diagonal(copy(d.diag))

function Base.getindex(d::Diagonal{T}, i::Int, j::Int) where {T}
    checkbounds(d, i, j)
    return i == j ? d.diag[i] : zero(T)
end

function Base.setindex!(d::Diagonal, x, i::Int, j::Int)
    checkbounds(d, i, j)
    if i == j
        d.diag[i] = x
    elseif !iszero(x)
        throw_argument("cannot set off-diagonal entry ($i, $j) to a nonzero value ($x)")
    end
    return x
end

Base.replace_in_print_matrix(::Diagonal, i::Integer, j::Integer, text::AbstractString) =
    i == j ? text : replace_with_centered_mark(text)

Base.transpose(d::Diagonal) = eltype(d) <: Number ? d : Diagonal(map(transpose, d.diag))
Base.adjoint(d::Diagonal) = eltype(d) <: Real ? d : Diagonal(map(adjoint, d.diag))
Base.:-(d::Diagonal) = Diagonal(-d.diag)
Base.:+(d::Diagonal, e::Diagonal) = Diagonal(d.diag + e.diag)
Base.:-(d::Diagonal, e::Diagonal) = Diagonal(d.diag - e.diag)
Base.:*(k::Number, d::Diagonal) = Diagonal(k * d.diag)
Base.:*(d::Diagonal, k::Number) = Diagonal(d.diag * k)
Base.:/(d::Diagonal, k::Number) = Diagonal(d.diag / k)
Base.:\(k::Number, d::Diagonal) = Diagonal(k \ d.diag)
Base.:^(d::Diagonal, p::Integer) = Diagonal(d.diag .^ p)
Base.:^(d::Diagonal, p::Real) = Diagonal(d.diag .^ p)
Base.sqrt(d::Diagonal) = Diagonal(map(sqrt, d.diag))
Base.exp(d::Diagonal) = Diagonal(map(exp, d.diag))
Base.log(d::Diagonal) = Diagonal(map(log, d.diag))
Base.kron(d::Diagonal, e::Diagonal) = Diagonal(kron(d.diag, e.diag))
det(d::Diagonal) = prod(d.diag)
eigvals(d::Diagonal) = copy(d.diag)
triu(d::Diagonal, k::Integer = 0) = triu!(copy(d), k)
tril(d::Diagonal, k::Integer = 0) = tril!(copy(d), k)

Base.inv(d::Diagonal) = Diagonal(map(inv, nonzero_diagonal(d)))

function nonzero_diagonal(d::Diagonal)
    i = findfirst(iszero, d.diag)
    return i === nothing ? d.diag : throw(SingularException(i))
end

function check_inner(a::AbstractMatrix, b::AbstractVecOrMat)
    size(a, 2) == size(b, 1) || throw_mismatch(
        "second dimension of A, $(size(a, 2)), does not match first dimension of B, $(size(b, 1))")
    return nothing
end

Base.:*(d::Diagonal, x::AbstractVector) = (check_inner(d, x); collect(d.diag .* x))
matrix_product(d::Diagonal, e::Diagonal) = (check_inner(d, e); Diagonal(d.diag .* e.diag))
matrix_product(d::Diagonal, b::AbstractMatrix) = (check_inner(d, b); shaped_like(b, d.diag .* b))
matrix_product(a::AbstractMatrix, d::Diagonal) =
    (check_inner(a, d); shaped_like(a, a .* permutedims(d.diag)))

function solve(d::Diagonal, b::AbstractVecOrMat)
    check_inner(d, b)
    b isa Diagonal && return Diagonal(nonzero_diagonal(d) .\ b.diag)
    return shaped_like(b, nonzero_diagonal(d) .\ b)
end

lmul!(d::Diagonal, b::AbstractVecOrMat) = copyto!(b, d * b)
rmul!(a::AbstractMatrix, d::Diagonal) = copyto!(a, a * d)
ldiv!(d::Diagonal, b::AbstractVecOrMat) = copyto!(b, d \ b)
