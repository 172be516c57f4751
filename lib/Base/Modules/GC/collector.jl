# The garbage collector.

gc(full::Bool = true) = (gc_collect(); nothing)
safepoint() = nothing

# Only `enable` itself can tell that collections go on.
const IS_ENABLED = Ref(true)
enable(on::Bool) = (was = IS_ENABLED[]; IS_ENABLED[] = on; was)

macro preserve(args...)
    return Expr(:let, Expr(:block), esc(args[end]))
end
