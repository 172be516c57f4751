# Hints to Julia's compiler, which mean nothing to ours.

macro optlevel(level)
    return nothing
end

macro compiler_options(options...)
    return nothing
end

macro max_methods(count, definition = nothing)
    return esc(definition)
end
