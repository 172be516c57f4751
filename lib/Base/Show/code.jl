# Quoted code as source: names, operators, calls and brackets.
#
# Macros can make any tree, so each rule first checks the shape of its expression and gives
# `false`, having written nothing, if no syntax has that shape.

struct CodeWriter
    io::IO
    indent::Int
    # Whether the text stands in a quotation, where `$` and `:` would be read differently.
    quoted::Bool
end

deeper(w::CodeWriter) = CodeWriter(w.io, w.indent + 4, w.quoted)
emit_text(w::CodeWriter, pieces...) = (print(w.io, pieces...); true)

# A `context` is the precedence of the enclosing operator, or one of these.
const IN_STATEMENT = -1
const IN_LIST = 0

const QuotedCode = Union{Expr,QuoteNode,GlobalRef,LineNumberNode}

print(io::IO, code::QuotedCode) = (write_code(CodeWriter(io, 0, false), code); nothing)
show_unquoted(io::IO, code, indent::Int = 0, context::Int = IN_LIST) =
    (write_code(CodeWriter(io, indent, false), code, context); nothing)

function show(io::IO, code::QuotedCode)
    if isexpr(code, :block)
        write_body(CodeWriter(io, 0, true), "quote", code)
        return put_text(io, "end")
    end
    put_text(io, ":(")
    write_code(CodeWriter(io, 2, true), code)
    return put_text(io, ')')
end

function write_code(w::CodeWriter, code, context::Int = IN_STATEMENT)
    if code isa Expr
        write_expression(w, code, context) || write_constructor(w, code)
    elseif code isa Symbol
        emit_text(w, name_text(code))
    elseif code isa LineNumberNode
        place = code.file === nothing ? "line " : string(code.file, ':')
        emit_text(w, "#= ", place, code.line, " =#")
    elseif code isa GlobalRef
        emit_text(w, code.mod, '.', field_text(code.name))
    elseif code isa QuoteNode && !(code.value isa Symbol)
        emit_text(w, "\$(QuoteNode(", shown_text(w.io, code.value), "))")
    else
        show(w.io, code isa QuoteNode ? code.value : code)
    end
    return true
end

function write_constructor(w::CodeWriter, ex::Expr)
    emit_text(w, "\$(Expr(", shown_text(w.io, ex.head))
    for arg in ex.args
        emit_text(w, ", ", shown_text(w.io, arg))
    end
    return emit_text(w, "))")
end

function field_text(name::Symbol)
    syntax_isoperator(name) && return shown_text(nothing, name)
    plain = syntax_isidentifier(name) || string_has_at(String(name), '@', 1)
    return plain ? name_text(name) : string_concat(":(", name_text(name), ')')
end

function write_enclosed(w::CodeWriter, code, enclosed::Bool, context::Int = IN_LIST)
    enclosed && emit_text(w, '(')
    write_code(w, code, context)
    return !enclosed || emit_text(w, ')')
end

function write_items(w::CodeWriter, items::Vector{Any}, separator::String = ", ")
    for i in 1:length(items)
        i > 1 && emit_text(w, separator)
        write_code(deeper(w), items[i], IN_LIST)
    end
    return true
end

function write_expression(w::CodeWriter, ex::Expr, context::Int)
    head, args, count = ex.head, ex.args, length(ex.args)
    head === :call && return count > 0 && write_call(w, args[1], args[2:end], context)
    head === :macrocall && return count >= 2 && write_macro_call(w, args, context)
    head === :. && count == 1 && is_operator_name(args[1]) &&
        return emit_text(w, "(.", args[1], ')')
    head === :. && return count == 2 && write_dotted(w, args[1], args[2])
    head === :tuple && return write_tuple(w, args)
    head === :string && return write_interpolation(w, args)
    head === :quote && return count == 1 && write_quotation(w, args[1])
    head === :where && return count > 0 && write_where(w, args, context)
    head === :comparison && return count >= 3 && isodd(count) && write_chain(w, args, context)
    return write_operator_form(w, ex, context) || write_brackets(w, ex) || write_keyword_form(w, ex)
