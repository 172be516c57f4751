# An element is a string, whatever its index.
n = isempty(ARGS) ? 1 : ARGS[1]
println(n + 1) # expect: no-method
