function f(n, mode)
    if n > 0
        root = sqrt(n)
    end
    if mode == :long
        extra = "!"
    end
    println("x")
    n > 0 && println(root)
    if mode == :long
        println(extra)
    end
    if n > 0
        s = 1
    elseif n < 0
        s = -1
    elseif n == 0
        s = 0
    end
    s
end
println(f(length(ARGS), isempty(ARGS) ? :long : :short))
