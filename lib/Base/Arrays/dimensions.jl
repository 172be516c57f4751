# Reductions along some of an array's dimensions. A slice is a starting position in linear
# order together with a list of offsets from it, which is the same for all slices.

# The offsets of the points of a grid, in column-major order.
function grid_offsets(extents::Dims, steps::Dims)
    offsets = [0]
    for d in 1:length(extents)
        extents[d] == 0 && return empty!(offsets)
        inner = length(offsets)
        for k in 1:extents[d]-1, j in 1:inner
            push!(offsets, offsets[j] + k * steps[d])
        end
    end
    return offsets
end

# The starts, as an array of the shape of a reduction's result, and the offsets.
function slice_layout(a::AbstractArray{T,N}, dims) where {T,N}
    for d in dims
        d isa Integer || throw_argument("reduced dimension(s) must be integers")
        d < 1 && throw_argument("dimension must be ≥ 1, got $d")
    end
    extents = to_shape(size(a))
    steps = size_to_strides(1, extents...)
    outer = ntuple(d -> d in dims ? 1 : extents[d], N)
    inner = ntuple(d -> d in dims ? extents[d] : 1, N)
    starts = Int[firstindex(a) + offset for offset in grid_offsets(outer, steps)]
    return (reshape(starts, outer), grid_offsets(inner, steps))
end

function reduce_array(f, op, seed, a::AbstractArray{T}, dims) where {T}
    starts, offsets = slice_layout(a, dims)
    seed isa NoSeed && isempty(offsets) && return reduce_empty_slices(f, op, a, size(starts))
    reduce_slice(start) = reduce_array(f, op, seed, T[a[start+offset] for offset in offsets], :)
    seed isa NoSeed || return map!(reduce_slice, similar(a, typeof(seed), size(starts)), starts)
    f === identity && (op === min || op === max) &&
        return map!(reduce_slice, similar(a, size(starts)), starts)
    return collect_similar(a, Generator(reduce_slice, starts))
end

function reduce_empty_slices(f, op, a::AbstractArray{T}, shape::Dims) where {T}
    op isa Union{typeof(min),typeof(max),typeof(interval_hull)} &&
        throw_argument("reducing over an empty collection is not allowed")
    neutral = reduce_empty(op, typeof(f(zero(T))))
    return fill!(similar(a, typeof(neutral), shape), neutral)
end

function find_extreme(f, worse, a::AbstractArray, dims)
    dims isa Colon && return find_extreme(f, worse, a)
    starts, offsets = slice_layout(a, dims)
    isempty(offsets) && !isempty(starts) && throw_argument("collection slices must be non-empty")
    best = map(start -> best_scored(k -> (f(a[start+k]), start + k), worse, offsets), starts)
    return (map(first, best), map(found -> keys(a)[found[2]], best))
end

reduced_dims(dest::AbstractArray, a::AbstractArray) =
    Int[d for d in 1:ndims(a) if size(dest, d) == 1]

# Folds each element into the one of `dest` that it lies over. With `init`, `dest` is cleared.
function reduce_into!(f, op, dest::AbstractArray, a::AbstractArray, init::Bool)
    all(d -> size(dest, d) == 1 || size(dest, d) == size(a, d), 1:max(ndims(a), ndims(dest))) ||
        throw_mismatch(
            "reduction on array with indices $(axes(a)) with output with indices $(axes(dest))")
    starts, offsets = slice_layout(a, reduced_dims(dest, a))
    for (i, start) in zip(eachindex(dest), starts)
        slice = eltype(a)[a[start+offset] for offset in offsets]
        dest[i] = fold_loop(f, op, init ? NoSeed() : dest[i], slice)
    end
    return dest
end

sum!(dest::AbstractArray, a::AbstractArray; init::Bool = true) = sum!(identity, dest, a; init)
sum!(f::Function, dest::AbstractArray, a::AbstractArray; init::Bool = true) =
    reduce_into!(f, add_sum, dest, a, init)
