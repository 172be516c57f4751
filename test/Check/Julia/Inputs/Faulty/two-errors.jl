function f(args)
    if "a" in args
        x = lenght(args) # expect: undefined-variable
        println(x + 1, x.size)
    end
    m = match(r"a", join(args))
    println(m.match) # expect: invalid-builtin
    println(m.offset)
end
f(ARGS)
