# Threads, of which there is one.

nthreads() = 1
nthreads(pool::Symbol) = pool === :default ? 1 : pool === :interactive ? 0 :
                         error("invalid threadpool specified")
threadid() = 1
maxthreadid() = 1
nthreadpools() = 2
threadpool() = :default

# The loop is in a function, as in Julia, which decides the scope of its variables.
macro threads(args...)
    isexpr(args[end], :for) || throw_argument("@threads requires a `for` loop expression")
    header, body = args[end].args
    isexpr(header, :(=)) ||
        throw_argument("nested outer loops are not currently supported by @threads")
    loop = Expr(:for, Expr(:(=), esc(header.args[1]), :items), esc(body))
    return :((items -> $loop)($(esc(header.args[2]))))
end

macro spawn(args...)
    return spawning_code(args[end])
end

mutable struct SpinLock <: AbstractLock
    owned::Int
    SpinLock() = new(0)
end

Base.islocked(l::SpinLock) = l.owned != 0
Base.trylock(l::SpinLock) = !islocked(l) && (l.owned = 1; true)
Base.lock(l::SpinLock) = trylock(l) ? nothing : unsupported("suspending a task")
Base.unlock(l::SpinLock) =
    islocked(l) ? (l.owned = 0; nothing) : error("unlock count must match lock count")

mutable struct Atomic{T<:Union{Bool,BitInteger,IEEEFloat}}
    value::T
    Atomic{T}() where {T} = new(zero(T))
    Atomic{T}(value) where {T} = new(value)
end
Atomic() = Atomic{Int}()

Base.getindex(x::Atomic) = x.value
Base.setindex!(x::Atomic, value) = (x.value = value; nothing)
Base.eltype(::Type{Atomic{T}}) where {T} = T

# Each gives the old value.
atomic_xchg!(x::Atomic{T}, value::T) where {T} = (old = x.value; x.value = value; old)
atomic_cas!(x::Atomic{T}, expected::T, value::T) where {T} =
    x.value === expected ? atomic_xchg!(x, value) : x.value
atomic_add!(x::Atomic{T}, y::T) where {T<:Union{BitInteger,IEEEFloat}} = atomic_xchg!(x, x[] + y)
atomic_sub!(x::Atomic{T}, y::T) where {T<:Union{BitInteger,IEEEFloat}} = atomic_xchg!(x, x[] - y)
atomic_max!(x::Atomic{T}, y::T) where {T} = atomic_xchg!(x, max(x[], y))
atomic_min!(x::Atomic{T}, y::T) where {T} = atomic_xchg!(x, min(x[], y))
atomic_and!(x::Atomic{T}, y::T) where {T<:Integer} = atomic_xchg!(x, x[] & y)
atomic_or!(x::Atomic{T}, y::T) where {T<:Integer} = atomic_xchg!(x, x[] | y)
atomic_xor!(x::Atomic{T}, y::T) where {T<:Integer} = atomic_xchg!(x, xor(x[], y))
atomic_nand!(x::Atomic{T}, y::T) where {T<:Integer} = atomic_xchg!(x, ~(x[] & y))
atomic_fence() = nothing
