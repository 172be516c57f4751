# `@kwdef`: a struct with default values and a constructor that takes keywords.

macro kwdef(definition)
    ex = copy(macroexpand(__module__, definition))
    isexpr(ex, :struct) || error("Invalid usage of @kwdef")
    keywords, fields = Expr(:parameters), []
    take_defaults!(ex.args[3], keywords.args, fields)
    isempty(fields) && return esc(ex)

    head = isexpr(ex.args[2], :<:) ? ex.args[2].args[1] : ex.args[2]
    name = isexpr(head, :curly) ? head.args[1] : head
    result = Expr(:block, ex, keyword_constructor(name, keywords, fields, __source__))
    if isexpr(head, :curly)
        parameters = head.args[2:end]
        applied = Expr(:curly, name, map(parameter_name, parameters)...)
        method = keyword_constructor(applied, copy(keywords), fields, __source__)
        method.args[1] = Expr(:where, method.args[1], parameters...)
        push!(result.args, method)
    end
    return esc(result)
end

keyword_constructor(callee, keywords::Expr, fields, line) =
    Expr(:function, Expr(:call, callee, keywords),
         Expr(:block, line, Expr(:call, callee, fields...)))

parameter_name(name::Symbol) = name
parameter_name(bounded::Expr) = bounded.head === :comparison ? bounded.args[3] : bounded.args[1]

# Removes the defaults from the fields of a struct's body, and notes them as keywords.
function take_defaults!(body::Expr, keywords, fields)
    for (i, entry) in enumerate(body.args)
        isexpr(entry, :block) && take_defaults!(entry, keywords, fields)
        holder, slot = isexpr(entry, (:const, :atomic)) ? (entry, 1) : (body, i)
        field = holder.args[slot]
        has_default = isexpr(field, :(=))
        declaration = has_default ? field.args[1] : field
        name = declaration
        while isexpr(name, (:(::), :const, :atomic))
            name = name.args[1]
        end
        name isa Symbol || continue
        holder.args[slot] = declaration
        push!(keywords, has_default ? Expr(:kw, name, field.args[2]) : name)
        push!(fields, name)
    end
end
