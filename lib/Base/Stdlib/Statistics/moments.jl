# Means, variances and covariances.

# Terms are divided by one before they are added, so that a sum of integers cannot overflow.
as_quotient(x) = x / 1

mean(itr) = mean(identity, itr)
mean(a::AbstractArray; dims = :) = mean(identity, a; dims)
mean(r::AbstractRange{<:Real}) = isempty(r) ? oftype(first(r) / 2, NaN) : middle(first(r), last(r))

function mean(f, itr)
    next = iterate(itr)
    next === nothing && return mapreduce_empty(f, +, eltype(itr)) / 0
    total, n = as_quotient(f(next[1])), 1
    for x in Iterators.rest(itr, next[2])
        total += f(x)
        n += 1
    end
    return total / n
end

function mean(f, a::AbstractArray; dims = :)
    isempty(a) && return sum(f, a; dims) / 0
    total = sum(x -> as_quotient(f(x)), a; dims)
    return total / (dims isa Colon ? length(a) : slice_length(a, dims))
end

slice_length(a::AbstractArray, dims) = prod(d -> d in dims ? size(a, d) : 1, 1:ndims(a); init = 1)

function mean!(dest::AbstractArray, a::AbstractArray)
    sum!(dest, a)
    return dest .*= length(dest) / length(a)
end

var(a::AbstractArray; corrected::Bool = true, mean = nothing, dims = :) =
    varm(a, mean === nothing ? Statistics.mean(a; dims) : mean; corrected, dims)

function var(r::AbstractRange; corrected::Bool = true, mean = nothing)
    mean === nothing || return varm(collect(r), mean; corrected)
    n = length(r)
    spread = abs2(step(r)) * (n + 1) * (corrected ? n : n - 1) / 12
    return n <= corrected ? oftype(spread, NaN) : spread
end

# In one pass, since an iterator may allow no second.
function var(itr; corrected::Bool = true, mean = nothing)
    mean === nothing || return varm(itr, mean; corrected)
    next = iterate(itr)
    next === nothing && return undefined_variance(eltype(itr))
    centre, n = as_quotient(next[1]), 1
    squares = real(zero(centre))
    for x in Iterators.rest(itr, next[2])
        n += 1
        moved = centre + (x - centre) / n
        squares += real(conj(x - centre) * (x - moved))
        centre = moved
    end
    return squares / (n - corrected)
end

undefined_variance(::Type{T}) where {T} = oftype(abs2(zero(T)) / 2, NaN)

varm(itr, centre; corrected::Bool = true) = varm(collect(itr), centre; corrected)

function varm(a::AbstractArray{T}, centre; corrected::Bool = true, dims = :) where {T}
    dims isa Colon || return sum(abs2, a .- centre; dims) / (slice_length(a, dims) - corrected)
    isempty(a) && return undefined_variance(T)
    return sum(x -> abs2.(x - centre), a) / (length(a) - corrected)
end

std(itr; options...) = sqrt.(var(itr; options...))
stdm(itr, centre; options...) = sqrt.(varm(itr, centre; options...))

# The deviations from the mean, with a column for each variable.
deviations(x::AbstractVector, dims::Int) = reshape(x .- mean(x), length(x), 1)
function deviations(a::AbstractMatrix, dims::Int)
    centred = a .- mean(a; dims)
    return dims == 1 ? centred : permutedims(centred)
end

function cross_products(x::AbstractMatrix, y::AbstractMatrix)
    size(x, 1) == size(y, 1) || throw_mismatch("dimensions of x and y mismatch")
    return transpose(x) * conj(y)
end

cov(x::AbstractVector; corrected::Bool = true) = var(x; corrected)
cov(a::AbstractMatrix; dims::Int = 1, corrected::Bool = true) = cov(a, a; dims, corrected)
cov(x::AbstractVector, y::AbstractVector; corrected::Bool = true) =
    cross_products(deviations(x, 1), deviations(y, 1))[1] / (length(x) - corrected)

function cov(x::AbstractVecOrMat, y::AbstractVecOrMat; dims::Int = 1, corrected::Bool = true)
    dx, dy = deviations(x, dims), deviations(y, dims)
    return cross_products(dx, dy) * (one(real(eltype(dx))) / (size(dx, 1) - corrected))
end

cor(x::AbstractVector{T}) where {T} = one(float(real(T)))

function cor(x::AbstractVector, y::AbstractVector)
    length(x) == length(y) || throw_mismatch("inconsistent lengths")
    isempty(x) && throw_argument("correlation only defined for non-empty vectors")
    dx, dy = deviations(x, 1), deviations(y, 1)
    xx, yy = sum(abs2, dx), sum(abs2, dy)
    # This form gives exactly 1 if the spreads are equal, and does not overflow.
    return within_unit(cross_products(dx, dy)[1] / max(xx, yy) / sqrt(min(xx, yy) / max(xx, yy)))
end

function cor(x::AbstractVecOrMat, y::AbstractVecOrMat; dims::Int = 1)
    dx, dy = deviations(x, dims), deviations(y, dims)
    spreads = permutedims(sqrt.(sum(abs2, dx; dims = 1))) .* sqrt.(sum(abs2, dy; dims = 1))
    return within_unit.(cross_products(dx, dy) ./ spreads)
end

function cor(a::AbstractMatrix; dims::Int = 1)
    result = cor(a, a; dims)
    for i in axes(result, 1)
        result[i, i] = one(eltype(result))
    end
    return result
end

within_unit(x) = x isa Real ? clamp(x, -1, 1) : x
