module M
f(x) = x
end
"a" in ARGS && M.g(1) # expect: undefined-variable
"b" in ARGS && Base.lenght([1]) # expect: undefined-variable
g(x::Flaot64) = x # expect: undefined-variable
