# Locks. There is one thread, and a task cannot wait for one that another holds.

abstract type AbstractLock end

mutable struct ReentrantLock <: AbstractLock
    locked_by::Union{Task,Nothing}
    reentrancy_cnt::UInt32
    ReentrantLock() = new(nothing, 0)
end

islocked(l::ReentrantLock) = l.reentrancy_cnt > 0
lock(l::ReentrantLock) = trylock(l) ? nothing : unsupported("suspending a task")

function trylock(l::ReentrantLock)
    islocked(l) && l.locked_by !== current_task() && return false
    l.locked_by = current_task()
    l.reentrancy_cnt += 1
    return true
end

function unlock(l::ReentrantLock)
    islocked(l) || error("unlock count must match lock count")
    l.reentrancy_cnt -= 1
    return nothing
end

lock(f, l::AbstractLock) = @lock l f()

function trylock(f, l::AbstractLock)
    trylock(l) || return false
    try
        return f()
    finally
        unlock(l)
    end
end

macro lock(l, ex)
    return quote
        local held = $(esc(l))
        lock(held)
        try
            $(esc(ex))
        finally
            unlock(held)
        end
    end
end
