# A test lets more through than the branches cover.
function apply(op, a, b)
    op in (:add, :mul, :div) || throw(ArgumentError("op"))
    if op == :add
        r = a + b
    elseif op == :mul
        r = a * b
    end
    r # expect: undefined-variable
end
println(apply(Symbol(get(ARGS, 1, "add")), 1, 2))
