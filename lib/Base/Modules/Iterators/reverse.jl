# Iteration from the end.

struct Reverse{T}
    itr::T
end

reverse(itr) = Reverse(itr)
reverse(r::Reverse) = r.itr
reverse(r::AbstractRange) = Base.reverse(r)
reverse(x::Union{Number,AbstractChar,Repeated,Take{<:Repeated}}) = x
reverse(p::Pair) = Base.reverse(p)
reverse(g::Generator) = Generator(g.f, reverse(g.iter))
reverse(f::Filter) = Filter(f.flt, reverse(f.itr))
reverse(c::Cycle) = Cycle(reverse(c.xs))
reverse(f::Flatten) = Flatten(Generator(reverse, reverse(f.it)))
reverse(p::ProductIterator) = ProductIterator(Base.map(reverse, p.iterators))
reverse(z::Zip) = Zip(Base.map(reverse, z.is))

Base.iterate(r::Reverse{<:AbstractArray}, i = lastindex(r.itr)) =
    i < firstindex(r.itr) ? nothing : (r.itr[i], i - 1)
Base.iterate(r::Reverse{<:Union{Tuple,NamedTuple}}, i::Int = length(r.itr)) =
    i < 1 ? nothing : (r.itr[i], i - 1)
Base.iterate(r::Reverse{<:AbstractString}, i = lastindex(r.itr)) =
    i < firstindex(r.itr) ? nothing : (r.itr[i], prevind(r.itr, i))
Base.iterate(r::Reverse{<:Enumerate}, state...) =
    iterate(zip(length(r.itr):-1:1, reverse(r.itr.itr)), state...)

function Base.iterate(r::Reverse{<:Pairs}, state...)
    next = iterate(reverse(keys(r.itr)), state...)
    return next === nothing ? nothing : (eltype(r.itr)(next[1], r.itr[next[1]]), next[2])
end

Base.length(r::Reverse) = length(r.itr)
Base.size(r::Reverse) = size(r.itr)
Base.last(r::Reverse) = first(r.itr)
Base.eltype(::Type{Reverse{T}}) where {T} = eltype(T)
IteratorEltype(::Type{Reverse{T}}) where {T} = IteratorEltype(T)
IteratorSize(::Type{Reverse{T}}) where {T} = IteratorSize(T)
