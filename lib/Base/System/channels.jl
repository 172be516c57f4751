# Channels, as far as they work without suspending a task: see tasks.jl.

abstract type AbstractChannel{T} end

mutable struct Channel{T} <: AbstractChannel{T}
    data::Vector{T}
    sz_max::Int
    state::Symbol
    # The tasks whose end closes it.
    const owners::Vector{Task}
    function Channel{T}(size::Integer = 0) where {T}
        size < 0 && throw_argument("Channel size must be either 0, a positive integer or Inf")
        return new{T}(T[], size, :open, Task[])
    end
end
Channel{T}(size::Float64) where {T} = Channel{T}(size == Inf ? typemax(Int) : Int(size))
Channel(size::Union{Integer,Float64} = 0) = Channel{Any}(size)
Channel(producer::Function, size = 0) = Channel{Any}(producer, size)

function Channel{T}(producer::Function, size = 0) where {T}
    c = Channel{T}(size)
    bind(c, schedule(Task(() -> producer(c))))
    yield()
    return c
end

bind(c::Channel, task::Task) = (push!(c.owners, task); c)

eltype(::Type{Channel{T}}) where {T} = T
IteratorSize(::Type{<:Channel}) = SizeUnknown()

isopen(c::Channel) = c.state === :open && !any(istaskdone, c.owners)
isready(c::Channel) = !isempty(c.data)
isempty(c::Channel) = isempty(c.data)
close(c::Channel) = (c.state = :closed; nothing)

function throw_closed(c::Channel)
    for task in c.owners
        istaskfailed(task) && (close(c); throw(TaskFailedException(task)))
    end
    throw(InvalidStateException("Channel is closed.", :closed))
end

function put!(c::Channel{T}, x) where {T}
    value = convert(T, x)
    wait_until(() -> !isopen(c) || length(c.data) < c.sz_max)
    isopen(c) || throw_closed(c)
    push!(c.data, value)
    return value
end

has_more(c::Channel) = (wait_until(() -> isready(c) || !isopen(c)); isready(c))

wait(c::Channel) = has_more(c) ? nothing : throw_closed(c)
take!(c::Channel) = (wait(c); popfirst!(c.data))
fetch(c::Channel) = (wait(c); first(c.data))

# A loop ends quietly, unless it is the first to learn that a task has failed.
function iterate(c::Channel, state = nothing)
    has_more(c) && return (popfirst!(c.data), nothing)
    return c.state === :open && any(istaskfailed, c.owners) ? throw_closed(c) : nothing
end
