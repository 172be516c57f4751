# Arrays with the same elements in another order, or repeated.

reverse(a::AbstractArray; dims = :) = reverse!(copymutable(a); dims)
reverse(v::AbstractVector, start::Integer, stop::Integer = lastindex(v)) =
    reverse!(copymutable(v), start, stop)

function reverse!(v::AbstractVector, start::Integer, stop::Integer = lastindex(v))
    start < stop && (checkbounds(v, start); checkbounds(v, stop))
    return reverse_between!(v, Int(start), Int(stop))
end

function reverse_between!(a::AbstractArray, i::Int, j::Int)
    while i < j
        a[i], a[j] = a[j], a[i]
        i += 1
        j -= 1
    end
    return a
end

function reverse!(a::AbstractArray{T,N}; dims = :) where {T,N}
    dims isa Colon && return reverse_between!(a, firstindex(a), lastindex(a))
    all(d -> 1 <= d <= N, dims) || throw_argument(
        N == 1 ? "invalid dimension $dims ≠ 1" : "invalid dimensions $(Tuple(dims)) in reverse!")
    flipped = ntuple(d -> d in dims ? (lastindex(a, d):-1:firstindex(a, d)) :
                                      (firstindex(a, d):1:lastindex(a, d)), N)
    return copyto!(a, a[flipped...])
end

circshift(a::AbstractArray, shifts) = circshift!(similar(a), a, shifts)
circshift!(v::AbstractVector, shift::Integer) = copyto!(v, circshift(v, shift))

function circshift!(dest::AbstractArray, a::AbstractArray{T,N}, shifts) where {T,N}
    dest === a && throw_argument("dest and src must be separate arrays")
    axes(dest) == axes(a) ||
        throw_argument("indices of src and dest must match (got $(axes(a)) and $(axes(dest)))")
    sources = ntuple(d -> rotated(Int(size(a, d)), d <= length(shifts) ? Int(shifts[d]) : 0), N)
    return copyto!(dest, a[sources...])
end

# Each element goes to the index that equals its own, modulo the size.
function circcopy!(dest::AbstractArray, source::AbstractArray)
    dest === source && throw_argument("dest and src must be separate arrays")
    size(dest) == size(source) || throw_mismatch(
        "src and dest must have the same sizes (got $(size(source)) and $(size(dest)))")
    for index in CartesianIndices(dest)
        dest[index] = source[map(mod, index.I, axes(source))...]
    end
    return dest
end

rotated(n::Int, shift::Int) = Int[mod(i - shift, n) + 1 for i in 0:n-1]

function isperm(p)
    seen = fill(false, length(p))
    for i in p
        (1 <= i <= length(seen) && !seen[i]) || return false
        seen[i] = true
    end
    return true
end

function invperm(p::AbstractVector)
    isperm(p) || throw_argument("argument is not a permutation")
    inverse = similar(p)
    for (i, target) in enumerate(p)
        inverse[target] = i
    end
    return inverse
end
invperm(p::NTuple{N,Integer}) where {N} = NTuple{N,Int}(invperm(Int[p...]))

permute!(v, p::AbstractVector) = copyto!(v, v[p])
invpermute!(v, p::AbstractVector) = (v[p] = v; v)

permutedims(v::AbstractVector) = reshape(v, (1, length(v)))
permutedims(m::AbstractMatrix) = permutedims(m, (2, 1))

function permutedims(a::AbstractArray{T,N}, order) where {T,N}
    length(order) == N && isperm(order) || throw_argument("no valid permutation of dimensions")
    return permutedims!(similar(a, ntuple(d -> size(a, order[d]), N)), a, order)
end

function permutedims!(dest, a::AbstractArray{T,N}, order) where {T,N}
    extents = ntuple(d -> size(a, order[d]), N)
    size(dest) == extents || throw_mismatch("destination tensor of incorrect size")
    steps = size_to_strides(1, size(a)...)
    offsets = grid_offsets(extents, ntuple(d -> steps[order[d]], N))
    return copy_items!(dest, a[firstindex(a)+offset] for offset in offsets)
end

rotl90(m::AbstractMatrix) = reverse!(permutedims(m); dims = 1)
rotr90(m::AbstractMatrix) = reverse!(permutedims(m); dims = 2)
rot180(m::AbstractMatrix) = reverse(m)
rotr90(m::AbstractMatrix, turns::Integer) = rotl90(m, -turns)
rot180(m::AbstractMatrix, turns::Integer) = isodd(turns) ? rot180(m) : copy(m)

function rotl90(m::AbstractMatrix, turns::Integer)
    k = mod(turns, 4)
    return k == 0 ? copy(m) : k == 1 ? rotl90(m) : k == 2 ? rot180(m) : rotr90(m)
end

repeat(a::AbstractArray, counts...) =
    repeat(a; outer = ntuple(d -> get(counts, d, 1), max(ndims(a), length(counts))))

function repeat(a::AbstractArray; inner = nothing, outer = nothing)
    each, whole = repetitions(a, inner, "inner"), repetitions(a, outer, "outer")
    sources(d) = repeated_axis(Int(size(a, d)), Int(get(each, d, 1)), Int(get(whole, d, 1)))
    return a[ntuple(sources, max(ndims(a), length(each), length(whole)))...]
end

repetitions(a::AbstractArray, ::Nothing, kind::String) = ()
function repetitions(a::AbstractArray, given, kind::String)
    counts = Tuple(given)
    any(n -> n < 0, counts) &&
        throw_argument("no $kind repetition count may be negative; got $counts")
    length(counts) >= ndims(a) || throw_argument(
        "number of $kind repetitions ($(length(counts))) cannot be less than " *
        "number of dimensions of input array ($(ndims(a)))")
    return counts
end

repeated_axis(n::Int, each::Int, whole::Int) = Int[div(i, each) % n + 1 for i in 0:n*each*whole-1]
