# Quoted code as source: the forms that start with a keyword. See code.jl for the conventions.

statements_of(code) = isexpr(code, :block) ? code.args : Any[code]

# Writes `opening`, the statements on lines of their own, and the indentation of the next line.
function write_body(w::CodeWriter, opening::String, body, inner::CodeWriter = deeper(w))
    emit_text(w, opening)
    for statement in statements_of(body)
        emit_text(w, '\n', ' '^inner.indent)
        write_code(inner, statement)
    end
    return emit_text(w, '\n', ' '^w.indent)
end

# Writes a keyword, what stands on its line, and a body.
function write_clause(w::CodeWriter, keyword, header::Vector{Any}, body)
    emit_text(w, keyword, isempty(header) ? "" : " ")
    return write_items(w, header) && write_body(w, "", body)
end

function write_keyword_form(w::CodeWriter, ex::Expr)
    head, args, count = ex.head, ex.args, length(ex.args)
    head in (:break, :continue) && return count == 0 && emit_text(w, head)
    head in (:using, :import, :export) && return write_imports(w, head, args)
    if head in (:return, :const, :local, :global)
        count == 0 && return false
        head === :return && args[1] === nothing && return emit_text(w, head)
        return emit_text(w, head, ' ') && write_items(w, args)
    end
    return write_ended_form(w, ex) && emit_text(w, "end")
end

# Writes all but the `end`.
function write_ended_form(w::CodeWriter, ex::Expr)
    head, args, count = ex.head, ex.args, length(ex.args)
    head === :block && return write_body(w, "begin", ex)
    head in (:if, :elseif) && return 2 <= count <= 3 && write_conditional(w, ex)
    head === :try && return 3 <= count <= 5 && write_try(w, args)
    if count == 1 && head in (:function, :macro, :abstract)
        emit_text(w, head, head === :abstract ? " type " : " ")
        return write_items(w, args) && emit_text(w, ' ')
    elseif count == 2
        head in (:for, :let) && return write_clause(w, head, statements_of(args[1]), args[2])
        head in (:while, :function, :macro) && return write_clause(w, head, args[1:1], args[2])
        head === :do && return write_do(w, args[1], args[2])
        head === :primitive &&
            return emit_text(w, "primitive type ") && write_items(w, args, " ") && emit_text(w, ' ')
    elseif count == 3 && args[1] isa Bool
        head === :struct &&
            return write_clause(w, args[1] ? "mutable struct" : head, args[2:2], args[3])
        head === :module &&
            return write_body(w, string(args[1] ? "module " : "baremodule ", args[2]), args[3], w)
    end
    return false
end

function write_conditional(w::CodeWriter, ex::Expr)
    condition = ex.head === :elseif ? statements_of(ex.args[1]) : ex.args[1:1]
    emit_text(w, ex.head, ' ') && write_items(w, condition, " ") && write_body(w, "", ex.args[2])
    length(ex.args) == 2 && return true
    rest = ex.args[3]
    continues = isexpr(rest, :elseif) && 2 <= length(rest.args) <= 3
    return continues ? write_conditional(w, rest) : write_body(w, "else", rest)
end

function write_try(w::CodeWriter, args::Vector{Any})
    write_body(w, "try", args[1])
    args[3] === false || write_clause(w, :catch, args[2] === false ? Any[] : args[2:2], args[3])
    length(args) == 5 && write_body(w, "else", args[5])
    return length(args) == 3 || args[4] === false || write_body(w, "finally", args[4])
end

function write_do(w::CodeWriter, call, closure)
    isexpr(closure, :(->), 2) && isexpr(closure.args[1], :tuple) || return false
    write_code(w, call, IN_LIST)
    emit_text(w, " do ")
    return write_items(w, closure.args[1].args) && write_body(w, "", closure.args[2])
end

function write_imports(w::CodeWriter, keyword::Symbol, clauses::Vector{Any})
    !isempty(clauses) && all(is_import_clause, clauses) || return false
    return emit_text(w, keyword, ' ', join(map(import_text, clauses), ", "))
end

is_import_clause(code) =
    code isa Symbol ||
    (isexpr(code, (:., :as, :(:))) && !isempty(code.args) && all(is_import_clause, code.args))

function import_text(code)::String
    code isa Symbol && return string_has_at(String(code), '@', 1) ? String(code) : name_text(code)
    parts = String[import_text(arg) for arg in code.args]
    code.head === :as && return join(parts, " as ")
    code.head === :(:) && return string(parts[1], ": ", join(parts[2:end], ", "))
    dots = count(==("."), parts)
    return string('.'^dots, join(parts[dots+1:end], '.'))
end
