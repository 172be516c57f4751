# A guard against emptiness shows that a loop runs.
function biggest(xs)
    isempty(xs) && throw(ArgumentError("empty"))
    b = nothing
    for x in xs
        if b === nothing || x > b
            b = x
        end
    end
    b + 0
end
println(biggest([1, 2]))

function run1(n)
    n >= 1 || throw(ArgumentError("n"))
    r = nothing
    for i in 1:n
        r = i * 2.0
    end
    r + 1
end
function run2(xs)
    @assert length(xs) > 0
    local y
    for i in eachindex(xs)
        y = xs[i]
    end
    y
end
function run3(xs)
    length(xs) == 0 && return 0
    best = nothing
    for (i, x) in enumerate(xs)
        if best === nothing || x > xs[best]
            best = i
        end
    end
    best + 1
end
println(run1(1 + length(ARGS)), run2([1]), run3([1]))

function f(n)
    xs = []
    for i in 1:3; push!(xs, i * n); end
    sum(xs)
end
function g(ws)
    isempty(ws) && return 0
    xs = []
    for w in ws; push!(xs, length(w)); end
    sum(xs)
end
println(f(2), g(["a"]))
