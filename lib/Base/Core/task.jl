# Base schedules and runs tasks.

mutable struct Task
    code::Any
    # One of `:new`, `:queued`, `:running`, `:done` and `:failed`.
    stage::Symbol
    result::Any
    storage::Any
    Task(code) = new(code, :new, nothing, nothing)
end
