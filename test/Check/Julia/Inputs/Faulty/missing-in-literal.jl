# A vector is built with an element that may be missing.
function count_large(args)
    xs = [1, isempty(args) ? 2 : missing]
    return count(x -> x > 1, xs) # expect: non-bool-condition
end
println(count_large(ARGS))
