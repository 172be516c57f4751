# `[a; b]`, `[a b]`, `[a b; c d]` and `[a;; b]`. A block is an array, or any other value,
# which stands for an array of one element.

block_eltype(x) = typeof(x)
block_eltype(a::AbstractArray) = eltype(a)
block_rank(x) = 0
block_rank(a::AbstractArray) = ndims(a)
block_size(x, d::Int) = 1
block_size(a::AbstractArray, d::Int) = Int(size(a, d))

promote_eltype(xs...) = fold_tuple((T, x) -> promote_type(T, eltype(x)), Union{}, xs)

common_eltype(blocks::Tuple) = fold_tuple(promote_with_block, Union{}, blocks)
common_eltype(blocks::Tuple{B,Vararg{B}}) where {B} = block_eltype(getfield(blocks, 1))
promote_with_block(::Type{T}, block) where {T} = promote_type(T, block_eltype(block))

# The result has at least `least` dimensions.
common_rank(least::Int, blocks::Tuple) =
    blocks isa Tuple{Vararg{Union{Number,AbstractVector}}} ? least :
    fold_tuple((n, block) -> max(n, block_rank(block)), least, blocks)

allocate_for(block, ::Type{T}, dims::Dims) where {T} = Array{T}(undef, dims)
allocate_for(a::AbstractArray, ::Type{T}, dims::Dims) where {T} = similar(a, T, dims)

vcat() = array_of(Any)
vcat(blocks...) = join_blocks(typed_vcat, first(blocks), tail(blocks)...)
hcat() = array_of(Any)
hcat(blocks...) = join_blocks(typed_hcat, first(blocks), tail(blocks)...)

# As in Julia, vectors of one abstract element type give the narrowest type that fits.
function hcat(column::Vector{T}, others::Vector{T}...) where {T}
    joined = join_blocks(typed_hcat, column, others...)
    return type_isconcrete(T) || isempty(joined) ? joined : map(identity, joined)
end

# The first block stands apart so that inference knows there is one.
join_blocks(typed, block, others...) = typed(common_eltype((block, others...)), block, others...)

typed_vcat(::Type{T}) where {T} = array_of(T)
typed_hcat(::Type{T}) where {T} = array_of(T)
typed_hcat(::Type{T}, blocks...) where {T} = concatenate(T, Val(common_rank(2, blocks)), 2, blocks)

function typed_vcat(::Type{T}, blocks...) where {T}
    if blocks isa Tuple{Vararg{Union{Number,Vector,AbstractRange}}}
        return fold_tuple(append_block!, array_of(T), blocks)
    end
    return concatenate(T, Val(common_rank(1, blocks)), 1, blocks)
end

append_block!(v::Vector, x::Number) = push!(v, x)
append_block!(v::Vector, items::AbstractVector) = append!(v, items)

cat(blocks...; dims) = concatenate(common_eltype(blocks), Val(common_rank(cat_rank(dims), blocks)),
                                   cat_dims(dims), blocks)

cat_dims(dims) = dims
cat_dims(::Val{dims}) where {dims} = dims
function cat_rank(dims)
    all(d -> d > 0, cat_dims(dims)) ||
        throw_argument("All cat dimensions must be positive integers, but got $dims")
    return dims isa Integer ? Int(dims) : Int(maximum(cat_dims(dims)))
end

# Along several dimensions at once, the blocks go on a diagonal among zeros.
function concatenate(::Type{T}, ::Val{N}, dims, blocks) where {T,N}
    extents = ntuple(d -> joined_extent(d, dims, blocks), N)
    result = allocate_for(first(blocks), T, extents)
    dims isa Integer || length(dims) == 1 || fill!(result, zero(T))
    steps = size_to_strides(1, extents...)
    corner = 1
    for block in blocks
        place_block!(result, corner, steps, block)
        for d in dims
            corner += steps[d] * block_size(block, Int(d))
        end
    end
    return result
end

function joined_extent(d::Int, dims, blocks)
    d in dims && return fold_loop(Fix2(block_size, d), +, 0, blocks)
    extent = block_size(first(blocks), d)
    for block in blocks
        block_size(block, d) == extent || refuse_extents(d, dims, blocks, block_size(block, d))
    end
    return extent
end

function refuse_extents(d::Int, dims, blocks, found::Int)
    expected = block_size(first(blocks), d)
    if all(block -> block isa AbstractVecOrMat, blocks) && dims isa Integer && dims <= 2
        extents = Tuple(block_size(block, d) for block in blocks)
        all(block -> block isa Vector, blocks) && throw_mismatch("vectors must have same lengths")
        throw_mismatch(
            "number of $(d == 1 ? "rows" : "columns") of each array must match (got $extents)")
    end
    throw_mismatch("mismatch in dimension $d (expected $expected got $found)")
end

place_block!(result::AbstractArray, corner::Int, steps::Dims, x) = setindex!(result, x, corner)

function place_block!(result::AbstractArray, corner::Int, steps::Dims{N},
                      block::AbstractArray) where {N}
    rows = block_size(block, 1)
    from = firstindex(block)
    for offset in grid_offsets(ntuple(d -> d == 1 ? 1 : block_size(block, d), N), steps)
        unsafe_copyto!(result, corner + offset, block, from, rows)
        from += rows
    end
    return result
end

reduce(::typeof(vcat), blocks::AbstractVector{<:AbstractVecOrMat}) =
    concatenate_all(vcat, 1, blocks)
