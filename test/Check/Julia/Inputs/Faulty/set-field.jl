mutable struct A; n::Int; const id::Int; end
function f(a, args)
    "a" in args && (a.m = 1) # expect: invalid-builtin
    "b" in args && (a.id = 1) # expect: invalid-builtin
    "c" in args && (args[1][1] = 'x') # expect: no-method
    "d" in args && ((1, 2)[1] = 3) # expect: no-method
    "e" in args && a[1] # expect: no-method
    "f" in args && for x in a; end # expect: no-method
    "g" in args && !a.n # expect: no-method
    "i" in args && parse(Int, a.n) # expect: no-method
    "j" in args && while a.n; end # expect: non-bool-condition
    "k" in args && Dict(1 => 2).x # expect: invalid-builtin
    "l" in args && max(args[1], 1) # expect: no-method
    "m" in args && sqrt([1.0]) # expect: no-method
    "n" in args && Int(args[1]) # expect: no-method
    "o" in args && join(a, ",") # expect: no-method
    "p" in args && push!(Set([1]), "a") # expect: no-method
    "q" in args && (x::Int = args[1]) # expect: no-method
    "r" in args && zeros(2.5) # expect: no-method
    "s" in args && round(1.5; digit = 1) # expect: no-method
    "t" in args && [1] * [2] # expect: no-method
end
f(A(1, 2), ARGS)
