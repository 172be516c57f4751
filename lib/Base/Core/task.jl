# Base schedules and runs tasks.

mutable struct Task
    code::Any
    # One of `:new`, `:queued`, `:running`, `:done` and `:failed`.
    stage::Symbol
    result::Any
    storage::Any
    # How many `catch` blocks of other tasks were running when it started.
    outer_catches::Int
    Task(code) = new(code, :new, nothing, nothing, 0)
end
