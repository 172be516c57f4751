# Macros that write code for each of a fixed number of dimensions.

# The code for dimension `n`: the body of `d -> ...` with `d` replaced, or the name `x_n`.
for_dimension(name::Symbol, n::Int) = Symbol(name, '_', n)
function for_dimension(template::Expr, n::Int)
    isexpr(template, :(->)) && template.args[1] isa Symbol ||
        throw_argument("not a single-argument anonymous function")
    statements = filter(x -> !(x isa LineNumberNode), statements_of(template.args[2]))
    body = length(statements) == 1 ? statements[1] : template.args[2]
    return substitute(body, template.args[1], n)
end

substitute(code, variable::Symbol, n::Int) = code

function substitute(name::Symbol, variable::Symbol, n::Int)
    name === variable && return n
    stem = chopsuffix(String(name), string('_', variable))
    return stem == String(name) ? name : Symbol(stem, '_', n)
end

function substitute(ex::Expr, variable::Symbol, n::Int)
    args = Any[substitute(arg, variable, n) for arg in ex.args]
    if ex.head === :curly && length(args) == 2 && args[1] isa Symbol && args[2] isa Int &&
       endswith(String(args[1]), '_')
        return Symbol(args[1], args[2])
    elseif ex.head === :call && length(args) == 3 && args[2] isa Int && args[3] isa Int &&
           args[1] in (:+, :-, :*, :<, :>, :<=, :>=, :(==), :!=)
        return getglobal(Base, args[1])(args[2], args[3])
    elseif ex.head === :if && args[1] isa Bool
        return args[1] ? args[2] : get(args, 3, nothing)
    end
    return Expr(ex.head, args...)
end

for_dimensions(template, count::Int) = Any[for_dimension(template, n) for n in 1:count]

macro nexprs(count::Int, template::Expr)
    return esc(Expr(:block, for_dimensions(template, count)...))
end

macro ntuple(count::Int, template)
    return esc(Expr(:tuple, for_dimensions(template, count)...))
end

macro nref(count::Int, array::Symbol, template)
    return esc(Expr(:ref, array, for_dimensions(template, count)...))
end

macro ncall(count::Int, f, args...)
    return esc(Expr(:call, f, args[1:end-1]..., for_dimensions(args[end], count)...))
end

macro nall(count::Int, template::Expr)
    return esc(foldr((a, b) -> :($a && $b), for_dimensions(template, count); init = true))
end

macro nany(count::Int, template::Expr)
    return esc(foldr((a, b) -> :($a || $b), for_dimensions(template, count); init = false))
end

macro nextract(count::Int, name::Symbol, source)
    value(n) = source isa Symbol ? :($source[$n]) : for_dimension(source, n)
    return esc(Expr(:block, (:($(for_dimension(name, n)) = $(value(n))) for n in 1:count)...))
end

macro nif(count::Int, condition, templates...)
    code = for_dimension(templates[end], count)
    for n in count-1:-1:1
        code = Expr(:if, for_dimension(condition, n), for_dimension(templates[1], n), code)
    end
    return esc(code)
end

# The arguments after the ranges are what precedes each loop's body, what follows it, and the body.
macro nloops(count::Int, variable::Symbol, ranges, args...)
    1 <= length(args) <= 3 ||
        throw_argument("number of arguments must be 1 ≤ length(args) ≤ 3")
    code = args[end]
    for n in 1:count
        range = ranges isa Symbol ? :($(GlobalRef(Base, :axes))($ranges, $n)) :
            for_dimension(ranges, n)
        before = length(args) > 1 ? for_dimension(args[1], n) : nothing
        after = length(args) > 2 ? for_dimension(args[2], n) : nothing
        code = Expr(:for, :($(for_dimension(variable, n)) = $range),
                    Expr(:block, before, code, after))
    end
    return esc(code)
end
