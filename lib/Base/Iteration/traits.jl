# What an iterator says about itself, and what follows from `iterate` alone.

abstract type IteratorSize end
struct SizeUnknown <: IteratorSize end
struct HasLength <: IteratorSize end
struct HasShape{N} <: IteratorSize end
struct IsInfinite <: IteratorSize end

IteratorSize(itr) = IteratorSize(typeof(itr))
IteratorSize(::Type) = HasLength()
IteratorSize(::Type{Any}) = SizeUnknown()
IteratorSize(::Type{Union{}}, args...) = throw_argument("Union{} does not have elements")
IteratorSize(::Type{<:AbstractArray{<:Any,N}}) where {N} = HasShape{N}()

abstract type IteratorEltype end
struct EltypeUnknown <: IteratorEltype end
struct HasEltype <: IteratorEltype end

IteratorEltype(itr) = IteratorEltype(typeof(itr))
IteratorEltype(::Type) = HasEltype()
IteratorEltype(::Type{Any}) = EltypeUnknown()
IteratorEltype(::Type{Union{}}, args...) = throw_argument("Union{} does not have elements")

haslength(itr) = IteratorSize(itr) isa Union{HasLength,HasShape}

eltype(itr) = eltype(typeof(itr))
eltype(::Type) = Any
eltype(::Type{Union{}}, args...) = throw_argument("Union{} does not have elements")

# An iterator that changes as it is read can say here whether it has ended.
isdone(itr, state...) = missing

function isempty(itr)
    done = isdone(itr)
    return done === missing ? iterate(itr) === nothing : done
end

function first(itr)
    next = iterate(itr)
    next === nothing && throw_argument("collection must be non-empty")
    return getfield(next, 1)
end

last(itr) = itr[end]
first(itr, n::Integer) = collect(Iterators.take(itr, n))
last(itr, n::Integer) = reverse!(collect(Iterators.take(Iterators.reverse(itr), n)))

function only(itr)
    next = iterate(itr)
    next === nothing && throw_argument("Collection is empty, must contain exactly 1 element")
    iterate(itr, next[2]) === nothing ||
        throw_argument("Collection has multiple elements, must contain exactly 1 element")
    return next[1]
end
only(t::Tuple) = length(t) == 1 ? t[1] :
    throw_argument("Tuple contains $(length(t)) elements, must contain exactly 1 element")
only(nt::NamedTuple) = length(nt) == 1 ? nt[1] :
    throw_argument("NamedTuple contains $(length(nt)) elements, must contain exactly 1 element")

eachindex(itrs...) = keys(itrs...)

const enumerate = Iterators.enumerate
const zip = Iterators.zip
const Enumerate = Iterators.Enumerate
const Flatten = Iterators.Flatten
const Filter = Iterators.Filter
const Stateful = Iterators.Stateful
const product = Iterators.product
