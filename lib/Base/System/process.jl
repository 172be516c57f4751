# The running process.

const ARGS = process_args()

exit(status::Integer = 0) = process_exit(Int(status))
getpid() = process_id() % Int32
isinteractive() = false

const EXIT_HOOKS = Any[]

atexit(f::Function) = (pushfirst!(EXIT_HOOKS, f); nothing)

# The loader calls this when the program has ended, in whichever way.
function run_exit_hooks(status::Int)
    while !isempty(EXIT_HOOKS)
        hook = popfirst!(EXIT_HOOKS)
        try
            hasmethod(hook, (Int32,)) ? hook(status % Int32) : hook()
        catch e
            showerror(stderr, e)
            println(stderr)
        end
    end
    return nothing
end

# Calls leave no record that a program can read.
backtrace() = Ptr{Nothing}[]
catch_backtrace() = Ptr{Nothing}[]

function evalfile(path::AbstractString, args::Vector{String} = String[])
    scope = Module(:__anon__)
    Core.eval(scope, :(const ARGS = $args))
    return Core.include(scope, String(path))
end

include_dependency(path::AbstractString) = nothing
