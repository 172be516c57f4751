# Events and semaphores, as far as they work without suspending a task: see tasks.jl.

mutable struct Event
    const autoreset::Bool
    set::Bool
    Event(autoreset::Bool = false) = new(autoreset, false)
end

notify(e::Event) = (e.set = true; nothing)
reset(e::Event) = (e.set = false; nothing)
function wait(e::Event)
    wait_until(() -> e.set)
    return e.autoreset ? reset(e) : nothing
end

mutable struct Semaphore
    const sem_size::Int
    curr_cnt::Int
    Semaphore(size) = size > 0 ? new(size, 0) : throw_argument("Semaphore size must be > 0")
end

function acquire(s::Semaphore)
    wait_until(() -> s.curr_cnt < s.sem_size)
    s.curr_cnt += 1
    return nothing
end

function release(s::Semaphore)
    s.curr_cnt > 0 || error("release count must match acquire count")
    s.curr_cnt -= 1
    return nothing
end

function acquire(f, s::Semaphore)
    acquire(s)
    try
        return f()
    finally
        release(s)
    end
end
