# A closure captures a value that has not been tested.
function f(xs, s)
    k = tryparse(Int, s)
    map(x -> x + k, xs) # expect: no-method
end
f([1], get(ARGS, 1, "1"))
