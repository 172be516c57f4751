struct P; x::Float64; y::Float64; end
mutable struct Acc; total::Int; end
abstract type Animal end
struct Dog <: Animal end
struct Cat <: Animal end
speak(::Dog) = "woof"
f1(ps) = sum(ps) # expect: no-method
f2(d) = d["a"] + 1 # expect: no-method
f3(s) = s[1] * 2 # expect: no-method
f4(xs) = first(xs).z # expect: invalid-builtin
f5(n) = for i in 1:n; println(i[:a]); end # expect: no-method
f6(xs) = xs[1:length(xs)/2][1] + nothing # expect: no-method
f7(as) = for a in as; println(speak(a)); end # expect: no-method
f9(t) = t.name # expect: invalid-builtin
g1(s) = uppercase.(split(s)) * "a" # expect: no-method
g2(v) = any(x -> x, v) # expect: non-bool-condition
g3(v) = length(push!(v, 1), 2) # expect: no-method
g4(d) = for (k, v) in d; println(k + v); end # expect: no-method
g5(x) = x > 0 ? "a" : x
g6(x) = g5(x) * "b" # expect: no-method
g7(v) = minimum(v) # expect: no-method
g8(v) = sort!(v) # expect: no-method
g9(s) = startswith(s, 1) # expect: no-method
h1(v) = parse(Int, v) # expect: no-method
h2(x) = x(1) # expect: no-method
h3(v) = (a, b) = v # expect: no-method
h4(v) = println(v) + 1 # expect: no-method
h5(v) = something(findfirst(iseven, v), 0) + findlast(iseven, v) # expect: no-method
h6(v) = Dict(x => 1 for x in v)[1].value # expect: invalid-builtin
h7(m) = m + 1 # expect: no-method
h9(v) = isnothing(v) && v + 1 # expect: no-method
k2(v) = append!(v, ["a"]) # expect: no-method
k3(v) = join(v, 1) * 2 # expect: no-method
k4(s) = s - 'a' # expect: no-method
k5(v) = reduce((a, b, c) -> a, v) # expect: no-method
k6(v) = floor(Int, v) # expect: no-method
k7(x) = Vector{Int}(x) # expect: no-method
k8(v) = [x for x in v if x] # expect: non-bool-condition
k9(d) = get(d, "a") # expect: no-method
m1(s) = pop!(s) # expect: no-method
m2(v) = fill!(v, "a") # expect: no-method
m3(v) = v' * "a" # expect: no-method
m4(x) = x.re + x.imag # expect: invalid-builtin
m5(v) = sum(x.w for x in v) # expect: invalid-builtin
m7(v) = count(v) # expect: non-bool-condition
m8(v) = findmax(v)[3] # expect: invalid-builtin
m9(v) = sort(v; by = p -> p.x, lt = (a, b) -> a - b) # expect: non-bool-condition
function main(args)
    n = length(args); s = join(args); ps = [P(n, 1), P(2, 3)]; v = [n, 2]
    c(i) = string(i) in args
    c(1) && f1(ps); c(2) && f2(Dict("a" => "b")); c(3) && f3(s); c(4) && f4(ps); c(5) && f5(n)
    c(6) && f6(v); c(7) && f7([Dog(), Cat()]); c(9) && f9((n, s))
    c(10) && g1(s); c(11) && g2(v); c(12) && g3(v); c(13) && g4(Dict(s => n)); c(14) && g6(n)
    c(15) && g7(ps); c(16) && g8((n, 2)); c(17) && g9(s); c(18) && h1(split(s)); c(19) && h2(v)
    c(20) && h3(ps[1]); c(21) && h4(v); c(22) && h5(v); c(23) && h6(v); c(24) && h7([1 2; 3 4])
    c(26) && h9(tryparse(Int, s)); c(27) && k2(v); c(28) && k3(v); c(29) && k4(s)
    c(30) && k5(v); c(31) && k6(s); c(32) && k7(n); c(33) && k8(v); c(34) && k9(Dict(s => 1))
    c(35) && m1(s); c(36) && m2(v); c(37) && m3(v); c(38) && m4(n + im); c(39) && m5(ps)
    c(41) && m7(v); c(42) && m8(v); c(43) && m9(ps)
end
main(ARGS)
