# Finalizers, and the size of what a value reaches.

# The collector does not call finalizers: `finalize` does, or else the end of the program.
const FINALIZERS = Pair{Any,Any}[]

require_finalizable(object) =
    ismutable(object) || error("objects of type ", typeof(object), " cannot be finalized")

function finalizer(f, object)
    require_finalizable(object)
    run_finalizers in EXIT_HOOKS || push!(EXIT_HOOKS, run_finalizers)
    push!(FINALIZERS, Pair{Any,Any}(object, f))
    return object
end

function finalize(object)
    own = filter(entry -> entry.first === object, FINALIZERS)
    filter!(entry -> entry.first !== object, FINALIZERS)
    foreach(entry -> invokelatest(entry.second, object), own)
    return nothing
end

function run_finalizers()
    while !isempty(FINALIZERS)
        object, f = pop!(FINALIZERS)
        f(object)
    end
    return nothing
end

# The bytes that the value would take in Julia.
function summarysize(root)
    seen, pending, total = IdSet{Any}(), Any[root], 0
    while !isempty(pending)
        x = pop!(pending)
        (x isa Union{Module,Type,Symbol} || x in seen) && continue
        push!(seen, x)
        total += own_size(x)
        add_references!(pending, x)
    end
    return total
end

own_size(x) = Core.sizeof(x)
own_size(s::String) = 8 + sizeof(s)
own_size(a::Array{T}) where {T} =
    40 + (isbitsunion(T) ? sizeof(a) + length(a) : length(a) * (is_held_inline(T) ? sizeof(T) : 8))

is_held_inline(T) = isbitsunion(T) || (isconcretetype(T) && !ismutabletype(T))

function add_references!(pending::Vector{Any}, x)
    for i in 1:nfields(x)
        isdefined(x, i) || continue
        inline = is_held_inline(fieldtype(typeof(x), i))
        inline ? add_references!(pending, getfield(x, i)) : push!(pending, getfield(x, i))
    end
    return pending
end

function add_references!(pending::Vector{Any}, a::Array)
    (isbitstype(eltype(a)) || isbitsunion(eltype(a))) && return pending
    for i in 1:length(a)
        isassigned(a, i) && push!(pending, a[i])
    end
    return pending
end
