# Channels, as far as they work without suspending a task: see tasks.jl.

abstract type AbstractChannel{T} end

mutable struct Channel{T} <: AbstractChannel{T}
    data::Vector{T}
    sz_max::Int
    state::Symbol
    function Channel{T}(size::Integer = 0) where {T}
        size < 0 && throw_argument("Channel size must be either 0, a positive integer or Inf")
        return new{T}(T[], size, :open)
    end
end
Channel{T}(size::Float64) where {T} = Channel{T}(size == Inf ? typemax(Int) : Int(size))
Channel(size::Union{Integer,Float64} = 0) = Channel{Any}(size)
Channel(producer::Function, size = 0) = Channel{Any}(producer, size)

function Channel{T}(producer::Function, size = 0) where {T}
    c = Channel{T}(size)
    task = schedule(Task(() -> producer(c)))
    yield()
    istaskfailed(task) && unsupported("a channel whose task fails")
    close(c)
    return c
end

eltype(::Type{Channel{T}}) where {T} = T
IteratorSize(::Type{<:Channel}) = SizeUnknown()

isopen(c::Channel) = c.state === :open
isready(c::Channel) = !isempty(c.data)
isempty(c::Channel) = isempty(c.data)
close(c::Channel) = (c.state = :closed; nothing)

throw_closed() = throw(InvalidStateException("Channel is closed.", :closed))

function put!(c::Channel{T}, x) where {T}
    value = convert(T, x)
    wait_until(() -> !isopen(c) || length(c.data) < c.sz_max)
    isopen(c) || throw_closed()
    push!(c.data, value)
    return value
end

has_more(c::Channel) = (wait_until(() -> isready(c) || !isopen(c)); isready(c))

wait(c::Channel) = has_more(c) ? nothing : throw_closed()
take!(c::Channel) = (wait(c); popfirst!(c.data))
fetch(c::Channel) = (wait(c); first(c.data))
iterate(c::Channel, state = nothing) = has_more(c) ? (popfirst!(c.data), nothing) : nothing
