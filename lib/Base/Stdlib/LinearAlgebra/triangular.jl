# One triangle of a square matrix. The unit ones also have ones on the diagonal.

abstract type AbstractTriangular{T,S<:AbstractMatrix} <: AbstractArray{T,2} end

struct UpperTriangular{T,S<:AbstractMatrix{T}} <: AbstractTriangular{T,S}
    data::S
    UpperTriangular{T,S}(data) where {T,S} = (checksquare(data); new{T,S}(data))
end

struct LowerTriangular{T,S<:AbstractMatrix{T}} <: AbstractTriangular{T,S}
    data::S
    LowerTriangular{T,S}(data) where {T,S} = (checksquare(data); new{T,S}(data))
end

struct UnitUpperTriangular{T,S<:AbstractMatrix{T}} <: AbstractTriangular{T,S}
    data::S
    UnitUpperTriangular{T,S}(data) where {T,S} = (checksquare(data); new{T,S}(data))
end

struct UnitLowerTriangular{T,S<:AbstractMatrix{T}} <: AbstractTriangular{T,S}
    data::S
    UnitLowerTriangular{T,S}(data) where {T,S} = (checksquare(data); new{T,S}(data))
end

UpperTriangular(a::AbstractMatrix) = triangle(a, true, false)
LowerTriangular(a::AbstractMatrix) = triangle(a, false, false)
UnitUpperTriangular(a::AbstractMatrix) = triangle(a, true, true)
UnitLowerTriangular(a::AbstractMatrix) = triangle(a, false, true)

function triangle(a::AbstractMatrix{T}, upper::Bool, unit::Bool) where {T}
    W = upper ? (unit ? UnitUpperTriangular : UpperTriangular) :
                (unit ? UnitLowerTriangular : LowerTriangular)
    return a isa W ? a : W{T,typeof(a)}(a)
end

is_upper(t::AbstractTriangular) = t isa Union{UpperTriangular,UnitUpperTriangular}
is_unit(t::AbstractTriangular) = t isa Union{UnitUpperTriangular,UnitLowerTriangular}
in_triangle(t::AbstractTriangular, i::Integer, j::Integer) = is_upper(t) ? i <= j : i >= j

# A dense result that has zeros where `a` must, wrapped so as to say so.
shaped_like(a::AbstractVecOrMat, result::AbstractVecOrMat) = result
shaped_like(t::AbstractTriangular, result::AbstractVecOrMat) = triangle(result, is_upper(t), false)

Base.size(t::AbstractTriangular) = size(t.data)
Base.parent(t::AbstractTriangular) = t.data
Base.copy(t::AbstractTriangular) = triangle(copy(t.data), is_upper(t), is_unit(t))
Base.similar(t::AbstractTriangular, ::Type{T}) where {T} = shaped_like(t, similar(t.data, T))

function Base.getindex(t::AbstractTriangular{T}, i::Int, j::Int) where {T}
    checkbounds(t, i, j)
    return !in_triangle(t, i, j) ? zero(T) : i == j && is_unit(t) ? oneunit(T) : t.data[i, j]
end

function Base.setindex!(t::AbstractTriangular, x, i::Int, j::Int)
    name = (is_unit(t) ? "a Unit" : is_upper(t) ? "an " : "a ") * (is_upper(t) ? "Upper" : "Lower")
    if !in_triangle(t, i, j)
        iszero(x) || throw_argument(
            "cannot set index in the $(is_upper(t) ? "lower" : "upper") triangular part ($i, $j) " *
            "of $(name)Triangular matrix to a nonzero value ($x)")
    elseif i == j && is_unit(t)
        isone(x) || throw_argument("cannot set index on the diagonal ($i, $j) of " *
                                   "$(name)Triangular matrix to a non-unit value ($x)")
    else
        t.data[i, j] = x
    end
    return t
end

