# Quoted code as nested tuples.

show_sexpr(code) = show_sexpr(stdout, code)
show_sexpr(io::IO, code, indent::Int = 0) = show(io, code)

function show_sexpr(io::IO, node::QuoteNode, indent::Int = 0)
    print(io, "(:quote, #QuoteNode\n", ' '^(indent + 2))
    show_sexpr(io, node.value, indent + 2)
    return print(io, '\n', ' '^indent, ')')
end

function show_sexpr(io::IO, ex::Expr, indent::Int = 0)
    print(io, '(', repr(ex.head))
    for arg in ex.args
        print(io, ex.head === :block ? string(",\n", ' '^(indent + 2)) : ", ")
        show_sexpr(io, arg, indent + 2)
    end
    isempty(ex.args) && return print(io, ",)")
    return print(io, ex.head === :block ? string('\n', ' '^indent) : "", ')')
end
