# `a => b`, and the dictionary view of anything that has keys.

const (=>) = Pair

eltype(::Type{Pair{A,B}}) where {A,B} = Union{A,B}
length(::Pair) = 2
firstindex(::Pair) = 1
lastindex(::Pair) = 2
first(p::Pair) = getfield(p, 1)
last(p::Pair) = getfield(p, 2)
getindex(p::Pair, i::Int) = getfield(p, i)
getindex(p::Pair, i::Real) = getfield(p, convert(Int, i))
iterate(p::Pair, i = 1) = i > 2 ? nothing : (getfield(p, i), i + 1)
reverse(p::Pair{A,B}) where {A,B} = Pair{B,A}(p.second, p.first)

==(p::Pair, q::Pair) = (p.first == q.first) & (p.second == q.second)
isequal(p::Pair, q::Pair) = isequal(p.first, q.first) && isequal(p.second, q.second)
isless(p::Pair, q::Pair) =
    isequal(p.first, q.first) ? isless(p.second, q.second) : isless(p.first, q.first)
hash(p::Pair, h::UInt) = hash(p.second, hash(p.first, h))

convert(::Type{Pair{A,B}}, p::Pair{A,B}) where {A,B} = p
convert(::Type{Pair{A,B}}, p::Pair) where {A,B} = Pair{A,B}(p.first, p.second)
promote_rule(::Type{Pair{A,B}}, ::Type{Pair{C,D}}) where {A,B,C,D} =
    Pair{promote_type(A, C),promote_type(B, D)}

struct Pairs{K,V,I,A} <: AbstractDict{K,V}
    data::A
    itr::I
end
Pairs(data::A, itr::I) where {A,I} = Pairs{eltype(I),eltype(A),I,A}(data, itr)

keywords_type(::Type{NamedTuple{names,T}}) where {names,T} =
    Pairs{Symbol,eltype(T),typeof(names),NamedTuple{names,T}}

const NO_KEYWORDS = new(keywords_type(typeof(NO_FIELDS)), NO_FIELDS, ())

pairs(collection) = Generator(=>, keys(collection), values(collection))
pairs(nt::NamedTuple{names}) where {names} = new(keywords_type(typeof(nt)), nt, names)
pairs(::NamedTuple{(),Tuple{}}) = NO_KEYWORDS
pairs(t::Tuple) = Pairs(t, keys(t))
pairs(a::AbstractArray) = Pairs(a, keys(a))
pairs(::IndexLinear, a::AbstractArray) = Pairs(a, LinearIndices(a))
pairs(::IndexCartesian, a::AbstractArray) = Pairs(a, CartesianIndices(a))
pairs(p::Pairs) = p
values(itr) = itr

keys(p::Pairs) = getfield(p, :itr)
values(p::Pairs) = getfield(p, :data)
length(p::Pairs) = length(keys(p))
isempty(p::Pairs) = isempty(keys(p))
size(p::Pairs) = size(keys(p))
axes(p::Pairs) = axes(keys(p))
eltype(::Type{<:Pairs{K,V}}) where {K,V} = Pair{K,V}
IteratorSize(::Type{<:Pairs{<:Any,<:Any,I}}) where {I} = IteratorSize(I)

function iterate(p::Pairs{K,V}, state...) where {K,V}
    next = iterate(keys(p), state...)
    next === nothing && return nothing
    return (Pair{K,V}(next[1], values(p)[next[1]]), next[2])
end

last(p::Pairs{K,V}) where {K,V} = Pair{K,V}(last(keys(p)), p[last(keys(p))])
haskey(p::Pairs, key) = key in keys(p)
haskey(p::Pairs{Symbol,<:Any,<:Any,<:NamedTuple}, key::Symbol) = isdefined(values(p), key)
getindex(p::Pairs, key) = values(p)[key]
get(p::Pairs, key, default) = get(values(p), key, default)
get(default::Callable, p::Pairs, key) = get(default, values(p), key)

function setindex!(p::Pairs, x, key)
    values(p)[key] = x
    return p
end

function showarg(io::IO, p::Pairs, toplevel)
    data, indices = values(p), keys(p)
    data isa NamedTuple && return print(io, "pairs(::NamedTuple)")
    style = indices isa LinearIndices && ndims(data) != 1 ? "IndexLinear(), " :
            indices isa CartesianIndices && ndims(data) == 1 ? "IndexCartesian(), " : ""
    return print(io, "pairs(", style, "::", typeof(data), ')')
end
summary(io::IO, p::Pairs{<:Any,<:Any,<:Any,<:AbstractArray}) =
    (showarg(io, p, true); put_text(io, "(...)"))
