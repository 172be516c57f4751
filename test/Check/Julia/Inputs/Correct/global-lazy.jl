cache = nothing
function table()
    global cache
    if cache === nothing
        cache = Dict(1 => 2)
    end
    return cache[1]
end
config = nothing
setup() = (global config = (depth = 3,))
setup()
println(table() + config.depth)
at = findfirst('=', get(ARGS, 1, "a=b"))
at === nothing && error("no sign")
println(at + 1)
