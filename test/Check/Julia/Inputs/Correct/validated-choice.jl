# The branches cover all that a test has let through.
function apply(op, a, b)
    op in (:add, :mul) || throw(ArgumentError("op"))
    if op == :add
        r = a + b
    elseif op == :mul
        r = a * b
    end
    r
end
println(apply(Symbol(get(ARGS, 1, "add")), 1, 2))
