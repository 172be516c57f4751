# Searches that cannot fail.
isnum(s) = tryparse(Int, s) !== nothing
function f(s)
    isnum(s) || return 0
    tryparse(Int, s) + 1
end
function g(s)
    startswith(s, "v=") || return ""
    s[findfirst('=', s)+1:end]
end
function h(s)
    endswith(s, ".jl") ? s[1:findlast('.', s)-1] : s
end
println(f("1" * join(ARGS)), g("v=1" * join(ARGS)), h(join(ARGS) * "a.jl"))

function upto_largest(xs)
    m = maximum(xs)
    i = findfirst(==(m), xs)
    xs[1:i]
end
println(upto_largest([1, 3, 2]))
