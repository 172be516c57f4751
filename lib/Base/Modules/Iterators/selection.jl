# Iterators that give some of the items of another.

struct Filter{F,I}
    flt::F
    itr::I
end
filter(keep, itr) = Filter(keep, itr)

Base.iterate(f::Filter) = next_kept(f, iterate(getfield(f, :itr)))
Base.iterate(f::Filter, state) = next_kept(f, iterate(getfield(f, :itr), state))

function next_kept(f::Filter, next)
    while next !== nothing
        getfield(f, :flt)(getfield(next, 1)) && return next
        next = iterate(getfield(f, :itr), getfield(next, 2))
    end
    return nothing
end

Base.last(f::Filter) = first(reverse(f))
Base.eltype(::Type{Filter{F,I}}) where {F,I} = eltype(I)
IteratorEltype(::Type{Filter{F,I}}) where {F,I} = IteratorEltype(I)
IteratorSize(::Type{<:Filter}) = SizeUnknown()

struct Take{I}
    xs::I
    n::Int
end
take(itr, n::Integer) =
    n < 0 ? throw_argument("Take length must be nonnegative") : Take(itr, Int(n))
take(t::Take, n::Integer) = take(t.xs, min(Int(n), t.n))

Base.iterate(t::Take) = t.n <= 0 ? nothing : with_count(iterate(t.xs), t.n - 1)
Base.iterate(t::Take, state) =
    state[1] <= 0 ? nothing : with_count(iterate(t.xs, state[2]), state[1] - 1)

with_count(::Nothing, count::Int) = nothing
with_count(next, count::Int) = (next[1], (count, next[2]))

Base.length(t::Take) = IteratorSize(t.xs) isa IsInfinite ? t.n : min(t.n, length(t.xs))
Base.eltype(::Type{Take{I}}) where {I} = eltype(I)
IteratorEltype(::Type{Take{I}}) where {I} = IteratorEltype(I)
IteratorSize(::Type{Take{I}}) where {I} =
    IteratorSize(I) isa SizeUnknown ? SizeUnknown() : HasLength()

struct Drop{I}
    xs::I
    n::Int
end
drop(itr, n::Integer) =
    n < 0 ? throw_argument("Drop length must be nonnegative") : Drop(itr, Int(n))
drop(t::Take, n::Integer) = Take(drop(t.xs, n), max(0, t.n - Int(n)))
drop(d::Drop, n::Integer) = drop(d.xs, d.n + Int(n))

function Base.iterate(d::Drop)
    next = iterate(d.xs)
    for _ in 1:d.n
        next === nothing && break
        next = iterate(d.xs, next[2])
    end
    return next
end
Base.iterate(d::Drop, state) = iterate(d.xs, state)

Base.length(d::Drop) = max(length(d.xs) - d.n, 0)
Base.eltype(::Type{Drop{I}}) where {I} = eltype(I)
IteratorEltype(::Type{Drop{I}}) where {I} = IteratorEltype(I)
IteratorSize(::Type{Drop{I}}) where {I} = without_shape(IteratorSize(I))

without_shape(size::IteratorSize) = size isa HasShape ? HasLength() : size

struct TakeWhile{I,P<:Function}
    pred::P
    xs::I
end
takewhile(keep, itr) = TakeWhile(keep, itr)

function Base.iterate(t::TakeWhile, state...)
    next = iterate(t.xs, state...)
    return next !== nothing && t.pred(next[1]) ? next : nothing
end

Base.eltype(::Type{<:TakeWhile{I}}) where {I} = eltype(I)
IteratorEltype(::Type{<:TakeWhile{I}}) where {I} = IteratorEltype(I)
IteratorSize(::Type{<:TakeWhile}) = SizeUnknown()

struct DropWhile{I,P<:Function}
    pred::P
    xs::I
end
dropwhile(skip, itr) = DropWhile(skip, itr)

Base.iterate(d::DropWhile) = iterate(Filter(!d.pred, d.xs))
Base.iterate(d::DropWhile, state) = iterate(d.xs, state)

Base.eltype(::Type{<:DropWhile{I}}) where {I} = eltype(I)
IteratorEltype(::Type{<:DropWhile{I}}) where {I} = IteratorEltype(I)
IteratorSize(::Type{<:DropWhile}) = SizeUnknown()

struct Rest{I,S}
    itr::I
    st::S
end
rest(itr) = itr
rest(itr, state) = Rest(itr, state)
rest(r::Rest, state) = Rest(r.itr, state)

Base.iterate(r::Rest, state = r.st) = iterate(r.itr, state)

Base.eltype(::Type{<:Rest{I}}) where {I} = eltype(I)
IteratorEltype(::Type{<:Rest{I}}) where {I} = IteratorEltype(I)
IteratorSize(::Type{<:Rest{I}}) where {I} =
    IteratorSize(I) isa IsInfinite ? IsInfinite() : SizeUnknown()

function peel(itr)
    next = iterate(itr)
    return next === nothing ? nothing : (next[1], rest(itr, next[2]))
end
