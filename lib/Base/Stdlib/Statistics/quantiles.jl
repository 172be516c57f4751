# Medians and quantiles.

middle(x::Number) = x isa AbstractFloat ? x : (x + zero(x)) / 1
middle(x::Number, y::Number) = x / 2 + y / 2
middle(a::AbstractArray) = middle(extrema(a)...)

median(itr) = median!(collect(itr))
median(r::AbstractRange{<:Real}) = isempty(r) ? median(collect(r)) : mean(r)
median(a::AbstractArray; dims = :) =
    dims isa Colon ? median!(collect(a)) : mapslices(median!, a; dims)

median!(a::AbstractArray) = median!(vec(a))

function median!(v::AbstractVector)
    isempty(v) && throw_argument("median of an empty array is undefined, $(repr(v))")
    for x in v
        x === missing && return missing
    end
    for x in v
        x isa Number && isnan(x) && return x isa AbstractFloat ? x : middle(x)
    end
    sort!(v)
    i = (firstindex(v) + lastindex(v)) >> 1
    return isodd(length(v)) ? middle(present(v[i])) : middle(present(v[i]), present(v[i+1]))
end

# For an element that is known not to be missing, of a type that may be.
present(x) = x === missing ? throw(MissingException("unexpected missing value")) : x

quantile(itr, p; sorted::Bool = false, alpha::Real = 1.0, beta::Real = alpha) =
    quantile!(vec(collect(itr)), p; sorted, alpha, beta)

function quantile!(v::AbstractVector, p::Union{Real,AbstractArray,Tuple{Vararg{Real}}};
                   sorted::Bool = false, alpha::Real = 1.0, beta::Real = alpha)
    isempty(v) && throw_argument("empty data vector")
    any(x -> x === missing || (x isa Number && isnan(x)), v) &&
        throw_argument("quantiles are undefined in presence of NaNs or missing values")
    sorted || sort!(v)
    return map(level -> interpolated(v, level, alpha, beta), p)
end

function quantile!(dest::AbstractArray, v::AbstractVector, p::AbstractArray; options...)
    size(dest) == size(p) ||
        throw_mismatch("size of p, $(size(p)), must equal size of q, $(size(dest))")
    return copyto!(dest, quantile!(v, p; options...))
end

# Hyndman and Fan's definitions 4 to 9, which `alpha` and `beta` choose among.
function interpolated(v::AbstractVector, p::Real, alpha::Real, beta::Real)
    0 <= p <= 1 || throw_argument("input probability out of [0,1] range")
    0 <= alpha <= 1 || throw_argument("alpha parameter out of [0,1] range")
    0 <= beta <= 1 || throw_argument("beta parameter out of [0,1] range")
    n = length(v)
    position = n * p + oftype(p, alpha + p * (1 - alpha - beta))
    i = max(1, min(trunc(Int, position), n - 1))
    weight = clamp(position - i, 0, 1)
    low, high = present(v[i]), present(v[min(i + 1, n)])
    return isfinite(low) && isfinite(high) ? low + weight * (high - low) :
           (1 - weight) * low + weight * high
end
