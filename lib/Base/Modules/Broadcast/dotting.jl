# `@.`: a dot on every call, operator and assignment, except under `$`.

macro __dot__(code)
    return esc(__dot__(code))
end

__dot__(code) = code

function __dot__(code::Expr)
    head = code.head
    head === :$ && return code.args[1]
    args = Any[__dot__(arg) for arg in code.args]
    if head === :call && takes_dot(code.args[1])
        return Expr(:., args[1], Expr(:tuple, args[2:end]...))
    elseif head === :comparison
        for i in 2:2:length(args)
            takes_dot(args[i]) && (args[i] = Symbol('.', args[i]))
        end
    elseif head === :let || head === :for
        args[1] = without_dots(args[1])
    elseif head in (:(=), :function, :macro) && is_method_head(code.args[1])
        args[1] = code.args[1]
    elseif head === :(<:) || head === :(>:)
        return Expr(:call, Symbol('.', head), args...)
    elseif head === :(&&) || head === :(||) || is_plain_assignment(head)
        head = Symbol('.', head)
    end
    return Expr(head, args...)
end

# A function that a macro has spliced in as a value is left alone.
takes_dot(callee) = false
takes_dot(callee::Expr) = callee.head !== :$
function takes_dot(name::Symbol)
    name === :(:) && return false
    return name === :(..) || !(syntax_isoperator(name) && startswith(String(name), '.'))
end

is_method_head(code) = isexpr(code, :call) || (isexpr(code, :where) && is_method_head(code.args[1]))
is_plain_assignment(head::Symbol) = endswith(String(head), '=') && !startswith(String(head), '.')

# The bindings of a `let` or a `for` stay bindings.
function without_dots(bindings)
    isexpr(bindings, :(.=)) && return Expr(:(=), bindings.args...)
    return isexpr(bindings, :block) ? Expr(:block, map(without_dots, bindings.args)...) : bindings
end
