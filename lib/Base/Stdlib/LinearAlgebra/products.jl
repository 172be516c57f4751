# Products of matrices and vectors.

sum_of_products(x, y) = x * y + x * y

function product_eltype(a::AbstractArray{T}, b::AbstractArray{S}) where {T,S}
    exact = isconcretetype(T) && isconcretetype(S) && !isempty(a) && !isempty(b)
    return exact ? typeof(sum_of_products(first(a), first(b))) : promote_op(sum_of_products, T, S)
end

Base.:*(a::AbstractMatrix, x::AbstractVector) =
    mul!(similar(x, product_eltype(a, x), (size(a, 1),)), a, x)
Base.:*(a::AbstractMatrix, b::AbstractMatrix) = matrix_product(a, b)
Base.:*(x::AbstractVector, b::AbstractMatrix) = reshape(x, length(x), 1) * b

# Structured matrices extend this, which keeps the methods of `*` few and unambiguous.
matrix_product(a::AbstractMatrix, b::AbstractMatrix) =
    mul!(similar(b, product_eltype(a, b), (size(a, 1), size(b, 2))), a, b)

Base.:*(row::AdjointAbsVec, x::AbstractVector) = row_times_column(row, x)
Base.:*(row::TransposeAbsVec, x::AbstractVector) = row_times_column(row, x)
Base.:*(row::AdjointAbsVec, b::AbstractMatrix) = adjoint(adjoint(b) * row.parent)
Base.:*(row::TransposeAbsVec, b::AbstractMatrix) = transpose(transpose(b) * row.parent)

function row_times_column(row::AbstractMatrix, x::AbstractVector)
    length(row) == length(x) || throw_lengths(length(row), length(x))
    return isempty(x) ? zero(product_eltype(row, x)) : inner_sum(row, x, 1, 1)
end

throw_lengths(m::Int, n::Int) = throw_mismatch(
    "first array has length $m which does not match the length of the second, $n.")

# Row `i` of `a`, which is not empty, times column `j` of `b`.
function inner_sum(a::AbstractMatrix, b::AbstractVecOrMat, i::Int, j::Int)
    total = a[i, 1] * b[1, j]
    n, k = size(a, 2), 1
    while k < n
        k += 1
        total += a[i, k] * b[k, j]
    end
    return total
end

function mul!(c::AbstractVecOrMat, a::AbstractVecOrMat, b::AbstractVecOrMat)
    a isa AbstractVector && return mul!(c, reshape(a, length(a), 1), b)
    check_product(c, a, b)
    size(a, 2) == 0 && return fill!(c, zero(eltype(c)))
    store_products!(c, a, b)
    return c
end

function store_products!(c, a, b)
    for j in 1:size(b, 2), i in 1:size(a, 1)
        c[i, j] = inner_sum(a, b, i, j)
    end
end

# The same sums, but column by column, which can be vectorised.
function store_products!(c::Array{T}, a::Matrix{T}, b::Array{T}) where {T<:Union{Int,Float32,Float64}}
    for j in 1:size(b, 2), k in 1:size(a, 2)
        factor = b[k, j]
        if k === 1
            for i in 1:size(a, 1)
                c[i, j] = a[i, 1] * factor
            end
        else
            for i in 1:size(a, 1)
                c[i, j] += a[i, k] * factor
            end
        end
    end
end

function check_product(c::AbstractVecOrMat, a::AbstractMatrix, b::AbstractVecOrMat)
    m, n = size(a)
    # Julia words the error differently for the types that it gives to BLAS.
    is_float = eltype(a) <: Union{Float32,Float64}
    if b isa AbstractVector
        n == length(b) || throw_mismatch(is_float ?
            "second dimension of A, $n, does not match length of x, $(length(b))" :
            "matrix A has dimensions ($m,$n), vector B has length $(length(b))")
        m == length(c) || throw_mismatch("result C has length $(length(c)), needs length $m")
    else
        p, q = size(b)
        n == p || throw_mismatch(is_float && eltype(b) <: AbstractFloat ?
            "A has dimensions ($m,$n) but B has dimensions ($p,$q)" :
            "matrix A has dimensions ($m,$n), matrix B has dimensions ($p,$q)")
        size(c, 1) == m && size(c, 2) == q ||
            throw_mismatch("result C has dimensions $(size(c)), needs ($m,$q)")
    end
    (c === a || c === b) && throw_argument("output matrix must not be aliased with input matrix")
    return nothing
