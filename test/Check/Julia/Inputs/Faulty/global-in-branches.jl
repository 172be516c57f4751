# The branches of one statement leave a global unset, or of another type.
if isempty(ARGS)
    mode = "fast"
end
println(mode) # expect: undefined-variable

if isempty(ARGS)
    limit = 3
end
f() = limit + 1 # expect: undefined-variable
println(f())

if isempty(ARGS)
    n = 3
else
    n = ARGS[1]
end
println(n * 2) # expect: no-method
