odd(x) = x % 2
println(filter(odd, [1, 2, length(ARGS)])) # expect: non-bool-condition
