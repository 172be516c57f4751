# Matrices with nothing but the diagonal and its neighbours. Their products with a vector, and
# their systems of equations, take linear time.

struct Tridiagonal{T,V<:AbstractVector{T}} <: AbstractArray{T,2}
    dl::V
    d::V
    du::V
    function Tridiagonal{T,V}(dl, d, du) where {T,V}
        length(dl) == length(du) == max(length(d) - 1, 0) || throw_argument(
            "cannot construct Tridiagonal from incompatible lengths of subdiagonal, diagonal " *
            "and superdiagonal: ($(length(dl)), $(length(d)), $(length(du)))")
        return new{T,V}(dl, d, du)
    end
end

struct SymTridiagonal{T,V<:AbstractVector{T}} <: AbstractArray{T,2}
    dv::V
    ev::V
    function SymTridiagonal{T,V}(dv, ev) where {T,V}
        length(dv) - 1 <= length(ev) <= length(dv) || throw_mismatch(
            "subdiagonal has wrong length. Has length $(length(ev)), but should be either " *
            "$(length(dv) - 1) or $(length(dv)).")
        return new{T,V}(dv, ev)
    end
end

Tridiagonal(dl::V, d::V, du::V) where {T,V<:AbstractVector{T}} = Tridiagonal{T,V}(dl, d, du)
Tridiagonal(a::AbstractMatrix) = Tridiagonal(diag(a, -1), diag(a), diag(a, 1))

SymTridiagonal(dv::V, ev::V) where {T<:Number,V<:AbstractVector{T}} = SymTridiagonal{T,V}(dv, ev)
function SymTridiagonal(a::AbstractMatrix)
    diag(a, 1) == diag(a, -1) ||
        throw_argument("matrix is not symmetric; cannot convert to SymTridiagonal")
    return SymTridiagonal(diag(a), diag(a, 1))
end

# Below, on and above the diagonal.
bands_of(t::Tridiagonal) = (t.dl, t.d, t.du)
bands_of(t::SymTridiagonal) = (t.ev, t.dv, t.ev)
map_bands(f, t::Tridiagonal) = Tridiagonal(f(t.dl), f(t.d), f(t.du))
map_bands(f, t::SymTridiagonal) = SymTridiagonal(f(t.dv), f(t.ev))

function band_element(t::AbstractMatrix{T}, i::Int, j::Int) where {T}
    checkbounds(t, i, j)
    below, on, above = bands_of(t)
    return i == j ? on[i] : i == j + 1 ? below[j] : j == i + 1 ? above[i] : zero(T)
end

band_text(i::Integer, j::Integer, text::AbstractString) =
    abs(i - j) <= 1 ? text : replace_with_centered_mark(text)

function band_product(t::AbstractMatrix, x::AbstractVector)
    check_inner(t, x)
    n = length(x)
    return product_eltype(t, x)[sum(j -> t[i, j] * x[j], max(i - 1, 1):min(i + 1, n)) for i in 1:n]
end

# Elimination with row exchanges, which fill one more diagonal, `beyond`.
function band_solution(t::AbstractMatrix{T}, b::AbstractVecOrMat) where {T}
    check_rows(t, b)
    n, x = size(t, 1), quotient_copy(b, T)
    below, on, above = map(quotient_copy, bands_of(t))
    beyond = zero(on)
    push!(resize!(above, max(n - 1, 0)), 0)
    for i in 1:n-1
        if abs(below[i]) > abs(on[i])
            on[i], below[i] = below[i], on[i]
            above[i], on[i+1] = on[i+1], above[i]
            beyond[i], above[i+1] = above[i+1], beyond[i]
            swap_rows!(x, i, i + 1)
        end
        iszero(on[i]) && throw(SingularException(i))
        factor = below[i] / on[i]
        on[i+1] -= factor * above[i]
        above[i+1] -= factor * beyond[i]
        foreach(j -> x[i+1, j] -= factor * x[i, j], axes(x, 2))
    end
    n > 0 && iszero(on[n]) && throw(SingularException(n))
    for j in axes(x, 2), i in n:-1:1
        i < n && (x[i, j] -= above[i] * x[i+1, j])
        i < n - 1 && (x[i, j] -= beyond[i] * x[i+2, j])
        x[i, j] /= on[i]
    end
    return x
