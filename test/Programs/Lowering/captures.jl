# Which binding of a variable a closure sees.
function per_iteration()
    fs = []
    for i in 1:2, j in 1:2
        push!(fs, () -> (i, j))
        i += 10
    end
    k = 0
    while k < 2
        k += 1
        copy = k
        push!(fs, () -> (k, copy))
    end
    for f in fs
        print(f())
    end
    println()
end
per_iteration()

function both_arms(c)
    if c
        x = 1
    else
        x = 2.0
    end
    () -> x
end
println(both_arms(true)(), " ", both_arms(false)())

function assigned_in_handler()
    x, f = 1, nothing
    try
        f = () -> x
        error("stop")
    catch
        x = 2
    end
    f()
end
println(assigned_in_handler())

function assigned_later()
    f = () -> late
    early = try f() catch e; e.var end
    late = 3
    (early, f())
end
println(assigned_later())

function nested_counter()
    n::Float64 = 0
    outer = () -> () -> (n += 1; n = 2 * Int(n))
    outer()(); outer()()
    n
end
println(nested_counter())

function recursion(n)
    even(k) = k == 0 || odd(k - 1)
    odd(k) = k != 0 && even(k - 1)
    fact(k; scale = 1) = k == 0 ? scale : k * fact(k - 1; scale)
    pick(::Int) = n
    pick(::String, extra = 1) = n + extra
    (even(n), fact(n, scale = 2), pick(0), pick(""))
end
println(recursion(5))

function replaced()
    f(n) = n == 0 ? :old : f(n - 1)
    g = f
    f = n -> :new
    g(1)
end
println(replaced())

function static_signature(::NTuple{N,T}) where {N,T}
    same(::NTuple{N,T}) = (N, T)
    same(_) = nothing
    (same((1, 2)), same((1.0, 2.0)))
end
println(static_signature((3, 4)), static_signature((3.0, 4.0)))

let count = 0, T = Int
    global next_id() = count += 1
    global only_ints(x::T) = x + count
end
next_id()
println(next_id(), " ", only_ints(10))