prod!(dest::AbstractArray, a::AbstractArray; init::Bool = true) = prod!(identity, dest, a; init)
prod!(f::Function, dest::AbstractArray, a::AbstractArray; init::Bool = true) =
    reduce_into!(f, mul_prod, dest, a, init)
maximum!(dest::AbstractArray, a::AbstractArray; init::Bool = true) =
    maximum!(identity, dest, a; init)
maximum!(f::Function, dest::AbstractArray, a::AbstractArray; init::Bool = true) =
    reduce_into!(f, max, dest, a, init)
minimum!(dest::AbstractArray, a::AbstractArray; init::Bool = true) =
    minimum!(identity, dest, a; init)
minimum!(f::Function, dest::AbstractArray, a::AbstractArray; init::Bool = true) =
    reduce_into!(f, min, dest, a, init)
any!(dest::AbstractArray, a::AbstractArray; init::Bool = true) = any!(identity, dest, a; init)
any!(f::Function, dest::AbstractArray, a::AbstractArray; init::Bool = true) =
    reduce_into!(f, |, dest, a, init)
all!(dest::AbstractArray, a::AbstractArray; init::Bool = true) = all!(identity, dest, a; init)
all!(f::Function, dest::AbstractArray, a::AbstractArray; init::Bool = true) =
    reduce_into!(f, &, dest, a, init)
count!(dest::AbstractArray, a::AbstractArray; init::Bool = true) = count!(identity, dest, a; init)
count!(f, dest::AbstractArray, a::AbstractArray; init::Bool = true) =
    reduce_into!(x -> f(x)::Bool, add_sum, dest, a, init)
extrema!(dest::AbstractArray, a::AbstractArray; init::Bool = true) =
    extrema!(identity, dest, a; init)
extrema!(f::Function, dest::AbstractArray, a::AbstractArray; init::Bool = true) =
    reduce_into!(point_interval ∘ f, interval_hull, dest, a, init)

findmax!(values::AbstractArray, indices::AbstractArray, a::AbstractArray; init::Bool = true) =
    find_into!(findmax, values, indices, a, init)
findmin!(values::AbstractArray, indices::AbstractArray, a::AbstractArray; init::Bool = true) =
    find_into!(findmin, values, indices, a, init)
function find_into!(find, values::AbstractArray, indices::AbstractArray, a::AbstractArray,
                    init::Bool)
    init || unsupported("findmax! or findmin! with init = false")
    found = find(a; dims = reduced_dims(values, a))
    return (copyto!(values, found[1]), copyto!(indices, found[2]))
end

# The dimensions of each result take the places of those that were sliced.
function mapslices(f, a::AbstractArray{T,N}; dims) where {T,N}
    isempty(dims) && return map(f, a)
    maximum(dims) <= N ||
        throw_argument("mapslices does not accept dimensions > ndims(A) = $N, got $(maximum(dims))")
    sliced = Int[d for d in 1:N if d in dims]
    starts, offsets = slice_layout(a, dims)
    shape = dims isa Integer ? (size(a, dims),) : Tuple(size(a, d) for d in sliced)
    results = map(start -> f(reshape(T[a[start+offset] for offset in offsets], shape)), starts)
    blocks = map(x -> x isa AbstractArray ? x : fill(x), results)
    inner = ntuple(d -> d in dims ? size(blocks[1], findfirst(==(d), sliced)) : 1, N)
    dest = similar(blocks[1], map(*, inner, size(starts)))
    dest_starts, dest_offsets = slice_layout(dest, dims)
    for (block, start) in zip(blocks, dest_starts)
        length(block) == length(dest_offsets) || throw_mismatch("mapslices results differ in size")
        for (x, offset) in zip(block, dest_offsets)
            dest[start+offset] = x
        end
    end
    return dest
end
