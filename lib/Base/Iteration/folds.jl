# Folds and `reduce`, on which the other reductions are built.

# The value of `init` when the caller gave none.
struct NoSeed end

mapfoldl(f, op, itr; init = NoSeed()) = fold(f, op, init, itr)
foldl(op, itr; init = NoSeed()) = fold(identity, op, init, itr)
mapfoldr(f, op, itr; init = NoSeed()) = fold_backwards(f, op, init, itr)
foldr(op, itr; init = NoSeed()) = fold_backwards(identity, op, init, itr)

mapreduce(f, op, itr; init = NoSeed()) = fold(f, op, init, itr)
mapreduce(f, op, a::AbstractArray; dims = :, init = NoSeed()) = reduce_array(f, op, init, a, dims)
mapreduce(f, op, itrs...; keywords...) = reduce(op, Generator(f, itrs...); keywords...)
mapreduce(f, op, arrays::AbstractArray...; keywords...) = reduce(op, map(f, arrays...); keywords...)

reduce(op, itr; init = NoSeed()) = fold(identity, op, init, itr)
reduce(op, a::AbstractArray; dims = :, init = NoSeed()) = reduce_array(identity, op, init, a, dims)

fold(f, op, seed, itr) = fold_loop(f, op, seed, itr)
fold(f, op, seed, t::Tuple) = fold_tuple((acc, x) -> op(acc, f(x)), seed, t)
fold(f, op, ::NoSeed, t::Tuple) =
    isempty(t) ? reduce_nothing(f, op, ()) : fold(f, op, reduce_first(op, f(t[1])), tail(t))

fold(f, op, seed, nt::NamedTuple) = fold(f, op, seed, values(nt))

function fold_loop(f, op, acc, itr)
    for x in itr
        acc = op(acc, f(x))
    end
    return acc
end

function fold_loop(f, op, ::NoSeed, itr)
    next = iterate(itr)
    next === nothing && return reduce_nothing(f, op, itr)
    acc = reduce_first(op, f(getfield(next, 1)))
    while true
        next = iterate(itr, getfield(next, 2))
        next === nothing && return acc
        acc = op(acc, f(getfield(next, 1)))
    end
end

struct Flipped{F}
    op::F
end
(flipped::Flipped)(acc, x) = flipped.op(x, acc)
reduce_first(flipped::Flipped, x) = reduce_first(flipped.op, x)
reduce_empty(flipped::Flipped, ::Type{T}) where {T} = reduce_empty(flipped.op, T)

fold_backwards(f, op, seed, itr) = fold(f, Flipped(op), seed, Iterators.reverse(itr))
fold_backwards(f, op, seed, t::Tuple) = fold(f, Flipped(op), seed, reverse(t))

reduce_array(f, op, seed, a::AbstractArray, ::Colon) = fold_loop(f, op, seed, a)
function reduce_array(f, op, ::NoSeed, a::AbstractArray, ::Colon)
    isempty(a) && return reduce_nothing(f, op, a)
    IndexStyle(a) isa IndexLinear || return fold_loop(f, op, NoSeed(), a)
    return reduce_pairwise(f, op, a, Int(firstindex(a)), Int(lastindex(a)))
end

# Halving long ranges keeps the rounding error of a sum of floats small.
function reduce_pairwise(f, op, a::AbstractArray, start::Int, stop::Int)
    start === stop && return reduce_first(op, f(a[start]))
    if stop - start >= 1024
        middle = start + (stop - start) >> 1
        return op(reduce_pairwise(f, op, a, start, middle),
                  reduce_pairwise(f, op, a, middle + 1, stop))
    end
    acc = op(f(a[start]), f(a[start+1]))
    i = start + 1
    while i < stop
        i += 1
        acc = op(acc, f(a[i]))
    end
    return acc
end

# The result for one item.
reduce_first(op, x) = x
reduce_first(::typeof(+), x::Bool) = Int(x)
reduce_first(::typeof(*), x::AbstractChar) = string(x)
reduce_first(::typeof(add_sum), x) = widen_term(reduce_first(+, x))
reduce_first(::typeof(mul_prod), x) = widen_term(reduce_first(*, x))

# The result for no items. It looks through filters and maps to the source's element type.
reduce_nothing(f, op, itr) =
    IteratorEltype(itr) isa HasEltype ? mapreduce_empty(f, op, eltype(itr)) : refuse_empty(op, Any)
reduce_nothing(f, op, itr::Iterators.Filter) = reduce_nothing(f, op, itr.itr)
reduce_nothing(::typeof(identity), op, g::Generator) = reduce_nothing(g.f, op, g.iter)
reduce_nothing(::typeof(identity), op, r::Iterators.Reverse) = reduce_nothing(identity, op, r.itr)

refuse_empty(op, T) = throw(MethodError(reduce_empty, (op, T)))

mapreduce_empty(f, op, T) = refuse_empty(op, T)
function mapreduce_empty(::typeof(identity), op, T)
    T === Union{} && op in (+, *, add_sum, mul_prod) && throw_argument(
        "reducing with $op over an empty collection of element type Union{} is not allowed.\n" *
        "You may be able to prevent this error by supplying an `init` value to the reducer.")
    return reduce_empty(op, T)
end
mapreduce_empty(f::Union{typeof(abs),typeof(abs2)}, op, T) =
    f(op === max ? zero(T) : reduce_empty(op, T))

reduce_empty(op, ::Type{T}) where {T} = refuse_empty(op, T)
reduce_empty(::typeof(+), ::Type{T}) where {T} = T === Bool ? 0 : zero(T)
reduce_empty(::typeof(*), ::Type{T}) where {T} = T <: AbstractChar ? "" : one(T)
reduce_empty(::typeof(&), ::Type{Bool}) = true
reduce_empty(::typeof(|), ::Type{Bool}) = false
reduce_empty(::typeof(add_sum), ::Type{T}) where {T} = widen_term(reduce_empty(+, T))
reduce_empty(::typeof(mul_prod), ::Type{T}) where {T} = widen_term(reduce_empty(*, T))
