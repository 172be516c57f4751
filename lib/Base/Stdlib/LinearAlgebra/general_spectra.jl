# Eigenvalues of real matrices that are not symmetric, by Francis's QR iteration with double
# shifts (Golub and Van Loan, "Matrix Computations", section 7.5).

const MOST_FRANCIS_STEPS = 300

# Applies to both sides of `h`, within `block`, the reflection of the indices `span` that takes
# `x` to a multiple of the first unit vector.
function reflect_both_sides!(h::Matrix, x::Vector, span::UnitRange{Int}, block::UnitRange{Int})
    iszero(view(x, 2:length(x))) && return h
    x[1] += copysign(norm(x), x[1])
    v = normalize!(x)
    for j in block
        weight = 2 * dot(v, view(h, span, j))
        foreach(k -> h[span[k], j] -= weight * v[k], eachindex(v))
    end
    for i in block
        weight = 2 * dot(v, view(h, i, span))
        foreach(k -> h[i, span[k]] -= weight * v[k], eachindex(v))
    end
    return h
end

function to_hessenberg!(a::Matrix)
    n = size(a, 1)
    for k in 1:n-2
        reflect_both_sides!(a, a[k+1:n, k], k+1:n, 1:n)
    end
    return triu!(a, -1)
end

# The two shifts are the roots of `λ^2 - total * λ + product`.
function francis_step!(h::Matrix, block::UnitRange{Int}, total, product)
    p, stop = first(block), last(block)
    column = [h[p, p] * (h[p, p] - total) + h[p, p+1] * h[p+1, p] + product,
              h[p+1, p] * (h[p, p] + h[p+1, p+1] - total), h[p+1, p] * h[p+2, p+1]]
    reflect_both_sides!(h, column, p:p+2, block)
    for k in p+1:stop-1
        span = k:min(k + 2, stop)
        reflect_both_sides!(h, h[span, k-1], span, block)
        h[span[2:end], k-1] .= 0
    end
    return h
end

# The first index of the block that ends at `stop` and has no negligible element below the diagonal.
function block_start(h::Matrix{T}, stop::Int) where {T}
    for i in stop:-1:2
        beside = abs(h[i-1, i-1]) + abs(h[i, i])
        abs(h[i, i-1]) <= eps(T) * (iszero(beside) ? opnorm(h, 1) : beside) && return i
    end
    return 1
end

# Those of the block of two rows that ends at `i`.
function eigenvalue_pair(h::Matrix, i::Int)
    mean, half_gap = (h[i-1, i-1] + h[i, i]) / 2, (h[i-1, i-1] - h[i, i]) / 2
    root = sqrt(complex(half_gap^2 + h[i-1, i] * h[i, i-1]))
    return (mean - root, mean + root)
end

# Sorted by their real parts and then by the imaginary ones, and real if all of them are.
function general_eigenvalues!(a::Matrix{T}) where {T}
    T <: Real || unsupported("the spectrum of a complex matrix that is not Hermitian")
    istril(a) && return sort!(diag(a))
    h, values = to_hessenberg!(a), Complex{T}[]
    stop, steps = size(h, 1), 0
    while stop > 0
        start = block_start(h, stop)
        if stop - start <= 1
            start == stop ? push!(values, h[stop, stop]) : append!(values, eigenvalue_pair(h, stop))
            stop, steps = start - 1, 0
            continue
        end
        (steps += 1) > MOST_FRANCIS_STEPS && unsupported("a spectrum that converges so slowly")
        # Now and then an arbitrary shift breaks a cycle.
        odd = h[stop, stop] + abs(h[stop, stop-1]) + abs(h[stop-1, stop-2])
        x, y = steps % 10 == 0 ? (odd, odd) : eigenvalue_pair(h, stop)
        francis_step!(h, start:stop, real(x + y), real(x * y))
    end
    sort!(values; by = reim)
    return isreal(values) ? real(values) : values
end

# The vectors of a value are the directions that `a - value * I` shrinks most. If there are fewer
# of them than the value has repeats, one is repeated too.
function general_eigen(a::Matrix{T}) where {T}
    values, n = general_eigenvalues!(copy(a)), size(a, 1)
    tolerance = sqrt(eps(real(T))) * opnorm(a, 1)
    vectors = similar(values, n, n)
    for (j, value) in enumerate(values)
        _, lengths, directions = orthogonalized(a - value * I)
        k = n - count(earlier -> abs(earlier - value) <= tolerance, values[1:j-1])
        vectors[:, j] = directions[:, lengths[k] <= tolerance ? k : n]
    end
    return Eigen(values, vectors)
end
