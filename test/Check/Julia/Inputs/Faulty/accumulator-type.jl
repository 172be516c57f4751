# A sum that starts as an integer becomes a float.
fmt(n::Int) = string(n)
function f(xs)
    t = 0
    for x in xs; t += x; end
    fmt(t) # expect: no-method
end
println(f(isempty(ARGS) ? Float64[] : [1.5]))