end

mul!(c::AbstractArray, a::AbstractArray, k::Number) = copy_scaled!(c, a * k)
mul!(c::AbstractArray, k::Number, a::AbstractArray) = copy_scaled!(c, k * a)
copy_scaled!(c::AbstractArray, a::AbstractArray) =
    length(c) == length(a) ? copyto!(c, a) : throw_lengths(length(c), length(a))

function mul!(c::AbstractArray, a, b, alpha::Number, beta::Number)
    product = mul!(similar(c), a, b)
    for i in eachindex(c, product)
        c[i] = iszero(beta) ? product[i] * alpha : product[i] * alpha + c[i] * beta
    end
    return c
end

Base.muladd(a::AbstractMatrix, b::AbstractVecOrMat, z::Union{Number,AbstractArray}) = a * b .+ z

lmul!(k::Number, a::AbstractArray) = map!(x -> k * x, a, a)
rmul!(a::AbstractArray, k::Number) = map!(x -> x * k, a, a)
ldiv!(k::Number, a::AbstractArray) = map!(x -> k \ x, a, a)
rdiv!(a::AbstractArray, k::Number) = map!(x -> x / k, a, a)

function axpy!(k, x::AbstractArray, y::AbstractArray)
    length(x) == length(y) ||
        throw_mismatch("x has length $(length(x)), but y has length $(length(y))")
    return map!((xi, yi) -> yi + k * xi, y, x, y)
end

function axpby!(k, x::AbstractArray, l, y::AbstractArray)
    length(x) == length(y) ||
        throw_mismatch("x has length $(length(x)), but y has length $(length(y))")
    return map!((xi, yi) -> xi * k + yi * l, y, x, y)
end

const ⋅ = dot
dot(x::Number, y::Number) = conj(x) * y

function dot(x::AbstractArray, y::AbstractArray)
    length(x) == length(y) || throw_lengths(length(x), length(y))
    isempty(x) && return dot(zero(eltype(x)), zero(eltype(y)))
    total = zero(dot(first(x), first(y)))
    shift = firstindex(y) - firstindex(x)
    for i in firstindex(x):lastindex(x)
        total += dot(x[i], y[i+shift])
    end
    return total
end

function dot(x, y)
    xs, ys = collect(x), collect(y)
    length(xs) == length(ys) || throw_mismatch("x and y are of different lengths!")
    return dot(xs, ys)
end

dot(x::AbstractVector, a::AbstractMatrix, y::AbstractVector) = dot(x, a * y)

const × = cross
function cross(a::AbstractVector, b::AbstractVector)
    length(a) == length(b) == 3 ||
        throw_mismatch("cross product is only defined for vectors of length 3")
    return [a[2] * b[3] - a[3] * b[2], a[3] * b[1] - a[1] * b[3], a[1] * b[2] - a[2] * b[1]]
end

Base.kron(a::Number, b::Union{Number,AbstractVecOrMat}) = a * b
Base.kron(a::AbstractVecOrMat, b::Number) = a * b
Base.kron(a, b, c, others...) = kron(kron(a, b), c, others...)
Base.kron(a::AbstractVector, b::AbstractVector) = vec([x * y for y in b, x in a])

function Base.kron(a::AbstractVecOrMat, b::AbstractVecOrMat)
    blocks = [a[i, j] * b[k, l] for k in axes(b, 1), i in axes(a, 1),
                                    l in axes(b, 2), j in axes(a, 2)]
    return reshape(blocks, size(a, 1) * size(b, 1), size(a, 2) * size(b, 2))
end

function Base.kron!(dest::AbstractVecOrMat, a::AbstractVecOrMat, b::AbstractVecOrMat)
    product = kron(a, b)
    size(dest) == size(product) || throw_mismatch("kron!")
    return copyto!(dest, product)
end
