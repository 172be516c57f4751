function f(a, b)
    x = tryparse(Int, a)
    y = tryparse(Int, b)
    x === nothing && return 0
    return x + y # expect: no-method
end
println(f("1", get(ARGS, 1, "2")))