end

# Operators

is_operator_name(code) = code isa Symbol && syntax_isoperator(code)

is_prefixed(code) =
    code isa Real ? code < 0 :
    isexpr(code, :call, 2) && code.args[1] isa Symbol && syntax_isunary(code.args[1])

function write_infix(w::CodeWriter, operands::Vector{Any}, separator::String, level::Int,
                     context::Int)
    level <= context && emit_text(w, '(')
    for i in 1:length(operands)
        i > 1 && emit_text(w, separator)
        operand = operands[i]
        binds_less = i == 1 && level >= syntax_precedence(:^) && is_prefixed(operand)
        enclosed = binds_less || is_operator_name(operand)
        write_enclosed(deeper(w), operand, enclosed, enclosed ? IN_LIST : level)
    end
    return level > context || emit_text(w, ')')
end

function write_chain(w::CodeWriter, args::Vector{Any}, context::Int)
    level = syntax_precedence(:(==))
    level <= context && emit_text(w, '(')
    for i in 1:length(args)
        i > 1 && emit_text(w, ' ')
        write_code(deeper(w), args[i], level)
    end
    return level > context || emit_text(w, ')')
end

# The operators that are the head of their expression rather than its callee.
function write_operator_form(w::CodeWriter, ex::Expr, context::Int)
    head, args = ex.head, ex.args
    if length(args) == 2
        head === :(->) && return write_infix(w, args, "->", IN_LIST, context)
        level = syntax_precedence(head)
        head === :(::) && return write_infix(w, args, "::", level, context)
        is_infix = level == syntax_precedence(:(=)) || head in (:&&, :||, :<:, :>:, :-->)
        return is_infix && write_infix(w, args, string_concat(' ', head, ' '), level, context)
    end
    length(args) == 1 || return false
    if head === :...
        enclosed = context >= syntax_precedence(:(:)) - 1
        enclosed && emit_text(w, '(')
        write_code(w, args[1], IN_LIST)
        return emit_text(w, enclosed ? "...)" : "...")
    end
    head === Symbol("'") &&
        return write_enclosed(w, args[1], !(args[1] isa Union{Symbol,GlobalRef})) &&
               emit_text(w, head)
    head in (:(::), :<:, :>:) && return emit_text(w, head) && write_code(w, args[1], IN_LIST)
    (head === :& || (head === :$ && !w.quoted)) || return false
    emit_text(w, head)
    return write_enclosed(w, args[1], args[1] isa Expr || is_operator_name(args[1]))
end

function write_where(w::CodeWriter, args::Vector{Any}, context::Int)
    context > IN_LIST && emit_text(w, '(')
    write_code(w, args[1], syntax_precedence(:(::)))
    single = length(args) == 2 && !isexpr(args[2], :parameters)
    emit_text(w, " where ")
    single ? write_code(w, args[2], IN_LIST) : write_arguments(w, '{', args[2:end], '}')
    return context <= IN_LIST || emit_text(w, ')')
end

# Calls

is_juxtaposed(args::Vector{Any}) =
    length(args) == 2 && args[1] isa Union{Int,Float32,Float64} && args[2] isa Symbol &&
    !(string_char(String(args[2]), 1) in "eEf")

