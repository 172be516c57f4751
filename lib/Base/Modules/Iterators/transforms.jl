# Iterators that compute their items from those of another, or remember their place in it.

map(f, itrs...) = Generator(f, itrs...)

struct Accumulate{F,I,T}
    f::F
    itr::I
    init::T
end
accumulate(op, itr; init = NoSeed()) = Accumulate(op, itr, init)

Base.iterate(a::Accumulate) = accumulated(a.f, a.init, iterate(a.itr))
Base.iterate(a::Accumulate, state) = accumulated(a.f, state[1], iterate(a.itr, state[2]))

accumulated(op, acc, ::Nothing) = nothing
function accumulated(op, acc, next)
    result = fold_step(op, acc, next[1])
    return (result, (result, next[2]))
end

Base.length(a::Accumulate) = length(a.itr)
Base.size(a::Accumulate) = size(a.itr)
IteratorEltype(::Type{<:Accumulate}) = EltypeUnknown()
IteratorSize(::Type{<:Accumulate{<:Any,I}}) where {I} = IteratorSize(I)

struct PartitionIterator{T}
    c::T
    n::Int
end

function partition(itr, n::Integer)
    n < 1 && throw_argument("cannot create partitions of length $n")
    return PartitionIterator(itr, Int(n))
end

# The state is nothing once the source has ended, so that it is not asked again.
Base.iterate(p::PartitionIterator) = next_part(p, iterate(p.c))
Base.iterate(p::PartitionIterator, state) =
    state === nothing ? nothing : next_part(p, iterate(p.c, state[1]))

function next_part(p::PartitionIterator, next)
    part = array_of(IteratorEltype(p.c) isa HasEltype ? eltype(p.c) : Any)
    while next !== nothing
        push!(part, next[1])
        length(part) == p.n && return (part, (next[2],))
        next = iterate(p.c, next[2])
    end
    return isempty(part) ? nothing : (part, nothing)
end

function Base.iterate(p::PartitionIterator{<:AbstractArray}, start = firstindex(p.c))
    start > lastindex(p.c) && return nothing
    stop = min(start + p.n - 1, lastindex(p.c))
    return (p.c isa AbstractRange ? p.c[start:stop] : view(p.c, start:stop), stop + 1)
end

function Base.iterate(p::PartitionIterator{<:AbstractString}, start = firstindex(p.c))
    start > ncodeunits(p.c) && return nothing
    stop = min(nextind(p.c, start, p.n - 1), lastindex(p.c))
    return (SubString(p.c, start, stop), nextind(p.c, stop))
end

Base.length(p::PartitionIterator) = cld(length(p.c), p.n)
Base.eltype(::Type{PartitionIterator{T}}) where {T} = Vector{eltype(T)}
Base.eltype(::Type{PartitionIterator{T}}) where {T<:AbstractArray} = AbstractVector{eltype(T)}
Base.eltype(::Type{PartitionIterator{T}}) where {T<:Vector} =
    SubArray{eltype(T),1,T,Tuple{UnitRange{Int}},true}
Base.eltype(::Type{PartitionIterator{T}}) where {T<:Union{UnitRange,StepRange}} = T
Base.eltype(::Type{PartitionIterator{T}}) where {T<:AbstractString} =
    T <: SubString ? T : SubString{T}
IteratorEltype(::Type{PartitionIterator{T}}) where {T} =
    T <: AbstractArray && !(T <: Vector) ? EltypeUnknown() : IteratorEltype(T)
IteratorSize(::Type{PartitionIterator{T}}) where {T} = without_shape(IteratorSize(T))

mutable struct Stateful{T,VS,N<:Integer}
    itr::T
    nextvalstate::Union{VS,Nothing}
    # Negative if the source has no length.
    remaining::N
end

function Stateful(itr::T) where {T}
    remaining = haslength(itr) ? Int(length(itr)) : -1
    return Stateful{T,step_type(T),Int}(itr, iterate(itr), remaining)
end

# The type of `iterate`'s results, if later steps keep to the type of the first.
function step_type(::Type{T}) where {T}
    start = return_type(Tuple{typeof(iterate),T})
    step = nonnothingtype(start)
    (step === Union{} || !isconcretetype(step)) && return Any
    return return_type(Tuple{typeof(iterate),T,fieldtype(step, 2)}) <: start ? start : Any
end

function reset!(s::Stateful, itr = s.itr)
    s.itr = itr
    s.remaining = haslength(itr) ? length(itr) : -1
    s.nextvalstate = iterate(itr)
    return s
end

function Base.popfirst!(s::Stateful)
    next = s.nextvalstate
    next === nothing && throw(EOFError())
    s.nextvalstate = iterate(s.itr, next[2])
    s.remaining -= 1
    return next[1]::eltype(s)
end

function Base.peek(s::Stateful, sentinel = nothing)
    next = s.nextvalstate
    return next === nothing ? sentinel : next[1]::eltype(s)
end

Base.iterate(s::Stateful, state = nothing) = isdone(s) ? nothing : (popfirst!(s), nothing)
Base.isdone(s::Stateful, state...) = s.nextvalstate === nothing
Base.length(s::Stateful) = s.remaining >= 0 ? s.remaining : length(s.itr) + s.remaining + 1
Base.eltype(::Type{<:Stateful{T}}) where {T} = eltype(T)
IteratorEltype(::Type{<:Stateful{T}}) where {T} = IteratorEltype(T)
IteratorSize(::Type{<:Stateful{T}}) where {T} = without_shape(IteratorSize(T))
