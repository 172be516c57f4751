# What the passes assume of globals must hold through loops, handlers and closures.
x = 1
try
    global x = "a"
    error("boom")
    global x = 2.0
catch
end
println(x)
y = 0
for i in 1:3
    global y = y + i / 2
    println(y)
end
z = 1
bump() = (global z = (z,); nothing)
for i in 1:6; bump(); end
println(z)
a, b = 1, 2.0
a, b = b, a
println(a, b)
w = 1
w = (bump2 = () -> (global w = :s); bump2(); w)
println(w)
let c = 0
    global tick() = (c += 1; c > 2 && (c = 0.5); c)
end
println(tick(), tick(), tick(), tick())
k = 5
getk() = k
println(getk()); k = "five"; println(getk())
M = Main
M.k = 7
println(getk())
f(t) = t[1] isa Int ? t[1] + 1 : t[2]
for t in Any[(1, 2), (:a, 3)]; println(f(t)); end
function g(n)
    local r
    try
        r = n > 0 ? 1 : error("x")
        r = "s"
        n > 1 && error("y")
    catch e
        return @isdefined(r) ? r : e
    finally
        print("f")
    end
    r
end
foreach(n -> println(g(n)), 0:2)
struct W{T}; v::T; end
h(x::T) where {T} = W{T}(x)
for v in Real[1, 2.0]; println(h(v)); end
h2(x::T, y::T) where {T} = T
h2(x, y) = nothing
for v in Any[1, Int, 2.0], u in Any[1, String]; println(h2(v, u)); end
const cnt = Ref(0)
inc() = (cnt[] += 1)
inc(); inc(); println(inc())
const N = cnt[]
println(N)
q = 1
if length(string(N)) == 1; q = nothing; end
println(q)
n = 0
while n < 3; global n += 1; global last1 = n; end
println(last1)
println(try undefinedthing catch e; typeof(e) end)
undefinedthing = 4
println(undefinedthing)
sum1 = sum
sum1 = prod
println(sum1([2,3]))
e = [i * k for i in 1:0]
println(typeof(e))