function write_call(w::CodeWriter, callee, args::Vector{Any}, context::Int)
    name = callee isa GlobalRef ? callee.name : callee
    plain = !any(arg -> isexpr(arg, (:kw, :parameters)), args)
    if name isa Symbol && plain
        level, count = syntax_precedence(name), length(args)
        name === :* && is_juxtaposed(args) && return write_infix(w, args, "", level, context)
        if count == 1 && syntax_isunary(name) && !is_dotted_name(name)
            emit_text(w, name)
            return write_enclosed(w, args[1], args[1] isa Expr || is_operator_name(args[1]), level)
        end
        chains = name in (:+, :++, :*) ? count > 2 : name === :(:) && count == 3
        if level > 0 && (count == 2 || chains) && !any(arg -> isexpr(arg, :...), args)
            separator = name === :(:) ? ":" : string_concat(' ', name, ' ')
            return write_infix(w, args, separator, level, context)
        end
    end
    enclosed = callee isa Symbol ?
               syntax_precedence(callee) > 0 &&
               (is_dotted_name(callee) || (length(args) < 2 && !syntax_isunary(callee))) :
               !(callee isa Union{GlobalRef,Type} || isexpr(callee, (:., :curly, :macroname)))
    write_enclosed(w, callee, enclosed)
    return write_arguments(w, '(', args, ')'; keywords = true)
end

is_dotted_name(name::Symbol) = name !== :.. && string_has_at(String(name), '.', 1)

function write_arguments(w::CodeWriter, open::Char, args::Vector{Any}, close::Char;
                         keywords::Bool = false, comma::Bool = false)
    has_parameters = !isempty(args) && isexpr(args[1], :parameters)
    positional = has_parameters ? args[2:end] : args
    emit_text(w, open)
    keywords ? write_keywords(w, positional) : write_items(w, positional)
    comma && length(positional) == 1 && emit_text(w, ',')
    has_parameters && emit_text(w, "; ") && write_keywords(w, args[1].args)
    return emit_text(w, close)
end

# In these lists `a = b` would be read as a keyword, so an assignment has no syntax.
function write_keywords(w::CodeWriter, items::Vector{Any})
    for i in 1:length(items)
        i > 1 && emit_text(w, ", ")
        item = items[i]
        isexpr(item, :kw, 2) ? write_infix(deeper(w), item.args, " = ", 1, IN_LIST) :
        isexpr(item, :(=)) ? write_constructor(w, item) : write_code(deeper(w), item, IN_LIST)
    end
    return true
end

write_tuple(w::CodeWriter, args::Vector{Any}) = write_arguments(w, '(', args, ')'; comma = true)

is_path(code) = code isa Symbol ? !syntax_isoperator(code) : code isa GlobalRef || isexpr(code, :.)

function write_dotted(w::CodeWriter, owner, field)
    if isexpr(field, :tuple)
        write_enclosed(w, owner, !is_path(owner))
        return emit_text(w, '.') && write_arguments(w, '(', field.args, ')'; keywords = true)
    end
    (field isa QuoteNode || isexpr(field, :quote, 1)) || return false
    name = field isa QuoteNode ? field.value : field.args[1]
    write_enclosed(w, owner, owner isa GlobalRef || !is_path(owner))
    name isa Symbol || return emit_text(w, ".:") && write_enclosed(w, name, true)
    return emit_text(w, '.', syntax_isoperator(name) ? field_text(name) : name_text(name))
end

function macro_name_text(name)
    name isa Symbol && return String(name)
    name isa GlobalRef && return string(name.mod, '.', name.name)
    isexpr(name, :., 2) && name.args[2] isa QuoteNode || return string(name)
    return string(name.args[1], '.', name.args[2].value)
end

function write_macro_call(w::CodeWriter, args::Vector{Any}, context::Int)
    name, operands = macro_name_text(args[1]), args[3:end]
    if 1 <= length(operands) <= 2 && all(operand -> operand isa String, operands)
        text = operands[1]::String
        name == "Core.@cmd" && return emit_text(w, '`', text, '`')
        name in ("Core.@int128_str", "Core.@uint128_str", "Core.@big_str") &&
            return emit_text(w, text)
        if args[1] isa Symbol && endswith(name, "_str")
            emit_text(w, chop(name; head = 1, tail = 4), '"', escape_raw_string(text), '"')
            return length(operands) == 1 || emit_text(w, operands[2])
        end
    end
    args[2] === nothing || (write_code(w, args[2]) && emit_text(w, ' '))
    emit_text(w, name)
    context >= IN_LIST && return write_arguments(w, '(', operands, ')')
    for operand in operands
        emit_text(w, ' ') && write_code(deeper(w), operand, IN_LIST)
    end
    return true
