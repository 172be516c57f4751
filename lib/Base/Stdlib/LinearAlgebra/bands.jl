# Diagonals and triangles of any matrix, and tests of its structure.

function diagind(m::Integer, n::Integer, k::Integer = 0)
    count = max(0, k <= 0 ? min(m + k, n) : min(m, n - k))
    return range(k <= 0 ? 1 - k : k * m + 1; step = m + 1, length = count)
end
diagind(a::AbstractMatrix, k::Integer = 0) = diagind(size(a, 1), size(a, 2), k)

diag(a::AbstractMatrix, k::Integer = 0) = a[diagind(a, k)]
diag(::AbstractVector) =
    throw_argument("use diagm instead of diag to construct a diagonal matrix")

diagm(v::AbstractVector) = diagm(0 => v)
diagm(m::Integer, n::Integer, v::AbstractVector) = diagm(m, n, 0 => v)

function diagm(bands::Pair{<:Integer,<:AbstractVector}...)
    n = maximum(band -> length(band.second) + abs(Int(band.first)), bands; init = 0)
    return diagm(n, n, bands...)
end

function diagm(m::Integer, n::Integer, bands::Pair{<:Integer,<:AbstractVector}...)
    T = promote_eltype(map(last, bands)...)
    result = bands isa Tuple{Vararg{Pair{<:Integer,BitVector}}} ? falses(m, n) : zeros(T, m, n)
    for (k, values) in bands
        indices = diagind(result, k)
        length(values) <= length(indices) || throw_mismatch("invalid size=$((m, n))")
        for (i, x) in zip(indices, values)
            result[i] += x
        end
    end
    return result
end

tr(x::Number) = x
tr(a::AbstractMatrix{T}) where {T} = foldl(+, (a[i, i] for i in 1:checksquare(a)); init = zero(T))

triu(a::AbstractMatrix, k::Integer = 0) = triu!(copyto!(similar(a, size(a)), a), k)
tril(a::AbstractMatrix, k::Integer = 0) = tril!(copyto!(similar(a, size(a)), a), k)
triu!(a::AbstractMatrix, k::Integer = 0) = clear_diagonals!(d -> d < k, a)
tril!(a::AbstractMatrix, k::Integer = 0) = clear_diagonals!(d -> d > k, a)

function clear_diagonals!(chosen, a::AbstractMatrix)
    for j in axes(a, 2), i in axes(a, 1)
        chosen(j - i) && (a[i, j] = zero(a[i, j]))
    end
    return a
end

istriu(a::AbstractMatrix, k::Integer = 0) = has_zero_diagonals(d -> d < k, a)
istril(a::AbstractMatrix, k::Integer = 0) = has_zero_diagonals(d -> d > k, a)
isdiag(a::AbstractMatrix) = has_zero_diagonals(!iszero, a)
istriu(::Number) = true
istril(::Number) = true
isdiag(::Number) = true

function has_zero_diagonals(chosen, a::AbstractMatrix)
    for j in axes(a, 2), i in axes(a, 1)
        chosen(j - i) && !iszero(a[i, j]) && return false
    end
    return true
end

issymmetric(a::AbstractMatrix) = equals_flipped(transpose, a)
ishermitian(a::AbstractMatrix) = equals_flipped(adjoint, a)
issymmetric(x::Number) = x == x
ishermitian(x::Number) = x == conj(x)

function equals_flipped(flip, a::AbstractMatrix)
    axes(a, 1) == axes(a, 2) || return false
    for j in axes(a, 2), i in j:lastindex(a, 1)
        a[i, j] == flip(a[j, i]) || return false
    end
    return true
end

function Base.one(a::AbstractMatrix{T}) where {T}
    size(a, 1) == size(a, 2) ||
        throw_mismatch("multiplicative identity defined only for square matrices")
    return copyto!(similar(a, typeof(one(T))), identity_matrix(typeof(one(T)), size(a, 1)))
end
Base.oneunit(a::AbstractMatrix) = one(a)
Base.isone(a::AbstractMatrix) = size(a, 1) == size(a, 2) && isdiag(a) && all(isone, diag(a))
