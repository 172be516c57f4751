# A filter whose predicate cannot take `missing` or `nothing` does not remove it.
large(xs) = filter(x -> x > 1, xs) # expect: non-bool-condition
small(xs) = [x for x in xs if x < 1] # expect: non-bool-condition
has_odd(xs) = any(x -> isodd(x), xs) # expect: no-method

readings = Union{Missing,Int}[2, length(ARGS) == 1 ? missing : 2]
println(large(readings), small(readings))
println(has_odd(Union{Nothing,Int}[2, length(ARGS) == 2 ? nothing : 2]))