reduce(::typeof(hcat), blocks::AbstractVector{<:AbstractVecOrMat}) =
    concatenate_all(hcat, 2, blocks)

function concatenate_all(op, d::Int, blocks::AbstractVector{B}) where {B}
    isempty(blocks) && refuse_empty(op, B)
    T = isconcretetype(B) ? eltype(B) : mapreduce(eltype, promote_type, blocks)
    rank = isconcretetype(B) ? ndims(B) : maximum(ndims, blocks)
    return concatenate(T, Val(max(d, rank)), d, blocks)
end

hvcat(rows::Tuple{Vararg{Int}}, blocks...) = typed_hvcat(common_eltype(blocks), rows, blocks...)
hvcat(::Tuple{Vararg{Int}}) = array_of(Any)

function hvcat(columns::Int, blocks...)
    rem(length(blocks), columns) == 0 || throw_argument(
        "number of arrays $(length(blocks)) is not a multiple of the requested " *
        "number of block columns $columns")
    return hvcat(ntuple(_ -> columns, div(length(blocks), columns)), blocks...)
end

function typed_hvcat(::Type{T}, rows::Tuple{Vararg{Int}}, blocks...) where {T}
    blocks isa Tuple{Vararg{Number}} && return matrix_by_rows(T, rows, blocks)
    rank = Val(common_rank(2, blocks))
    return concatenate(T, rank, 1, join_groups(T, rank, 2, Any[blocks...], rows))
end

function matrix_by_rows(::Type{T}, rows::Tuple{Vararg{Int}}, xs::Tuple) where {T}
    columns = rows[1]
    length(xs) == length(rows) * columns || throw_argument(
        "argument count does not match specified shape (expected " *
        "$(length(rows) * columns), got $(length(xs)))")
    for i in 1:length(rows)
        rows[i] == columns || throw_argument(
            "row $i has mismatched number of columns (expected $columns, got $(rows[i]))")
    end
    result = Matrix{T}(undef, length(rows), columns)
    for i in 1:length(rows), j in 1:columns
        result[i, j] = xs[(i-1)*columns+j]
    end
    return result
end

# Joins consecutive blocks along dimension `d`, as many at a time as `counts` says.
function join_groups(::Type{T}, ::Val{N}, d::Int, blocks::Vector{Any}, counts) where {T,N}
    groups = Array{T,N}[]
    start = 1
    for count in counts
        push!(groups, concatenate(T, Val(N), d, blocks[start:start+count-1]))
        start += count
    end
    start > length(blocks) || throw_argument("argument count does not match specified shape")
    return groups
end

hvncat(d::Int, blocks...) =
    typed_hvncat(isempty(blocks) ? Any : common_eltype(blocks), d, blocks...)
hvncat(shape::Tuple, row_first::Bool, blocks...) =
    typed_hvncat(common_eltype(blocks), shape, row_first, blocks...)

function typed_hvncat(::Type{T}, d::Int, blocks...) where {T}
    isempty(blocks) && return Array{T}(undef, ntuple(_ -> 0, d))
    return concatenate(T, Val(common_rank(d, blocks)), d, blocks)
end

# `shape` has, for each dimension, the number of blocks along it or the sizes of its groups.
function typed_hvncat(::Type{T}, shape::Tuple, row_first::Bool, blocks...) where {T}
    rank = common_rank(length(shape), blocks)
    parts = Any[blocks...]
    weights = fill(1, length(parts))
    for level in 1:length(shape)
        d = row_first && level <= 2 && length(shape) > 1 ? 3 - level : level
        counts = shape isa Dims ? fill(shape[d], div(length(parts), shape[d])) :
                 group_counts!(weights, shape[level])
        parts = Any[join_groups(T, Val(rank), d, parts, counts)...]
    end
    return only(parts)::Array{T,rank}
end

# How many parts make up each group, given how many blocks each part and each group holds.
function group_counts!(weights::Vector{Int}, totals)
    counts = Int[]
    i = 0
    for total in totals
        start, held = i, 0
        while held < total && i < length(weights)
            i += 1
            held += weights[i]
        end
        held == total || throw_mismatch("mismatched number of elements in a concatenation")
        push!(counts, i - start)
    end
    append!(empty!(weights), totals)
    return counts
end

stack(f, itr, others...; dims = :) = stack(Generator(f, itr, others...); dims)

function stack(itr; dims = :)
    items = collect(itr)
    isempty(items) && throw_argument("`stack` on an empty collection is not allowed")
    slices = map(x -> x isa AbstractArray ? x : collect(x), items)
    inner = size(first(slices))
    for slice in slices
        size(slice) == inner || throw_mismatch(
            "stack expects uniform slices, got axes(x) == $(map(n -> 1:n, size(slice))) " *
            "while first had $(map(n -> 1:n, inner))")
    end
    B = eltype(slices)
    T = isconcretetype(B) ? eltype(B) : mapreduce(eltype, promote_type, slices)
    flat = fold_loop(vec, append!, array_of(T), slices)
    dims isa Colon && return reshape(flat, (inner..., size(slices)...))
    rank = length(inner) + 1
    1 <= dims <= rank ||
        throw_argument("cannot stack slices ndims(x) = $(rank - 1) along dims = $dims")
    order = ntuple(d -> d == dims ? rank : d < dims ? d : d - 1, rank)
    return permutedims(reshape(flat, (inner..., length(slices))), order)
end
