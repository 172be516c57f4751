# What every set gets from `iterate`, `length`, `in`, `push!` and `delete!`.

eltype(::Type{<:AbstractSet{T}}) where {T} = @isdefined(T) ? T : Any
sizehint!(s::AbstractSet, n) = s

empty(::AbstractSet{T}, ::Type{U} = T) where {T,U} = Set{U}()
emptymutable(::AbstractSet{T}, ::Type{U} = T) where {T,U} = Set{U}()
emptymutable(v::AbstractVector{T}, ::Type{U} = T) where {T,U} = array_of(U)
emptymutable(items, ::Type{U}) where {U} = array_of(U)
copymutable(s::AbstractSet{T}) where {T} = Set{T}(s)
copy!(dest::AbstractSet, source::AbstractSet) =
    dest === source ? dest : union!(empty!(dest), source)

convert(::Type{T}, s::T) where {T<:AbstractSet} = s
convert(::Type{T}, s::AbstractSet) where {T<:AbstractSet} = T(s)::T

==(a::AbstractSet, b::AbstractSet) = length(a) == length(b) && issubset(a, b)
<(a::AbstractSet, b::AbstractSet) = a ⊊ b
<=(a::AbstractSet, b::AbstractSet) = issubset(a, b)

function hash(s::AbstractSet, h::UInt)
    mixed = 0x852ada37cfe8e0ce
    for x in s
        mixed = xor(mixed, hash(x)::UInt)
    end
    return hash(mixed, h)
end

function push_each!(collection, items)
    for x in items
        push!(collection, x)
    end
    return collection
end

function push_matching!(matches, collection, items)
    for x in items
        matches(x) && push!(collection, x)
    end
    return collection
end

filter(keep, s::AbstractSet) = push_matching!(keep, emptymutable(s), s)

# How many values a type has, where that is fewer than a collection may have items.
max_values(::Type) = typemax(Int)
max_values(::Type{Bool}) = 2
max_values(::Type{T}) where {T<:Union{Int8,UInt8,Int16,UInt16}} = 1 << (8 * sizeof(T))
