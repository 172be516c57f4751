# Running reductions.

accumulate(op, itr; init = NoSeed()) = collect(Iterators.accumulate(op, itr; init))

function accumulate(op, t::Tuple; init = NoSeed())
    isempty(t) && return ()
    is_long(t) && return Tuple(Iterators.accumulate(op, t; init))
    acc = fold_step(op, init, t[1])
    return (acc, accumulate(op, tail(t); init = acc)...)
end

fold_step(op, acc, x) = op(acc, x)
fold_step(op, ::NoSeed, x) = reduce_first(op, x)

function accumulate(op, a::AbstractArray; dims = nothing, init = NoSeed())
    dims === nothing && ndims(a) != 1 && return collect(Iterators.accumulate(op, a; init))
    return accumulate!(op, similar(a, running_type(op, init, a)), a; dims, init)
end

function running_type(op, seed, a::AbstractArray{T}) where {T}
    # Sums and products of real numbers are taken to be real, whatever types there may be.
    is_arithmetic = seed isa NoSeed && (op === add_sum || op === mul_prod)
    is_arithmetic && (T === Real || T === Any) && return T
    return promote_op(op, seed isa NoSeed ? T : typeof(seed), T)
end

function accumulate!(op, dest, a; dims = nothing, init = NoSeed())
    dims === nothing && ndims(a) != 1 &&
        throw_argument("Keyword argument dims must be provided for multidimensional arrays")
    d = something(dims, 1)
    d > 0 || throw_argument("dims must be a positive integer")
    axes(dest) == axes(a) || throw_mismatch("shape of B must match A")
    d > ndims(a) && return copyto!(dest, a)
    starts, offsets = slice_layout(a, d)
    for start in starts
        acc = init
        for offset in offsets
            acc = fold_step(op, acc, a[start+offset])
            dest[start+offset] = acc
        end
    end
    return dest
end

cumsum(itr) = accumulate(add_sum, itr)
cumprod(itr) = accumulate(mul_prod, itr)
cumsum(v::AbstractVector; dims::Integer = 1) =
    cumsum!(similar(v, running_type(add_sum, NoSeed(), v)), v; dims)
cumprod(v::AbstractVector; dims::Integer = 1) = accumulate(mul_prod, v; dims)
cumsum(a::AbstractArray; dims::Integer) = accumulate(add_sum, a; dims)
cumprod(a::AbstractArray; dims::Integer) = accumulate(mul_prod, a; dims)
cumsum!(dest::AbstractArray, a; dims = nothing) = accumulate!(add_sum, dest, a; dims)
cumprod!(dest::AbstractArray, a; dims = nothing) = accumulate!(mul_prod, dest, a; dims)

function cumsum!(dest::AbstractArray{T}, v::AbstractVector; dims::Integer = 1) where {T}
    if T <: Integer || dims != 1 || isempty(v) || axes(dest) != axes(v)
        return accumulate!(add_sum, dest, v; dims)
    end
    start = Int(firstindex(v))
    dest[start] = head = reduce_first(add_sum, v[start])
    length(v) > 1 && sum_span!(dest, v, head, start + 1, Int(length(v)) - 1)
    return dest
end

# Stores the running sums of `n` elements on top of `before`, and gives their own total. Halving
# keeps the rounding error small, and the last digits are Julia's.
function sum_span!(dest::AbstractArray, v::AbstractVector, before, start::Int, n::Int)
    if n >= 128
        half = n >> 1
        left = sum_span!(dest, v, before, start, half)
        return add_sum(left, sum_span!(dest, v, add_sum(before, left), start + half, n - half))
    end
    total = v[start]
    dest[start] = add_sum(before, total)
    for i in start+1:start+n-1
        total = add_sum(total, v[i])
        dest[i] = add_sum(before, total)
    end
    return total
end

diff(v::AbstractVector; dims::Integer = 1) = neighbour_differences(v, dims)
diff(a::AbstractArray; dims::Integer) = neighbour_differences(a, dims)

function neighbour_differences(a::AbstractArray{T,N}, d::Integer) where {T,N}
    1 <= d <= N || throw_argument("dimension $d out of range (1:$N)")
    shifted(k) = a[ntuple(i -> i == d ? (1+k:size(a, i)-1+k) : (1:size(a, i)), N)...]
    return map(-, shifted(1), shifted(0))
end
