function f(x)::Int
    x > 0 && return "many" # expect: no-method
    x
end
count::Int = 0
"a" in ARGS && (global count = "x") # expect: no-method
println(f(length(ARGS)))
