at = findfirst('=', get(ARGS, 1, "a=b"))
println(at + 1) # expect: no-method
