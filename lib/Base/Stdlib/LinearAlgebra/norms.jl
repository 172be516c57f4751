# Norms, and approximate equality of arrays.

norm(x::Number, p::Real = 2) = p == 0 ? oftype(abs(float(x)), !iszero(x)) : abs(float(x))
norm(::Missing, p::Real = 2) = missing

function norm(itr, p::Real = 2)
    isempty(itr) && return float(norm(zero(eltype(itr))))
    p == 2 && return euclidean_norm(itr)
    p == 1 && return mapreduce(norm, +, itr)
    largest = mapreduce(norm, max, itr)
    p == Inf && return largest
    p == 0 && return oftype(largest, count(!iszero, itr))
    p == -Inf && return mapreduce(norm, min, itr)
    return power_norm(itr, p, p > 0 ? largest : mapreduce(norm, min, itr))
end

# Narrow floats are summed as `Float64`s.
summed_wide(x) = x isa Union{Float16,Float32} ? Float64(x) : x

squared_norm(x) = norm(x)^2
squared_norm(x::Number) = abs2(float(x))

function euclidean_norm(itr)
    largest = mapreduce(norm, max, itr)
    (largest === missing || iszero(largest) || isinf(largest)) && return largest
    total = mapfoldl(x -> summed_wide(squared_norm(x)), +, itr)
    isfinite(total) && !iszero(largest^2) && return oftype(largest, sqrt(total))
    return oftype(largest, largest * sqrt(mapfoldl(x -> summed_wide(norm(x) / largest)^2, +, itr)))
end

# The terms are divided by `extreme` if their powers would overflow or vanish.
function power_norm(itr, p::Real, extreme)
    (extreme === missing || iszero(extreme) || isinf(extreme)) && return extreme
    power = oftype(summed_wide(extreme), p)
    total = mapfoldl(x -> summed_wide(norm(x))^power, +, itr)
    isfinite(total) && !iszero(total) && return oftype(extreme, total^inv(power))
    scaled = mapfoldl(x -> summed_wide(norm(x) / extreme)^power, +, itr)
    return oftype(extreme, extreme * scaled^inv(power))
end

opnorm(x::Number, p::Real = 2) = norm(x, p)

function opnorm(a::AbstractMatrix{T}, p::Real = 2) where {T}
    p in (1, 2, Inf) || throw_argument("invalid p-norm p=$p. Valid: 1, 2, Inf")
    none = norm(zero(T))
    isempty(a) && return none
    p == 2 && return oftype(none, svdvals(a)[1])
    return maximum(sum(norm, a; dims = p == 1 ? 1 : 2))
end

normalize(x::Number, p::Real = 2) = x / norm(x, p)
normalize!(a::AbstractArray, p::Real = 2) = divide_by_norm!(a, norm(a, p))

function normalize(a::AbstractArray, p::Real = 2)
    size = norm(a, p)
    T = typeof((isempty(a) ? zero(eltype(a)) : first(a)) / size)
    return divide_by_norm!(copyto!(similar(a, T), a), size)
end

# The reciprocal of a tiny norm would overflow.
divide_by_norm!(a::AbstractArray, size) = isfinite(inv(size)) ? rmul!(a, inv(size)) : rdiv!(a, size)

function Base.isapprox(x::AbstractArray, y::AbstractArray; atol::Real = 0,
                       rtol::Real = rtoldefault(leaf_type(x), leaf_type(y), atol),
                       nans::Bool = false, norm::Function = norm)
    distance = norm(x - y)
    isfinite(distance) &&
        return distance <= (iszero(rtol) ? atol : max(atol, rtol * max(norm(x), norm(y))))
    return all(pair -> isapprox(pair[1], pair[2]; atol, rtol, nans), zip(x, y))
end

# The common type of the numbers in an array, at any depth.
leaf_type(x) = typeof(x)
function leaf_type(a::Union{AbstractArray,Tuple})
    T = eltype(a)
    T <: Number && isconcretetype(T) && return T
    return mapreduce(leaf_type, promote_type, a; init = Bool)
end
