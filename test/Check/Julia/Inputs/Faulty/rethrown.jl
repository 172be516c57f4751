function f(s)
    try
        return s + 1 # expect: no-method
    catch e
        e isa ArgumentError || rethrow()
    finally
        println("done")
    end
end
f(join(ARGS))
