function broken(x)
    y = (x +
end # expect: syntax
works(x::Int) = x + "a" # expect: no-method
works(1) + broken(2)
