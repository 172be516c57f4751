# What lowering calls to take values apart: `a, b = x`, `a, b... = x` and `f(x...)`.

indexed_iterate(t::Tuple, i::Int) = (getfield(t, i), add_int(i, 1))
indexed_iterate(t::Tuple, i::Int, state) = (getfield(t, i), add_int(i, 1))
indexed_iterate(t::Union{Pair,NamedTuple}, i::Int) = (getfield(t, i), add_int(i, 1))
indexed_iterate(t::Union{Pair,NamedTuple}, i::Int, state) = (getfield(t, i), add_int(i, 1))
indexed_iterate(a::Array, i::Int) = (array_get(a, i), add_int(i, 1))
indexed_iterate(a::Array, i::Int, state) = (array_get(a, i), add_int(i, 1))

function indexed_iterate(itr, i)
    next = iterate(itr)
    return next === nothing ? throw_bounds(itr, i) : next
end

function indexed_iterate(itr, i, state)
    next = iterate(itr, state)
    return next === nothing ? throw_bounds(itr, i) : next
end

rest(itr, state...) = Iterators.rest(itr, state...)
rest(t::Tuple) = t
rest(t::Tuple, i::Int) = tuple_slice(t, i, nfields(t))
rest(a::Array, i::Int = 1) = a[i:length(a)]
rest(a::AbstractArray, state...) = collect_as(eltype(a), Iterators.rest(a, state...), nothing)
rest(nt::NamedTuple) = nt
rest(nt::NamedTuple{names}, i::Int) where {names} = NamedTuple{rest(names, i)}(nt)

function split_rest(t::Tuple, n::Int, i::Int = 1)
    stop = nfields(t) - n
    stop < i - 1 && throw_bounds((), 0)
    return (tuple_slice(t, i, stop), tuple_slice(t, stop + 1, nfields(t)))
end

function split_rest(itr, n::Int, state...)
    items = collect(rest(itr, state...))
    stop = length(items) - n
    stop < 0 && throw_too_few(length(items), n)
    return (items[1:stop], items[stop+1:end])
end
throw_too_few(have::Int, n::Int) =
    throw_argument("The iterator only contains $have elements, but at least $n were requested.")

splatted(x::Union{Tuple,Array}) = x
splatted(nt::NamedTuple) = values(nt)
splatted(p::Pair) = (p.first, p.second)
splatted(x::Union{Number,AbstractChar}) = (x,)
splatted(v::SimpleVector) = v.items
splatted(g::Generator{<:Tuple}) = map(g.f, g.iter)

# It asks the iterator for neither a length nor an element type, since it may have none.
function splatted(itr)
    next = iterate(itr)
    next === nothing && return ()
    x = getfield(next, 1)
    return push_widening!(array_of(typeof(x), x), itr, getfield(next, 2))
end

kwerr(keywords, args...) = throw(MethodError(kwcall, (keywords, args...)))

function Core.kwcall(keywords::NamedTuple, ::typeof(invoke), f, types::Type{<:Tuple}, args...)
    signature = Tuple{typeof(keywords),Core.Typeof(f),type_parameters(types)...}
    return invoke(kwcall, signature, keywords, f, args...)
end
