# Parsing and taking apart quoted code.

struct ParseError <: Exception
    msg::String
    detail::Any
end
ParseError(msg::AbstractString) = ParseError(msg, nothing)
Base.showerror(io::IO, e::ParseError) = print(io, "ParseError:\n", e.msg)

const isexpr = Base.isexpr

quot(ex) = Expr(:quote, ex)

const isidentifier = Base.isidentifier
const isoperator = Base.isoperator
ispostfixoperator(name::Union{AbstractString,Symbol}) =
    startswith(String(name), '\'') && isoperator(name)
isunaryoperator(name::Symbol) = syntax_isunary(name)
isbinaryoperator(name::Symbol) =
    isoperator(name) &&
        (!isunaryoperator(name) || name in (:+, :-, :$, :&, :~, :<:, :>:, :±, :∓, :⋆))

parseall(text::AbstractString; filename = "none") = parse_source(String(text), String(filename))

function parse(text::AbstractString; raise::Bool = true, depwarn::Bool = true, filename = "none")
    try
        return parse_statement(text, filename)
    catch e
        e isa ParseError || rethrow()
        return is_incomplete(e) ? Expr(:incomplete, e) : raise ? rethrow() : Expr(:error, e)
    end
end

# Whether more text could mend it.
is_incomplete(e::ParseError) =
    occursin("is not closed by", e.msg) || endswith(e.msg, "before the end of the input")

# The first statement from `start` on, and the position after its last line.
function parse(text::AbstractString, start::Integer; greedy::Bool = true, options...)
    greedy || return parseatom(text, start)
    whole, stop = String(text), Int(start) - 1
    checkbounds(1:ncodeunits(whole)+1, start)
    while true
        stop = stop < ncodeunits(whole) ? string_find(whole, '\n', stop + 1) : 0
        stop == 0 && (stop = ncodeunits(whole))
        code = parse(string_slice(whole, Int(start), stop); options...)
        is_whole = code !== nothing && !isexpr(code, :incomplete)
        (is_whole || stop == ncodeunits(whole)) && return code, stop + 1
    end
end

# The name, number, string or bracketed expression at `start`, and the position after it.
function parseatom(text::AbstractString, start::Integer; filename = "none")
    whole = String(text)
    from = findnext(!isspace, whole, start)
    from === nothing && return nothing, ncodeunits(whole) + 1
    stop = atom_end(whole, from)
    return parse(whole[from:stop]; filename), nextind(whole, stop)
end

function atom_end(text::String, from::Int)
    stops = (from + i - 1 for i in keys(SubString(text, from)))
    parsed(stop) = parse(text[from:stop]; raise = false)
    opener = text[from]
    if opener in "([{\"" && !startswith(SubString(text, from), "\"\"\"")
        for i in stops
            text[i] in ")]}\"" && !isexpr(parsed(i), (:incomplete, :error)) && return i
        end
        return lastindex(text)
    elseif isdigit(opener)
        run = Iterators.takewhile(i -> isletter(text[i]) || text[i] in "0123456789_.+-", stops)
        return maximum(i for i in run if parsed(i) isa Number)
    end
    stop = maximum(Iterators.takewhile(i -> is_id_char(text[i]), stops); init = 0)
    stop > from && startswith(SubString(text, stop), "!=") && (stop = prevind(text, stop))
    is_name = stop > 0 && parsed(stop) isa Union{Symbol,Bool}
    is_name && get(text, nextind(text, stop), ' ') != '"' ||
        unsupported("parsing this kind of atom")
    return stop
end

macro dump(code)
    return :(dump($(QuoteNode(code))))
end

function parse_statement(text::AbstractString, filename)
    statements = Base.filter(x -> !(x isa LineNumberNode), parseall(text; filename).args)
    isempty(statements) && return nothing
    isexpr(statements[end], :error) && throw(parse_error(statements[end].args[1]))
    length(statements) > 1 && throw(ParseError("extra token after end of expression"))
    return statements[1]
end

parse_error(e::ParseError) = e
parse_error(message) = ParseError(string(message))
