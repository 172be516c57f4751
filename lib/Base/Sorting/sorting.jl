# Sorting of vectors, of the dimensions of arrays and of their slices.

using .Order: Ordering, ForwardOrdering, ReverseOrdering, DirectOrdering, Forward, Reverse, By, Lt,
              Perm, lt, ord, ordtype
using .Sort: Algorithm, InsertionSort, QuickSort, MergeSort, PartialQuickSort, DEFAULT_STABLE,
             DEFAULT_UNSTABLE

sort!(v::AbstractVector, start::Integer, stop::Integer, ::Sort.BuiltinAlgorithm, order::Ordering) =
    sort_span!(v, Int(start), Int(stop), order)
sort!(v::AbstractVector, alg::Algorithm, order::Ordering) =
    (sort!(v, firstindex(v), lastindex(v), alg, order); v)

sort!(v::AbstractVector; alg::Algorithm = DEFAULT_STABLE, lt = isless, by = identity,
      rev::Union{Bool,Nothing} = nothing, order::Ordering = Forward, scratch = nothing) =
    sort!(v, alg, ord(lt, by, rev, order))
sort(v::AbstractVector; options...) = sort!(copymutable(v); options...)

function sort!(a::AbstractArray; dims::Integer, options...)
    for line in lines_along(a, dims)
        a[line] = sort!(a[line]; options...)
    end
    return a
end

function sort(a::AbstractArray; dims::Integer, options...)
    1 <= dims <= ndims(a) || throw_argument("no valid permutation of dimensions")
    return sort!(copymutable(a); dims, options...)
end

# The linear indices of each line of `a` that runs along `dim`.
function lines_along(a::AbstractArray, dim::Integer)
    1 <= dim <= ndims(a) || throw_argument("dimension out of range")
    lines = StepRange{Int,Int}[]
    isempty(a) && return lines
    gap = prod(d -> size(a, d), 1:Int(dim)-1; init = 1)
    span = gap * size(a, dim)
    for block in firstindex(a):span:lastindex(a), start in block:block+gap-1
        push!(lines, start:gap:start+span-gap)
    end
    return lines
end

function sortperm(a::AbstractArray; options...)
    return sortperm!(array_new(Array{Int,ndims(a)}, size(a)...), a; options...)
end
sortperm(r::AbstractUnitRange) = 1:length(r)
sortperm(r::AbstractRange) = issorted(r) ? (1:1:length(r)) : (length(r):-1:1)

function sortperm!(indices::AbstractArray{<:Integer}, a::AbstractArray;
                   alg::Algorithm = DEFAULT_STABLE, lt = isless, by = identity,
                   rev::Union{Bool,Nothing} = nothing, order::Ordering = Forward,
                   initialized::Bool = false, scratch = nothing, dims...)
    axes(indices) == axes(a) || throw_argument(
        "index array must have the same size/axes as the source array, " *
        "$(axes(indices)) != $(axes(a))")
    copyto!(indices, firstindex(a):lastindex(a))
    return sort!(indices; alg, order = Perm(ord(lt, by, rev, order), vec(a)), dims...)
end

selected(v::AbstractVector, k::Integer) = v[k]
selected(v::AbstractVector, ks::OrdinalRange) = view(v, ks)

partialsort!(v::AbstractVector, k::Union{Integer,OrdinalRange}, order::Ordering) =
    selected(sort!(v, DEFAULT_STABLE, order), k)
partialsort!(v::AbstractVector, k::Union{Integer,OrdinalRange}; lt = isless, by = identity,
             rev::Union{Bool,Nothing} = nothing, order::Ordering = Forward) =
    partialsort!(v, k, ord(lt, by, rev, order))
partialsort(v::AbstractVector, k::Union{Integer,OrdinalRange}; options...) =
    partialsort!(copymutable(v), k; options...)

partialsortperm(v::AbstractVector, k::Union{Integer,OrdinalRange}; options...) =
    partialsortperm!(array_new(Vector{Int}, length(v)), v, k; options...)

function partialsortperm!(indices::AbstractVector{<:Integer}, v::AbstractVector,
                          k::Union{Integer,OrdinalRange}; options...)
    axes(indices) == axes(v) || throw_argument(
        "The index vector is used as scratch space and must have the same length/indices as " *
        "the source vector, $(axes(indices, 1)) != $(axes(v, 1))")
    return selected(sortperm!(indices, v; options...), k)
end

function sortslices(a::AbstractArray{T,N}; dims::Union{Integer,Tuple{Vararg{Integer}}},
                    options...) where {T,N}
    outer = Int[dims...]
    positions = vec(collect(CartesianIndices(Tuple(axes(a, d) for d in outer))))
    slice_at = position -> ntuple(N) do d
        k = findfirst(==(d), outer)
        return k === nothing ? axes(a, d) : position[k]
    end
    slices = [a[slice_at(position)...] for position in positions]
    sorted = similar(a)
    for (position, k) in zip(positions, sortperm(slices; options...))
        sorted[slice_at(position)...] = slices[k]
    end
    return sorted
end
