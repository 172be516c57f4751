function f(words)
    [w + 1 for w in words] # expect: no-method
end
g(d) = [k * v for (k, v) in d] # expect: no-method
f(ARGS)
g(Dict("a" => 1))
