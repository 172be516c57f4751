# `(f(x) for x in itr)`.

struct Generator{I,F}
    f::F
    iter::I
end
Generator(::Type{T}, itr::I) where {T,I} = Generator{I,Type{T}}(T, itr)
Generator(f, a, b, others...) = Generator(Splat(f), zip(a, b, others...))

function iterate(g::Generator)
    next = iterate(getfield(g, :iter))
    next === nothing && return nothing
    return (getfield(g, :f)(getfield(next, 1)), getfield(next, 2))
end

function iterate(g::Generator, state)
    next = iterate(getfield(g, :iter), state)
    next === nothing && return nothing
    return (getfield(g, :f)(getfield(next, 1)), getfield(next, 2))
end

IteratorSize(::Type{<:Generator{I}}) where {I} = IteratorSize(I)
IteratorEltype(::Type{<:Generator}) = EltypeUnknown()
length(g::Generator) = length(g.iter)
size(g::Generator) = size(g.iter)
axes(g::Generator) = axes(g.iter)
ndims(g::Generator) = ndims(g.iter)
keys(g::Generator) = keys(g.iter)
last(g::Generator) = g.f(last(g.iter))
isempty(g::Generator) = isempty(g.iter)
isdone(g::Generator, state...) = isdone(g.iter, state...)
