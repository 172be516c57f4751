# Iterators that never end.

struct Count{T,S}
    start::T
    step::S
end
countfrom() = Count(1, 1)
countfrom(start) = Count(start, oneunit(start))
countfrom(start, step) = Count{typeof(start + step),typeof(step)}(start, step)
countfrom(start::Number, step::Number) = Count(promote(start, step)...)

Base.iterate(c::Count, current = c.start) = (current, current + c.step)
Base.eltype(::Type{<:Count{T}}) where {T} = T
IteratorSize(::Type{<:Count}) = IsInfinite()

struct Cycle{I}
    xs::I
end
cycle(itr) = Cycle(itr)

Base.iterate(c::Cycle) = iterate(c.xs)
function Base.iterate(c::Cycle, state)
    next = iterate(c.xs, state)
    return next === nothing ? iterate(c.xs) : next
end

Base.last(c::Cycle) = last(c.xs)
Base.eltype(::Type{Cycle{I}}) where {I} = eltype(I)
IteratorEltype(::Type{Cycle{I}}) where {I} = IteratorEltype(I)
IteratorSize(::Type{<:Cycle}) = IsInfinite()

struct Repeated{O}
    x::O
end
repeated(x) = Repeated(x)
repeated(x, n::Integer) = take(Repeated(x), n)

Base.iterate(r::Repeated, state...) = (r.x, nothing)
Base.last(r::Union{Repeated,Take{<:Repeated}}) = first(r)
Base.eltype(::Type{Repeated{O}}) where {O} = O
IteratorSize(::Type{<:Repeated}) = IsInfinite()
