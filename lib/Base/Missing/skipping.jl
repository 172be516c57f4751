# `skipmissing`: a view of a collection without its missing values, with the same indices.

struct SkipMissing{T}
    x::T
end

skipmissing(items) = SkipMissing(items)

IteratorSize(::Type{<:SkipMissing}) = SizeUnknown()
IteratorEltype(::Type{SkipMissing{T}}) where {T} = IteratorEltype(T)
eltype(::Type{SkipMissing{T}}) where {T} = nonmissingtype(eltype(T))
IndexStyle(::Type{<:SkipMissing{T}}) where {T} = IndexStyle(T)

function iterate(present::SkipMissing, state...)
    next = iterate(present.x, state...)
    while next !== nothing
        x = next[1]
        x === missing || return (x, next[2])
        next = iterate(present.x, next[2])
    end
    return nothing
end

Iterators.reverse(present::SkipMissing) = SkipMissing(Iterators.reverse(present.x))

eachindex(present::SkipMissing) =
    Iterators.filter(i -> present.x[i] !== missing, eachindex(present.x))
keys(present::SkipMissing) = Iterators.filter(i -> present.x[i] !== missing, keys(present.x))

function getindex(present::SkipMissing, indices...)
    x = present.x[indices...]
    x === missing && throw(MissingException("the value at index $indices is missing"))
    return x
end

filter(keep, present::SkipMissing{<:AbstractArray}) =
    push_matching!(keep, array_of(eltype(present)), present)

function show(io::IO, present::SkipMissing)
    put_text(io, "skipmissing(")
    show(io, present.x)
    return put_text(io, ')')
end
