function f(verbose, debug)
    if verbose
        t = 1
    end
    if debug
        println(t) # expect: undefined-variable
    end
end
f("v" in ARGS, "d" in ARGS)
