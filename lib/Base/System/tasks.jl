# Tasks, without coroutines. A scheduled task runs to its end, in its turn, when the program first
# waits. Whatever would need a task to be suspended and resumed is refused.

struct TaskFailedException <: Exception
    task::Task
end

function showerror(io::IO, e::TaskFailedException)
    print(io, "TaskFailedException\n\n    nested task error: ")
    return showerror(io, e.task.result)
end

struct CapturedException <: Exception
    ex::Any
    processed_bt::Vector{Any}
    CapturedException(ex, trace) = new(ex, [])
end
showerror(io::IO, e::CapturedException) = showerror(io, e.ex)

const TASK_QUEUE = Task[]
# The main task, and then each that has been started from the one before.
const RUNNING_TASKS = Task[new(Task, nothing, :running, nothing, nothing)]

current_task() = RUNNING_TASKS[end]
istaskstarted(t::Task) = t.stage !== :new && t.stage !== :queued
istaskdone(t::Task) = t.stage === :done || t.stage === :failed
istaskfailed(t::Task) = t.stage === :failed

function getproperty(t::Task, name::Symbol)
    name === :state && return istaskdone(t) ? getfield(t, :stage) : :runnable
    name === :exception && return istaskfailed(t) ? getfield(t, :result) : nothing
    return getfield(t, name)
end

function schedule(t::Task)
    t.stage === :new || error("schedule: Task not runnable")
    t.stage = :queued
    push!(TASK_QUEUE, t)
    return t
end

function run_task(t::Task)
    t.stage = :running
    push!(RUNNING_TASKS, t)
    try
        t.result, t.stage = invokelatest(t.code), :done
    catch e
        t.result, t.stage = e, :failed
    end
    pop!(RUNNING_TASKS)
    return nothing
end

function run_queued_tasks()
    while !isempty(TASK_QUEUE)
        run_task(popfirst!(TASK_QUEUE))
    end
    return nothing
end

function wait_until(condition)
    condition() || run_queued_tasks()
    condition() || unsupported("suspending a task")
    return nothing
end

# A task that pauses would let those that it was started from go on.
function yield()
    length(RUNNING_TASKS) > 1 && unsupported("suspending a task")
    return run_queued_tasks()
end

function wait(t::Task)
    wait_until(() -> istaskdone(t))
    return istaskfailed(t) ? throw(TaskFailedException(t)) : nothing
end

fetch(x) = x
fetch(t::Task) = (wait(t); t.result)

function task_local_storage()
    t = current_task()
    t.storage === nothing && (t.storage = IdDict{Any,Any}())
    return t.storage::IdDict{Any,Any}
end
task_local_storage(key) = task_local_storage()[key]
task_local_storage(key, value) = (task_local_storage()[key] = value)

function task_local_storage(f::Function, key, value)
    storage = task_local_storage()
    previous = haskey(storage, key) ? Some(storage[key]) : nothing
    storage[key] = value
    try
        return f()
    finally
        previous === nothing ? delete!(storage, key) : (storage[key] = something(previous))
    end
end

macro task(ex)
    return :(Task(() -> $(esc(ex))))
end

macro async(ex)
    return spawning_code(ex)
end

# The variable through which `@sync` learns of the tasks that are started inside it.
const SYNC_VARIABLE = Symbol("#sync")

function spawning_code(ex)
    bindings = Expr(:block)
    body = lift_interpolations!(bindings.args, ex)
    tasks = esc(SYNC_VARIABLE)
    return Expr(:let, bindings, quote
        local task = schedule(Task(() -> $(esc(body))))
        $(Expr(:isdefined, tasks)) && push!($tasks, task)
        task
    end)
end

# Replaces each `$x` with a variable, so that it is evaluated before the task starts.
function lift_interpolations!(bindings::Vector{Any}, ex)
    (!(ex isa Expr) || ex.head === :quote || ex.head === :macrocall) && return ex
    ex.head === :$ ||
        return Expr(ex.head, (lift_interpolations!(bindings, arg) for arg in ex.args)...)
    name = gensym()
    push!(bindings, esc(:($name = $(ex.args[1]))))
    return name
end

macro sync(ex)
    tasks = esc(SYNC_VARIABLE)
    return :(let $tasks = Task[]
                 local value = $(esc(ex))
                 wait_for_all($tasks)
                 value
             end)
end

function wait_for_all(tasks::Vector{Task})
    wait_until(() -> all(istaskdone, tasks))
    failures = Any[TaskFailedException(t) for t in tasks if istaskfailed(t)]
    return isempty(failures) ? nothing : throw(CompositeException(failures))
end

asyncmap(f, collections...; ntasks = 0) =
    map(fetch, map((xs...) -> (@async f(xs...)), collections...))
