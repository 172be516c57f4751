const HANDLERS = Dict{String,Function}()
shout(s) = uppercse(s) # expect: undefined-variable
HANDLERS["shout"] = shout
println(HANDLERS["shout"]("a"))
