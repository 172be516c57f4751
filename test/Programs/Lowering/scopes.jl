# What an assignment refers to in each kind of scope.
total = 0
for i in 1:3
    global total += i
    local inner = i
end
println(total, " ", @isdefined(inner))

function loops()
    i = 0
    for outer i in 1:3 end
    j = 0
    for j in 1:3 end
    visited = 0
    for a in 1:3, b in a:3
        b == 3 && a == 2 && break
        visited += 1
    end
    (i, j, visited)
end
println(loops())

function fresh()
    seen = Bool[]
    for i in 1:2
        local x
        push!(seen, @isdefined(x))
        x = i
    end
    seen
end
println(fresh())

x = 1
println(let x = x + 1, y = x * 2, f(n) = n == 0 ? y : f(n - 1)
    x += 1
    (x, f(2))
end, x)

typed::Float64 = 1
set_typed(v) = (global typed = v)
println(set_typed(2), " ", typed)

if total > 0
    struct Conditional end
    chosen() = :first
else
    chosen() = :second
end
println(chosen(), " ", Conditional())
