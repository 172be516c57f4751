# Repeated items, and the positions of items in another collection.

unique(r::AbstractRange) = allunique(r) ? r : oftype(r, r[begin:begin])
unique(items) = distinct_items(IteratorEltype(items) isa HasEltype ? items : collect(items))
unique(a::AbstractArray; dims = :) = dims isa Colon ? distinct_items(a) : distinct_slices(a, dims)

function distinct_items(items)
    seen = Set{eltype(items)}()
    return push_matching!(x -> !(x in seen) && add_new!(seen, x), array_of(eltype(items)), items)
end

slice_indices(a::AbstractArray{<:Any,N}, dim::Integer, i) where {N} =
    ntuple(d -> d == dim ? i : axes(a, d), Val(N))

function distinct_slices(a::AbstractArray, dim::Integer)
    1 <= dim <= ndims(a) || return copy(a)
    kept = unique(i -> a[slice_indices(a, dim, i:i)...], collect(Int, axes(a, dim)))
    return a[slice_indices(a, dim, kept)...]::Array{eltype(a),ndims(a)}
end

function unique(f, items; seen::Union{Nothing,Set} = nothing)
    known = seen === nothing ? Set{Any}() : seen
    return push_matching!(x -> add_new!(known, f(x)), array_of(eltype(items)), items)
end

function unique!(f, v::AbstractVector; seen::Union{Nothing,Set} = nothing)
    known = seen === nothing ? Set{Any}() : seen
    return filter!(x -> add_new!(known, f(x)), v)
end

unique!(v::AbstractVector) = unique!(identity, v; seen = Set{eltype(v)}())
unique!(s::Union{AbstractSet,AbstractDict}) = s

allunique(::Union{AbstractSet,AbstractDict}) = true
allunique(r::AbstractRange) = !iszero(step(r)) || length(r) <= 1
function allunique(items)
    seen = Set{eltype(items)}()
    return all_loop(x -> add_new!(seen, x), items)
end

allequal(s::Union{AbstractSet,AbstractDict}) = length(s) <= 1

function indexin(items, a::AbstractArray)
    positions = Dict{eltype(a),keytype(a)}()
    for (x, i) in zip(a, keys(a))
        get!(positions, x, i)
    end
    return Union{keytype(a),Nothing}[get(positions, x, nothing) for x in items]
end