end

# By the recurrence of the leading minors.
function band_determinant(t::AbstractMatrix{T}) where {T}
    below, on, above = bands_of(t)
    older, newer = one(T), isempty(on) ? one(T) : on[1]
    for i in 2:length(on)
        older, newer = newer, on[i] * newer - below[i-1] * above[i-1] * older
    end
    return newer
end

# A method names one type, not their union, so that it is loaded only once that type is.
Base.size(t::Tridiagonal) = (length(t.d), length(t.d))
Base.getindex(t::Tridiagonal, i::Int, j::Int) = band_element(t, i, j)
Base.replace_in_print_matrix(::Tridiagonal, i::Integer, j::Integer, text::AbstractString) =
    band_text(i, j, text)
Base.copy(t::Tridiagonal) = map_bands(copy, t)
Base.transpose(t::Tridiagonal{<:Number}) = Tridiagonal(t.du, t.d, t.dl)
Base.adjoint(t::Tridiagonal{<:Real}) = transpose(t)
Base.:-(t::Tridiagonal) = map_bands(-, t)
Base.:+(t::Tridiagonal, u::Tridiagonal) = Tridiagonal(map(+, bands_of(t), bands_of(u))...)
Base.:-(t::Tridiagonal, u::Tridiagonal) = t + -u
Base.:*(k::Number, t::Tridiagonal) = map_bands(band -> k * band, t)
Base.:*(t::Tridiagonal, k::Number) = map_bands(band -> band * k, t)
Base.:/(t::Tridiagonal, k::Number) = map_bands(band -> band / k, t)
Base.:*(t::Tridiagonal, x::AbstractVector) = band_product(t, x)
add_to_diagonal(t::Tridiagonal, x::Number) =
    Tridiagonal(t.dl .+ zero(x), t.d .+ x, t.du .+ zero(x))
solve(t::Tridiagonal, b::AbstractVecOrMat) = band_solution(t, b)
det(t::Tridiagonal) = band_determinant(t)

function Base.setindex!(t::Tridiagonal, x, i::Int, j::Int)
    checkbounds(t, i, j)
    if abs(i - j) <= 1
        bands_of(t)[j-i+2][min(i, j)] = x
    elseif !iszero(x)
        throw_argument(
            "cannot set entry ($i, $j) off the tridiagonal band to a nonzero value ($x)")
    end
    return x
end

Base.size(t::SymTridiagonal) = (length(t.dv), length(t.dv))
Base.getindex(t::SymTridiagonal, i::Int, j::Int) = band_element(t, i, j)
Base.replace_in_print_matrix(::SymTridiagonal, i::Integer, j::Integer, text::AbstractString) =
    band_text(i, j, text)
Base.copy(t::SymTridiagonal) = map_bands(copy, t)
Base.transpose(t::SymTridiagonal) = t
Base.adjoint(t::SymTridiagonal{<:Real}) = t
Base.:-(t::SymTridiagonal) = map_bands(-, t)
Base.:+(t::SymTridiagonal, u::SymTridiagonal) =
    SymTridiagonal(t.dv + u.dv, diag(t, 1) + diag(u, 1))
Base.:-(t::SymTridiagonal, u::SymTridiagonal) = t + -u
Base.:*(k::Number, t::SymTridiagonal) = map_bands(band -> k * band, t)
Base.:*(t::SymTridiagonal, k::Number) = map_bands(band -> band * k, t)
Base.:/(t::SymTridiagonal, k::Number) = map_bands(band -> band / k, t)
Base.:*(t::SymTridiagonal, x::AbstractVector) = band_product(t, x)
add_to_diagonal(t::SymTridiagonal, x::Number) = SymTridiagonal(t.dv .+ x, t.ev .+ zero(x))
solve(t::SymTridiagonal, b::AbstractVecOrMat) = band_solution(t, b)
det(t::SymTridiagonal) = band_determinant(t)

function Base.setindex!(t::SymTridiagonal, x, i::Int, j::Int)
    checkbounds(t, i, j)
    i == j || throw_argument("cannot set off-diagonal entry ($i, $j)")
    return t.dv[i] = x
end
