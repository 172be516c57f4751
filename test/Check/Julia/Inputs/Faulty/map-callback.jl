words = vcat(["a"], ARGS)
lens = map(words) do w
    w.length # expect: invalid-builtin
end
println(sort(words; by = w -> w + 1)) # expect: no-method