Base.replace_in_print_matrix(t::AbstractTriangular, i::Integer, j::Integer, text::AbstractString) =
    in_triangle(t, i, j) ? text : replace_with_centered_mark(text)

Base.adjoint(t::AbstractTriangular) = triangle(adjoint(t.data), !is_upper(t), is_unit(t))
Base.transpose(t::AbstractTriangular) = triangle(transpose(t.data), !is_upper(t), is_unit(t))
Base.:-(t::AbstractTriangular) = shaped_like(t, -Matrix(t))
Base.:*(k::Number, t::AbstractTriangular) = shaped_like(t, k * Matrix(t))
Base.:*(t::AbstractTriangular, k::Number) = shaped_like(t, Matrix(t) * k)
Base.:/(t::AbstractTriangular, k::Number) = shaped_like(t, Matrix(t) / k)
Base.:\(k::Number, t::AbstractTriangular) = shaped_like(t, k \ Matrix(t))
Base.:+(t::AbstractTriangular, u::AbstractTriangular) = combined(+, t, u, false)
Base.:-(t::AbstractTriangular, u::AbstractTriangular) = combined(-, t, u, false)
Base.:+(t::AbstractTriangular, d::Diagonal) = shaped_like(t, Matrix(t) + d)
Base.:+(d::Diagonal, t::AbstractTriangular) = shaped_like(t, d + Matrix(t))
Base.:-(t::AbstractTriangular, d::Diagonal) = shaped_like(t, Matrix(t) - d)
Base.:-(d::Diagonal, t::AbstractTriangular) = shaped_like(t, d - Matrix(t))
matrix_product(t::AbstractTriangular, u::AbstractTriangular) =
    combined(*, t, u, is_unit(t) && is_unit(u))

function combined(op, t::AbstractTriangular, u::AbstractTriangular, unit::Bool)
    result = op(Matrix(t), Matrix(u))
    return is_upper(t) == is_upper(u) ? triangle(result, is_upper(t), unit) : result
end

triu(t::AbstractTriangular, k::Integer = 0) = shaped_like(t, triu!(Matrix(t), k))
tril(t::AbstractTriangular, k::Integer = 0) = shaped_like(t, tril!(Matrix(t), k))
det(t::AbstractTriangular) = prod(diag(t))
eigvals(t::AbstractTriangular) = diag(t)

function Base.inv(t::AbstractTriangular{T}) where {T}
    inverse = ldiv!(t, identity_matrix(quotient_type(T), size(t, 1)))
    return triangle(inverse, is_upper(t), is_unit(t))
end

function solve(t::AbstractTriangular{T}, b::AbstractVecOrMat{S}) where {T,S}
    x = ldiv!(t, is_unit(t) ? Array{promote_type(T, S)}(b) : quotient_copy(b, T))
    keeps_shape = b isa Diagonal || (b isa AbstractTriangular && is_upper(b) == is_upper(t))
    return keeps_shape ? shaped_like(t, x) : x
end

# By substitution, a column of `t` at a time.
function ldiv!(t::AbstractTriangular, b::AbstractVecOrMat)
    a, n = t.data, size(t, 1)
    n == size(b, 1) || throw_mismatch("B has first dimension $(size(b, 1)) but needs $n")
    for i in 1:n
        !is_unit(t) && iszero(a[i, i]) && throw(SingularException(i))
    end
    for column in 1:size(b, 2), j in (is_upper(t) ? (n:-1:1) : (1:1:n))
        x = is_unit(t) ? b[j, column] : a[j, j] \ b[j, column]
        b[j, column] = x
        for i in (is_upper(t) ? (1:j-1) : (j+1:n))
            b[i, column] -= a[i, j] * x
        end
    end
    return b
end

lmul!(t::AbstractTriangular, b::AbstractVecOrMat) = copyto!(b, t * b)
rmul!(a::AbstractMatrix, t::AbstractTriangular) = copyto!(a, a * t)
