struct Item; name::String; count::Int; end
Base.@kwdef struct Opt; depth::Int = 1; end
"a" in ARGS && Item(3, "x") # expect: no-method
"b" in ARGS && Opt(dept = 2) # expect: no-method
"c" in ARGS && Item(4, "y") # expect: no-method
need(; size::Int) = size
"d" in ARGS && need(size = "x") # expect: invalid-builtin