end

# Quotations and strings

function write_quotation(w::CodeWriter, code)
    code isa Symbol && return emit_text(w, shown_text(nothing, code))
    w.quoted && return false
    isexpr(code, :block) && return write_body(w, "quote", code) && emit_text(w, "end")
    emit_text(w, ":(")
    write_code(CodeWriter(w.io, w.indent + 2, false), code)
    return emit_text(w, ')')
end

function write_interpolation(w::CodeWriter, parts::Vector{Any})
    emit_text(w, '"')
    for (i, part) in enumerate(parts)
        # Two pieces of text in a row would be read as one.
        is_text = part isa String && !(get(parts, i + 1, nothing) isa String)
        is_text ? emit_text(w, chop(quoted(part::String); head = 1, tail = 1)) :
        emit_text(w, '$') && write_enclosed(w, part, true)
    end
    return emit_text(w, '"')
end

# Brackets

function write_brackets(w::CodeWriter, ex::Expr)
    head, args = ex.head, ex.args
    head === :vect && return write_arguments(w, '[', args, ']')
    head === :braces && return write_arguments(w, '{', args, '}')
    head === :row && return write_items(w, args, " ")
    head === :bracescat &&
        return emit_text(w, '{') && write_items(w, args, "; ") && emit_text(w, '}')
    head in (:hcat, :vcat, :ncat, :comprehension) && return write_array(w, head, args)
    isempty(args) && return false
    head === :nrow && return write_slices(w, args)
    if head in (:generator, :flatten)
        return is_generator(ex) && emit_text(w, '(') && write_generator(w, ex) && emit_text(w, ')')
    end
    head in (:ref, :curly, :typed_hcat, :typed_vcat, :typed_ncat, :typed_comprehension) ||
        return false
    owner, rest = args[1], args[2:end]
    write_enclosed(w, owner, !(is_path(owner) || owner isa Type || isexpr(owner, :curly)))
    head === :ref && return write_arguments(w, '[', rest, ']'; keywords = true)
    head === :curly && return write_arguments(w, '{', rest, '}')
    return write_array(w, Symbol(chopprefix(String(head), "typed_")), rest)
end

function write_array(w::CodeWriter, head::Symbol, args::Vector{Any})
    emit_text(w, '[')
    if head === :ncat
        write_slices(w, args) && length(args) <= 2 && emit_text(w, ';'^args[1])
    elseif head === :comprehension && length(args) == 1 && is_generator(args[1])
        write_generator(w, args[1])
    else
        write_items(w, args, head === :hcat ? " " : "; ")
        head === :vcat && length(args) == 1 && emit_text(w, ';')
    end
    return emit_text(w, ']')
end

# The first argument is the number of semicolons between the others.
write_slices(w::CodeWriter, args::Vector{Any}) =
    !isempty(args) && args[1] isa Int && write_items(w, args[2:end], string(';'^args[1], ' '))

is_generator(code) =
    isexpr(code, :flatten, 1) ? is_generator(code.args[1]) && is_generator(code.args[1].args[1]) :
    isexpr(code, :generator) && length(code.args) >= 2

function write_generator(w::CodeWriter, ex::Expr)
    loops = Vector{Any}[]
    while ex.head === :flatten
        push!(loops, ex.args[1].args[2:end])
        ex = ex.args[1].args[1]::Expr
    end
    push!(loops, ex.args[2:end])
    write_code(w, ex.args[1], IN_LIST)
    for ranges in loops
        emit_text(w, " for ")
        filtered = isexpr(ranges[1], :filter) && !isempty(ranges[1].args)
        write_items(w, filtered ? ranges[1].args[2:end] : ranges)
        filtered && emit_text(w, " if ") && write_code(w, ranges[1].args[1], IN_LIST)
    end
    return true
end
